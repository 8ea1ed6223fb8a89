package org.armspan.scene.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/** Finds the place that a pointer means, among those of some shapes that can be seen. */
public final class Snapper {
  /** In reaches: of places that appear this close together, the one in front is meant. */
  private static final double SAME_SPOT = 0.1;

  /** In reaches: a surface this little before a place is the one that it lies on. */
  private static final double SAME_DEPTH = 0.2;

  /** In metres: a place this little in front of a section plane lies in it. */
  private static final double ON_SECTION = 1e-5;

  /** No more places than this are tried for whether they can be seen. */
  private static final int MOST_TRIED = 48;

  /** What draws the pointer. */
  public enum Wanted {
    /** Centres, corners and midpoints, then edges, then any surface. */
    ANYTHING,
    /** Any point of an edge, round ones too, then any surface. */
    EDGES,
    /** Any surface. */
    SURFACES,
    /** Flat faces, by their centres. */
    FACES,
    /** Circles, cylinders and straight edges. */
    AXES
  }

  /**
   * A shape where it stands.
   *
   * @param bounds in its own frame
   * @param features asked for only when the pointer comes near it
   * @param opaque whether it hides what is behind it
   * @param section the plane in front of which it is cut away
   */
  public record Standing(
      Bounds bounds,
      Supplier<ShapeFeatures> features,
      Pose cellToShape,
      boolean opaque,
      Optional<Feature> section) {}

  /** A snap in the cell's frame, and the index of its shape. */
  public record Snapped(int shape, Snap snap) {}

  /**
   * A snap in its shape's frame.
   *
   * @param seen the point of it that must be in sight, in the cell's frame
   * @param rank the least wins
   */
  private record Offer(int shape, Snap snap, Vector3 seen, double rank) {}

  private record Crossing(int shape, ShapeFeatures.Hit hit) {}

  private final List<Standing> shapes;
  private final SightLine sight;
  private final List<Integer> near = new ArrayList<>();

  public Snapper(List<Standing> shapes, SightLine sight) {
    this.shapes = shapes;
    this.sight = sight;
    for (int i = 0; i < shapes.size(); i++) {
      Bounds bounds = shapes.get(i).bounds;
      Vector3 middle = shapes.get(i).cellToShape.times(bounds.centre());
      double size = bounds.low().distanceTo(bounds.high()) / 2;
      if (middle.minus(sight.origin()).across(sight.direction()).length()
          <= size + sight.reachAt(middle) + sight.spread() * size) {
        near.add(i);
      }
    }
  }

  /** Empty if nothing of the kind is under the pointer. */
  public Optional<Snapped> find(Wanted wanted) {
    return switch (wanted) {
      case ANYTHING, EDGES -> best(offers(wanted)).or(() -> surface(false));
      case SURFACES -> surface(false);
      case FACES -> surface(true).filter(found -> found.snap.kind() == Snap.Kind.FACE);
      case AXES ->
          best(offers(wanted))
              .or(() -> surface(true).filter(found -> found.snap.feature().radius() > 0));
    };
  }

  /** The flat face of a hole whose centre or rim the pointer is on, or else the one under it. */
  public Optional<Snapped> faceWithHoles() {
    return best(offers(Wanted.AXES).stream()
            .filter(own -> own.snap.kind() == Snap.Kind.HOLE_CENTRE)
            .toList())
        .flatMap(this::faceOf)
        .or(() -> surface(false).filter(found -> found.snap.kind() == Snap.Kind.FACE));
  }

  private Optional<Snapped> faceOf(Snapped hole) {
    Standing shape = shapes.get(hole.shape);
    Vector3 centre = shape.cellToShape.inverse().times(hole.snap.point());
    SightLine local = localOf(hole.shape, sight);
    return shape.features.get().near(local).stream()
        .filter(face -> face.plane.isPresent())
        .map(face -> face.onPlane(centre))
        .filter(
            face ->
                face.holes().stream()
                    .anyMatch(own -> own.point().distanceTo(centre) < own.radius() / 100))
        .findFirst()
        .map(face -> inCell(hole.shape, face));
  }

  private List<Offer> offers(Wanted wanted) {
    List<Offer> offers = new ArrayList<>();
    for (int shape : near) {
      SightLine local = localOf(shape, sight);
      ShapeFeatures features = shapes.get(shape).features.get();
      for (FaceOutline face : features.near(local)) {
        double facing = face.plane.map(own -> own.direction().dot(local.direction())).orElse(0.0);
        if (facing <= 0 || features.isTwoSided()) {
          // A flat face that is turned to the eye gives a better normal than one seen edge-on.
          double handicap = (1 - Math.abs(facing)) * SAME_SPOT / 100;
          new FaceOffers(local, wanted)
              .of(face)
              .forEach(
                  own ->
                      offers.add(
                          new Offer(
                              shape,
                              own.snap(),
                              shapes.get(shape).cellToShape.times(own.seen()),
                              own.rank() + handicap)));
        }
      }
    }
    offers.removeIf(
        offer ->
            shapes
                .get(offer.shape)
                .section
                .filter(own -> own.heightOf(offer.seen) > ON_SECTION)
                .isPresent());
    return offers;
  }

  private Optional<Snapped> best(List<Offer> offers) {
    Optional<Offer> best = Optional.empty();
    for (Offer offer :
        offers.stream()
            .sorted(Comparator.comparingDouble(Offer::rank))
            .limit(MOST_TRIED)
            .toList()) {
      if (best.isPresent() && offer.rank > best.get().rank + SAME_SPOT) {
        break;
      }
      if (best.map(old -> beats(offer, old)).orElse(true) && isInSight(offer.seen)) {
        best = Optional.of(offer);
      }
    }
    return best.map(offer -> inCell(offer.shape, offer.snap));
  }

  /** Of two in one spot: the one in front, or else a hole before its face. */
  private boolean beats(Offer offer, Offer old) {
    double lead = (sight.depthOf(old.seen) - sight.depthOf(offer.seen)) / sight.reachAt(old.seen);
    return lead > SAME_SPOT
        || lead > -SAME_SPOT && offer.snap.kind().compareTo(old.snap.kind()) < 0;
  }

  private boolean isInSight(Vector3 point) {
    SightLine line = sight.through(point);
    double depth = line.depthOf(point) - SAME_DEPTH * sight.reachAt(point);
    return near.stream()
        .filter(shape -> shapes.get(shape).opaque)
        .noneMatch(
            shape -> crossing(shape, line).filter(own -> entryOf(own, line) < depth).isPresent());
  }

  /** A shape that can be seen through counts only if no other is hit. */
  private Optional<Snapped> surface(boolean whole) {
    return near.stream()
        .flatMap(shape -> crossing(shape, sight).stream())
        .min(
            Comparator.<Crossing, Boolean>comparing(own -> !shapes.get(own.shape).opaque)
                .thenComparingDouble(own -> entryOf(own, sight)))
        .map(
            first -> {
              Standing shape = shapes.get(first.shape);
              double depth = entryOf(first, sight);
              return depth < first.hit.depth()
                  ? new Snapped(
                      first.shape,
                      Snap.at(
                          Snap.Kind.SURFACE,
                          sight.at(depth),
                          shape.section.orElseThrow().direction()))
                  : inCell(
                      first.shape,
                      shape
                          .features
                          .get()
                          .surfaceAt(localOf(first.shape, sight), first.hit, whole));
            });
  }

  /** The depth at which a line enters a solid: on the section, if it then leaves by its hit. */
  private double entryOf(Crossing crossing, SightLine line) {
    Standing shape = shapes.get(crossing.shape);
    double cut = keptOf(shape, line).lower();
    return cut > 0 && shape.features.get().leavesBy(localOf(crossing.shape, line), crossing.hit)
        ? cut
        : crossing.hit.depth();
  }

  private Optional<Crossing> crossing(int shape, SightLine line) {
    return shapes
        .get(shape)
        .features
        .get()
        .hit(localOf(shape, line), keptOf(shapes.get(shape), line))
        .map(hit -> new Crossing(shape, hit));
  }

  /** The depths along a line at which a shape is not cut away. */
  private static Range keptOf(Standing shape, SightLine line) {
    if (shape.section.isEmpty()) {
      return new Range(0, Double.MAX_VALUE);
    }
    Feature plane = shape.section.get();
    double depth = line.depthOn(plane);
    boolean crosses = depth > 0 && depth < Double.MAX_VALUE;
    if (plane.heightOf(line.origin()) > 0) {
      return new Range(crosses ? depth : Double.MAX_VALUE, Double.MAX_VALUE);
    }
    return new Range(0, crosses ? depth : Double.MAX_VALUE);
  }

  private SightLine localOf(int shape, SightLine line) {
    return line.movedBy(shapes.get(shape).cellToShape.inverse());
  }

  private Snapped inCell(int shape, Snap local) {
    Snap snap = local.movedBy(shapes.get(shape).cellToShape);
    // The circle of a curved face has no side of its own, and nor has a sheet.
    return new Snapped(shape, snap.normal().dot(sight.direction()) > 0 ? snap.reversed() : snap);
  }
}
