package org.armspan.ui.drawings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armspan.document.draft.FilePaths;
import org.armspan.document.draft.Underlay;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.Keys;
import org.armspan.document.key.UnderlayKeys;
import org.armspan.io.InputException;
import org.armspan.io.dxf.FloorPlan;
import org.armspan.io.key.Entry;
import org.armspan.io.text.TextFile;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;

/** Insert > Floor Plan. */
public final class UnderlayWizard extends EditWizard {
  /** The first leaves the unit to the file. */
  public static final List<String> UNITS =
      List.of("As the file states", "mm", "cm", "m", "in", "ft");

  private static final List<String> ORIGINS =
      List.of("The drawing's origin", "The drawing's middle");

  private String file = "";
  private String unit = UNITS.get(0);
  private String origin = ORIGINS.get(0);

  public UnderlayWizard(CellEditor editor) {
    super(
        editor,
        "Add a Floor Plan",
        "A DXF drawing is shown on the floor. Nothing collides with it.",
        ManualPage.UNDERLAYS);
  }

  @Override
  protected List<Field> fields() {
    return List.of(
        Field.text("DXF file", file, text -> file = text)
            .explained(
                "The floor plan to lay under the cell. It is only drawn, and nothing collides with it."),
        Field.buttons(
            "",
            List.of("Browse…"),
            pressed ->
                FileChooser.DXF.open(getShell()).ifPresent(chosen -> file = chosen.toString())),
        Field.choice("Unit", unit, UNITS, chosen -> unit = chosen)
            .explained("The unit of the drawing's numbers."),
        Field.choice("At the cell's origin", origin, ORIGINS, chosen -> origin = chosen)
            .explained("The point of the drawing that comes to lie at the cell's origin."));
  }

  @Override
  protected boolean readsFiles() {
    return true;
  }

  @Override
  protected int width() {
    return 560;
  }

  @Override
  protected Edit edit() throws InputException {
    Path path = WritingWizard.pathOf(start, file, "choose a DXF file");
    Entry entry =
        Entry.EMPTY
            .with(Keys.NAME, TextFile.stem(path))
            .with(UnderlayKeys.DRAWING, FilePaths.between(start.file(), path))
            .with(UnderlayKeys.UNIT, Optional.of(unit).filter(own -> !own.equals(UNITS.get(0))));
    boolean centred = origin.equals(ORIGINS.get(1));
    return draft -> {
      // A file that cannot be read is refused here, and not added.
      FloorPlan plan = Underlay.of(draft.file(), entry).source().read();
      return Adding.of(Kind.UNDERLAY, centred ? centred(entry, plan) : entry).applyTo(draft);
    };
  }

  /** An underlay with the middle of its plan as its origin. */
  public static Entry centred(Entry underlay, FloorPlan plan) {
    Vector3 middle = plan.middle().times(1000);
    return underlay.withNumbers(UnderlayKeys.ORIGIN, Math.rint(middle.x()), Math.rint(middle.y()));
  }
}
