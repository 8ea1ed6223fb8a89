package org.armspan.ui.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Patterns;
import org.armspan.document.edit.Placing;
import org.armspan.io.InputException;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.PoseFields;

/** Repeats the selected targets in a line, a grid or a circle. */
final class PatternWizard extends EditWizard {
  private static final int FORM_HEIGHT = 230;
  private static final List<Vector3> AXES = List.of(Vector3.X, Vector3.Y, Vector3.Z);

  private enum Layout {
    LINE,
    GRID,
    CIRCLE
  }

  private final List<Item> targets;
  private Layout layout = Layout.LINE;
  private int count = 4;
  private int rows = 3;
  private Vector3 step = Vector3.Y.times(0.1);
  private Vector3 rowStep = Vector3.X.times(0.1);
  private Vector3 centre;
  private Vector3 axis = Vector3.Z;
  private double degrees = 360;
  private boolean turning = true;

  PatternWizard(CellEditor editor) throws InputException {
    super(
        editor,
        "Line, Grid or Circle of Targets",
        "It starts at the selected targets. Lengths are in their frame, in mm.",
        ManualPage.ADDING);
    targets = session.selected(Kind.TARGET);
    if (targets.isEmpty()) {
      throw new InputException("select the target to repeat first");
    }
    centre = Placing.local(start, targets.get(0)).position().plus(rowStep);
  }

  @Override
  protected List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Pattern",
                Optional.of(layout),
                List.of(Layout.values()),
                each -> Sentences.title(each.name()),
                chosen -> layout = chosen)
            .explained("How the copies of the selected targets are arranged."));
    fields.add(
        Field.number("Count", count, typed -> count = whole(typed))
            .explained(
                "How many targets there are in the line, the row or the circle, with the original."));
    if (layout == Layout.CIRCLE) {
      fields.add(
          PoseFields.point("Centre X Y Z", List.of(centre), change -> centre = change.apply(centre))
              .explained("The centre of the circle, in millimetres."));
      fields.add(
          Field.choice(
                  "Axis",
                  Optional.of(axis),
                  AXES,
                  each -> "XYZ".substring(AXES.indexOf(each)).substring(0, 1),
                  chosen -> axis = chosen)
              .explained("The axis that the circle goes round."));
      fields.add(
          Field.number("Arc (°)", degrees, typed -> degrees = typed)
              .explained("How much of a whole circle the targets are spread over."));
      fields.add(
          Field.flag("Turn the targets", turning, on -> turning = on)
              .explained(
                  "Turns each copy with its place on the circle. If not ticked, all keep one orientation."));
      return fields;
    }
    fields.add(
        PoseFields.point("Step X Y Z", List.of(step), change -> step = change.apply(step))
            .explained("How far each copy lies from the one before it, in millimetres."));
    if (layout == Layout.GRID) {
      fields.add(
          Field.number("Rows", rows, typed -> rows = whole(typed))
              .explained("How many rows the grid has."));
      fields.add(
          PoseFields.point(
                  "Row step X Y Z", List.of(rowStep), change -> rowStep = change.apply(rowStep))
              .explained("How far each row lies from the one before it, in millimetres."));
    }
    return fields;
  }

  @Override
  protected int formHeight() {
    return FORM_HEIGHT;
  }

  @Override
  protected Edit edit() throws InputException {
    return layout == Layout.CIRCLE
        ? Patterns.circle(
            targets,
            count,
            new Axis(JointType.REVOLUTE, centre, axis, 0),
            Math.toRadians(degrees),
            turning)
        : Patterns.repeating(
            targets, Patterns.grid(count, step, layout == Layout.GRID ? rows : 1, rowStep), false);
  }

  private static int whole(double count) throws InputException {
    if (count < 1 || count != Math.rint(count)) {
      throw new InputException("a count must be a whole number from 1");
    }
    return (int) count;
  }
}
