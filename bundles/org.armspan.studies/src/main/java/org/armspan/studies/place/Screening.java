package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.cell.Target;
import org.armspan.check.load.LoadCases;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.studies.Change;
import org.armspan.studies.map.Envelopes;

/** Rules out arms by their mounting, the load and their reach, with no search. */
final class Screening {
  /**
   * An arm, and what can be said of it before a search.
   *
   * @param reach in metres, as {@link Envelopes#reachOf} has it
   * @param request with only the mountings that it may have
   * @param refusal why it cannot be used at all
   * @param unrated whether there is a load, and the arm's payload is not known
   */
  record Screened(
      ArmOnOffer arm,
      double reach,
      PlaceRequest request,
      Optional<String> refusal,
      SpanBound.Proof span,
      boolean unrated) {

    RobotCandidate without(String why) {
      return new RobotCandidate(arm.name(), arm.joints(), reach, Optional.empty(), why);
    }

    /** The candidate at a place that it goes to after a swap, with what is not known of it. */
    RobotCandidate at(Change swap, RobotModel model, PlacementCandidate place, String remark) {
      Change both = new Change.Several(List.of(swap, place.change()));
      String remarks =
          Stream.of(
                  remark,
                  unrated ? UNRATED : "",
                  arm.doubt().apply(place.pose().rotation()).orElse(""))
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining("; "));
      return new RobotCandidate(arm.name(), model, reach, Optional.of(place.by(both)), remarks);
    }
  }

  static final String UNRATED = "its payload is not known";

  /** More targets would slow the bound, and hardly tighten it. */
  private static final int MOST_TARGETS = 60;

  /** One way to mount the robot. */
  private record Way(Rotation tilt, Range heights, LoadCases loads) {}

  private final PlaceRequest request;
  private final List<Way> ways = new ArrayList<>();
  private final SpanBound bound;

  /**
   * For the robot of a problem.
   *
   * @param payload in kilograms: what it carries besides its tools
   */
  Screening(PlacementProblem problem, Robot robot, PlaceRequest request, double payload) {
    this.request = request;
    Cell cell = problem.check().cell();
    SearchSpace space = problem.room();
    for (int i = 0; i < Math.max(1, request.mountings().size()); i++) {
      BasePose standing = new BasePose(space.present().position(), 0, i);
      Robot turned =
          robot.withPlacement(new Placement(robot.placement().frame(), problem.localOf(standing)));
      ways.add(
          new Way(
              space.poseOf(standing).rotation(),
              space.heightsOfAnyArm(i),
              LoadCases.of(cell, turned, payload)));
    }
    List<Target> possible =
        problem.jobs().stream()
            .filter(job -> !job.hopeless())
            .map(job -> job.studyTarget().target())
            .toList();
    bound = new SpanBound(cell, robot, KeyTargets.of(cell, possible, MOST_TARGETS), request.area());
  }

  LoadCases loads() {
    return ways.get(0).loads();
  }

  Screened screen(ArmOnOffer arm) {
    RobotModel model = arm.joints();
    List<Way> open = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (Way way : ways) {
      arm.refusal()
          .apply(way.tilt())
          .map("mounting: "::concat)
          .or(() -> way.loads().overloadOf(model).map(why -> "overload: " + why.inWords()))
          .ifPresentOrElse(refusals::add, () -> open.add(way));
    }
    List<Rotation> mountings =
        request.mountings().isEmpty() ? List.of() : open.stream().map(Way::tilt).toList();
    return new Screened(
        arm,
        Envelopes.reachOf(model.chain()),
        request.withMountings(mountings),
        open.isEmpty()
            ? Optional.of(String.join("; ", refusals.stream().distinct().toList()))
            : Optional.empty(),
        open.stream()
            .map(way -> bound.of(model.chain(), way.tilt(), way.heights()))
            .min(Comparator.comparingInt(SpanBound.Proof::misses))
            .orElse(new SpanBound.Proof(0, "")),
        loads().mass() > 0 && model.payload().isEmpty());
  }
}
