package org.armspan.ui.programs;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.ik.Installed;
import org.armspan.io.InputException;
import org.armspan.motion.post.PostProcessor;
import org.armspan.post.export.SetupSheet;
import org.armspan.ui.commands.Workbooks;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Shows a robot's set-up sheet, and saves it as a workbook. */
final class SetupDialog extends ExplainedDialog {
  private static final Pattern NUMBER = Pattern.compile("(-?\\d+(\\.\\d+)?)?");
  private static final int WIDTH = 1080;
  private static final int HEIGHT = 280;
  private static final int SAVE_ID = IDialogConstants.CLIENT_ID;

  private final String robot;
  private final SetupSheet sheet;

  SetupDialog(Shell parent, Cell cell, Robot robot, Installed<PostProcessor> post)
      throws InputException {
    super(parent, ManualPage.SETUP_SHEET);
    this.robot = robot.name();
    sheet = SetupSheet.of(cell, robot, post);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Set-up Sheet of " + robot);
    Composite area = (Composite) super.createDialogArea(parent);
    WidgetFactory.label(SWT.NONE)
        .text(
            "In the numbers of the pendant, in millimetres and degrees, with all external axes at zero.")
        .create(area);
    List<ListColumn<List<String>>> columns =
        IntStream.range(0, sheet.header().size()).mapToObj(this::column).toList();
    SortedList<List<String>> listing = new SortedList<>(area, SWT.BORDER, columns);
    listing.show(sheet.rows());
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(listing.table());
    return area;
  }

  private ListColumn<List<String>> column(int index) {
    String title = Sentences.of(sheet.header().get(index).replace('_', ' '));
    boolean numeric =
        sheet.rows().stream().allMatch(row -> NUMBER.matcher(row.get(index)).matches());
    return numeric
        ? new ListColumn<>(
            title,
            SWT.RIGHT,
            row -> row.get(index),
            Comparator.comparingDouble(
                row -> row.get(index).isEmpty() ? Double.NaN : Double.parseDouble(row.get(index))))
        : ListColumn.text(title, row -> row.get(index));
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, SAVE_ID, "Save as a Workbook…", false);
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  @Override
  protected void buttonPressed(int button) {
    if (button != SAVE_ID) {
      super.buttonPressed(button);
      return;
    }
    Optional<Path> file =
        FileChooser.WORKBOOK.save(getShell(), FileChooser.lastFolder().resolve("set-up.xlsx"));
    try {
      if (file.isPresent()) {
        Workbooks.write(file.get(), sheet.header(), sheet.rows());
      }
    } catch (InputException e) {
      MessageDialog.openError(getShell(), "The Sheet Is Not Saved", e.getMessage());
    }
  }
}
