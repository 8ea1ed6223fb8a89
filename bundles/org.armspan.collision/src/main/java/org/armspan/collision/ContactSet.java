package org.armspan.collision;

import static org.armspan.collision.PairSearch.TOUCH;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.kinematics.Pose;

/**
 * Pairs of bodies, ready for contact and distance queries at any poses of their carriers. Immutable
 * and thread-safe. It is cheap to build, apart from the first use of each {@link Mesh}.
 *
 * <p>Answers are exact for every kind of shape. Bodies are in contact when they overlap, when one
 * is wholly inside the other, or when they are within a nanometre. Each query takes the world pose
 * of every carrier that a body names, and throws {@link IllegalArgumentException} for one that is
 * missing or not finite.
 */
public final class ContactSet {
  private final List<BodyPair> pairs;

  private final BodyTable bodyTable;

  /**
   * Where each run of pairs between the same two groups begins, and last the number of pairs. One
   * look at the groups' boxes can dismiss a whole run.
   */
  private final int[] runs;

  private ContactSet(List<BodyPair> pairs) {
    this.pairs = pairs;
    bodyTable = new BodyTable(pairs);
    runs = IntStream.rangeClosed(0, pairs.size()).filter(this::beginsRun).toArray();
  }

  /** Queries are quickest if the pairs between bodies of the same two names follow one another. */
  public static ContactSet of(List<BodyPair> pairs) {
    return new ContactSet(List.copyOf(pairs));
  }

  /** The first pair in contact, in the order in which the pairs were given. */
  public Optional<BodyPair> firstContact(List<Pose> worldToCarriers) {
    QueryScratch workspace = listContacts(worldToCarriers, 1);
    return workspace.listed == 0
        ? Optional.empty()
        : Optional.of(pairs.get(workspace.candidates[0]));
  }

  /** Every pair in contact, in the order in which the pairs were given. */
  public List<BodyPair> contacts(List<Pose> worldToCarriers) {
    QueryScratch workspace = listContacts(worldToCarriers, pairs.size());
    BodyPair[] touching = new BodyPair[workspace.listed];
    for (int i = 0; i < touching.length; i++) {
      touching[i] = pairs.get(workspace.candidates[i]);
    }
    return List.of(touching);
  }

  /**
   * The least gap over all pairs, if it is below {@code within}. A contact is a gap of zero.
   *
   * @param within in metres; it may be infinite, and the smaller it is, the quicker the answer
   */
  public Optional<Gap> nearest(List<Pose> worldToCarriers, double within) {
    if (Double.isNaN(within)) {
      throw new IllegalArgumentException("the distance to search within is not a number");
    }
    QueryScratch workspace = listRuns(worldToCarriers, within);
    Optional<Gap> nearest = Optional.empty();
    double least = within;
    while (least > 0) {
      Lead lead = workspace.bestLead();
      if (lead == null || lead.bound() > Math.max(least, TOUCH)) {
        break;
      }
      if (lead.candidate() < 0) {
        listPairs(workspace, ~lead.candidate(), least);
        continue;
      }
      double distance = follow(workspace, lead, least);
      if (distance < least) {
        least = distance;
        nearest = Optional.of(workspace.search.gap(pairs.get(lead.candidate()), distance));
      }
    }
    return nearest;
  }

  /**
   * A lower bound on the least gap, which between meshes takes a small part of the time of {@link
   * #nearest}. It is zero if a gap is within {@code needed}. Otherwise it is above {@code needed},
   * and no more than the least gap or than {@code enough}.
   *
   * @param needed in metres; a contact is within any value
   * @param enough in metres; one that is not above {@code needed} counts as just above it
   */
  public double roughGap(List<Pose> worldToCarriers, double needed, double enough) {
    if (Double.isNaN(needed + enough)) {
      throw new IllegalArgumentException("the distance to search within is not a number");
    }
    double floor = Math.max(needed, TOUCH);
    double least = Math.max(enough, floor + TOUCH);
    QueryScratch workspace = listRuns(worldToCarriers, least);
    while (workspace.listed > 0 && least > 0) {
      workspace.bringNearestForward(0);
      if (workspace.bounds[0] > least) {
        break;
      }
      int candidate = workspace.candidates[0];
      workspace.drop(0);
      if (candidate < 0) {
        listPairs(workspace, ~candidate, least);
      } else {
        least = Math.min(least, roughDistance(workspace, candidate, floor, least));
      }
    }
    return least;
  }

  /**
   * The pair in contact that has the greatest {@link #depth}. It is quicker than asking for each,
   * since a pair is dropped as soon as a shift no longer than the deepest so far frees it.
   */
  public Optional<Overlap> deepest(List<Pose> worldToCarriers) {
    QueryScratch workspace = listContacts(worldToCarriers, pairs.size());
    Optional<Overlap> deepest = Optional.empty();
    for (int i = 0; i < workspace.listed; i++) {
      workspace.bringNearestForward(i);
      BodyPair pair = pairs.get(workspace.candidates[i]);
      double toBeat = deepest.isPresent() ? deepest.get().depth() : 0;
      double depth = new PenetrationSearch(pair, worldToCarriers).shortest(toBeat);
      if (deepest.isEmpty() || depth > toBeat) {
        deepest = Optional.of(new Overlap(pair, depth));
      }
    }
    return deepest;
  }

  /**
   * How deep a pair is in contact, in metres: the length of the shortest shift of its first body
   * that a search finds, and checks, to free it. This is never less than the true depth, and within
   * 0.1 mm of it for simple shapes. Zero for a pair that is not in contact.
   */
  public static double depth(BodyPair pair, List<Pose> worldToCarriers) {
    return new PenetrationSearch(pair, worldToCarriers).shortest(0);
  }

  /** Lists pairs in contact, each with a bound that is the lower the more their boxes overlap. */
  private QueryScratch listContacts(List<Pose> worldToCarriers, int most) {
    QueryScratch workspace = begin(worldToCarriers);
    for (int run = 0; run < runs.length - 1; run++) {
      if (!isSingle(run) && isClear(workspace, enclosure(runs[run], 0), enclosure(runs[run], 1))) {
        continue;
      }
      for (int pair = runs[run]; pair < runs[run + 1]; pair++) {
        double bound = bound(workspace, member(pair, 0), member(pair, 1), 0);
        if (bound <= TOUCH && distance(workspace, member(pair, 0), member(pair, 1), 0) == 0) {
          workspace.list(pair, bound);
          if (workspace.listed == most) {
            return workspace;
          }
        }
      }
    }
    return workspace;
  }

  /** A mesh may fill little of its box, so it is itself asked about the other group's box. */
  private boolean isClear(QueryScratch workspace, int one, int other) {
    return bound(workspace, one, other, 0) > TOUCH
        || !arePrimitives(one, other) && distance(workspace, one, other, 0) > 0;
  }

  private double follow(QueryScratch workspace, Lead lead, double within) {
    int first = member(lead.candidate(), 0);
    int second = member(lead.candidate(), 1);
    return workspace.search.follow(
        lead,
        workspace.leads,
        bodyTable.solid(first),
        bodyTable.placed(workspace, first),
        bodyTable.solid(second),
        bodyTable.placed(workspace, second),
        within);
  }

  private QueryScratch listRuns(List<Pose> worldToCarriers, double within) {
    QueryScratch workspace = begin(worldToCarriers);
    for (int run = 0; run < runs.length - 1; run++) {
      int pair = runs[run];
      int candidate = isSingle(run) ? pair : ~run;
      listIfNear(workspace, candidate, enclosure(pair, 0), enclosure(pair, 1), within);
    }
    return workspace;
  }

  private void listPairs(QueryScratch workspace, int run, double within) {
    for (int pair = runs[run]; pair < runs[run + 1]; pair++) {
      listIfNear(workspace, pair, member(pair, 0), member(pair, 1), within);
    }
  }

  private void listIfNear(
      QueryScratch workspace, int candidate, int one, int other, double within) {
    double bound = bound(workspace, one, other, within);
    if (bound <= Math.max(within, TOUCH)) {
      workspace.list(candidate, bound);
    }
  }

  /** No more than the distance between two bodies, or else infinity if that is above a limit. */
  private double bound(QueryScratch workspace, int one, int other, double limit) {
    PlacedShape first = bodyTable.placed(workspace, one);
    PlacedShape second = bodyTable.placed(workspace, other);
    double enough = Math.max(limit, TOUCH);
    return first.isPlainlyBeyond(second, enough)
        ? Double.POSITIVE_INFINITY
        : workspace.search.atLeast(first, second, enough);
  }

  private double distance(QueryScratch workspace, int first, int second, double within) {
    return workspace.search.distance(
        bodyTable.solid(first),
        bodyTable.placed(workspace, first),
        bodyTable.solid(second),
        bodyTable.placed(workspace, second),
        within);
  }

  private double roughDistance(QueryScratch workspace, int pair, double needed, double within) {
    int first = member(pair, 0);
    int second = member(pair, 1);
    return workspace.search.roughDistance(
        bodyTable.solid(first),
        bodyTable.placed(workspace, first),
        bodyTable.solid(second),
        bodyTable.placed(workspace, second),
        needed,
        within);
  }

  private QueryScratch begin(List<Pose> worldToCarriers) {
    return bodyTable.begin(worldToCarriers, pairs.size());
  }

  private boolean beginsRun(int pair) {
    return pair == 0
        || pair == pairs.size()
        || enclosure(pair, 0) != enclosure(pair - 1, 0)
        || enclosure(pair, 1) != enclosure(pair - 1, 1);
  }

  private boolean isSingle(int run) {
    return runs[run + 1] == runs[run] + 1;
  }

  private boolean arePrimitives(int one, int other) {
    return bodyTable.solid(one).isPrimitive() && bodyTable.solid(other).isPrimitive();
  }

  private int member(int pair, int side) {
    return bodyTable.members[2 * pair + side];
  }

  private int enclosure(int pair, int side) {
    return bodyTable.enclosures[member(pair, side)];
  }
}
