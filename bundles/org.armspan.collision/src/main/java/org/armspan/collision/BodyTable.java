package org.armspan.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armspan.kinematics.Pose;

/**
 * The bodies of some pairs, numbered and ready to be placed. Bodies of one name on one carrier are
 * a group, such as the pieces of a link, and a box round each group is numbered with them. A moving
 * body is placed only when a query gets past that box.
 */
final class BodyTable {
  /** For each pair, the numbers of its two bodies. */
  final int[] members;

  /** For each body, the number of its group's box. A body that is alone is its own. */
  final int[] enclosures;

  private final Body[] bodies;
  private final PreparedShape[] solids;

  /** Each in the frame of its carrier, which for a fixed body is the world. */
  private final PlacedShape[] onCarriers;

  private final int[] movingEnclosures;

  BodyTable(List<BodyPair> pairs) {
    Map<Body, Integer> numbers = new IdentityHashMap<>();
    List<Body> all = new ArrayList<>();
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    members = new int[2 * pairs.size()];
    for (int i = 0; i < members.length; i++) {
      Body body = i % 2 == 0 ? pairs.get(i / 2).first() : pairs.get(i / 2).second();
      members[i] = numbers.getOrDefault(body, all.size());
      if (members[i] == all.size()) {
        numbers.put(body, members[i]);
        all.add(body);
        groups
            .computeIfAbsent(List.of(body.carrier(), body.name()), key -> new ArrayList<>())
            .add(members[i]);
      }
    }
    enclosures = new int[all.size()];
    for (List<Integer> group : groups.values()) {
      if (group.size() > 1) {
        all.add(Enclosure.of(group.stream().map(all::get).toList()));
      }
      for (int body : group) {
        enclosures[body] = group.size() > 1 ? all.size() - 1 : body;
      }
    }
    bodies = all.toArray(new Body[0]);
    solids = new PreparedShape[bodies.length];
    onCarriers = new PlacedShape[bodies.length];
    for (int i = 0; i < bodies.length; i++) {
      solids[i] = PreparedShape.of(bodies[i].shape());
      onCarriers[i] = PlacedShape.onCarrier(solids[i], bodies[i]);
    }
    movingEnclosures = Arrays.stream(enclosures).distinct().filter(this::moves).toArray();
  }

  PreparedShape solid(int body) {
    return solids[body];
  }

  /** Starts a query. Placing each group's box checks the pose of every carrier. */
  QueryScratch begin(List<Pose> worldToCarriers, int candidates) {
    QueryScratch workspace = QueryScratch.forThread(bodies.length, candidates);
    workspace.worldToCarriers = worldToCarriers;
    workspace.query++;
    workspace.listed = 0;
    workspace.leads.clear();
    for (int enclosure : movingEnclosures) {
      place(workspace, enclosure);
    }
    return workspace;
  }

  PlacedShape placed(QueryScratch workspace, int body) {
    if (!moves(body)) {
      return onCarriers[body];
    }
    if (workspace.moving[body].query != workspace.query) {
      place(workspace, body);
    }
    return workspace.moving[body];
  }

  private boolean moves(int body) {
    return bodies[body].carrier() != Body.FIXED;
  }

  private void place(QueryScratch workspace, int body) {
    PlacedShape placed = workspace.moving[body];
    workspace.worldToCarrier.set(worldToCarrier(bodies[body], workspace.worldToCarriers));
    placed.worldToShape.setProduct(workspace.worldToCarrier, onCarriers[body].worldToShape);
    placed.bound(solids[body], bodies[body]);
    placed.query = workspace.query;
  }

  static Pose worldTo(Body body, List<Pose> worldToCarriers) {
    return body.carrier() == Body.FIXED
        ? body.carrierToShape()
        : worldToCarrier(body, worldToCarriers).times(body.carrierToShape());
  }

  private static Pose worldToCarrier(Body body, List<Pose> worldToCarriers) {
    if (body.carrier() < 0 || body.carrier() >= worldToCarriers.size()) {
      throw new IllegalArgumentException(
          "no pose is given for carrier "
              + body.carrier()
              + ", on which "
              + body.name()
              + " rides");
    }
    return worldToCarriers.get(body.carrier());
  }
}
