package org.armspan.motion;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.armspan.cell.Step;
import org.armspan.ik.Status;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.path.Blends;
import org.armspan.motion.path.FreeMoves;
import org.armspan.motion.path.PathBuilder;
import org.armspan.motion.posture.PostureSearch;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.proof.PathProof;
import org.armspan.motion.proof.PathViolation;
import org.armspan.motion.segment.BlendedSegment;
import org.armspan.motion.segment.Segment;

/**
 * Plans in rounds. The first choice of postures looks only at the stops. Where the motion through
 * them has a fault, the next choice checks the ways there too, and a last one searches more widely.
 */
public final class MotionPlanner {
  private static final int WIDTH = 64;
  private static final int WIDER = 512;
  private static final int MOST_ROUNDS = 6;
  private static final int RETRIES = 2;

  private final PlanningProblem problem;
  private final PlanningRun planningRun;
  private final FreeMoves freeMoves;
  private final BitSet careful = new BitSet();
  private int retries;
  private int drafts;
  private boolean tiesTwins = true;

  public MotionPlanner(PlanningProblem problem, PlanningRun planningRun) {
    this.problem = problem;
    this.planningRun = planningRun;
    freeMoves = new FreeMoves(problem, planningRun);
  }

  /** Remembers the free moves that have been found so far. */
  public FreeMoves freeMoves() {
    return freeMoves;
  }

  /** The best path that is found through all stops but that of the way back. */
  public PlannedPath plan() {
    PlannedPath path = search();
    if (path.violations().isEmpty() || problem.twins().isEmpty()) {
      return path;
    }
    tiesTwins = false;
    return better(path, search());
  }

  private PlannedPath search() {
    PlannedPath last = draft(WIDTH);
    PlannedPath best = last;
    for (int round = 1; round < MOST_ROUNDS && (takeCare(last) || mayRetry(last)); round++) {
      last = draft(WIDTH);
      best = better(best, last);
    }
    if (mayGainFromWidth(best)) {
      last = draft(WIDER);
      best = better(best, last);
      if (best == last && takeCare(last)) {
        best = better(best, draft(WIDER));
      }
    }
    return best;
  }

  /** Whether a draft has a fault on a way that has not had care yet, and now gets it. */
  private boolean takeCare(PlannedPath draft) {
    int before = careful.cardinality();
    for (PathViolation violation : mendable(draft).toList()) {
      Segment segment = violation.segment();
      boolean onTheWay =
          violation.span().isPresent()
              || segment.kind() == Segment.Kind.PART && segment.type() != Step.MoveType.JOINT;
      // At a stop, a posture that follows a line may differ from the one that was chosen.
      if (onTheWay || segment.kind() == Segment.Kind.WHOLE && segment.index() > 0) {
        careful.set(segment.index());
      }
    }
    return careful.cardinality() > before;
  }

  /** No posture mends the order of the signals. */
  private static Stream<PathViolation> mendable(PlannedPath draft) {
    return draft.violations().stream().filter(each -> each.what().cause() != FaultCause.SIGNAL);
  }

  /** Another configuration may have a free path where this one has none. */
  private boolean mayRetry(PlannedPath draft) {
    return draft.violations().stream()
            .anyMatch(violation -> violation.what().cause() == FaultCause.NO_PATH)
        && retries++ < RETRIES;
  }

  /** No width mends a home posture, or a target that the check fails. */
  private boolean mayGainFromWidth(PlannedPath draft) {
    return problem.destinations().stream()
            .limit(problem.wayBackIndex())
            .skip(problem.startsAtHome() ? 1 : 0)
            .anyMatch(problem::leavesFreedom)
        && mendable(draft).anyMatch(violation -> violation.what().cause() != FaultCause.NO_PATH)
        && draft.violations().stream()
            .map(PathViolation::segment)
            .map(Segment::index)
            .distinct()
            .noneMatch(this::isHopeless);
  }

  private boolean isHopeless(int index) {
    Destination destination = problem.destination(index);
    return destination.stop().step() == Stop.HOME
        || destination.checked().get().status() != Status.OK;
  }

  private static PlannedPath better(PlannedPath earlier, PlannedPath later) {
    return later.faultyStops().cardinality() < earlier.faultyStops().cardinality()
        ? later
        : earlier;
  }

  private PlannedPath draft(int width) {
    PostureSearch search = new PostureSearch(problem, planningRun, freeMoves, careful, width);
    Map<Integer, double[]> chosen = new HashMap<>(drafts++ == 0 ? search.first() : search.run());
    if (tiesTwins) {
      new TreeMap<>(problem.twins()).forEach((later, first) -> tie(chosen, later, first));
    }
    PathBuilder builder =
        new PathBuilder(
            problem,
            chosen,
            Optional.of(freeMoves),
            chosen.getOrDefault(0, problem.origin()),
            problem.initialState());
    int stops = problem.wayBackIndex();
    for (int index = 0; index < stops; index++) {
      planningRun.reached(stops + index, 2 * stops);
      builder.reach(index);
    }
    List<Segment> segments = builder.segments(planningRun);
    PlannedPath draft = inspected(Blends.round(problem, planningRun, segments, new BitSet()));
    boolean blendFails =
        draft.violations().stream()
            .anyMatch(
                violation ->
                    violation
                        .span()
                        .filter(span -> !violation.segment().spans().contains(span))
                        .isPresent());
    return blendFails
        ? inspected(Blends.round(problem, planningRun, segments, draft.faultyStops()))
        : draft;
  }

  private void tie(Map<Integer, double[]> chosen, int later, int first) {
    double[] posture = chosen.get(first);
    if (posture != null && problem.pinAt(later).isEmpty()) {
      chosen.replace(later, posture);
    }
  }

  /** Checks blended segments that follow one another. */
  public PlannedPath inspected(List<BlendedSegment> blendedSegments) {
    return new PlannedPath(
        blendedSegments, PathProof.violations(problem, planningRun, blendedSegments));
  }
}
