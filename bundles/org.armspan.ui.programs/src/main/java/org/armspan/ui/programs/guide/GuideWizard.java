package org.armspan.ui.programs.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.GuidedProgram;
import org.armspan.app.guide.GuidedStart;
import org.armspan.base.Workers;
import org.armspan.document.edit.Edit;
import org.armspan.io.InputException;
import org.armspan.plugins.Extensions;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.insert.EditWizard;
import org.armspan.ui.programs.ProgramCommands;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Composite;

/**
 * The wizard of a guided start. It looks for a program in the background after each change, shows
 * it in the 3D view, and can be finished only with one that works.
 */
public final class GuideWizard extends EditWizard {
  /** In points. */
  private static final int WIDTH = 470;

  private static final int FORM_HEIGHT = 385;
  private static final int ACCOUNT_HEIGHT = 125;

  private static final String CLICK = "Choose by Clicking in the 3D View";

  /** The jobs, as the command names them. */
  enum GuidedJob {
    PICK_AND_PLACE,
    TENDING,
    PALLETISING,
    WELDING;

    GuideForm formFor(CellSession session) {
      return switch (this) {
        case PICK_AND_PLACE -> new PickAndPlaceForm(session);
        case TENDING -> new TendingForm(session);
        case PALLETISING -> new PalletisingForm(session);
        case WELDING -> new WeldingForm(session);
      };
    }
  }

  /** Opens the wizard of the job that its parameter names. */
  public static final class Open extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().setPickMode(Optional.empty());
      show(editor, GuidedJob.valueOf(event.getParameter("job")).formFor(editor.session()));
    }
  }

  private final GuideForm form;
  private final BackgroundJob job = new BackgroundJob("Looking for a program");
  private Optional<GuidedStart> asked = Optional.empty();
  private Optional<GuidedProgram> result = Optional.empty();
  private Optional<String> refusal = Optional.empty();
  private Optional<GuideAccount> account = Optional.empty();
  private boolean isClicking;

  private GuideWizard(CellEditor editor, GuideForm form) {
    super(editor, form.job().title(), form.job().description(), form.job().manual());
    this.form = form;
  }

  static void show(CellEditor editor, GuideForm form) {
    GuideWizard wizard = new GuideWizard(editor, form);
    boolean isDone;
    try {
      isDone = wizard.open();
    } finally {
      wizard.job.stop();
    }
    if (isDone) {
      ProgramCommands.showProgram(editor);
      editor.fitWithRoom();
    } else if (wizard.isClicking) {
      editor.start(new GuidePickMode(editor, form));
    }
  }

  @Override
  protected int width() {
    return WIDTH;
  }

  @Override
  protected int formHeight() {
    return FORM_HEIGHT;
  }

  @Override
  protected List<Field> fields() {
    List<Field> fields = new ArrayList<>(form.fields());
    if (!GuideChoices.parts(start).isEmpty()) {
      fields.add(
          Field.buttons(
              "",
              List.of(CLICK),
              pressed -> {
                isClicking = true;
                getShell().getDisplay().asyncExec(getShell()::close);
              }));
    }
    return fields;
  }

  @Override
  protected void addBelow(Composite parent) {
    account = Optional.of(new GuideAccount(parent, ACCOUNT_HEIGHT));
  }

  @Override
  protected boolean isFinished() {
    return result.filter(GuidedProgram::works).isPresent();
  }

  @Override
  protected Edit edit() throws InputException {
    try {
      ask(form.guide());
    } catch (InputException incomplete) {
      job.stop();
      asked = Optional.empty();
      result = Optional.empty();
      refusal = Optional.ofNullable(incomplete.getMessage());
    }
    account.ifPresent(
        box -> {
          if (refusal.isPresent()) {
            box.refuse(refusal.get());
          } else {
            result.ifPresentOrElse(box::tell, box::await);
          }
        });
    return result.map(GuidedProgram::edit).orElse(draft -> new Edit.Result(draft.root()));
  }

  private void ask(GuidedStart guide) {
    if (asked.equals(Optional.of(guide))) {
      return;
    }
    asked = Optional.of(guide);
    result = Optional.empty();
    refusal = Optional.empty();
    Extensions extensions = PlugIns.installed();
    job.start(
        ticket -> {
          GuidedProgram found = guide.run(start, extensions, Workers.onEveryCore(ticket));
          ticket.deliver(
              () -> {
                result = Optional.of(found);
                refresh();
                if (found.draft().cell().obstacles().size() > start.cell().obstacles().size()) {
                  editor.fitWithRoom();
                }
              });
        },
        cause -> {
          refusal = Optional.of(cause);
          refresh();
        });
  }
}
