package org.armspan.studies.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.BaseContacts;
import org.armspan.scene.Contact;
import org.armspan.scene.ContactRules;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Proximity;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneBody;
import org.armspan.scene.SceneState;

/**
 * Whether things that move as one can stand somewhere: the bases of robots, and obstacles. Where
 * they may touch something, or touch it now, they may stand on it but not sink into it.
 */
public final class FootprintCheck {
  /** In metres: what is clear when lifted by this much only stands on its support. */
  private static final double LIFT = 0.001;

  private final KinematicGroup group;
  private final Proximity apart;
  private final Proximity resting;

  /**
   * For what moves in a cell that has a robot.
   *
   * @param moves takes the name of a robot or an obstacle
   * @param up away from the present support
   */
  public FootprintCheck(Scene scene, Predicate<String> moves, Vector3 up) {
    this(scene, moves, moves, up);
  }

  /** The same, where more than these things leave their places. */
  public FootprintCheck(
      Scene scene, Predicate<String> moves, Predicate<String> leaves, Vector3 up) {
    Cell cell = scene.cell();
    SceneState state = scene.rest();
    group = state.group(cell.robots().get(0), List.of());
    List<SceneBody> bodies = new ArrayList<>(state.obstaclesAndZones());
    bodies.removeIf(body -> body.role() == SceneBody.Role.ZONE);
    Set<BodyName> bases = new HashSet<>();
    for (Robot robot : cell.robots()) {
      bases.addAll(BaseContacts.linksOf(robot));
      state.bodiesOf(robot).stream()
          .filter(body -> bases.contains(body.name()))
          .forEach(bodies::add);
    }
    Set<BodyName> still =
        bodies.stream()
            .filter(body -> !leaves.test(body.owner()))
            .map(SceneBody::name)
            .collect(Collectors.toSet());
    Proximity all =
        state
            .collisions(group, ContactRules.NONE)
            .loose(bodies.stream().filter(body -> moves.test(body.owner())).toList())
            .only(pair -> still.contains(pair.other()));
    List<Contact> touching = all.collisions(motions(Pose.IDENTITY));
    List<Contact> sunk = all.collisions(motions(lifted(Pose.IDENTITY, up)));
    Predicate<Contact> supported =
        pair ->
            bases.contains(pair.mine()) || bases.contains(pair.other())
                ? mayTouch(cell, pair.mine(), pair.other())
                : touching.contains(pair);
    apart = all.only(supported.negate());
    resting = all.only(supported.and(pair -> !sunk.contains(pair)));
  }

  /**
   * Whether they can stand after a motion in the cell's frame.
   *
   * @param up away from the support that they then have
   */
  public boolean isClear(Pose motion, Vector3 up) {
    return hitsNothing(motion) && !resting.collides(motions(lifted(motion, up)));
  }

  /** As {@link #isClear}, leaving out what they may stand on. */
  public boolean hitsNothing(Pose motion) {
    return !apart.collides(motions(motion));
  }

  /** The names of what they hit where they are now. */
  public Set<String> hits() {
    return apart.collisions(motions(Pose.IDENTITY)).stream()
        .map(pair -> pair.other().owner())
        .collect(Collectors.toSet());
  }

  private List<Pose> motions(Pose motion) {
    return group.motionsWithFlange(new double[group.size()], motion);
  }

  private static Pose lifted(Pose motion, Vector3 up) {
    return new Pose(motion.position().plus(up.times(LIFT)), motion.rotation());
  }

  /** Whether a cell lets two bodies touch, at some target or at all. */
  public static boolean mayTouch(Cell cell, BodyName one, BodyName other) {
    return cell.allowedContacts().stream()
        .map(AllowedContact::between)
        .anyMatch(new Contact(one, other)::isCalled);
  }
}
