package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.key.StepKeys;
import org.armspan.ik.Goal;
import org.armspan.ik.Status;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/**
 * How the tool comes to a seat with one grip, which the check has passed.
 *
 * @param pose of the centre point, in the frame
 * @param lift in the frame: the way by which the part is lifted off, as long as the approach
 * @param configuration the label of the best solution there
 */
record ToolVisit(Optional<String> frame, Pose pose, Vector3 lift, String configuration) {
  /** A lift within this many radians of the tool's axis is a retreat. */
  private static final double ALONG = 1e-3;

  /**
   * Where the tool is to go.
   *
   * @param seats the ways in which the part may lie there, the best first
   * @param axes the values of the devices' axes meanwhile
   * @param task as in "cannot pick up block"
   * @param thing what the user could move
   */
  record Station(
      List<PartSeat> seats,
      Map<String, Double> axes,
      GuideSearch.Stage stage,
      String task,
      String thing) {}

  /**
   * Each grip that serves all the stations, as a visit to each; they are found as they are asked
   * for. First come those that keep away from singularities and in one configuration. An upright
   * part seldom gets through a change of that, and the search for a way is slow to give up.
   */
  static Iterable<List<ToolVisit>> toAll(
      GuidedCell cell,
      GuideSearch search,
      CellCheck check,
      List<Pose> grips,
      List<Station> stations) {
    CellCheck comfortable = GuideSearch.comfortable(check);
    Set<List<ToolVisit>> given = new HashSet<>();
    IntFunction<Optional<List<ToolVisit>>> visiting =
        i -> {
          boolean isChoosy = i < grips.size();
          Pose grip = grips.get(i % grips.size());
          List<ToolVisit> visits =
              stations.stream()
                  .map(
                      station ->
                          first(
                              cell,
                              search,
                              isChoosy ? comfortable : check,
                              grip,
                              station,
                              !isChoosy))
                  .takeWhile(Optional::isPresent)
                  .map(Optional::orElseThrow)
                  .toList();
          boolean serves = visits.size() == stations.size() && (!isChoosy || isUniform(visits));
          return serves && given.add(visits) ? Optional.of(visits) : Optional.empty();
        };
    return () ->
        IntStream.range(0, 2 * grips.size())
            .mapToObj(visiting)
            .flatMap(Optional::stream)
            .iterator();
  }

  /** A label with whole turns, such as front/up/noflip/j6-1, tells of a joint that winds far. */
  private static boolean isUniform(List<ToolVisit> visits) {
    String label = visits.get(0).configuration;
    return !label.contains("/j")
        && visits.stream().allMatch(own -> own.configuration.equals(label));
  }

  private static Optional<ToolVisit> first(
      GuidedCell cell,
      GuideSearch search,
      CellCheck check,
      Pose grip,
      Station station,
      boolean telling) {
    double longest = FloorSites.approachOf(cell.reach());
    for (PartSeat seat : station.seats) {
      Pose frameToCell = cell.poseOf(seat.frame()).inverse();
      Pose pose = frameToCell.times(seat.cellToPart()).times(grip);
      Vector3 lift = frameToCell.rotation().times(seat.lift());
      Target there = cell.target(new Goal.FullPose(pose), seat.frame()).withAxes(station.axes);
      Optional<TargetResult> failure = search.firstFailure(check, List.of(there));
      for (double length :
          failure.isEmpty() ? List.of(longest, longest / 2, longest / 4) : List.<Double>of()) {
        ToolVisit visit =
            new ToolVisit(
                seat.frame(), pose, lift.times(length), check.check(there).configuration());
        failure =
            search.firstFailure(
                check,
                List.of(
                    there.withApproach(length), there.withGoal(new Goal.FullPose(visit.lifted()))));
        if (failure.isEmpty()) {
          return Optional.of(visit);
        }
      }
      if (telling) {
        search.fail(cell, station.stage, station.task, station.thing, failure.orElseThrow());
      }
    }
    return Optional.empty();
  }

  /** Whether the check passes it in its configuration, with the devices' axes at some values. */
  boolean isReached(GuidedCell cell, CellCheck check, Map<String, Double> axes) {
    return isLike(check.check(cell.target(new Goal.FullPose(pose), frame).withAxes(axes)));
  }

  /** Whether a result is ok, and in its configuration but for whole turns. */
  boolean isLike(TargetResult result) {
    return result.status() == Status.OK
        && result.configuration().split("/j")[0].equals(configuration.split("/j")[0]);
  }

  Pose lifted() {
    return new Pose(pose.position().plus(lift), pose.rotation());
  }

  /** Adds its target to the cell, and gives the name that it has got. */
  String addTo(GuidedCell cell, String name) throws InputException {
    return cell.add(Kind.TARGET, cell.target(name, new Goal.FullPose(pose), frame));
  }

  private boolean liftsAlongTool() {
    return lift.angleTo(pose.rotation().zAxis().times(-1)) < ALONG;
  }

  /** The empty tool comes along its axis, does something there, and leaves with the part. */
  List<Entry> taking(StepKeys.Type path, String target, List<Entry> there) {
    Entry in = move(path, target).with(StepKeys.APPROACH, lift.length());
    List<Entry> steps = new ArrayList<>();
    steps.add(liftsAlongTool() ? in.with(StepKeys.RETREAT, lift.length()) : in);
    steps.addAll(there);
    if (!liftsAlongTool()) {
      steps.add(move(StepKeys.Type.LINEAR, target).with(StepKeys.OFFSET, lift));
    }
    return steps;
  }

  /** The tool brings the part, does something there, and backs off along its axis. */
  List<Entry> putting(StepKeys.Type path, String target, List<Entry> there) {
    List<Entry> steps = new ArrayList<>();
    if (liftsAlongTool()) {
      steps.add(
          move(path, target)
              .with(StepKeys.APPROACH, lift.length())
              .with(StepKeys.RETREAT, lift.length()));
    } else {
      steps.add(move(path, target).with(StepKeys.OFFSET, lift));
      steps.add(move(StepKeys.Type.LINEAR, target).with(StepKeys.RETREAT, lift.length()));
    }
    steps.addAll(there);
    return steps;
  }

  static Entry move(StepKeys.Type path, String target) {
    Entry move = Programming.step(path).with(StepKeys.TARGET, target);
    return path == StepKeys.Type.FREE ? move.with(StepKeys.BLEND, GuidedCell.BLEND) : move;
  }

  static Entry grip(String part) {
    return Programming.step(StepKeys.Type.GRIP).with(StepKeys.PART, part);
  }

  static Entry release() {
    return Programming.step(StepKeys.Type.RELEASE);
  }

  /** The sentence that tells of the grip. */
  String told(GuidedCell cell, String part) {
    Vector3 way = cell.poseOf(frame).rotation().times(pose.rotation().zAxis());
    return "\"%s\" takes %s from %s, after an approach of %s mm."
        .formatted(
            cell.tool().name(),
            part,
            way.z() < -Math.sqrt(0.5) ? "above" : "the side",
            GuidedCell.millimetres(lift.length()));
  }
}
