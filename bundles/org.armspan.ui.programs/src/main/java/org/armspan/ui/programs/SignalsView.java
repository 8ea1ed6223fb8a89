package org.armspan.ui.programs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.program.ForcedSignals;
import org.armspan.app.program.SignalLevels;
import org.armspan.app.program.SignalLine;
import org.armspan.base.NumberText;
import org.armspan.cell.Device;
import org.armspan.document.draft.Draft;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ViewOverlays;
import org.armspan.ui.views.ActionLine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The signals of every robot at the moment that is shown. Digital ones can be forced. */
public final class SignalsView extends PlanView {
  /**
   * One signal of one robot.
   *
   * @param value empty if it is not known
   * @param partner the device or the robot at the other end of its wire, if there is one
   */
  private record Row(
      String robot, SignalLine line, OptionalDouble value, boolean isForced, String partner) {
    String level() {
      if (value.isEmpty()) {
        return "unknown";
      } else if (!line.isDigital()) {
        return NumberText.brief(value.getAsDouble(), 3);
      }
      return (isOn() ? "on" : "off") + (isForced ? ", forced" : "");
    }

    boolean isOn() {
      return value.orElse(0) != 0;
    }

    String icon() {
      return isForced ? "forced" : isOn() ? "on" : value.isPresent() ? "off" : "blank";
    }

    List<Object> identity() {
      return List.of(robot, line);
    }
  }

  @Override
  protected ManualPage manualPage() {
    return ManualPage.SIGNALS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    return new Content(parent, session);
  }

  private static final class Content implements CellSession.Listener {
    private final CellSession session;
    private final Forcing forcing;
    private final SignalWatch watch;
    private final ActionLine actions;
    private final SortedList<Row> listing;
    private Optional<Draft> listed = Optional.empty();
    private Map<String, List<SignalLine>> lines = Map.of();
    private Set<String> forcible = Set.of();

    Content(Composite parent, CellSession session) {
      this.session = session;
      forcing = Forcing.of(session);
      watch = new SignalWatch(session);
      actions = new ActionLine(parent);
      listing =
          new SortedList<>(
              parent,
              SWT.SINGLE,
              List.of(
                  ListColumn.text("Signal", row -> row.line.name()),
                  ListColumn.text("Value", Row::level),
                  ListColumn.text("Robot", Row::robot),
                  ListColumn.text("Address", row -> row.line.address()),
                  ListColumn.text("Wired to", Row::partner)));
      Icons icons = new Icons(parent);
      listing.setIcon(row -> icons.of(row.icon()));
      listing.onSelection(
          rows -> {
            List<List<Object>> chosen = rows.stream().map(Row::identity).toList();
            listing.select(row -> chosen.contains(row.identity()));
            offer();
          });
      listing
          .table()
          .addListener(
              SWT.DefaultSelection,
              event -> chosen().ifPresent(row -> force(row, Optional.of(!row.isOn()))));
    }

    @Override
    public void changed(Set<Aspect> aspects) {
      if (listed.filter(draft -> draft == session.draft()).isEmpty()) {
        listed = Optional.of(session.draft());
        forcible = ForcedSignals.forcibleIn(session.cell());
        lines = new LinkedHashMap<>();
        session.cell().robots().forEach(robot -> lines.put(robot.name(), linesOf(robot.name())));
      }
      SignalLevels levels = watch.levels();
      listing.show(
          lines.entrySet().stream()
              .flatMap(
                  own -> own.getValue().stream().map(line -> rowOf(levels, own.getKey(), line)))
              .toList());
      offer();
    }

    private List<SignalLine> linesOf(String robot) {
      SignalTable table = new SignalTable(session.root(), Optional.of(robot));
      return Stream.of(SignalKeys.Type.values())
          .flatMap(table::all)
          .map(
              own ->
                  SignalLine.of(
                      own.type(),
                      own.number(),
                      own.name()
                          .or(
                              () ->
                                  table
                                      .numbered(own.type(), own.number())
                                      .flatMap(SignalTable.Signal::name))))
          .distinct()
          .sorted(Comparator.comparing(SignalLine::type).thenComparingInt(SignalLine::number))
          .toList();
    }

    private Row rowOf(SignalLevels levels, String robot, SignalLine line) {
      return new Row(
          robot,
          line,
          levels.of(robot, line),
          line.isDigital() && forcing.signals().of(line.name()).isPresent(),
          levels
              .deviceOf(line)
              .map(Device::name)
              .or(() -> levels.senderOf(robot, line))
              .orElseGet(() -> listenersOf(robot, line)));
    }

    private String listenersOf(String robot, SignalLine line) {
      return lines.entrySet().stream()
          .filter(other -> line.type() == SignalKeys.Type.OUTPUT && !other.getKey().equals(robot))
          .filter(
              other ->
                  other.getValue().stream()
                      .anyMatch(
                          own ->
                              own.type() == SignalKeys.Type.INPUT
                                  && own.name().equals(line.name())))
          .map(Map.Entry::getKey)
          .collect(Collectors.joining(", "));
    }

    private Optional<Row> chosen() {
      return listing.selection().stream()
          .filter(row -> row.line.isDigital() && forcible.contains(row.line.name()))
          .findFirst();
    }

    private void offer() {
      Map<String, Runnable> buttons = new LinkedHashMap<>();
      chosen()
          .ifPresent(
              row -> {
                buttons.put("Force On", () -> force(row, Optional.of(true)));
                buttons.put("Force Off", () -> force(row, Optional.of(false)));
              });
      if (chosen().filter(Row::isForced).isPresent()) {
        buttons.put("Release", () -> chosen().ifPresent(row -> force(row, Optional.empty())));
      } else if (!forcing.signals().isEmpty()) {
        buttons.put("Release All", () -> show(ForcedSignals.NONE));
      }
      actions.show(sentence(), buttons);
    }

    private String sentence() {
      if (listing.shown().isEmpty()) {
        return "The cell has no signals yet. Insert > Signal adds one.";
      } else if (!listing.selection().isEmpty() && chosen().isEmpty()) {
        return "Forcing this signal would change nothing in the cell.";
      }
      return session.overlays().still().map(ViewOverlays.Still::heading).orElse("The cell at rest")
          + (listing.selection().isEmpty() ? ". Select a signal to force it." : "");
    }

    private void force(Row row, Optional<Boolean> level) {
      show(forcing.signals().with(row.line.name(), level));
    }

    /** A door moves at once, also before there is a plan. */
    private void show(ForcedSignals next) {
      ProgramSession planning = ProgramSession.of(session);
      if (planning.player().shown().isEmpty()) {
        session.jog().stop();
        session
            .overlays()
            .show(
                new ViewOverlays.Still(
                    next.applyTo(session.cell()),
                    Optional.empty(),
                    true,
                    "The cell at rest",
                    next.isEmpty() ? "No signal is forced." : next.sentence()));
      }
      forcing.set(next);
    }
  }
}
