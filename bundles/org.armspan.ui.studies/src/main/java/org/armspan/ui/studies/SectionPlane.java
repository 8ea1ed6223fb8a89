package org.armspan.ui.studies;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.scene.Handle;
import org.armspan.ui.session.Figures;

/** The plane that cuts a reach map open. The user moves it by a slider or by its handle. */
final class SectionPlane implements Handle.Follower {
  /** The axis that the plane is square to. */
  private enum Across {
    NONE("None", Vector3.ZERO),
    X("Across x", Vector3.X),
    Y("Across y", Vector3.Y),
    Z("Level", Vector3.Z);

    final String title;
    final Vector3 normal;

    Across(String title, Vector3 normal) {
      this.title = title;
      this.normal = normal;
    }
  }

  /** The voxels that are drawn besides those in the plane. */
  private enum Side {
    BEHIND("Behind the section"),
    BEFORE("In front of the section"),
    NEITHER("Hidden");

    final String title;

    Side(String title) {
      this.title = title;
    }
  }

  /**
   * What a section leaves of a map.
   *
   * @param normal along a positive axis; zero for no section
   * @param layer the one in the plane, in voxels from the cell's origin
   * @param side 1 or -1 for the layers above or below that are drawn too, or else 0
   */
  record Cut(Vector3 normal, long layer, int side) {}

  private final Runnable changed;
  private Across across = Across.Y;
  private Side side = Side.BEHIND;
  private Vector3 low = Vector3.ZERO;
  private Vector3 high = Vector3.ZERO;
  private Optional<Vector3> anchor = Optional.empty();
  private Optional<Vector3> beforeDrag = Optional.empty();

  SectionPlane(Runnable changed) {
    this.changed = changed;
  }

  /** Confines the plane to a box about some points. At first it goes through one more. */
  void confineTo(List<Vector3> points, Vector3 first) {
    List<DoubleSummaryStatistics> ends =
        List.of(Vector3.X, Vector3.Y, Vector3.Z).stream()
            .map(axis -> points.stream().mapToDouble(axis::dot).summaryStatistics())
            .toList();
    low = new Vector3(ends.get(0).getMin(), ends.get(1).getMin(), ends.get(2).getMin());
    high = new Vector3(ends.get(0).getMax(), ends.get(1).getMax(), ends.get(2).getMax());
    moveTo(anchor.orElse(new Vector3(first.x(), first.y(), (low.z() + high.z()) / 2)));
  }

  /** The next map gets a plane through its own robot. */
  void reset() {
    anchor = Optional.empty();
  }

  Cut cut(double spacing) {
    // The isometric view looks from positive x and z, and from negative y.
    int behind = across == Across.Y ? 1 : -1;
    int drawn = side == Side.NEITHER ? 0 : side == Side.BEHIND ? behind : -behind;
    return new Cut(across.normal, Math.round(level() / spacing), drawn);
  }

  /** The plane's edges, as a closed line; empty for no section. */
  List<Vector3> outline(double spacing) {
    Vector3 normal = across.normal;
    if (across == Across.NONE) {
      return List.of();
    }
    Vector3 margin = new Vector3(spacing, spacing, spacing);
    Vector3 from =
        low.minus(margin).across(normal).plus(normal.times(cut(spacing).layer * spacing));
    Vector3 diagonal = high.minus(low).plus(margin.times(2)).across(normal);
    Vector3 first = diagonal.across(across == Across.Z ? Vector3.Y : Vector3.Z);
    return List.of(
        from, from.plus(first), from.plus(diagonal), from.plus(diagonal).minus(first), from);
  }

  Optional<Handle> handle() {
    return anchor
        .filter(any -> across != Across.NONE)
        .map(at -> new Handle(new Pose(at, Rotation.IDENTITY), false, this));
  }

  List<Field> fields(double spacing) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Section",
                Optional.of(across),
                List.of(Across.values()),
                each -> each.title,
                next -> across = next)
            .explained("Cuts the map open with a plane."));
    if (across != Across.NONE) {
      Vector3 normal = across.normal;
      fields.add(
          Field.slider(
                  "",
                  Math.rint(Figures.UNITS.fromMetres(level())),
                  new Range(
                      Figures.UNITS.fromMetres(low.dot(normal)),
                      Figures.UNITS.fromMetres(high.dot(normal))),
                  to ->
                      moveTo(
                          anchor
                              .orElse(low)
                              .across(normal)
                              .plus(normal.times(Figures.UNITS.toMetres(to)))))
              .explained("Where the plane cuts the map, in millimetres."));
      String at = StudyInputs.millimetres(cut(spacing).layer * spacing);
      fields.add(
          Field.note(
              "The voxels at " + across.name().toLowerCase(Locale.ROOT) + " = " + at + " mm"));
      fields.add(
          Field.choice(
                  "Also draw",
                  Optional.of(side),
                  List.of(Side.values()),
                  each -> each.title,
                  next -> side = next)
              .explained("Which side of the plane is drawn too."));
    }
    return fields;
  }

  @Override
  public void dragged(Pose motion) {
    beforeDrag = beforeDrag.or(() -> anchor);
    beforeDrag.map(motion::times).ifPresent(this::moveTo);
  }

  @Override
  public void released(boolean kept) {
    beforeDrag.filter(any -> !kept).ifPresent(this::moveTo);
    beforeDrag = Optional.empty();
  }

  private double level() {
    return anchor.orElse(low).dot(across.normal);
  }

  private void moveTo(Vector3 point) {
    anchor =
        Optional.of(
            new Vector3(
                new Range(low.x(), high.x()).clamp(point.x()),
                new Range(low.y(), high.y()).clamp(point.y()),
                new Range(low.z(), high.z()).clamp(point.z())));
    changed.run();
  }
}
