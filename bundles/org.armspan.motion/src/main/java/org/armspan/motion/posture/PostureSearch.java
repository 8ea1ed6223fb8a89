package org.armspan.motion.posture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.cell.Step;
import org.armspan.motion.constraint.TargetConstraints;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.path.FreeMoves;
import org.armspan.motion.path.PathBuilder;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.problem.StopInputs;
import org.armspan.motion.proof.PathProof;
import org.armspan.motion.segment.Segment;
import org.armspan.scene.SceneState;

/**
 * Chooses the postures of all stops together: the cheapest way through the layers of postures that
 * reach one stop after another, by dynamic programming (Bellman, "On a Routing Problem", 1958). It
 * is exact where each stop has a few solutions. Where they form a continuum, a layer keeps the
 * cheapest posture of each cell of a grid.
 */
public final class PostureSearch {
  /** In metres, as {@link Destination#spacingFrom} counts: closer points of a seam get no layer. */
  private static final double KEY_SPACING = 0.06;

  /** A layer of separate solutions is not thinned below this; six joints of two turns give 512. */
  private static final int EXACT_WIDTH = 600;

  /** A long program narrows its layers to keep to this many times the width in all. */
  private static final int FULL_LAYERS = 96;

  private static final int NARROWEST = 3;

  /** How many parents each posture is tried with, where the ways are checked. */
  private static final int CAREFUL_WAYS = 3;

  /** How many candidates of one cell are judged before it is given up. */
  private static final int TRIES_IN_CELL = 6;

  private static final int IN_VAIN = 32;

  /** In radians or metres: a line that ends this near to a pin can be steered to it. */
  private static final double NEAR_PIN = 1;

  /** What is wrong with a candidate; only the best grade of a layer goes on. */
  private enum Grade {
    SOUND,
    BAD_WAY,
    COLLIDES,
    REJECTED
  }

  private record Graded(Node node, Grade grade) {}

  private record Chosen(Map<Integer, double[]> postures) {}

  private static final PlanMemory.Topic<Chosen> CHOSEN =
      new PlanMemory.Topic<>("postures", Chosen.class, chosen -> chosen.postures().size());

  private final PlanningProblem problem;
  private final PlanningRun planningRun;
  private final FreeMoves freeMoves;
  private final BitSet careful;
  private final List<Integer> keys;
  private final int width;

  /** The stops that no posture reaches. */
  private final BitSet missed = new BitSet();

  /**
   * Prepares a search.
   *
   * @param careful the stops for which the way there is checked too, and not only the posture
   * @param width about how many postures of a continuum a layer keeps
   */
  public PostureSearch(
      PlanningProblem problem,
      PlanningRun planningRun,
      FreeMoves freeMoves,
      BitSet careful,
      int width) {
    this.freeMoves = freeMoves;
    this.problem = problem;
    this.planningRun = planningRun;
    this.careful = careful;
    keys = keys();
    this.width = Math.max(width / NARROWEST, Math.min(width, width * FULL_LAYERS / keys.size()));
  }

  private List<Integer> keys() {
    List<Integer> found = new ArrayList<>(List.of(0));
    double spacing = 0;
    for (int i = 1; i < problem.wayBackIndex(); i++) {
      spacing += problem.destination(i).spacingFrom(problem.destination(i - 1));
      if (!liesWithinSeam(i) || !isVia(i) && spacing + spacingAfter(i) > KEY_SPACING) {
        found.add(i);
        spacing = 0;
      }
    }
    return found;
  }

  private boolean liesWithinSeam(int index) {
    return index + 1 < problem.wayBackIndex()
        && problem.destination(index).stop().actions().isEmpty()
        && problem.pinAt(index).isEmpty()
        && goesOn(index - 1)
        && goesOn(index);
  }

  private boolean isVia(int index) {
    return problem.destination(index).stop().role() == Stop.Role.VIA;
  }

  /** To the end of the move that leaves a stop. */
  private double spacingAfter(int index) {
    double spacing = problem.destination(index + 1).spacingFrom(problem.destination(index));
    return isVia(index + 1) ? spacing + spacingAfter(index + 1) : spacing;
  }

  /** An arc is passed over whole or not at all, so that a via with a layer follows its start's. */
  private boolean goesOn(int index) {
    if (!isVia(index) && !isVia(index + 1)) {
      return goesOn(problem.destination(index), problem.destination(index + 1));
    }
    int start = isVia(index) ? index - 1 : index;
    return spacingAfter(start) <= KEY_SPACING
        && problem.pinAt(start + 1).isEmpty()
        && goesOn(problem.destination(start), problem.destination(start + 1))
        && goesOn(problem.destination(start + 1), problem.destination(start + 2));
  }

  private static boolean goesOn(Destination from, Destination to) {
    return to.stop().isOnToolPath()
        && to.stop().offset() == 0
        && from.stop().isAtTarget()
        && from.tcp() == to.tcp()
        && from.goal().fixedFreedoms() == to.goal().fixedFreedoms()
        && from.here().equals(to.here())
        && from.rules().areThoseOf(to.rules());
  }

  /**
   * The same as {@link #run} before any way has had care or has failed, when no speed or blend
   * matters.
   */
  public Map<Integer, double[]> first() {
    StopInputs inputs = problem.inputs();
    return problem
        .memory()
        .recall(
            CHOSEN,
            () ->
                List.of(
                    width,
                    problem.origin(),
                    inputs.of(problem.initialState()),
                    IntStream.range(0, problem.wayBackIndex())
                        .mapToObj(
                            i ->
                                List.of(
                                    inputs.ofPlace(i),
                                    inputs.ofActions(i),
                                    problem.pinAt(i),
                                    problem.hintAt(i)))
                        .toList()),
            () -> new Chosen(run()))
        .postures();
  }

  /** A posture for each stop that is reached, by its index. */
  public Map<Integer, double[]> run() {
    double[] origin = problem.origin();
    boolean home = problem.startsAtHome();
    SceneState state =
        home
            ? problem.actions().stateAfter(problem.destination(0), problem.initialState(), origin)
            : problem.initialState();
    List<Node> layer = List.of(new Node(home ? 0 : -1, origin, origin, state, 0, Optional.empty()));
    int last = layer.get(0).index();
    for (int key : keys.subList(home ? 1 : 0, keys.size())) {
      planningRun.reached(key, 2 * problem.destinations().size());
      boolean skips =
          key > last + 1 && problem.pinAt(key).isEmpty() && layer.get(0).index() == last;
      List<Node> next =
          skips
              ? select(key, continued(key, layer)).stream().map(Graded::node).toList()
              : List.of();
      for (int index = last + 1; index <= key && next.isEmpty(); index++) {
        layer = problem.pinAt(index).isPresent() ? pinned(index, layer) : advance(index, layer);
      }
      layer = next.isEmpty() ? layer : next;
      last = key;
    }
    return posturesTo(layer.get(0));
  }

  private Map<Integer, double[]> posturesTo(Node end) {
    Map<Integer, double[]> chosen = new HashMap<>();
    for (Optional<Node> node = Optional.of(end); node.isPresent(); node = node.get().parent()) {
      fill(node.get().parent(), node.get().index(), node.get().posture(), chosen);
    }
    return chosen;
  }

  /** The layer of the next stop. If nothing reaches it, the robot stays and does its actions. */
  private List<Node> advance(int index, List<Node> parents) {
    Stop stop = problem.destination(index).stop();
    boolean adjoins = parents.get(0).index() == index - 1;

    List<Graded> layer =
        stop.isOnToolPath() && adjoins
            ? select(index, continued(index, parents))
            : hinted(index, parents);
    if (layer.isEmpty() && stop.role() != Stop.Role.RETREAT) {
      Arrivals arrivals = new Arrivals(problem, planningRun, index, parents);
      int ways = careful.get(index) ? CAREFUL_WAYS : 1;
      List<PostureCandidate> candidates =
          new ArrayList<>(arrivals.candidates(adjoins ? 2 * width : width / 8, ways));
      layer = select(index, candidates);
      boolean fails = layer.isEmpty() ? adjoins : layer.get(0).grade().compareTo(Grade.BAD_WAY) > 0;
      if (fails
          && problem.leavesFreedom(problem.destination(index))
          && candidates.addAll(arrivals.rescue(ways))) {
        layer = select(index, candidates);
      }
    }
    if (!layer.isEmpty()) {
      return layer.stream().map(Graded::node).toList();
    }
    missed.set(index);
    return parents.stream()
        .map(
            node ->
                new Node(
                    node.index(),
                    node.posture(),
                    node.family(),
                    problem
                        .actions()
                        .stateAfter(problem.destination(index), node.state(), node.posture()),
                    node.cost(),
                    node.parent()))
        .toList();
  }

  /** None if the step has no hint, or if the hint has a fault or has led to one. */
  private List<Graded> hinted(int index, List<Node> parents) {
    Optional<double[]> hint = problem.hintAt(index);
    int faulty = careful.nextSetBit(index);
    if (hint.isEmpty()
        || faulty >= 0
            && problem.destination(faulty).stop().step()
                == problem.destination(index).stop().step()) {
      return List.of();
    }
    Standings standings = new Standings(problem, index);
    return new Arrivals(problem, planningRun, index, parents)
        .near(hint.get()).stream()
            .map(candidate -> grade(standings, candidate))
            .filter(graded -> graded.grade() == Grade.SOUND)
            .toList();
  }

  /**
   * A line cannot choose where it ends, so only the nodes count from which it comes near the pin.
   */
  private List<Node> pinned(int index, List<Node> parents) {
    double[] pin = problem.pinAt(index).orElseThrow();
    boolean byLine =
        problem.destination(index).stop().isOnToolPath() && parents.get(0).index() == index - 1;
    List<Node> leading =
        (byLine ? continued(index, parents) : List.<PostureCandidate>of())
            .stream()
                .filter(candidate -> Postures.gap(candidate.posture(), pin) < NEAR_PIN)
                .map(PostureCandidate::parent)
                .toList();
    List<PostureCandidate> candidates =
        (leading.isEmpty() ? parents : leading)
            .stream()
                .map(
                    parent ->
                        new PostureCandidate(
                            pin,
                            pin,
                            parent,
                            parent.cost()
                                + PostureCandidate.rounded(
                                    problem.group().timeBetween(parent.posture(), pin))))
                .toList();
    return select(index, candidates).stream().map(Graded::node).toList();
  }

  private List<PostureCandidate> continued(int index, List<Node> parents) {
    return Continuations.of(problem, planningRun, index, parents);
  }

  /** The nodes of the best grade, the cheapest first. */
  private List<Graded> select(int index, List<PostureCandidate> candidates) {
    List<PostureCandidate> allowed =
        candidates.stream()
            .filter(candidate -> problem.limits().allow(candidate.posture()))
            .toList();
    int most =
        problem.leavesFreedom(problem.destination(index)) ? width : Math.max(width, EXACT_WIDTH);
    List<List<PostureCandidate>> cells =
        Thinning.cells(allowed.isEmpty() ? candidates : allowed, most);
    Standings standings = new Standings(problem, index);
    List<Graded> firsts = planningRun.map(cells.size(), i -> grade(standings, cells.get(i).get(0)));
    // Where many ways have been checked in vain, those beside them are not worth the time.
    boolean blocked = count(firsts, Grade.SOUND) == 0 && count(firsts, Grade.BAD_WAY) > IN_VAIN;
    List<Graded> graded =
        blocked || count(firsts, Grade.SOUND) == firsts.size() || cells.size() == candidates.size()
            ? firsts
            : planningRun.map(cells.size(), i -> bestOf(standings, cells.get(i), firsts.get(i)));
    Grade best =
        graded.stream().map(Graded::grade).min(Comparator.naturalOrder()).orElse(Grade.SOUND);
    return graded.stream()
        .filter(each -> each.grade() == best)
        .sorted(Comparator.comparingDouble(each -> each.node().cost()))
        .toList();
  }

  private static long count(List<Graded> graded, Grade grade) {
    return graded.stream().filter(each -> each.grade() == grade).count();
  }

  private Graded bestOf(Standings standings, List<PostureCandidate> cell, Graded first) {
    Graded best = first;
    int stride = Math.max(1, cell.size() / TRIES_IN_CELL);
    for (int i = stride; i < cell.size() && best.grade() != Grade.SOUND; i += stride) {
      Graded other = grade(standings, cell.get(i));
      best = other.grade().compareTo(best.grade()) < 0 ? other : best;
    }
    return best;
  }

  private Graded grade(Standings standings, PostureCandidate candidate) {
    int index = standings.index();
    Destination destination = problem.destination(index);
    Node parent = candidate.parent();
    double[] posture = candidate.posture();
    TargetConstraints.Ruling ruling =
        destination
            .rules()
            .judge(posture, parent.index() == index - 1 ? parent.posture() : posture);
    Grade grade = Grade.SOUND;
    if (!ruling.violations().isEmpty() || !problem.limits().allow(posture)) {
      grade = Grade.REJECTED;
    } else if (standings.collides(candidate.family(), parent.state())) {
      grade = Grade.COLLIDES;
    } else if (freeMoves.gaveUpNear(index, parent.posture(), posture)) {
      grade = Grade.BAD_WAY;
    } else if (isCareful(parent.index(), index)) {
      Optional<double[]> end = soundEnd(index, candidate);
      grade = end.isPresent() ? Grade.SOUND : Grade.BAD_WAY;
      posture = end.orElse(posture);
    }
    double[] family = posture == candidate.posture() ? candidate.family() : posture;
    Standings.Standing standing = standings.of(family, parent.state());
    double cost = candidate.cost() + PostureCandidate.rounded(ruling.cost()) + standing.fee();
    return new Graded(
        new Node(index, posture, family, standing.after(), cost, Optional.of(parent)), grade);
  }

  private boolean isCareful(int from, int to) {
    Stop stop = problem.destination(to).stop();
    return from >= 0
        && !careful.get(from + 1, to + 1).isEmpty()
        && missed.get(from + 1, to + 1).isEmpty()
        && stop.type() != Step.MoveType.FREE
        && stop.role() != Stop.Role.VIA;
  }

  /** Where the robot truly ends on its way to a candidate, if nothing is wrong with that way. */
  private Optional<double[]> soundEnd(int index, PostureCandidate candidate) {
    Map<Integer, double[]> chosen = new HashMap<>();
    fill(Optional.of(candidate.parent()), index, candidate.posture(), chosen);
    Node start = candidate.parent();
    if (problem.destination(start.index()).stop().role() == Stop.Role.VIA) {
      chosen.put(start.index(), start.posture());
      start = start.parent().orElseThrow();
    }
    PathBuilder builder =
        new PathBuilder(problem, chosen, Optional.empty(), start.posture(), start.state());
    IntStream.rangeClosed(candidate.parent().index() + 1, index).forEach(builder::reach);
    List<Segment> segments = builder.segments();
    return PathProof.passes(problem, segments)
        ? Optional.of(segments.get(segments.size() - 1).end())
        : Optional.empty();
  }

  /** Notes a posture, and an even way to it for the points of a seam that had no layer. */
  private void fill(
      Optional<Node> parent, int index, double[] posture, Map<Integer, double[]> chosen) {
    chosen.put(index, posture);
    int from = parent.map(Node::index).orElse(index);
    if (from + 1 >= index || missed.get(from + 1)) {
      return;
    }
    double[] along = new double[index - from + 1];
    for (int i = 1; i < along.length; i++) {
      along[i] =
          along[i - 1]
              + problem.destination(from + i).spacingFrom(problem.destination(from + i - 1));
    }
    for (int i = 1; i < along.length - 1; i++) {
      double share = along[i] == 0 ? 0 : along[i] / along[along.length - 1];
      chosen.put(
          from + i,
          problem
              .destination(from + i)
              .withFixedAxes(Postures.between(parent.orElseThrow().posture(), posture, share)));
    }
  }
}
