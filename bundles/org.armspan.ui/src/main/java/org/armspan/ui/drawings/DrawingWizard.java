package org.armspan.ui.drawings;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.armspan.app.drawings.CellDrawings;
import org.armspan.app.drawings.RobotSweeps;
import org.armspan.base.Workers;
import org.armspan.drawing.LayoutDrawing;
import org.armspan.drawing.Paper;
import org.armspan.drawing.SheetOptions;
import org.armspan.io.InputException;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.help.ManualPage;

/** File > Export > Drawing. */
final class DrawingWizard extends WritingWizard {
  private static final List<String> FORMATS = List.of("PDF", "DXF", "PDF and DXF");

  private String format = FORMATS.get(0);
  private String file;
  private String title;
  private String author = "";
  private Paper paper = Paper.A3;
  private OptionalInt scale = OptionalInt.empty();
  private String typedScale = "";
  private boolean withReach = true;
  private boolean withSwept = true;

  DrawingWizard(CellEditor editor) {
    super(
        editor,
        "Export a Drawing",
        "A dimensioned plan and two elevations of the cell.",
        ManualPage.DRAWINGS);
    title = CellDrawings.titleOf(draft.file());
    file = FileChooser.lastFolder().resolve(title + "-layout.pdf").toString();
  }

  @Override
  List<Field> fields() {
    List<Field> fields =
        new ArrayList<>(
            List.of(
                Field.choice("Format", format, FORMATS, this::setFormat)
                    .explained("PDF is for printing, and DXF is for a CAD program."),
                Field.text("File", file, this::setFile).explained("The file to write."),
                Field.buttons(
                    "",
                    List.of("Browse…"),
                    pressed ->
                        FileChooser.folder(getShell(), FileChooser.lastFolder().toString())
                            .ifPresent(this::moveTo)),
                Field.text("Title", title, text -> title = text)
                    .explained("The drawing's title, for its title block."),
                Field.text("Drawn by", author, text -> author = text)
                    .explained("Your name, for the title block."),
                Field.choice(
                        "Paper",
                        paper.name(),
                        Stream.of(Paper.values()).map(Paper::name).toList(),
                        name -> paper = Paper.valueOf(name))
                    .explained("The size of the sheets."),
                Field.text("Scale", typedScale, this::setScale)
                    .explained("The scale, such as 1:50.")
                    .hinted("Default (the largest that fits)"),
                Field.flag("Reach outlines", withReach, on -> withReach = on)
                    .explained("Draws how far each robot can reach."),
                Field.flag("Swept outlines", withSwept, on -> withSwept = on)
                    .explained("Draws all that the robots pass through in their programs.")));
    if (withSwept) {
      fields.addAll(sweepFields());
    }
    return fields;
  }

  private void setFormat(String chosen) {
    format = chosen;
    file = named(format.startsWith("PDF") ? "pdf" : "dxf");
  }

  /** A typed ending chooses the format. */
  private void setFile(String typed) {
    file = typed;
    FORMATS.stream()
        .filter(
            each -> !format.contains(each) && typed.toUpperCase(Locale.ROOT).endsWith("." + each))
        .forEach(each -> format = each);
  }

  private void moveTo(Path folder) {
    file = folder + File.separator + file.replaceFirst(".*[/\\\\]", "");
  }

  private String named(String extension) {
    return file.strip().replaceFirst("(?i)\\.(pdf|dxf)$", "") + "." + extension;
  }

  private void setScale(String text) throws InputException {
    scale = CellDrawings.scaleOf(text);
    typedScale = text;
  }

  @Override
  Made make(Workers workers) throws InputException {
    pathOf(draft, file, "name a file");
    Path pdf = pathOf(draft, named("pdf"), "");
    Path dxf = pathOf(draft, named("dxf"), "");
    CellDrawings.requireDrawable(draft, format.contains("DXF") ? List.of(dxf) : List.of());
    RobotSweeps sweeps = withSwept ? sweeps(workers) : RobotSweeps.NONE;
    List<String> notes = new ArrayList<>(sweeps.faults());
    SheetOptions options =
        new SheetOptions(
            paper,
            scale,
            title,
            author,
            String.valueOf(draft.file().getFileName()),
            LocalDate.now());
    LayoutDrawing drawing = CellDrawings.of(draft, sweeps, withReach, options, workers, notes::add);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    if (format.contains("PDF")) {
      files.put(pdf, drawing.pdf(notes::add));
    }
    if (format.contains("DXF")) {
      files.put(dxf, drawing.dxf());
    }
    notes.add(0, "drawn at 1:" + drawing.scale() + " on " + paper);
    return new Made(files, notes.stream().distinct().toList());
  }
}
