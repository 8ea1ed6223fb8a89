package org.armspan.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armspan.document.edit.Dimensions;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.key.DimensionKeys;
import org.armspan.document.key.DimensionKeys.Along;
import org.armspan.document.key.Keys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.Measurement;
import org.armspan.ui.editor.DimensionLines;
import org.armspan.ui.editor.Pictures;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.PoseFields;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.Layer;
import org.armspan.ui.scene.Pick;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Options;
import org.armspan.ui.session.PickMode;

/** Measures between points, edges, faces and circles, and keeps dimensions in the cell. */
final class MeasurePickMode implements PickMode {
  private static final List<Optional<Along>> WAYS =
      List.of(Optional.empty(), Optional.of(Along.X), Optional.of(Along.Y), Optional.of(Along.Z));

  private final CellSession session;
  private final List<PickedPoint> picks = new ArrayList<>();
  private Optional<Along> along = Optional.empty();
  private Optional<String> frame = Optional.empty();
  private boolean pointsOnly;

  MeasurePickMode(CellSession session) {
    this.session = session;
  }

  @Override
  public String title() {
    return "Measuring";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.MEASURING;
  }

  @Override
  public String prompt() {
    Optional<Dimensions.Kept> dimension = dimension();
    if (picks.size() < 2) {
      return dimension
              .map(
                  own ->
                      DimensionLines.textOf(own)
                          + ", radius "
                          + DimensionLines.length(own.from().radius())
                          + ". ")
              .orElse("")
          + (picks.isEmpty()
              ? "Click on a point, an edge, a face or a hole. " + SNAPS
              : "Click on what to measure to.");
    }
    Dimensions.Kept own = dimension.orElseThrow();
    Measurement between = Measurement.of(own.from(), own.to().orElseThrow());
    boolean straight = along.isEmpty() && between.angle().isEmpty();
    Vector3 way =
        straight
            ? between.to().minus(between.from())
            : own.to().orElseThrow().point().minus(own.from().point());
    Vector3 local = own.axes().inverse().times(way);
    String distance =
        straight
            ? " " + between.span().words()
            : ", and " + DimensionLines.length(way.length()) + " between the points";
    return "%s%s (x\u00a0%s, y\u00a0%s, z\u00a0%s)"
        .formatted(
            DimensionLines.textOf(own),
            distance,
            DimensionLines.millimetres(local.x()),
            DimensionLines.millimetres(local.y()),
            DimensionLines.millimetres(local.z()));
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.CORNER;
  }

  @Override
  public List<Annotation> annotations() {
    List<Annotation> all = new ArrayList<>();
    for (PickedPoint pick : picks) {
      if (featureOf(pick).form() != Feature.Form.POINT) {
        all.add(new Annotation.Polyline(pick.snap().outline(), "", true));
      }
      all.add(new Annotation.Mark(featureOf(pick).point(), ""));
    }
    dimension().map(DimensionLines::of).ifPresent(all::addAll);
    return all;
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Measure",
                Optional.of(along),
                WAYS,
                way ->
                    way.map(axis -> "Along " + axis.name().toLowerCase(Locale.ROOT))
                        .orElse("Distance or angle"),
                way -> change(() -> along = way))
            .explained("Along an axis, it measures between the two points that you clicked."));
    fields.add(
        PoseFields.frame(
                session.root(), List.of(frame), any -> true, name -> change(() -> frame = name))
            .explained("The frame whose x, y and z are meant.")
            .labelled("Axes of"));
    fields.add(
        Field.flag("Points only", pointsOnly, on -> change(() -> pointsOnly = on))
            .explained(
                "A click on a face or an edge means that point, and not the whole face or edge."));
    if (dimension().isPresent()) {
      fields.add(
          Field.buttons("", List.of("Keep in the View"), pressed -> keep())
              .explained("Saves the dimension with the cell. It follows what it was measured on."));
    }
    List<Dimensions.Kept> kept = DimensionLines.kept(session);
    if (!kept.isEmpty()) {
      fields.add(Field.heading("Kept dimensions"));
    }
    for (Dimensions.Kept own : kept) {
      fields.add(
          Field.buttons(
              DimensionLines.textOf(own),
              List.of("Delete"),
              pressed ->
                  session
                      .document()
                      .apply("Delete a Dimension", Dimensions.removing(own.index()))));
    }
    return fields;
  }

  @Override
  public boolean take(PickedPoint spot) {
    if (picks.size() == 2) {
      picks.clear();
    }
    picks.add(spot);
    return true;
  }

  private void change(Runnable change) {
    change.run();
    session.tell(Aspect.VIEW);
  }

  private Feature featureOf(PickedPoint pick) {
    return pointsOnly ? Feature.point(pick.point()) : pick.snap().feature();
  }

  private Optional<Dimensions.Kept> dimension() {
    Optional<Feature> to = picks.stream().skip(1).map(this::featureOf).findFirst();
    Rotation axes =
        frameItem()
            .map(item -> DimensionLines.poseOf(session, item).rotation())
            .orElse(Rotation.IDENTITY);
    return picks.stream()
        .findFirst()
        .map(this::featureOf)
        .filter(from -> to.isPresent() || from.radius() > 0)
        .map(from -> new Dimensions.Kept(0, from, to, along, axes));
  }

  private Optional<Item> frameItem() {
    return frame.flatMap(name -> Item.named(session.root(), Kind.FRAME, name));
  }

  private void keep() throws InputException {
    Entry dimension = Entry.EMPTY.with(DimensionKeys.FROM, endOf(picks.get(0)));
    if (picks.size() == 2) {
      dimension =
          dimension
              .with(DimensionKeys.TO, endOf(picks.get(1)))
              .with(DimensionKeys.ALONG, along)
              .with(Keys.FRAME, frame.filter(any -> along.isPresent() && frameItem().isPresent()));
    }
    session.document().apply("Keep a Dimension", Dimensions.adding(dimension));
    picks.clear();
    if (!Options.isOn(Layer.DIMENSIONS.name())) {
      Options.toggle(Layer.DIMENSIONS.name());
    }
  }

  private Entry endOf(PickedPoint pick) {
    return Dimensions.end(
        session.root(),
        featureOf(pick),
        ownerOf(pick),
        item -> DimensionLines.poseOf(session, item));
  }

  /** A component of an assembly may move with a frame of its own, as a door does. */
  private Optional<Item> ownerOf(PickedPoint pick) {
    Pick marker = pick.marker().orElse(new Pick.OnNothing(pick.point()));
    if (marker instanceof Pick.OnFrame on) {
      return Optional.of(Item.of(Kind.FRAME, on.index()));
    } else if (marker instanceof Pick.OnTarget on) {
      return Optional.of(Item.of(Kind.TARGET, on.index()))
          .filter(item -> item.existsIn(session.root()));
    }
    return pick.part()
        .flatMap(
            part ->
                OwnFrames.ofComponent(session.draft(), part.piece())
                    .or(() -> Pictures.itemOf(session.draft(), part).map(Item::outermost)));
  }
}
