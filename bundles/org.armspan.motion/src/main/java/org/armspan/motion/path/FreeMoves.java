package org.armspan.motion.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.armspan.kinematics.Range;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.ClearSpans;
import org.armspan.motion.problem.Conditions;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.scene.Lazy;
import org.armspan.scene.SceneState;

/**
 * Finds the corners of free moves, and remembers them for a later round of the planning. Several
 * threads may use it at once, for different stops.
 */
public final class FreeMoves {
  /** Samples of the search that keeps some room and moves the axes only from start to end. */
  private static final int FIRST_SAMPLES = 4000;

  /** Samples of the search that takes all there is. */
  private static final int SECOND_SAMPLES = 16_000;

  /** In radians or metres: postures that are nearer most likely share their way out. */
  private static final double ALIKE = 1;

  private static final String NO_FLOOR =
      ", or add a floor: without one, a free move may not dip below its ends and the base";

  /** The corners of a free move, without its ends. With violations, there is no way. */
  public record Detour(List<double[]> corners, List<Violation> violations) {}

  /** With whether all of it is among the {@link ClearSpans}. */
  private record Found(Detour detour, boolean isProved) {
    boolean hasNoPath() {
      return detour.violations().stream().anyMatch(each -> each.cause() == FaultCause.NO_PATH);
    }
  }

  /** Any other violation is measured in its scene. */
  private static final PlanMemory.Topic<Found> FOUND =
      new PlanMemory.Topic<>(
          "free move",
          Found.class,
          found ->
              found.detour().violations().isEmpty() || found.hasNoPath()
                  ? found.detour().corners().size()
                  : PlanMemory.UNKEPT);

  private record Request(double[] from, double[] to, SceneState state, Found found) {}

  private final PlanningProblem problem;
  private final PlanningRun planningRun;
  private final AssumedFloor floor;

  /** By the index of the stop. */
  private final Map<Integer, List<Request>> known = new ConcurrentHashMap<>();

  public FreeMoves(PlanningProblem problem, PlanningRun planningRun) {
    this.problem = problem;
    this.planningRun = planningRun;
    floor = new AssumedFloor(problem);
  }

  /** The one that these moves keep above. */
  public AssumedFloor floor() {
    return floor;
  }

  public Detour between(int index, double[] from, double[] to, SceneState state) {
    List<Request> earlier = known.computeIfAbsent(index, any -> new ArrayList<>());
    Conditions way = problem.freely(index, state, from, to).way();
    Found found =
        earlier.stream()
            .filter(
                each ->
                    Arrays.equals(each.from(), from)
                        && Arrays.equals(each.to(), to)
                        && isSame(each.state(), state))
            .findFirst()
            .map(Request::found)
            .orElseGet(() -> recalled(index, from, to, state));
    earlier.add(new Request(from, to, state, found));
    if (found.isProved()) {
      problem.clearSpans().add(pathOf(from, found.detour(), to), way, state);
    }
    return found.detour();
  }

  private static boolean isSame(SceneState one, SceneState other) {
    return one == other
        || one.holds().equals(other.holds()) && one.devices().equals(other.devices());
  }

  private Found recalled(int index, double[] from, double[] to, SceneState state) {
    return problem
        .memory()
        .recall(
            FOUND,
            () -> problem.inputsOfFreeMove(index, state, from, to),
            () -> {
              Destination destination = problem.freely(index, state, from, to);
              Detour detour = find(destination, from, to, state);
              return new Found(
                  detour,
                  detour.violations().isEmpty()
                      && problem
                          .clearSpans()
                          .contains(pathOf(from, detour, to), destination.way(), state));
            });
  }

  private static List<double[]> pathOf(double[] from, Detour detour, double[] to) {
    List<double[]> path = new ArrayList<>(detour.corners());
    path.add(0, from);
    path.add(to);
    return path;
  }

  /** Whether a search has failed between postures much like these. */
  public boolean gaveUpNear(int index, double[] from, double[] to) {
    for (Request each : known.getOrDefault(index, List.of())) {
      if (each.found().hasNoPath()
          && Postures.gap(each.from(), from) < ALIKE
          && Postures.gap(each.to(), to) < ALIKE) {
        return true;
      }
    }
    return false;
  }

  private Detour find(Destination destination, double[] from, double[] to, SceneState state) {
    List<Barrier> ground = floor.under(destination, state, from, to);
    FreeSpace padded = new FreeSpace(problem, destination, state, ground, List.of(from, to));
    List<Violation> violations = padded.violations(from);
    violations.addAll(padded.violations(to));
    if (!violations.isEmpty()) {
      return new Detour(List.of(), violations);
    }
    Lazy<FreeSpace> bare =
        new Lazy<>(() -> new FreeSpace(problem, destination, state, ground, List.of()));
    return straight(padded, from, to)
        .or(() -> Lifting.between(problem, destination, padded, from, to))
        .or(() -> search(padded, from, to, List.of(), FIRST_SAMPLES))
        .or(() -> straight(bare.get(), from, to))
        .or(() -> search(bare.get(), from, to, destination.free(), SECOND_SAMPLES))
        .map(path -> new Detour(path.subList(1, path.size() - 1), List.of()))
        .orElseGet(
            () -> {
              String reason =
                  "no free path was found in "
                      + (FIRST_SAMPLES + SECOND_SAMPLES)
                      + " samples"
                      + padded.tiltsInWords()
                      + "; one may still exist, so try a target in between"
                      + (ground.isEmpty() ? "" : NO_FLOOR);
              return new Detour(
                  List.of(), List.of(Violation.of(FaultCause.NO_PATH, "", 0, "", reason)));
            });
  }

  private static Optional<List<double[]>> straight(FreeSpace space, double[] from, double[] to) {
    return Optional.of(List.of(from, to))
        .filter(any -> space.seemsClear(from, to) && space.isClear(from, to));
  }

  /** The seed owes nothing to the move's place, so editing one step leaves the others' paths. */
  private Optional<List<double[]>> search(
      FreeSpace space, double[] from, double[] to, List<Integer> roaming, int samples) {

    SplittableRandom random = planningRun.random(samples);
    TreeSearch trees = new TreeSearch(space, bounds(from, to, roaming), random, from, to);
    for (int i = 0; i < samples; i++) {
      planningRun.checkCancelled();
      Optional<List<double[]>> path =
          trees
              .grow()
              .flatMap(found -> new Shortening(problem.group(), space, random, found).run());
      if (path.isPresent()) {
        return path;
      }
    }
    return Optional.empty();
  }

  /** No joint needs more than half a turn beyond its two ends. */
  private List<Range> bounds(double[] from, double[] to, List<Integer> roaming) {
    List<Range> bounds = new ArrayList<>();
    for (int i = 0; i < from.length; i++) {
      Range range = problem.group().coordinate(i).range();
      double beyond = i < problem.group().joints() || roaming.contains(i) ? Math.PI : 0;
      bounds.add(
          new Range(
              range.clamp(Math.min(from[i], to[i]) - beyond),
              range.clamp(Math.max(from[i], to[i]) + beyond)));
    }
    return bounds;
  }
}
