package org.armspan.ui.programs;

import java.util.Optional;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Says whether the robots are kept apart, and offers the cure. It is hidden for a lone robot. */
final class InterlockLine {
  private final ProgramSession planning;
  private final Forcing forcing;
  private final Icons icons;
  private final Composite line;
  private final Label icon;
  private final Link words;

  InterlockLine(Composite parent, CellSession session) {
    planning = ProgramSession.of(session);
    forcing = Forcing.of(session);
    icons = new Icons(parent);
    line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(line);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    icon = new Label(line, SWT.NONE);
    icon.setImage(icons.of("blank"));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    words = new Link(line, SWT.NONE);
    // Two lines always, so that the list above stands still.
    words.setText("\n ");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, words.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(words);
    words.addListener(SWT.Selection, event -> InterlockDialog.offer(line.getShell(), session));
  }

  void update() {
    TeamSession team = planning.team();
    if (line.getLayoutData() instanceof GridData room && room.exclude == team.isWanted()) {
      room.exclude = !team.isWanted();
      line.setVisible(team.isWanted());
      line.requestLayout();
    }
    Optional<PlottedTeam> known = team.plotted();
    boolean fails = known.map(own -> !own.holds()).orElse(team.refusal().isPresent());
    if (!forcing.signals().isEmpty()) {
      show("warning", "The interlocks are not proved while a signal is forced.");
      return;
    }
    String text =
        known
                .map(own -> own.verdict() + ".")
                .orElse(
                    fails
                        ? "Not played together; see Faults."
                        : "Proving that the robots cannot meet…")
            + (fails ? " <a>Interlock…</a>" : "");
    show(fails ? "error" : known.isPresent() ? "interlock" : "wait", text);
  }

  private void show(String picture, String text) {
    if (!text.equals(words.getText())) {
      words.setText(text);
      icon.setImage(icons.of(picture));
    }
  }
}
