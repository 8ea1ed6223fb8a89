package org.armspan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.app.program.ForcedSignals;
import org.armspan.app.program.LoadWords;
import org.armspan.app.team.TeamWords;
import org.armspan.cell.Step;
import org.armspan.io.InputException;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Vector3;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.DeviceTime;
import org.armspan.simulation.Forces;
import org.armspan.simulation.Moment;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;
import org.armspan.simulation.team.TeamRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Plans a program, checks its motion, and gives the joints over time.",
      "The cycle time, which is an estimate, and any faults go to standard error."
    })
final class SimulateCommand implements Callable<Integer> {
  private static final double MOST_ROWS = 1e7;

  /** In seconds: a sample this near to the end of a move gives way to that end's row. */
  private static final double SAME_TIME = 1e-6;

  @Mixin PlanOptions planning = new PlanOptions();

  @Option(
      names = "--together",
      description =
          "Play each robot's first program on one clock. With this, --program may be given once for each robot.")
  boolean together;

  @Option(
      names = "--step",
      paramLabel = "MS",
      description = "The time between rows, in milliseconds. The default is 50.")
  String step = "50";

  @Option(
      names = "--faults",
      paramLabel = "FILE",
      description = "Also write the faults to a .csv or .xlsx file.")
  Optional<Path> faults = Optional.empty();

  @Option(
      names = "--way-back",
      description = "Also give the rows of the way back to the start, which is always checked.")
  boolean wayBack;

  @Option(
      names = "--cycles",
      paramLabel = "N",
      description =
          "Run the program this many times, and give the steady cycle time and the parts an hour.")
  int cycles = 1;

  @Option(
      names = "--base-loads",
      description = "Also give the forces and moments that the robot exerts on its support.")
  boolean baseLoads;

  @Option(
      names = "--signal",
      paramLabel = "NAME=on|off",
      description = "Force a digital input or output on or off for the whole run. May be repeated.")
  List<String> signals = new ArrayList<>();

  @Mixin TableOptions tables = new TableOptions();

  private final Terminal terminal;

  /** Whether a step's number can differ from its move's. */
  private boolean numbersSteps;

  /** The names of the external axes that have a column. */
  private List<String> axisNames = List.of();

  /** The cycle that is being written, and the seconds before it. */
  private int cycle;

  private double elapsed;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Numbers numbers = tables.numbers();
    double seconds = Numbers.parse("--step", step) / 1000;
    if (!(seconds > 0)) {
      throw new InputException("--step must be above zero");
    }
    if (cycles < 1 || cycles > Cycles.MOST) {
      throw new InputException("--cycles must be from 1 to " + Cycles.MOST);
    }
    return together ? ofAll(numbers, seconds) : ofOne(numbers, seconds);
  }

  private ForcedSignals forced() throws InputException {
    ForcedSignals forced = ForcedSignals.NONE;
    for (String setting : signals) {
      int sign = setting.lastIndexOf('=');
      String name = setting.substring(0, Math.max(0, sign)).strip();
      String level = setting.substring(sign + 1).strip().toLowerCase(Locale.ROOT);
      if (name.isEmpty() || !List.of("on", "off", "1", "0").contains(level)) {
        throw new InputException("--signal is NAME=on or NAME=off, not \"" + setting + "\"");
      } else if (forced.of(name).isPresent()) {
        throw new InputException("--signal names " + name + " twice");
      }
      forced = forced.with(name, Optional.of(level.equals("on") || level.equals("1")));
    }
    return forced;
  }

  private void requireFew(double rows) throws InputException {
    if (rows > MOST_ROWS) {
      throw new InputException("--step " + step + " would give more than ten million rows");
    }
  }

  private int ofAll(Numbers numbers, double seconds) throws InputException, IOException {
    if (baseLoads) {
      throw new InputException("--base-loads is for one robot, so leave out --together");
    }
    TeamRun run = planning.together(terminal, cycles, forced());
    double end = wayBack || cycles > 1 ? run.durationWithWayBack() : run.duration();
    requireFew(run.plans().size() * end / seconds);
    FaultTable found = FaultTable.ofTeam(run.faults());
    if (faults.isPresent()) {
      found.save(faults.get(), tables, terminal);
    }
    TeamTable motion = new TeamTable(run, numbers);
    motion.write(tables.open(terminal, motion.header()), seconds, end);
    found.tell(terminal);
    TeamWords.waits(run).forEach(terminal::say);
    run.deviceTimes().stream().map(DeviceTime::sentence).forEach(terminal::say);
    if (run.plans().size() > 1) {
      terminal.say(TeamWords.interlocks(run));
    }
    terminal.figure("interlocked", run.isInterlocked() ? 1 : 0);
    terminal.say(TeamWords.cycleTime(run));
    return run.faults().isEmpty() ? ArmspanCommand.HOLDS : ArmspanCommand.FAILS;
  }

  private int ofOne(Numbers numbers, double seconds) throws InputException, IOException {
    Cycles run = planning.cycles(terminal, cycles, forced());
    Timeline program = run.last();
    List<Timeline> played =
        run.all().stream().map(each -> wayBack || cycles > 1 ? each.withWayBack() : each).toList();
    Timeline plan = played.get(played.size() - 1);
    requireFew(played.stream().mapToDouble(Timeline::duration).sum() / seconds);
    if (faults.isPresent()) {
      FaultTable.of(plan.faults()).save(faults.get(), tables, terminal);
    }
    writeMotion(played, seconds, numbers);
    FaultTable.of(plan.faults()).tell(terminal);
    LoadWords.of(plan).forEach(terminal::say);
    plan.deviceTimes().stream().map(DeviceTime::sentence).forEach(terminal::say);
    double back = program.withWayBack().duration() - program.duration();
    terminal.say(
        "cycle time: about "
            + Numbers.brief(program.duration(), 2)
            + " s (an estimate)"
            + (back > 0
                ? ", and " + Numbers.brief(back, 2) + " s for the way back to the start"
                : ""));
    if (cycles > 1) {
      terminal.say(run.sentence());
    }
    return plan.faults().isEmpty() ? ArmspanCommand.HOLDS : ArmspanCommand.FAILS;
  }

  private void writeMotion(List<Timeline> played, double seconds, Numbers numbers)
      throws InputException, IOException {
    Timeline plan = played.get(0);
    List<String> header =
        new ArrayList<>(
            ResultTable.header(
                "time,move", plan.robot().model().chain().size(), "tcp_x,tcp_y,tcp_z,tcp_speed"));
    axisNames = axesOf(plan);
    header.addAll(header.size() - 4, axisNames);
    if (plan.robot().model().ratings().hasInertias()) {
      IntStream.rangeClosed(1, plan.robot().model().chain().size())
          .forEach(joint -> header.add("torque_j" + joint));
    }
    if (baseLoads) {
      header.addAll(List.of("base_fx", "base_fy", "base_fz", "base_mx", "base_my", "base_mz"));
    }
    numbersSteps = plan.program().steps().stream().anyMatch(Step.Flow.class::isInstance);
    if (numbersSteps) {
      header.add("step");
    }
    if (cycles > 1) {
      header.add("cycle");
    }
    ResultTable table = tables.open(terminal, header);
    for (Timeline each : played) {
      cycle++;
      writeCycle(table, each, seconds, numbers);
      elapsed += each.duration();
    }
    table.finish();
  }

  private void writeCycle(ResultTable table, Timeline plan, double seconds, Numbers numbers)
      throws InputException, IOException {
    List<TimelineEntry> timed =
        plan.entries().stream()
            .filter(each -> each instanceof TimelineEntry.Move || each.endTime() > each.startTime())
            .toList();
    long sample = 0;
    for (int i = 0; i < timed.size(); i++) {
      TimelineEntry instruction = timed.get(i);
      boolean last = i + 1 == timed.size() || timed.get(i + 1).step() != instruction.step();
      if (instruction.step() == Timeline.HOME && timed.size() > 1) {
        continue;
      }
      double until = instruction.endTime() + (last ? -SAME_TIME : 0);
      for (; sample * seconds < until; sample++) {
        table.add(row(plan, sample * seconds, instruction.step(), numbers));
      }
      if (last) {
        table.add(row(plan, instruction.endTime(), instruction.step(), numbers));
        sample = (long) Math.floor((instruction.endTime() + SAME_TIME) / seconds) + 1;
      }
    }
  }

  /** Those of the robot's controller, and then those of the devices. */
  private static List<String> axesOf(Timeline plan) {
    return Stream.concat(
            plan.axes().stream(),
            plan.cell().devices().stream().flatMap(device -> device.axis().stream()))
        .toList();
  }

  private List<String> row(Timeline plan, double time, int step, Numbers numbers) {
    Moment moment = plan.at(time);
    List<String> row =
        new ArrayList<>(
            List.of(numbers.plain(elapsed + time), Integer.toString(plan.moveOf(step))));
    row.addAll(numbers.joints(plan.robot().model().chain(), moment.joints()));
    for (String name : axisNames) {
      double value = moment.axes().getOrDefault(name, 0.0);
      row.add(numbers.joint(plan.group().axis(name).type(), value));
    }
    row.addAll(numbers.point(moment.cellToTcp().position()));
    row.add(numbers.length(moment.tcpSpeed()));
    if (baseLoads || plan.robot().model().ratings().hasInertias()) {
      Forces forces = plan.forcesAt(time);
      for (double torque : forces.torques().map(JointValues::toArray).orElse(new double[0])) {
        row.add(numbers.plain(torque));
      }
      for (Vector3 part :
          baseLoads
              ? List.of(forces.onSupport().force(), forces.onSupport().moment())
              : List.<Vector3>of()) {
        DoubleStream.of(part.x(), part.y(), part.z()).mapToObj(numbers::plain).forEach(row::add);
      }
    }
    if (numbersSteps) {
      row.add(step >= 0 && step < plan.steps().size() ? plan.steps().get(step).number() : "");
    }
    if (cycles > 1) {
      row.add(Integer.toString(cycle));
    }
    return row;
  }
}
