package org.armspan.ui.programs.guide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.Floors;
import org.armspan.cell.Obstacle;
import org.armspan.io.InputException;
import org.armspan.scene.SceneBody;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.PickMode;
import org.eclipse.swt.widgets.Display;

/** Takes the clicks that a guided start asks for, and then opens its wizard again. */
final class GuidePickMode implements PickMode {
  private final CellEditor editor;
  private final GuideForm form;
  private final Deque<GuideForm.Click> left;

  GuidePickMode(CellEditor editor, GuideForm form) {
    this.editor = editor;
    this.form = form;
    left = new ArrayDeque<>(form.clicks());
  }

  @Override
  public String title() {
    return form.job().title();
  }

  @Override
  public ManualPage manualPage() {
    return form.job().manual();
  }

  @Override
  public String prompt() {
    return left.isEmpty() ? "" : left.getFirst().prompt();
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.SURFACE;
  }

  @Override
  public List<Field> fields() {
    return List.of(Field.buttons("", List.of("Back to the Form"), pressed -> reopen()));
  }

  @Override
  public boolean take(PickedPoint spot) throws InputException {
    Cell cell = editor.session().cell();
    String obstacle =
        spot.part().isEmpty()
            ? cell.obstacles().stream()
                .filter(own -> Floors.isFloor(cell, own))
                .map(Obstacle::name)
                .findFirst()
                .orElseThrow(() -> new InputException("click on an obstacle"))
            : spot.part()
                .filter(part -> part.role() == SceneBody.Role.OBSTACLE)
                .map(part -> part.body().owner())
                .orElseThrow(() -> new InputException("click on an obstacle"));
    left.removeFirst().taking().take(obstacle, spot.point());
    if (left.isEmpty()) {
      reopen();
    }
    return !left.isEmpty();
  }

  /** Not at once, since the click is still being handled. */
  private void reopen() {
    Display.getCurrent()
        .asyncExec(
            () ->
                editor
                    .session()
                    .request(
                        () -> {
                          editor.session().setPickMode(Optional.empty());
                          if (!form.isFor(editor.session().draft())) {
                            throw new InputException(
                                "the cell has changed meanwhile; begin the guided start again");
                          }
                          GuideWizard.show(editor, form);
                        }));
  }
}
