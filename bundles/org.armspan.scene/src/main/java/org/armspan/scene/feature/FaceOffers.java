package org.armspan.scene.feature;

import java.util.ArrayList;
import java.util.List;
import org.armspan.kinematics.Vector3;

/** The places of a face that are within a pointer's reach, with points before edges. */
record FaceOffers(SightLine sight, Snapper.Wanted wanted) {
  /** An edge draws the pointer from this share of the reach, which leaves room for small faces. */
  private static final double EDGE_REACH = 0.6;

  /** In reaches: all of a hole that appears no larger than this stands for its centre. */
  private static final double SMALL_HOLE = 5;

  /** The ranks at which round and other edges start. Points start at zero. */
  private static final double ROUND = 2;

  private static final double OTHER = 4;

  /**
   * One place.
   *
   * @param seen the point of it that must be in sight
   * @param rank the least wins
   */
  record Ranked(Snap snap, Vector3 seen, double rank) {}

  List<Ranked> of(FaceOutline face) {
    List<Ranked> offers = new ArrayList<>();
    for (Snap point : face.points) {
      boolean suits =
          wanted == Snapper.Wanted.ANYTHING
              || wanted == Snapper.Wanted.AXES && point.feature().form() == Feature.Form.CIRCLE;
      if (suits && sight.miss(point.point()) <= 1) {
        offers.add(new Ranked(point, point.point(), sight.miss(point.point())));
      }
    }
    for (FaceOutline.Rim rim : face.rims) {
      double aside = rim.ball().minus(sight.origin()).across(sight.direction()).length();
      if (aside <= rim.size() * (1 + sight.spread()) + sight.reachAt(rim.ball())) {
        add(rim, offers);
      }
    }
    return offers;
  }

  private void add(FaceOutline.Rim rim, List<Ranked> offers) {
    EdgeCurve curve = rim.curve();
    Vector3 point = curve.nearestTo(sight);
    double miss = sight.miss(point);
    if (rim.centre().isPresent() && wanted != Snapper.Wanted.EDGES) {
      Snap centre = rim.centre().get();
      if (miss <= EDGE_REACH) {
        offers.add(new Ranked(centre, point, ROUND + miss));
      } else if (centre.kind() == Snap.Kind.HOLE_CENTRE && isInSmallHole(centre.feature())) {
        offers.add(new Ranked(centre, sight.at(sight.depthOn(centre.feature())), ROUND + 1));
      }
    } else if (miss <= EDGE_REACH && (curve.isStraight() || wanted != Snapper.Wanted.AXES)) {
      Feature feature =
          curve.isStraight()
              ? Feature.line(point, curve.end().minus(curve.start()))
              : Feature.point(point);
      Snap snap = new Snap(Snap.Kind.EDGE, point, rim.normal(), feature, curve.points(), List.of());
      offers.add(new Ranked(snap, point, OTHER + miss));
    }
  }

  private boolean isInSmallHole(Feature hole) {
    return hole.radius() <= SMALL_HOLE * sight.reachAt(hole.point())
        && sight.at(sight.depthOn(hole)).distanceTo(hole.point()) <= hole.radius();
  }
}
