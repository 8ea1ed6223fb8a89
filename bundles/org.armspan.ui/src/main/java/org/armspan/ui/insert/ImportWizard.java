package org.armspan.ui.insert;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.app.TableWarnings;
import org.armspan.base.NumberText;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Revision;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.Keys;
import org.armspan.ik.Goal;
import org.armspan.io.AngleConvention;
import org.armspan.io.InputException;
import org.armspan.io.TargetTable;
import org.armspan.io.Units;
import org.armspan.io.key.Entry;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.PoseFields;
import org.armspan.ui.session.BlockingTask;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.Options;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Adds the targets of a table, after showing how it is read. */
final class ImportWizard extends EditWizard {
  private static final int PREVIEW_HEIGHT = 200;
  private static final int REMARKS_HEIGHT = 40;

  /** Stands in the File field for cells from the clipboard. */
  private static final String PASTED = "(pasted cells)";

  private record Reading(String file, Units units, Optional<AngleConvention> angles) {}

  private String pasted = "";
  private boolean updates = true;

  private Reading wanted = new Reading("", Figures.UNITS, Optional.empty());
  private Optional<Reading> done = Optional.empty();
  private List<Target> rows = List.of();
  private Optional<Label> remarks = Optional.empty();
  private Optional<SortedList<Target>> preview = Optional.empty();
  private Optional<String> frame;
  private Robot robot;

  ImportWizard(CellEditor editor, Robot robot) {
    super(
        editor,
        "Import Targets",
        "A table with the columns name, x, y and z, and any brand's angles.",
        ManualPage.TABLES);
    this.robot = robot;
    frame = session.selected(Kind.FRAME).stream().map(item -> item.name(start.root())).findFirst();
  }

  @Override
  protected List<Field> fields() {
    List<Optional<AngleConvention>> brands =
        Stream.concat(
                Stream.of(Optional.<AngleConvention>empty()),
                Stream.of(AngleConvention.values()).map(Optional::of))
            .toList();
    return List.of(
        Field.text(
                "File",
                wanted.file,
                typed -> wanted = new Reading(typed, wanted.units, wanted.angles))
            .explained("The table or workbook that has a row for each target."),
        Field.buttons("", List.of("Browse…", "Paste Cells"), this::chooseSource),
        Field.choice(
                "Units",
                Optional.of(wanted.units),
                List.of(Units.values()),
                ImportWizard::nameOf,
                units -> wanted = new Reading(wanted.file, units, wanted.angles))
            .explained("The units of the columns whose headings name none."),
        Field.choice(
                "Rx, Ry, Rz convention",
                Optional.of(wanted.angles),
                brands,
                brand -> brand.map(Enum::name).orElse("The table has none"),
                brand -> wanted = new Reading(wanted.file, wanted.units, brand))
            .explained(
                "The make of robot whose pendant the columns Rx, Ry and Rz come from. Makes differ in what they mean."),
        PoseFields.frame(start.root(), List.of(frame), any -> true, chosen -> frame = chosen)
            .explained("The frame in which the table gives its positions."),
        Field.choice(
                "Robot",
                Optional.of(robot),
                start.cell().robots(),
                Robot::name,
                chosen -> robot = chosen)
            .explained("The robot that must reach the targets."),
        Field.flag("Update by name", updates, chosen -> updates = chosen)
            .explained(
                "A row moves the target that has its name, and that target keeps its other settings."));
  }

  private void chooseSource(String pressed) {
    Optional<String> source;
    if (pressed.startsWith("Paste")) {
      Clipboard clipboard = new Clipboard(getShell().getDisplay());
      pasted = clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
      clipboard.dispose();
      source = Optional.of(PASTED);
    } else {
      source = FileChooser.TABLE.open(getShell()).map(Path::toString);
    }
    source.ifPresent(file -> wanted = new Reading(file, wanted.units, wanted.angles));
    done = Optional.empty();
  }

  @Override
  protected void addBelow(Composite parent) {
    SortedList<Target> listing =
        new SortedList<>(
            parent,
            SWT.BORDER,
            List.of(
                ListColumn.text("Name", Target::name),
                ListColumn.length("X", row -> OptionalDouble.of(row.goal().position().x())),
                ListColumn.length("Y", row -> OptionalDouble.of(row.goal().position().y())),
                ListColumn.length("Z", row -> OptionalDouble.of(row.goal().position().z())),
                ListColumn.text("Orientation", row -> orientationOf(row.goal()))));
    ((GridData) listing.table().getLayoutData()).heightHint = PREVIEW_HEIGHT;
    preview = Optional.of(listing);
    remarks = Optional.of(new Label(parent, SWT.WRAP));
    GridDataFactory.fillDefaults().grab(true, false).hint(0, REMARKS_HEIGHT).applyTo(remarks.get());
  }

  @Override
  protected boolean isWide() {
    return true;
  }

  @Override
  protected Edit edit() throws InputException {
    if (!done.equals(Optional.of(wanted))) {
      read(wanted);
    }
    // Rows without names are numbered, and a number would hit another table's target.
    if (updates
        && IntStream.range(0, rows.size())
            .anyMatch(i -> !rows.get(i).name().equals(String.valueOf(i + 1)))) {
      return new Revision(rows, frame, Insertion.nameIfNeeded(start.cell(), robot))
          .spelledAsIn(start.cell());
    }
    Optional<String> server = Insertion.nameIfNeeded(start.cell(), robot);
    List<Entry> targets = new ArrayList<>();
    for (Target row : rows) {
      Entry named = Stock.named(row.name()).with(Keys.FRAME, frame).with(Keys.ROBOT, server);
      targets.add(GoalValues.withGoal(named.with(Keys.GROUP, row.group()), row.goal()));
    }
    return Adding.all(Kind.TARGET, targets);
  }

  private void read(Reading reading) throws InputException {
    done = Optional.empty();
    preview.ifPresent(listing -> listing.show(List.of()));
    remarks.ifPresent(label -> label.setText(""));
    boolean fromClipboard = reading.file.equals(PASTED);
    if (!fromClipboard && !Files.isRegularFile(Path.of(reading.file))) {
      throw new InputException(reading.file.isEmpty() ? "choose a table" : "there is no such file");
    }
    List<String> notes = new ArrayList<>();
    rows =
        BlockingTask.until(
            "Reading the table",
            () ->
                fromClipboard
                    ? TargetTable.parse(pasted, reading.units, reading.angles, notes::add)
                    : TargetTable.read(
                        Path.of(reading.file), reading.units, reading.angles, notes::add));
    TableWarnings.ofTargets(rows, reading.units, other -> "set Units to " + nameOf(other))
        .map(Sentences::of)
        .ifPresent(notes::add);
    done = Optional.of(reading);
    preview.ifPresent(listing -> listing.show(rows));
    String said = String.join("\n", notes).replace(reading.file + ", line", "Line");
    for (Label label : remarks.stream().toList()) {
      label.setText(LegacyActionTools.escapeMnemonics(said));
      label.setToolTipText(said);
    }
  }

  private static String nameOf(Units units) {
    return units == Figures.UNITS ? "Millimetres and degrees" : "Metres and radians";
  }

  private static String orientationOf(Goal goal) {
    if (goal instanceof Goal.FullPose full) {
      double[] numbers = Options.angles().numbersOf(full.pose().rotation());
      return IntStream.range(0, numbers.length)
          .mapToObj(i -> Options.angles().letters().get(i) + " " + NumberText.brief(numbers[i], 3))
          .collect(Collectors.joining("  "));
    }
    return goal instanceof Goal.Pointing along
        ? "along "
            + Stream.of(along.direction().x(), along.direction().y(), along.direction().z())
                .map(part -> NumberText.brief(part, 3))
                .collect(Collectors.joining(", "))
        : "any";
  }
}
