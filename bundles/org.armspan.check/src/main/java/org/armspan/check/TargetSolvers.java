package org.armspan.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.Cell;
import org.armspan.cell.Pattern;
import org.armspan.cell.Robot;
import org.armspan.cell.Stationary;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.check.load.CellLoads;
import org.armspan.ik.ConstraintType;
import org.armspan.ik.Installed;
import org.armspan.scene.ContactRules;
import org.armspan.scene.Grips;
import org.armspan.scene.Lazy;
import org.armspan.scene.Memo;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneState;

/** Makes and keeps the target solvers of one cell. Several threads may use it at once. */
final class TargetSolvers {
  /** Grids repeat from target to target, but other settings of the axes would pile up. */
  private static final int MOST_KEPT = 1000;

  /** Targets that agree in all this share a target solver. */
  private record Setup(
      String robot,
      String tool,
      Optional<Stationary> stationary,
      ContactRules allowed,
      int moment) {}

  private record Posed(Setup setup, Map<String, Double> axes) {}

  private final Scene scene;
  private final Cell cell;

  /** Without the targets, which would make each setting of the axes slow. */
  private final Lazy<Scene> layout;

  /** Those of the first cell, since a study leaves the programs out of its layouts. */
  private final List<AllowedContact> grips;

  private final CellLoads loads;
  private final SolverHosts hosts;
  private final List<Installed<ConstraintType>> types;
  private final ContactRules everywhere;
  private final Map<String, List<AllowedContact>> byTarget = new HashMap<>();

  /** How the scene is at each place of a full pattern: the parts before it are gone. */
  private final List<Function<Scene, SceneState>> moments = new ArrayList<>(List.of(Scene::rest));

  private final Map<String, Integer> momentOfTarget = new HashMap<>();
  private final Memo<Map<String, Double>, Scene> settings = new Memo<>(MOST_KEPT);
  private final Map<Setup, TargetSolver> standing = new ConcurrentHashMap<>();
  private final Memo<Posed, TargetSolver> posed = new Memo<>(MOST_KEPT);

  TargetSolvers(CellLoads loads, SolverHosts hosts, List<Installed<ConstraintType>> types) {
    this(Scene.of(loads.cell()), Grips.in(loads.cell()), loads, hosts, types);
  }

  private TargetSolvers(
      Scene scene,
      List<AllowedContact> grips,
      CellLoads loads,
      SolverHosts hosts,
      List<Installed<ConstraintType>> types) {
    this.scene = scene;
    this.grips = grips;
    this.loads = loads;
    cell = scene.cell();
    this.hosts = hosts;
    this.types = List.copyOf(types);
    layout = new Lazy<>(() -> scene.edited(cell.withTargets(List.of())));
    everywhere = ContactRules.everywhere(cell);
    cell.patterns().stream().filter(Pattern::isFull).forEach(this::addMoments);
    for (List<AllowedContact> contacts : List.of(cell.allowedContacts(), grips)) {
      for (AllowedContact contact : contacts) {
        contact
            .targets()
            .forEach(
                name -> byTarget.computeIfAbsent(name, unused -> new ArrayList<>()).add(contact));
      }
    }
  }

  private void addMoments(Pattern pattern) {
    List<String> targets = pattern.targets();
    for (int i = 0; i < targets.size(); i++) {
      int taken = i;
      momentOfTarget.put(targets.get(i), moments.size());
      moments.add(setting -> setting.emptied(pattern, taken));
    }
  }

  /** Those of another cell, with the same solver and plug-ins. */
  TargetSolvers forCell(Cell other) {
    return forScene(scene.edited(other));
  }

  TargetSolvers forScene(Scene other) {
    return new TargetSolvers(other, grips, loads.forCell(other.cell()), hosts, types);
  }

  TargetSolvers with(SolverHosts others) {
    return new TargetSolvers(scene, grips, loads, others, types);
  }

  Scene scene() {
    return scene;
  }

  Cell cell() {
    return cell;
  }

  CellLoads loads() {
    return loads;
  }

  SolverHosts hosts() {
    return hosts;
  }

  /** With the external axes where the target fixes them, or else where they stand. */
  TargetSolver of(Target target) {
    return of(target, Map.of());
  }

  /** With more external axes at other values. */
  TargetSolver of(Target target, Map<String, Double> values) {
    TargetSolver shared = sharedBy(target, values);
    return cell.stationaryFor(target).isEmpty()
        ? shared
        : shared.solvingFor(() -> hosts.hostsOfHeld(cell.robotFor(target), cell.tipOf(target)));
  }

  private TargetSolver sharedBy(Target target, Map<String, Double> values) {
    Robot robot = cell.robotFor(target);
    Tool tool = robot.toolFor(target);
    ContactRules allowed = everywhere.with(byTarget.getOrDefault(target.name(), List.of()));
    Setup setup =
        new Setup(
            robot.name(),
            tool.name(),
            robot.stationaryFor(target),
            allowed,
            momentOfTarget.getOrDefault(target.name(), 0));
    if (values.isEmpty() && target.axes().isEmpty()) {
      return standing.computeIfAbsent(setup, unused -> make(scene, robot, tool, setup));
    }
    Map<String, Double> axes = new HashMap<>(target.axes());
    axes.putAll(values);
    return posed.get(
        new Posed(setup, axes),
        () -> make(settings.get(axes, () -> layout.get().withAxes(axes)), robot, tool, setup));
  }

  private TargetSolver make(Scene setting, Robot robot, Tool tool, Setup setup) {
    RobotWorkplace workplace =
        new RobotWorkplace(
            setting, moments.get(setup.moment()), robot, tool, setup.stationary(), setup.allowed());
    return blaming(
        robot, () -> new TargetSolver(workplace, hosts.hosts(robot, tool), types, loads));
  }

  /** Names the robot in a sentence for the user. */
  static <T> T blaming(Robot robot, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("robot \"" + robot.name() + "\": " + e.getMessage(), e);
    }
  }
}
