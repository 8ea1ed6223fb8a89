package org.armspan.ui.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;

/** Draws a fence from corner to corner. Each side is one step that can be undone. */
final class FencePickMode implements PickMode {
  private final CellSession session;
  private final List<Vector3> corners = new ArrayList<>();
  private Optional<String> name = Optional.empty();
  private double height = 2000;

  FencePickMode(CellSession session) {
    this.session = session;
  }

  @Override
  public String title() {
    return "Drawing a fence";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.ADDING;
  }

  @Override
  public String prompt() {
    return "Click on the floor at its " + (corners.isEmpty() ? "first" : "next") + " corner.";
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.FLOOR;
  }

  @Override
  public List<Annotation> annotations() {
    return corners.stream().<Annotation>map(corner -> new Annotation.Mark(corner, "")).toList();
  }

  @Override
  public List<Field> fields() {
    return List.of(
        Field.number(
                "Height (mm)",
                height,
                typed -> {
                  if (typed <= 0) {
                    throw new InputException("the height must be above zero");
                  }
                  height = typed;
                  build(corners);
                })
            .explained("The height of the fence above its corners."));
  }

  @Override
  public boolean take(PickedPoint spot) throws InputException {
    build(Stream.concat(corners.stream(), Stream.of(spot.point())).toList());
    corners.add(spot.point());
    return true;
  }

  private void build(List<Vector3> through) throws InputException {
    if (through.size() > 1) {
      Entry fence = Stock.fence(through, Figures.UNITS.toMetres(height));
      Optional<Item> begun = name.flatMap(own -> Item.named(session.root(), Kind.OBSTACLE, own));
      session
          .document()
          .apply(
              "Draw a Fence",
              begun
                  .map(
                      item ->
                          Edit.ofEach(
                              List.of(item),
                              old -> old.withList(ShapeKeys.SHAPES, fence.each(ShapeKeys.SHAPES))))
                  .orElseGet(() -> Adding.of(Kind.OBSTACLE, fence)));
      name =
          begun
              .or(() -> session.selection().stream().findFirst())
              .map(item -> item.name(session.root()));
    }
  }
}
