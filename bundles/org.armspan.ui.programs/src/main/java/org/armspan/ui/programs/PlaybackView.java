package org.armspan.ui.programs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.armspan.base.NumberText;
import org.armspan.report.GanttChart;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.Fault;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Plays the current program, with a scrubber and plots over time. */
public final class PlaybackView extends PlanView {
  private static final int NOTCHES = 10_000;
  private static final int RATES_WIDTH = 72;
  private static final int PLOTS_WIDTH = 125;
  private static final List<Double> RATES = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 20.0);
  private static final List<String> OVERVIEW =
      List.of(PlotSampler.JOINTS, PlotSampler.TOOL_SPEED, PlotSampler.CLEARANCE);
  private static final List<String> PLOTS =
      List.of(
          "Overview",
          Charts.WAITS,
          Charts.SIGNALS,
          PlotSampler.JOINTS,
          PlotSampler.AXES,
          PlotSampler.DEVICES,
          PlotSampler.JOINT_SPEEDS,
          PlotSampler.TORQUES,
          PlotSampler.TORQUE_SHARES,
          PlotSampler.BASE_FORCES,
          PlotSampler.BASE_MOMENTS,
          PlotSampler.TOOL_SPEED,
          PlotSampler.CLEARANCE);

  @Override
  protected ManualPage manualPage() {
    return ManualPage.PROGRAMS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    return new Content(parent, session);
  }

  private static final class Content implements CellSession.Listener {
    private final ProgramSession planning;
    private final Player player;
    private final Icons icons;
    private final ToolBar transport;
    private final ToolItem play;
    private final Scale scrubber;
    private final CLabel clock;
    private final Spinner cycles;
    private final Combo plots;
    private final TimePlot plot;
    private Optional<PlottedPlan> plotted = Optional.empty();
    private Optional<TeamRole> role = Optional.empty();

    /** Until then, several robots bring their chart to the front. */
    private boolean hasChosenPlot;

    Content(Composite parent, CellSession session) {
      planning = ProgramSession.of(session);
      player = planning.player();
      icons = new Icons(parent);
      Composite top = new Composite(parent, SWT.NONE);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
      GridLayoutFactory.fillDefaults().numColumns(8).margins(2, 1).spacing(4, 0).applyTo(top);
      transport = toolBar(top);
      tool(transport, icons.of("previous"), "To the Previous Step", () -> player.skip(false));
      play =
          tool(
              transport,
              icons.of("play"),
              "Play or Pause",
              () -> ProgramCommands.playOrPause(session));
      tool(transport, icons.of("next"), "To the Next Step", () -> player.skip(true));
      scrubber = new Scale(top, SWT.HORIZONTAL);
      scrubber.setMaximum(NOTCHES);
      scrubber.setIncrement(NOTCHES / 1000);
      scrubber.setPageIncrement(NOTCHES / 20);
      scrubber.addListener(
          SWT.Selection, event -> player.seek(duration() * scrubber.getSelection() / NOTCHES));
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(0, SWT.DEFAULT)
          .applyTo(scrubber);
      clock = new CLabel(top, SWT.CENTER);
      clock.setText("000.00 of 000.0 s");
      clock.setToolTipText(
          "The cycle time is an estimate, because each controller has its own speed profiles");
      GridDataFactory.swtDefaults()
          .hint(clock.computeSize(SWT.DEFAULT, SWT.DEFAULT))
          .applyTo(clock);
      Combo rates =
          choice(
              top,
              RATES.stream().map(rate -> NumberText.brief(rate, 2) + "×").toList(),
              RATES.indexOf(player.rate()));
      rates.addListener(
          SWT.Selection, event -> player.setRate(RATES.get(rates.getSelectionIndex())));
      cycles = addCycles(top);
      plots = choice(top, PLOTS, 0);
      // As wide as their longest entries, these two would leave the scrubber no room.
      GridDataFactory.swtDefaults().hint(RATES_WIDTH, SWT.DEFAULT).applyTo(rates);
      GridDataFactory.swtDefaults().hint(PLOTS_WIDTH, SWT.DEFAULT).applyTo(plots);
      plots.addListener(
          SWT.Selection,
          event -> {
            hasChosenPlot = true;
            replot();
          });
      addOptions(toolBar(top));
      plot = new TimePlot(parent, this::scrub);
    }

    private void scrub(double time) {
      if (showsTeam()) {
        player.seek(time);
      } else {
        player.seekOwn(time);
      }
    }

    private void addOptions(ToolBar bar) {
      Menu menu = new Menu(bar);
      bar.addListener(SWT.Dispose, event -> menu.dispose());
      for (PlaybackOption option : PlaybackOption.values()) {
        MenuItem item = new MenuItem(menu, SWT.CHECK);
        item.setText(option.title);
        item.addListener(SWT.Selection, event -> planning.toggle(option));
        menu.addListener(
            SWT.Show,
            event -> {
              item.setSelection(planning.isOn(option));
              item.setEnabled(option == PlaybackOption.SWEPT_VOLUMES || planning.team().isWanted());
            });
      }
      bar.setMenu(menu);
      tool(
          bar,
          icons.of("show"),
          "Show: Robots Together, Where Robots Can Meet, Swept Volumes",
          offer(bar, menu));
    }

    /** The other plots are of the current robot, on its own clock. */
    private boolean showsTeam() {
      return role.isPresent() && plots.getText().equals(Charts.WAITS);
    }

    private Spinner addCycles(Composite parent) {
      new Label(parent, SWT.NONE).setText("Cycle");
      Spinner count = new Spinner(parent, SWT.BORDER);
      count.setValues(planning.cycles(), 1, Cycles.MOST, 0, 1, 1);
      count.setToolTipText(
          "Plans this many cycles, plays the last, and tells the steady cycle time");
      count.addListener(SWT.Selection, event -> planning.setCycles(count.getSelection()));
      return count;
    }

    private void followPlan() {
      Optional<PlottedPlan> plottedPlan = planning.plottedPlan();
      Optional<TeamRole> played = planning.playedRole();
      if (played.isPresent() && !hasChosenPlot && !plots.getText().equals(Charts.WAITS)) {
        plots.select(PLOTS.indexOf(Charts.WAITS));
      }
      if (plottedPlan.isPresent() != plotted.isPresent()
          || !played.map(TeamRole::run).equals(role.map(TeamRole::run))
          || plottedPlan.filter(own -> own != plotted.get()).isPresent()) {
        plotted = plottedPlan;
        role = played;
        replot();
      }
    }

    @Override
    public void changed(Set<Aspect> aspects) {
      Optional<PlottedPlan> plottedPlan = planning.plottedPlan();
      followPlan();
      if (cycles.getSelection() != planning.cycles()) {
        cycles.setSelection(planning.cycles());
      }
      transport.setEnabled(plottedPlan.isPresent());
      scrubber.setEnabled(plottedPlan.isPresent());
      if (play.getImage() != icons.of(player.isPlaying() ? "pause" : "play")) {
        play.setImage(icons.of(player.isPlaying() ? "pause" : "play"));
      }
      scrubber.setSelection(
          duration() > 0 ? (int) Math.round(NOTCHES * player.time() / duration()) : 0);
      clock.setText(
          plottedPlan
              .map(
                  any ->
                      NumberText.fixed(player.time(), 2)
                          + " of "
                          + NumberText.fixed(duration(), 1)
                          + " s")
              .orElse(""));
      markTime();
      plot.setMessage(
          plottedPlan.flatMap(PlottedPlan::trace).isPresent()
              ? "This program has no data for this plot"
              : planning.summary());
    }

    private double duration() {
      return plotted.isPresent() ? player.duration() : 0;
    }

    private void markTime() {
      plot.setTime(showsTeam() ? player.time() : player.ownTime());
    }

    private void replot() {
      if (showsTeam()) {
        GanttChart chart = role.orElseThrow().team().chart();
        List<Lane> lanes = chart.rows().stream().map(Lane::of).toList();
        plot.show(
            new TimePlot.Content(List.of(), lanes, chart.duration(), List.of(), chart.faults()));
      } else {
        plotOwn();
      }
      markTime();
    }

    private void plotOwn() {
      List<String> wanted = plots.getSelectionIndex() == 0 ? OVERVIEW : List.of(plots.getText());
      plot.show(
          plotted
              .map(
                  plottedPlan ->
                      new TimePlot.Content(
                          plottedPlan.plots().stream()
                              .filter(each -> wanted.contains(each.title()))
                              .toList(),
                          plottedPlan.charts().getOrDefault(plots.getText(), List.of()),
                          plottedPlan.plan().duration(),
                          plottedPlan.visits().arrivals(),
                          plottedPlan.plan().faults().stream().map(Fault::time).toList()))
              .orElse(TimePlot.Content.NONE));
    }

    private static Combo choice(Composite parent, List<String> options, int chosen) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.setItems(options.toArray(String[]::new));
      combo.select(chosen);
      return combo;
    }
  }
}
