package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armspan.cell.Cell;
import org.armspan.cell.Colour;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Placement;
import org.armspan.cell.Stationary;
import org.armspan.cell.Step;
import org.armspan.cell.Tool;
import org.armspan.document.edit.Item;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Moment;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;
import org.armspan.ui.scene.Drawing;

/**
 * The way of a plan's tool centre point, with its faults. A line or an arc on a part that a
 * positioner moves stays on that part. The arms of branches that are not played are thinner.
 */
final class TcpTrace {
  private static final Colour JOINT = new Colour(0.12, 0.53, 0.88, 1);
  private static final Colour CARTESIAN = new Colour(0.05, 0.68, 0.55, 1);
  private static final Colour SELECTED = new Colour(0.94, 0.55, 0, 1);
  private static final Colour FAULT = new Colour(0.88, 0.18, 0.18, 1);

  /** In points. */
  private static final double WIDTH = 2;

  /** More texts than this would hide each other. */
  private static final int MOST_LABELS = 8;

  /** What consecutive moments must share to be one line; its frame is one that moves, or none. */
  private record Leg(int step, Colour colour, Anchor frame) {}

  /** What a piece of the trace moves with: a held part, a frame, or else the cell. */
  private record Anchor(Optional<String> part, Optional<String> frame) {
    static final Anchor CELL = new Anchor(Optional.empty(), Optional.empty());

    Pose in(Cell cell, Map<String, Double> axes) {
      return cell.poseOf(
          part.flatMap(
                  name ->
                      cell.obstacles().stream()
                          .filter(each -> each.name().equals(name))
                          .findFirst())
              .map(Obstacle::placement)
              .orElse(new Placement(frame, Pose.IDENTITY)),
          axes);
    }
  }

  private record Stretch(Leg leg, Optional<StepPlace> place, Drawing.Line inFrame) {
    boolean isWithin(Set<Item> steps) {
      return !steps.isEmpty() && place.filter(own -> own.isWithin(steps)).isPresent();
    }

    /** Whether another goes on from its end, and looks the same. */
    boolean leadsTo(Stretch next) {
      List<Vector3> points = inFrame.points();
      return leg.colour.equals(next.leg.colour)
          && leg.frame.equals(next.leg.frame)
          && inFrame.width() == next.inFrame.width()
          && points.get(points.size() - 1).equals(next.inFrame.points().get(0));
    }
  }

  private record Mark(Anchor frame, Vector3 inFrame, String text) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  TcpTrace(Visits visits) {
    visits.courses().forEach(course -> add(visits, course));
    List<Fault> faults = visits.played().timeline().faults();
    for (Fault fault : faults) {
      Visits.Visit start = visits.of(fault);
      Timeline plan = start.course().timeline();
      Moment moment = plan.at(start.time());
      Anchor frame = legOf(plan, moment).frame;
      String text = faults.size() <= MOST_LABELS ? fault.cause().word() : "";
      marks.add(new Mark(frame, inFrame(plan, frame, moment, fault.position()), text));
    }
  }

  private void add(Visits visits, Course course) {
    Timeline plan = course.timeline();
    List<Moment> moments = plan.traceTimes().stream().map(plan::at).toList();
    List<Leg> legs = moments.stream().map(moment -> legOf(plan, moment)).toList();
    for (int from = 1, to; from < moments.size(); from = to) {
      Leg leg = legs.get(from);
      to = from + 1;
      while (to < moments.size() && legs.get(to).equals(leg)) {
        to++;
      }
      List<Vector3> points =
          moments.subList(from - 1, to).stream()
              .map(moment -> inFrame(plan, leg.frame, moment, moment.cellToTcp().position()))
              .toList();
      if (points.stream().allMatch(points.get(0)::equals)) {
        continue;
      }
      stretches.add(
          new Stretch(
              leg,
              course.runAt(leg.step).map(visits::placeOf),
              new Drawing.Line(points, leg.colour, course.isPlayed() ? WIDTH : WIDTH / 2)));
    }
  }

  /**
   * Draws it in a state of the plan's cell.
   *
   * @param bold the steps that are to stand out, with all that they run
   */
  List<Drawing> in(Cell shown, Set<Item> bold) {
    List<Drawing> drawings = new ArrayList<>();
    // A line for each step would make the view slow where there are thousands.
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      boolean isBold = stretch.isWithin(bold);
      List<Vector3> own = stretch.inFrame.points();
      points.addAll(own.subList(points.isEmpty() ? 0 : 1, own.size()));
      if (i + 1 == stretches.size()
          || !stretch.leadsTo(stretches.get(i + 1))
          || isBold != stretches.get(i + 1).isWithin(bold)) {
        Pose cellToFrame = stretch.leg.frame.in(shown, Map.of());
        drawings.add(
            new Drawing.Line(
                points.stream().map(cellToFrame::times).toList(),
                isBold ? SELECTED : stretch.leg.colour,
                isBold ? 2 * WIDTH : stretch.inFrame.width()));
        points.clear();
      }
    }
    for (Mark mark : marks) {
      drawings.add(
          new Drawing.Marker(mark.frame.in(shown, Map.of()).times(mark.inFrame), FAULT, mark.text));
    }
    return drawings;
  }

  private static Leg legOf(Timeline plan, Moment moment) {
    return plan.entries().get(moment.entry()) instanceof TimelineEntry.Move move
            && move.type() != Step.MoveType.JOINT
        ? new Leg(
            moment.step(),
            CARTESIAN,
            new Anchor(
                move.stationary().flatMap(Tool::stationary).map(Stationary::part),
                move.frame().filter(any -> !plan.cell().axesUnder(move.frame()).isEmpty())))
        : new Leg(moment.step(), JOINT, Anchor.CELL);
  }

  private static Vector3 inFrame(Timeline plan, Anchor frame, Moment moment, Vector3 inCell) {
    return frame
        .part
        .map(part -> moment.parts().get(part))
        .orElseGet(() -> frame.in(plan.cell(), moment.axes()))
        .inverse()
        .times(inCell);
  }
}
