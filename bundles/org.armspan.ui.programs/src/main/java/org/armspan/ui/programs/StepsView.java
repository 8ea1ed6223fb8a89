package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.Removal;
import org.armspan.document.edit.StepSlot;
import org.armspan.io.InputException;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The steps of the current program. Properties has the form of the selected ones. */
public final class StepsView extends PlanView {
  private interface Action {
    void run(CellEditor editor) throws InputException;
  }

  @Override
  protected ManualPage manualPage() {
    return ManualPage.STEPS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    return new Content(parent, session);
  }

  /** With its robot, if the cell has several. */
  static String titleOf(Cell cell, Program program) {
    return program.name() + (cell.robots().size() > 1 ? " (" + program.robot() + ")" : "");
  }

  private final class Content implements CellSession.Listener {
    private final CellSession session;
    private final ProgramSession planning;
    private final Icons icons;
    private final Combo programs;
    private final List<ToolItem> onSteps = new ArrayList<>();
    private final StepTree tree;
    private final InterlockLine interlocks;
    private final Label hint;

    Content(Composite parent, CellSession session) {
      this.session = session;
      planning = ProgramSession.of(session);
      icons = new Icons(parent);
      Composite top = new Composite(parent, SWT.NONE);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
      GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 2).spacing(2, 0).applyTo(top);
      programs = new Combo(top, SWT.READ_ONLY);
      GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(programs);
      programs.addListener(
          SWT.Selection, event -> select(Item.of(Kind.PROGRAM, programs.getSelectionIndex())));
      ToolBar onPrograms = toolBar(top);
      tool(onPrograms, icons.of("new"), "New Program", () -> request(ProgramCommands::addProgram));
      tool(
          onPrograms,
          icons.of("delete"),
          "Delete the Program",
          () -> session.edit("Delete a Program", Removal.of(planning.program().stream().toList())));
      addTools(toolBar(parent));
      tree = new StepTree(parent, session, getSite());
      interlocks = new InterlockLine(parent, session);
      hint = new Label(parent, SWT.WRAP);
      hint.setText("\n\n");
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .indent(6, 4)
          .hint(0, hint.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 4)
          .applyTo(hint);
    }

    @Override
    public void changed(Set<Aspect> aspects) {
      String[] names =
          session.cell().programs().stream()
              .map(own -> titleOf(session.cell(), own))
              .toArray(String[]::new);
      if (!List.of(names).equals(List.of(programs.getItems()))) {
        programs.setItems(names);
      }
      Optional<Item> program = planning.program();
      program
          .filter(own -> own.index() != programs.getSelectionIndex())
          .ifPresent(own -> programs.select(own.index()));
      programs.setEnabled(program.isPresent());
      tree.update();
      interlocks.update();
      onSteps.forEach(tool -> tool.setEnabled(!planning.steps().isEmpty()));
      String text =
          LegacyActionTools.escapeMnemonics(
              planning.summary()
                  + planning.waits().map(waits -> "\n" + waits).orElse("")
                  + "\n"
                  + whereStepsGo());
      if (!text.equals(hint.getText())) {
        hint.setText(text);
        growHint();
      }
    }

    /** It only grows, so that the list stands still while a program is planned again. */
    private void growHint() {
      int width = hint.getSize().x;
      if (width > 0 && hint.getLayoutData() instanceof GridData room) {
        int needed = hint.computeSize(width, SWT.DEFAULT).y + 4;
        if (needed > room.heightHint && planning.plottedPlan().isPresent()) {
          room.heightHint = needed;
          hint.requestLayout();
        }
      }
    }

    private String whereStepsGo() {
      StepSlot cursor = planning.cursor();
      Optional<Item> program = planning.program();
      if (program.filter(own -> !StepSlot.startOf(own).steps(session.root()).isEmpty()).isEmpty()) {
        return "Select targets, and add a move.";
      }
      Item owner = cursor.owner();
      String routine =
          program.get().holds(owner) ? "" : " of " + owner.outermost().name(session.root());
      if (cursor.index() > 0) {
        Item last = cursor.at(cursor.index() - 1).step();
        return "New steps follow step " + Programming.numberOf(last) + routine + ".";
      }
      return owner.kind() == Kind.PROGRAM
          ? "New steps go to the start" + routine + "."
          : "New steps go into "
              + (cursor.isInElse() ? "the Else of step " : "step ")
              + Programming.numberOf(owner)
              + routine
              + ".";
    }

    private void addTools(ToolBar bar) {
      MenuManager newSteps = new MenuManager();
      newSteps.add(new NewStepMenu());
      Menu adding = newSteps.createContextMenu(bar);
      Menu nesting = new Menu(bar);
      for (Restructuring kind : Restructuring.values()) {
        MenuItem item = new MenuItem(nesting, SWT.PUSH);
        item.setText(kind.title);
        item.setImage(icons.of(kind.icon));
        item.addListener(SWT.Selection, event -> request(kind::apply));
      }
      bar.addListener(
          SWT.Dispose,
          event -> {
            newSteps.dispose();
            nesting.dispose();
          });
      tool(bar, icons.of("add"), "Add a step for the selected targets or part", offer(bar, adding))
          .setText("Add");
      onSteps.add(
          tool(bar, icons.of("repeat"), "Make a Loop, a Branch or a Routine", offer(bar, nesting)));
      onSteps.add(tool(bar, icons.of("up"), "Move Up", () -> ProgramCommands.shift(session, true)));
      onSteps.add(
          tool(bar, icons.of("down"), "Move Down", () -> ProgramCommands.shift(session, false)));
      onSteps.add(
          tool(
              bar,
              icons.of("delete"),
              "Delete the Steps",
              () -> session.edit("Delete", Removal.of(planning.steps()))));
    }

    private void request(Action action) {
      CellEditor.in(getSite().getPage())
          .ifPresent(editor -> session.request(() -> action.run(editor)));
    }

    private void select(Item program) {
      session.setPickMode(Optional.empty());
      session.document().select(List.of(program));
      planning.player().pause();
      session.tell(Aspect.SELECTION);
    }
  }
}
