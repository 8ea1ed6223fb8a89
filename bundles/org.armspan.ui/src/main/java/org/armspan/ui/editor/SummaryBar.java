package org.armspan.ui.editor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.document.draft.Flaw;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.TargetRow;
import org.armspan.ui.session.Verdicts;
import org.armspan.ui.session.WordFilter;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;

/**
 * Above the 3D view: the tally of the verdicts, which is also the badges' legend; the progress of a
 * long check; and the first thing that the user should know about all verdicts.
 */
final class SummaryBar implements CellSession.Listener {
  private static final int PROGRESS_MILLISECONDS = 150;
  private static final String SHOW_ALL = "all";

  private final CellSession session;
  private final Composite bar;
  private final Label headline;
  private final Link action;
  private final Map<Badge, CLabel> counts = new EnumMap<>(Badge.class);
  private final Icons icons;
  private final Label warning;
  private final CLabel note;
  private final Runnable refresh = this::refresh;
  private List<String> shown = List.of();

  SummaryBar(Composite parent, CellSession session) {
    this.session = session;
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults()
        .numColumns(Badge.values().length + 4)
        .margins(10, 2)
        .spacing(6, 0)
        .applyTo(bar);
    icons = new Icons(bar);
    headline =
        WidgetFactory.label(SWT.NONE)
            .font(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT))
            .create(bar);
    action = new Link(bar, SWT.NONE);
    action.setLayoutData(new GridData());
    action.addListener(SWT.Selection, event -> follow(event.text));
    for (Badge badge : Badge.values()) {
      CLabel count = new CLabel(bar, SWT.NONE);
      count.setImage(icons.of(badge));
      count.setLayoutData(new GridData());
      counts.put(badge, count);
    }
    warning = WidgetFactory.label(SWT.NONE).image(icons.of("warning")).create(bar);
    // As high as a count, so that the 3D view keeps its size when one appears.
    GridDataFactory.swtDefaults()
        .hint(SWT.DEFAULT, headline.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 8)
        .indent(12, 0)
        .applyTo(warning);
    note =
        new CLabel(bar, SWT.NONE) {
          @Override
          protected String shortenText(@Nullable GC gc, @Nullable String text, int width) {
            String start = String.valueOf(text);
            while (gc != null && start.contains(" ") && gc.textExtent(start + " …").x > width) {
              start = start.substring(0, start.lastIndexOf(' '));
            }
            return start + " …";
          }
        };
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(note);
    bar.addListener(SWT.Dispose, event -> bar.getDisplay().timerExec(-1, refresh));
  }

  @Override
  public void changed(Set<Aspect> aspects) {
    if (aspects.contains(Aspect.VERDICTS)
        || aspects.contains(Aspect.CELL)
        || aspects.contains(Aspect.VIEW)) {
      refresh();
    }
  }

  private void follow(String link) {
    if (SHOW_ALL.equals(link)) {
      session.hidden().setFilter(WordFilter.NONE);
    } else if (session.checker().verdicts().phase() == Verdicts.Phase.CANCELLED) {
      session.check();
    } else {
      session.checker().cancel();
    }
  }

  private void refresh() {
    Verdicts verdicts = session.checker().verdicts();
    boolean checking = verdicts.phase() == Verdicts.Phase.CHECKING;
    Map<Badge, List<TargetRow>> alike =
        verdicts.rows().stream().collect(Collectors.groupingBy(TargetRow::badge));
    List<String> texts = new ArrayList<>();
    for (Badge badge : Badge.values()) {
      List<TargetRow> rows = alike.getOrDefault(badge, List.of());
      texts.add(
          rows.isEmpty() || badge == Badge.OK ? "" : rows.size() + " " + rows.get(0).status());
    }
    String title = headline(verdicts, alike.getOrDefault(Badge.OK, List.of()).size());
    String link =
        checking
            ? "<a>Cancel</a>"
            : verdicts.phase() == Verdicts.Phase.CANCELLED
                ? "<a>Check again</a>"
                : filtered(verdicts);
    List<String> notes =
        Stream.of(
                verdicts.fault().stream(),
                session.draft().flaws().stream().map(Flaw::message),
                verdicts.notes().stream().map(Verdicts.Note::text))
            .flatMap(each -> each)
            .toList();
    long remarks = verdicts.notes().stream().filter(own -> !own.isWarning()).count();
    texts.addAll(List.of(title, link, String.join("\n", notes)));
    bar.getDisplay().timerExec(checking ? PROGRESS_MILLISECONDS : -1, refresh);
    if (!texts.equals(shown)) {
      shown = texts;
      headline.setText(title);
      action.setText(link);
      include(action, !link.isEmpty());
      counts.forEach(
          (badge, count) -> {
            count.setText(texts.get(badge.ordinal()));
            include(count, !count.getText().isEmpty());
          });
      warning.setVisible(!notes.isEmpty());
      warning.setImage(icons.of(notes.size() > remarks ? "warning" : "remark"));
      note.setText(LegacyActionTools.escapeMnemonics(String.join("  ·  ", notes)));
      note.setToolTipText(LegacyActionTools.escapeMnemonics(String.join("\n", notes)));
      bar.layout(true);
    }
  }

  /** The Targets view may be out of sight, and its filter with it. */
  private String filtered(Verdicts verdicts) {
    long left =
        verdicts.rows().stream().filter(row -> !session.hidden().filter().passes(row)).count();
    return left == 0 ? "" : "<a href=\"" + SHOW_ALL + "\">Show " + left + " filtered out</a>";
  }

  private String headline(Verdicts verdicts, int reached) {
    String targets = NumberText.count(verdicts.rows().size(), "target");
    if (!session.isReady() || verdicts.rows().isEmpty()) {
      return session.isReady() ? "No targets yet" : "Reading the cell…";
    }
    return switch (verdicts.phase()) {
      case CHECKING ->
          "Checking " + targets + "… " + (int) (100 * session.checker().progress()) + "%";
      case CANCELLED, BLOCKED -> "Not checked";
      case MEASURING, CHECKED -> reached + " of " + targets + " ok";
    };
  }

  private static void include(Control control, boolean included) {
    ((GridData) control.getLayoutData()).exclude = !included;
    control.setVisible(included);
  }
}
