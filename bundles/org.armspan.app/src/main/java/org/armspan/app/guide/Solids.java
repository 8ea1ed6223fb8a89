package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.collision.Body;
import org.armspan.collision.BodyPair;
import org.armspan.collision.ContactSet;
import org.armspan.collision.Gap;
import org.armspan.collision.Shape;
import org.armspan.collision.Sphere;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/** Some pieces, all given in one frame, and the questions of where they meet others. */
record Solids(List<Piece> pieces) {
  /** In metres: solids that are nearer to each other have met. */
  private static final double MET = 1e-6;

  /** In metres: a travel is rounded to this, so that round sizes give round targets. */
  private static final double TRAVEL_STEP = 1e-5;

  /** A slide that only creeps along something has met it after so many steps. */
  private static final int MOST_STEPS = 400;

  private static final double POINT_RADIUS = 1e-5;

  static Solids of(Shape shape, Pose pose) {
    return new Solids(List.of(new Piece(shape, pose)));
  }

  static Solids point(Vector3 at) {
    return of(new Sphere(POINT_RADIUS), new Pose(at, Rotation.IDENTITY));
  }

  /** Some obstacles in the cell's frame. */
  static Solids of(Cell cell, List<Obstacle> obstacles) {
    return together(
        obstacles.stream().map(own -> new Solids(own.pieces()).at(cell.poseOf(own.placement()))));
  }

  static Solids together(Stream<Solids> all) {
    return new Solids(all.flatMap(each -> each.pieces.stream()).toList());
  }

  /** The same pieces, seen from a frame in which their own has a pose. */
  Solids at(Pose pose) {
    return new Solids(
        pieces.stream()
            .map(own -> new Piece(own.shape(), pose.times(own.ownerToShape())))
            .toList());
  }

  Solids shifted(Vector3 shift) {
    return at(new Pose(shift, Rotation.IDENTITY));
  }

  Bounds bounds() {
    return pieces.stream()
        .map(own -> Bounds.of(own.shape(), own.ownerToShape()))
        .reduce(Bounds::with)
        .orElseThrow();
  }

  /** The edges of the {@link #bounds}. */
  Vector3 size() {
    Bounds box = bounds();
    return box.high().minus(box.low());
  }

  boolean isWithin(double distance, Solids others) {
    return pairs(others).nearest(List.of(Pose.IDENTITY), Math.max(distance, MET)).isPresent();
  }

  /**
   * How far these slide along a unit direction until they meet others; empty if beyond the most.
   */
  OptionalDouble travel(Vector3 way, double most, Solids others) {
    ContactSet pairs = pairs(others);
    double travel = 0;
    double gap = most;
    for (int step = 0; step < MOST_STEPS && gap > MET; step++) {
      Pose shift = new Pose(way.times(travel), Rotation.IDENTITY);
      Optional<Gap> nearest = pairs.nearest(List.of(shift), most - travel + MET);
      if (nearest.isEmpty()) {
        return OptionalDouble.empty();
      }
      gap = nearest.get().distance();
      travel = Math.min(most, travel + gap);
    }
    return OptionalDouble.of(Math.rint(travel / TRAVEL_STEP) * TRAVEL_STEP);
  }

  private ContactSet pairs(Solids others) {
    List<BodyPair> pairs = new ArrayList<>();
    for (Piece own : pieces) {
      Body moving = new Body("", own.shape(), 0, own.ownerToShape());
      for (Piece other : others.pieces) {
        pairs.add(
            new BodyPair(moving, new Body("", other.shape(), Body.FIXED, other.ownerToShape())));
      }
    }
    return ContactSet.of(pairs);
  }
}
