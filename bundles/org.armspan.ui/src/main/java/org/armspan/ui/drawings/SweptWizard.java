package org.armspan.ui.drawings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armspan.app.drawings.CellDrawings;
import org.armspan.app.drawings.RobotSweeps;
import org.armspan.base.Workers;
import org.armspan.io.InputException;
import org.armspan.io.export.MeshExport;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.help.ManualPage;

/** File > Export > Swept Volumes. */
final class SweptWizard extends WritingWizard {
  private String folder = FileChooser.lastFolder().toString();
  private MeshExport format = MeshExport.STL;

  SweptWizard(CellEditor editor) {
    super(
        editor,
        "Export Swept Volumes",
        "A closed mesh for each robot, round all that it, its tool and its parts pass.",
        ManualPage.SWEPT_VOLUMES);
  }

  @Override
  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Format",
                format.name(),
                Stream.of(MeshExport.values()).map(MeshExport::name).toList(),
                name -> format = MeshExport.valueOf(name))
            .explained("The format of the mesh files."));
    fields.add(
        Field.text("Folder", folder, text -> folder = text)
            .explained("The folder that the meshes are written to."));
    fields.add(
        Field.buttons(
            "",
            List.of("Browse…"),
            pressed ->
                FileChooser.folder(getShell(), folder)
                    .ifPresent(chosen -> folder = chosen.toString())));
    fields.addAll(sweepFields());
    fields.add(
        Field.note(
            "The meshes are in millimetres, in the cell's frame. They hold no stopping distance and no safety distance."));
    return fields;
  }

  @Override
  Made make(Workers workers) throws InputException {
    Path into = pathOf(draft, folder, "name a folder");
    CellDrawings.requireDrawable(draft, List.of());
    RobotSweeps sweeps = sweeps(workers);
    if (!sweeps.faults().isEmpty() || sweeps.volumes().isEmpty()) {
      throw new InputException(
          (sweeps.faults().isEmpty() ? String.join("; ", sweeps.notes()) : sweeps.faults().get(0)));
    }
    List<Path> paths = sweeps.filesIn(into, format);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      RobotSweeps.OfRobot each = sweeps.volumes().get(i);
      files.put(paths.get(i), sweeps.contentOf(each, format));
      notes.add(
          "that of %s is at most %s mm too large"
              .formatted(each.robot(), each.excessInMillimetres()));
    }
    notes.addAll(sweeps.notes());
    return new Made(files, notes);
  }
}
