package org.armspan.scene.feature;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.armspan.collision.Capsule;
import org.armspan.collision.Shape;
import org.armspan.collision.Sphere;
import org.armspan.collision.Tessellation;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/**
 * The faces and edges of one shape, in its own frame. The faces are found at once, in time that is
 * in proportion to the triangles, and the edges of each when the pointer first comes near it.
 */
public final class ShapeFeatures {
  /** This many triangles in a row share a box. */
  private static final int RUN = 16;

  /** A line that passes this share of a triangle's size beside it still meets it. */
  private static final double GRAZING = 1e-9;

  /** Where a line of sight meets a triangle. */
  record Hit(int triangle, double depth) {}

  private final Shape shape;
  private final MeshFaces faces;
  private final Bounds bounds;
  private final BoxRow runBoxes;
  private final BoxRow faceBoxes;
  private final Map<Integer, FaceOutline> outlines = new ConcurrentHashMap<>();

  public ShapeFeatures(Shape shape) {
    this.shape = shape;
    faces = new MeshFaces(Tessellation.of(shape));
    bounds = Bounds.of(shape, Pose.IDENTITY);
    int triangles = faces.adjacency.triangleCount();
    runBoxes = new BoxRow(triangles / RUN + 1);
    faceBoxes = new BoxRow(faces.count());
    for (int edge = 0; edge < 3 * triangles; edge++) {
      runBoxes.add(edge / 3 / RUN, faces.coordinates, faces.adjacency.tail(edge));
      faceBoxes.add(faces.faceOf(edge / 3), faces.coordinates, faces.adjacency.tail(edge));
    }
  }

  boolean isTwoSided() {
    return faces.adjacency.hasSheet();
  }

  /** The first within a range of depths. */
  Optional<Hit> hit(SightLine sight, Range depths) {
    return runBoxes
        .along(sight, 0)
        .flatMap(
            run ->
                IntStream.range(
                    RUN * run, Math.min(RUN * run + RUN, faces.adjacency.triangleCount())))
        .mapToObj(triangle -> new Hit(triangle, depthOn(triangle, sight)))
        .filter(hit -> hit.depth >= depths.lower() && hit.depth <= depths.upper())
        .min(Comparator.comparingDouble(Hit::depth));
  }

  /** Whether a hit is on the inside of a solid. */
  boolean leavesBy(SightLine sight, Hit hit) {
    return !isTwoSided() && faces.normalAt(hit.triangle).dot(sight.direction()) > 0;
  }

  /** At least those that come within the pointer's reach. */
  List<FaceOutline> near(SightLine sight) {
    double margin = sight.reachAt(bounds.centre()) + sight.spread() * bounds.longestEdge();
    return faceBoxes.along(sight, margin).mapToObj(this::outlineOf).toList();
  }

  /**
   * The point of the true surface that a hit stands for.
   *
   * @param whole gives the centre of a flat face, or that of the nearer end of a cylinder
   */
  Snap surfaceAt(SightLine sight, Hit hit, boolean whole) {
    Vector3 point = sight.at(hit.depth);
    Vector3 normal = faces.normalAt(hit.triangle);
    if (shape instanceof Sphere sphere) {
      Vector3 out = point.unit();
      Feature round = Feature.circle(Vector3.ZERO, sight.direction().times(-1), sphere.radius());
      return new Snap(
          Snap.Kind.SPHERE, out.times(sphere.radius()), out, round, List.of(), List.of());
    } else if (shape instanceof Capsule capsule) {
      Vector3 out = Tessellation.trueNormal(shape, point, normal);
      Vector3 core =
          Vector3.Z.times(new Range(-capsule.length() / 2, capsule.length() / 2).clamp(point.z()));
      Feature round = Feature.circle(core, Vector3.Z, capsule.radius());
      return new Snap(
          Snap.Kind.CYLINDER,
          core.plus(out.times(capsule.radius())),
          out,
          round,
          List.of(),
          List.of());
    }
    FaceOutline face = outlineOf(faces.faceOf(hit.triangle));
    if (face.plane.isPresent()) {
      return whole ? face.whole() : face.onPlane(point);
    }
    return face.roundRims.stream()
        .sorted(Comparator.comparingDouble(rim -> rim.ball().distanceTo(point)))
        .flatMap(
            rim ->
                onCylinder(rim, hit.triangle, point)
                    .map(side -> whole ? rim.centre().orElseThrow() : side)
                    .stream())
        .findFirst()
        .orElseGet(() -> Snap.at(Snap.Kind.SURFACE, point, normal));
  }

  /** Empty unless a triangle is a facet of a cylinder about the axis of a round edge. */
  private Optional<Snap> onCylinder(FaceOutline.Rim rim, int triangle, Vector3 point) {
    Feature circle = rim.centre().orElseThrow().feature();
    var radii =
        IntStream.range(3 * triangle, 3 * triangle + 3)
            .mapToObj(faces::tail)
            .mapToDouble(corner -> circle.onAxis(corner).distanceTo(corner))
            .summaryStatistics();
    Vector3 centre = circle.onAxis(point);
    if (radii.getMax() - radii.getMin() > 2 * faces.tolerance
        || Math.abs(faces.normalAt(triangle).dot(circle.direction())) > 0.1
        || point.equals(centre)) {
      return Optional.empty();
    }
    // Beyond a fillet, the cylinder is wider or narrower than the edge.
    double radius =
        Math.abs(radii.getAverage() - circle.radius()) < 2 * faces.tolerance
            ? circle.radius()
            : radii.getAverage();
    Vector3 out = point.minus(centre).unit();
    return Optional.of(
        new Snap(
            Snap.Kind.CYLINDER,
            centre.plus(out.times(radius)),
            out.times(Math.signum(out.dot(faces.normalAt(triangle)))),
            Feature.circle(centre, circle.direction(), radius),
            rim.curve().points().stream()
                .map(own -> centre.plus(own.minus(circle.point()).times(radius / circle.radius())))
                .toList(),
            List.of()));
  }

  private FaceOutline outlineOf(int face) {
    return outlines.computeIfAbsent(face, own -> new FaceOutline(faces, own));
  }

  /**
   * NaN if the line passes it by (Möller and Trumbore, "Fast, minimum storage ray/triangle
   * intersection", 1997).
   */
  private double depthOn(int triangle, SightLine sight) {
    Vector3 corner = faces.tail(3 * triangle);
    Vector3 side = faces.tail(3 * triangle + 1).minus(corner);
    Vector3 otherSide = faces.tail(3 * triangle + 2).minus(corner);
    Vector3 p = sight.direction().cross(otherSide);
    Vector3 offset = sight.origin().minus(corner);
    Vector3 q = offset.cross(side);
    double scale = 1 / side.dot(p);
    double u = offset.dot(p) * scale;
    double v = sight.direction().dot(q) * scale;
    return u >= -GRAZING && v >= -GRAZING && u + v <= 1 + GRAZING
        ? otherSide.dot(q) * scale
        : Double.NaN;
  }
}
