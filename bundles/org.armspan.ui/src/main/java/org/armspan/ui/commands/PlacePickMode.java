package org.armspan.ui.commands;

import java.util.List;
import java.util.Optional;
import org.armspan.cell.Piece;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Equipping;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Placing;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.Pictures;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.scene.Shapes;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PickMode;

/** Sets the selected items down on a point. */
record PlacePickMode(CellSession session) implements PickMode {
  @Override
  public String title() {
    return "Placing";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.SNAPPING;
  }

  @Override
  public String prompt() {
    return "Click where it is to stand. " + SNAPS;
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.CORNER;
  }

  /** An obstacle or a zone rests on the point; anything else has its origin there. */
  @Override
  public boolean take(PickedPoint spot) throws InputException {
    List<Item> items = session.selection().stream().filter(item -> item.kind().isPlaced()).toList();
    if (!items.isEmpty()) {
      Item first = items.get(0);
      Pose pose = Placing.inCell(session.draft(), first);
      List<Piece> pieces =
          switch (first.kind()) {
            case OBSTACLE -> session.cell().obstacles().get(first.index()).pieces();
            case ZONE -> session.cell().zones().get(first.index()).pieces();
            default -> List.of();
          };
      double depth = Shapes.reach(pieces, pose.rotation().inverse().times(spot.normal().times(-1)));
      Vector3 shift = spot.point().plus(spot.normal().times(depth)).minus(pose.position());
      Edit moving = Placing.moving(items, new Pose(shift, Rotation.IDENTITY));
      Optional<Item> under = spot.part().flatMap(part -> Pictures.itemOf(session.draft(), part));
      session
          .document()
          .apply(
              "Place",
              under
                  .map(
                      item ->
                          moving.then(
                              none -> Equipping.onSurface(items, item.outermost(), spot.point())))
                  .orElse(moving));
    }
    return false;
  }
}
