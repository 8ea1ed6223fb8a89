package org.armspan.collision;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.jspecify.annotations.Nullable;

/** What one thread needs for a query on any {@link ContactSet}, kept so that none allocates. */
final class QueryScratch {
  private static final ThreadLocal<QueryScratch> OF_THREAD =
      ThreadLocal.withInitial(QueryScratch::new);

  final PairSearch search = new PairSearch();
  final Transform worldToCarrier = new Transform();

  /** Counts the queries. */
  long query;

  List<Pose> worldToCarriers = List.of();

  /** By a body's number in its {@link BodyTable}. */
  PlacedShape[] moving = {};

  /** For each pair or run still to be searched: its number, and a lower bound on its distance. */
  int[] candidates = {};

  double[] bounds = {};
  int listed;

  /** What a search for the least distance has yet to follow, apart from what is listed. */
  final Queue<Lead> leads =
      new PriorityQueue<>((one, other) -> Double.compare(one.bound(), other.bound()));

  private QueryScratch() {}

  static QueryScratch forThread(int bodies, int candidates) {
    QueryScratch workspace = OF_THREAD.get();
    if (workspace.moving.length < bodies) {
      workspace.moving = new PlacedShape[bodies];
      Arrays.setAll(workspace.moving, body -> new PlacedShape());
    }
    if (workspace.bounds.length < candidates) {
      workspace.candidates = new int[candidates];
      workspace.bounds = new double[candidates];
    }
    return workspace;
  }

  void list(int candidate, double bound) {
    candidates[listed] = candidate;
    bounds[listed++] = bound;
  }

  /** Takes the lead with the least bound, which may be a listed candidate. */
  @Nullable Lead bestLead() {
    while (listed > 0) {
      listed--;
      leads.add(new Lead(bounds[listed], candidates[listed], 0, 0, Vector3.ZERO));
    }
    return leads.poll();
  }

  /** Takes a candidate off the list, and puts the last one in its place. */
  void drop(int place) {
    candidates[place] = candidates[--listed];
    bounds[place] = bounds[listed];
  }

  /** Of the candidates from a place on, brings the one with the least bound to that place. */
  void bringNearestForward(int from) {
    int nearest = from;
    for (int i = from + 1; i < listed; i++) {
      if (bounds[i] < bounds[nearest]) {
        nearest = i;
      }
    }
    int candidate = candidates[nearest];
    double bound = bounds[nearest];
    candidates[nearest] = candidates[from];
    bounds[nearest] = bounds[from];
    candidates[from] = candidate;
    bounds[from] = bound;
  }
}
