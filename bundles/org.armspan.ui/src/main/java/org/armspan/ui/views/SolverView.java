package org.armspan.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.cell.SolverChoice;
import org.armspan.document.edit.Edit;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.RuleKeys;
import org.armspan.ik.Installed;
import org.armspan.ik.Settings;
import org.armspan.ik.Solver;
import org.armspan.ik.Support;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.plugins.Extensions;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.SettingFields;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** Chooses the cell's solver, and compares the installed ones on the current robot. */
public final class SolverView extends CellView {
  /** The view's ID in plugin.xml. */
  public static final String ID = "org.armspan.ui.solver";

  @Override
  protected ManualPage manualPage() {
    return ManualPage.SOLVERS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    Form form = new Form(sash, session);
    CTabFolder tabs = new CTabFolder(sash, SWT.BOTTOM | SWT.FLAT);
    ConvergencePlot plot = new ConvergencePlot(tab(tabs, "Convergence"), session);
    ComparisonTable comparison = new ComparisonTable(tab(tabs, "Comparison"), session);
    tabs.setSelection(0);
    sash.setWeights(1, 2);
    return aspects -> {
      if (aspects.contains(Aspect.CELL) || aspects.contains(Aspect.SELECTION)) {
        form.show(session.isReady() ? fieldsOf(session) : List.of());
        plot.refresh();
        comparison.refresh();
      }
    };
  }

  /** The cell's settings for its own solver, and the defaults for any other. */
  static SolveOptions optionsOf(Cell cell, Installed<Solver> solver) {
    Map<String, String> given =
        cell.solver()
            .filter(choice -> choice.id().equals(solver.id()))
            .map(SolverChoice::settings)
            .orElse(Map.of());
    return SolveOptions.DEFAULTS.withSettings(Settings.of(solver.instance().settings(), given));
  }

  private static Composite tab(CTabFolder tabs, String title) {
    Composite body = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(body);
    return body;
  }

  private static List<Field> fieldsOf(CellSession session) {
    Entry choice =
        session.root().has(CellKeys.SOLVER)
            ? session.root().inner(CellKeys.SOLVER)
            : Entry.EMPTY.with(RuleKeys.ID, Extensions.DEFAULT_SOLVER);
    List<Installed<Solver>> solvers = PlugIns.installed().solvers();
    Optional<Installed<Solver>> chosen =
        solvers.stream()
            .filter(solver -> choice.text(RuleKeys.ID).equals(Optional.of(solver.id())))
            .findFirst();
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Solver",
                chosen,
                solvers,
                Installed::id,
                solver -> {
                  for (Robot robot : session.cell().robots()) {
                    if (solver.instance().supports(robot.model().chain())
                        instanceof Support.No no) {
                      throw new InputException(
                          solver.id() + " cannot solve " + robot.name() + ": " + no.reason());
                    }
                  }
                  set(session, Entry.EMPTY.with(RuleKeys.ID, solver.id()));
                })
            .explained(
                "The method that finds the robot's postures. \"auto\" picks the best one for each robot."));
    fields.add(
        Field.note(
            chosen
                .map(Installed::name)
                .orElse(
                    "The plug-in of \""
                        + choice.text(RuleKeys.ID).orElse("")
                        + "\" is not installed.")));
    chosen.ifPresent(
        solver ->
            fields.addAll(
                SettingFields.of(
                    solver.instance().settings(),
                    choice,
                    key -> List.of(),
                    change -> set(session, change.apply(choice)))));
    return fields;
  }

  private static void set(CellSession session, Entry choice) throws InputException {
    boolean usual = choice.equals(Entry.EMPTY.with(RuleKeys.ID, Extensions.DEFAULT_SOLVER));
    session
        .document()
        .apply(
            "Set Solver",
            draft ->
                new Edit.Result(
                    usual
                        ? draft.root().without(CellKeys.SOLVER)
                        : draft.root().with(CellKeys.SOLVER, choice)));
  }
}
