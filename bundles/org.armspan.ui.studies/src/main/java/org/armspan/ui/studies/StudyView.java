package org.armspan.ui.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/** The settings of each study on a tab, and below them its buttons, progress and outcome. */
public final class StudyView extends CellView {
  /** The view's ID in plugin.xml. */
  static final String ID = "org.armspan.ui.study";

  private static final int PROGRESS_MILLISECONDS = 150;

  @Override
  protected ManualPage manualPage() {
    return ManualPage.REACH;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    return new Panel(parent, session);
  }

  private static final class Panel implements CellSession.Listener {
    private final CellSession session;
    private final StudySession studySession;
    private final CTabFolder tabs;
    private final Composite body;
    private final Form settings;
    private final Form foot;
    private final ProgressBar bar;
    private final Runnable tick = this::tick;

    Panel(Composite parent, CellSession session) {
      this.session = session;
      studySession = StudySession.of(session);
      tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
      body = new Composite(tabs, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
      for (StudySession.Page page : StudySession.Page.values()) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(page.title);
        tab.setControl(body);
      }
      // A folder without a selection takes its first tab when it gets the focus.
      tabs.setSelection(studySession.page().ordinal());
      tabs.addListener(
          SWT.Selection,
          event -> studySession.turnTo(StudySession.Page.values()[tabs.getSelectionIndex()]));
      settings = new Form(body, Form.Timing.WHEN_DONE, this::entered);
      GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(settings.control());
      bar = new ProgressBar(body, SWT.SMOOTH);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
      foot = new Form(body, Form.Timing.WHEN_DONE, this::entered);
      GridDataFactory.fillDefaults().grab(true, false).hint(0, 0).applyTo(foot.control());
      body.addListener(SWT.Resize, event -> fitFoot());
      body.addListener(SWT.Dispose, event -> body.getDisplay().timerExec(-1, tick));
    }

    @Override
    public void changed(Set<Aspect> aspects) {
      if (aspects.contains(Aspect.OVERLAYS)
          || aspects.contains(Aspect.CELL)
          || aspects.contains(Aspect.SELECTION)) {
        Study study = studySession.study();
        boolean usable = session.isReady() && !session.cell().robots().isEmpty();
        tabs.setSelection(studySession.page().ordinal());
        settings.show(usable ? study.fields() : List.of(Field.note("A study needs a robot.")));
        foot.show(usable ? footOf(study) : List.of());
        bar.setVisible(study.isRunning());
        fitFoot();
        tick();
      }
    }

    private List<Field> footOf(Study study) {
      Map<String, CellSession.Request> actions = new LinkedHashMap<>();
      if (study.isRunning()) {
        actions.put("Cancel", study::cancel);
      } else {
        actions.put(study.verb(), study::start);
        if (!study.isBlank()) {
          actions.put("Clear", study::clear);
        }
      }
      Field buttons =
          Field.buttons(
              "",
              List.copyOf(actions.keySet()),
              label -> {
                Form.finishTyping(body.getDisplay());
                Objects.requireNonNull(actions.get(label)).run();
              });
      Optional<Field> note =
          Optional.of(study.sentence()).filter(text -> !text.isEmpty()).map(Field::note);
      return Stream.of(note, study.actions(), Optional.of(buttons))
          .flatMap(Optional::stream)
          .toList();
    }

    /** Soon and not at once: the button that was pressed may be replaced. */
    private void entered() {
      session.tell(Aspect.OVERLAYS);
    }

    private void fitFoot() {
      ((GridData) foot.control().getLayoutData()).heightHint =
          foot.height(body.getClientArea().width);
      body.layout(true);
    }

    private void tick() {
      Study study = studySession.study();
      bar.setSelection((int) (bar.getMaximum() * study.progress()));
      body.getDisplay().timerExec(study.isRunning() ? PROGRESS_MILLISECONDS : -1, tick);
    }
  }
}
