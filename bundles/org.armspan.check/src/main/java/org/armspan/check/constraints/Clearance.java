package org.armspan.check.constraints;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.SpaceBound;
import org.armspan.check.RobotWorkplace;
import org.armspan.ik.Bound;
import org.armspan.ik.Constraint;
import org.armspan.ik.ConstraintContext;
import org.armspan.ik.ConstraintType;
import org.armspan.ik.Judgement;
import org.armspan.ik.Setting;
import org.armspan.ik.Settings;
import org.armspan.ik.Status;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Range;
import org.armspan.scene.Breach;
import org.armspan.scene.Contact;
import org.armspan.scene.Nearest;
import org.armspan.scene.Proximity;

/** Keeps the robot and its tool a distance away from obstacles and other robots. */
public final class Clearance implements ConstraintType {
  private static final Setting<Double> MINIMUM =
      Setting.length("minimum", "the least distance to keep", new Range(0, 1e6));
  private static final Setting<List<String>> OBSTACLES =
      Setting.names("obstacles", "the obstacles or robots to keep it from; none means all")
          .orElse("");

  /** In metres: a gap of just the minimum passes, whatever rounding does to it. */
  private static final double ROUNDING = 1e-10;

  @Override
  public List<Setting<?>> settings() {
    return List.of(MINIMUM, OBSTACLES);
  }

  @Override
  public Constraint create(Settings settings, ConstraintContext context) {
    RobotWorkplace workplace = Requirement.workplaceOf(context);
    List<String> names = settings.get(OBSTACLES);
    List<String> known =
        names.isEmpty()
            ? List.of()
            : Stream.concat(
                    workplace.cell().obstacles().stream().map(Obstacle::name),
                    workplace.cell().robots().stream().map(Robot::name))
                .toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "no obstacle or robot is named \""
                + name
                + "\"; there are: "
                + String.join(", ", known));
      }
    }
    Proximity watch =
        names.isEmpty()
            ? workplace.obstacles()
            : workplace.obstacles().only(pair -> names.stream().anyMatch(pair.other()::belongsTo));
    return new Margin(watch, settings.get(MINIMUM), names);
  }

  /** All that a constraint asks, if it is one of these. */
  public static Optional<SpaceBound> boundOf(Constraint constraint) {
    return constraint instanceof Margin margin
        ? Optional.of(new SpaceBound.Away(margin.minimum(), margin.names()))
        : Optional.empty();
  }

  private record Margin(Proximity obstacles, double minimum, List<String> names)
      implements Requirement {
    @Override
    public List<Bound> bounds() {
      return List.of(new SpaceBound.Away(minimum, names));
    }

    @Override
    public Judgement judge(JointValues posture) {
      Optional<Nearest> nearest = obstacles.nearest(posture, minimum - ROUNDING);
      if (nearest.isEmpty()) {
        return Judgement.FINE;
      }
      Nearest gap = nearest.get();
      return new Judgement.Rejected(
          Status.COLLISION, 1 - gap.distance() / minimum, () -> reason(gap));
    }

    private String reason(Nearest gap) {
      Contact pair = gap.between();
      return new Breach(gap, minimum).inWords(pair.mine().withoutRobot(), pair.otherName());
    }
  }
}
