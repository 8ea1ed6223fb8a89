package org.armspan.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.app.study.Studies;
import org.armspan.document.edit.BaseAttitude;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.place.Area;
import org.armspan.studies.place.PlaceRequest;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PickMode;
import org.armspan.ui.views.Proposals;

/** Where the user lets a search stand a robot or a fixture. */
final class PlacementBounds {
  /** In metres: the first area reaches this far each way, and the first heights up. */
  private static final double FIRST_SPAN = 1;

  private enum Mounted {
    AS_IT_IS("Current mounting"),
    FLOOR("Floor", BaseAttitude.FLOOR),
    WALL("Wall", BaseAttitude.WALL),
    CEILING("Ceiling", BaseAttitude.CEILING),
    ANY("Floor, wall or ceiling", BaseAttitude.values());

    final String title;
    final List<BaseAttitude> allowed;

    Mounted(String title, BaseAttitude... allowed) {
      this.title = title;
      this.allowed = List.of(allowed);
    }
  }

  private final CellSession session;

  /** Opposite corners of the area, in the order they were given, so that typing swaps nothing. */
  private List<Vector3> corners = List.of();

  private Optional<double[]> heights = Optional.empty();
  private Mounted mounted = Mounted.AS_IT_IS;

  PlacementBounds(CellSession session) {
    this.session = session;
  }

  /** Those that suit a robot's base do not suit a fixture. */
  void forgetHeights() {
    heights = Optional.empty();
  }

  /** A frame keeps its mounting. */
  PlaceRequest request(Optional<String> robot, Optional<String> frame, int candidateRows) {
    Stream<BaseAttitude> mountings = frame.isPresent() ? Stream.empty() : mounted.allowed.stream();
    return new PlaceRequest(
        robot,
        frame,
        corners.stream()
            .findFirst()
            .map(from -> Area.between(from.x(), from.y(), corners.get(1).x(), corners.get(1).y())),
        heights.map(ends -> new Range(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]))),
        mountings.map(Studies::mounting).toList(),
        candidateRows);
  }

  /** For something that now stands at a point. */
  List<Field> fields(Vector3 present, boolean mountable) {
    List<Field> fields = new ArrayList<>();
    Vector3 half = new Vector3(FIRST_SPAN, FIRST_SPAN, 0);
    fields.add(
        Field.flag(
                "Within an area",
                !corners.isEmpty(),
                on -> corners = on ? List.of(present.minus(half), present.plus(half)) : List.of())
            .explained(
                "Searches only inside a rectangle on the floor, whose corners you type or click."));
    if (!corners.isEmpty()) {
      Vector3 from = corners.get(0);
      Vector3 to = corners.get(1);
      fields.add(
          StudyInputs.pair(
                  "From x, y",
                  from.x(),
                  from.y(),
                  at -> corners = List.of(new Vector3(at[0], at[1], 0), corners.get(1)))
              .explained("One corner of the area to search."));
      fields.add(
          StudyInputs.pair(
                  "To x, y",
                  to.x(),
                  to.y(),
                  at -> corners = List.of(corners.get(0), new Vector3(at[0], at[1], 0)))
              .explained("The opposite corner of the area to search."));
      fields.add(
          Field.buttons(
              "",
              List.of("Click Its Corners"),
              any -> CellHandler.inFront().ifPresent(editor -> editor.start(new Corners()))));
    }
    fields.add(
        Field.flag(
                "Search heights",
                heights.isPresent(),
                on ->
                    heights =
                        Optional.of(new double[] {present.z(), present.z() + FIRST_SPAN})
                            .filter(any -> on))
            .explained("Also tries other heights than the present one."));
    heights.ifPresent(
        ends ->
            fields.add(
                StudyInputs.pair(
                        "Heights from, to", ends[0], ends[1], next -> heights = Optional.of(next))
                    .explained("The lowest and the highest height to try.")));
    if (mountable) {
      fields.add(
          Field.choice(
                  "Mounting",
                  Optional.of(mounted),
                  List.of(Mounted.values()),
                  each -> each.title,
                  next -> mounted = next)
              .explained("Which mountings are tried."));
    }
    return fields;
  }

  /** The area's edges on the floor. */
  List<Drawing> drawings() {
    if (corners.isEmpty()) {
      return List.of();
    }
    Vector3 from = corners.get(0).across(Vector3.Z);
    Vector3 to = corners.get(1).across(Vector3.Z);
    List<Vector3> round =
        List.of(from, new Vector3(to.x(), from.y(), 0), to, new Vector3(from.x(), to.y(), 0), from);
    return List.of(new Drawing.Line(round, Proposals.COLOUR, 2.5));
  }

  private final class Corners implements PickMode {
    private Optional<Vector3> first = Optional.empty();

    @Override
    public String title() {
      return "Marking the area";
    }

    @Override
    public ManualPage manualPage() {
      return ManualPage.PLACEMENT;
    }

    @Override
    public String prompt() {
      return "Click on the floor at " + (first.isEmpty() ? "one corner." : "the opposite corner.");
    }

    @Override
    public PickedPoint.Aim aim() {
      return PickedPoint.Aim.FLOOR;
    }

    @Override
    public List<Annotation> annotations() {
      return first.stream().<Annotation>map(corner -> new Annotation.Mark(corner, "")).toList();
    }

    @Override
    public boolean take(PickedPoint spot) {
      if (first.isEmpty()) {
        first = Optional.of(spot.point());
        return true;
      }
      corners = List.of(first.get(), spot.point());
      session.tell(Aspect.OVERLAYS);
      return false;
    }
  }
}
