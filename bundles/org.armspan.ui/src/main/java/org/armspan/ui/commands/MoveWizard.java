package org.armspan.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.io.key.Amount;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;
import org.armspan.ui.properties.PoseFields;

/** Moves or turns the selected items by amounts, along and about the axes of any frame. */
final class MoveWizard extends EditWizard {
  private static final String CELL = "(the cell)";
  private static final String OWN = "(the selection)";

  private final List<Item> items;
  private final Item first;
  private String axes = CELL;
  private boolean aboutFrame;
  private Vector3 shift = Vector3.ZERO;
  private double[] degrees = new double[3];

  MoveWizard(CellEditor editor) {
    super(
        editor,
        "Move or Turn",
        "The selection turns about x, then y, then z, and then it moves.",
        ManualPage.MOVING);
    items = session.selection();
    first = items.get(0);
  }

  @Override
  protected List<Field> fields() {
    List<String> frames = new ArrayList<>(List.of(CELL, OWN));
    Item.all(start.root(), Kind.FRAME).forEach(frame -> frames.add(frame.name(start.root())));
    return List.of(
        PoseFields.point("Move X Y Z (mm)", List.of(shift), change -> shift = change.apply(shift))
            .explained("How far to move along each axis."),
        Field.numbers(
                "Turn X Y Z (°)",
                List.of(degrees),
                3,
                Amount.Measure.ANGLE,
                change -> degrees = change.apply(degrees))
            .explained("How far to turn about each axis, anticlockwise as seen from its tip."),
        Field.choice("Axes of", axes, frames, chosen -> axes = chosen)
            .explained("The frame whose x, y and z are meant."),
        Field.choice(
                "Turn about",
                Optional.of(aboutFrame),
                List.of(false, true),
                frame -> frame ? "The origin of those axes" : "The origin of the selection",
                chosen -> aboutFrame = chosen)
            .explained("The origin of the selection is that of its first item."));
  }

  @Override
  protected Edit edit() {
    Pose own = Placing.inCell(start, first);
    Pose frame =
        axes.equals(OWN)
            ? own
            : Placing.ofFrame(start, Optional.of(axes).filter(name -> !name.equals(CELL)));
    return Placing.movingBy(
        items,
        new Pose((aboutFrame ? frame : own).position(), frame.rotation()),
        shift,
        new Vector3(degrees[0], degrees[1], degrees[2]).times(Math.toRadians(1)));
  }
}
