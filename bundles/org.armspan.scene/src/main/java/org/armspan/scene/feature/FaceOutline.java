package org.armspan.scene.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.collision.Adjacency;
import org.armspan.kinematics.Vector3;

/** The edges of one face, and the points of it that a pointer snaps to. */
final class FaceOutline {
  /** In metres: points are rounded to this, which takes the noise of single precision out. */
  private static final double STEP = 1e-6;

  /**
   * An edge with the snap to its centre, if it is round.
   *
   * @param ball and {@code size} hold it, so that a pointer far from it is told quickly
   */
  record Rim(EdgeCurve curve, Vector3 normal, Optional<Snap> centre, Vector3 ball, double size) {}

  final List<Rim> rims = new ArrayList<>();

  /** Also those that are left to a neighbour to offer. */
  final List<Rim> roundRims = new ArrayList<>();

  final List<Snap> points = new ArrayList<>();

  /** Empty for a curved face. */
  final Optional<Feature> plane;

  private final List<Feature> holes = new ArrayList<>();
  private List<Vector3> border = List.of();
  private Optional<Vector3> middle = Optional.empty();

  FaceOutline(MeshFaces faces, int face) {
    List<int[]> loops = faces.loopsOf(face);
    Vector3 normal = faces.normalOf(face);
    plane =
        loops.stream()
            .filter(any -> faces.isFlat(face))
            .map(loop -> Feature.plane(faces.tail(loop[0]), normal))
            .findFirst();
    double largest = 0;
    for (int[] loop : loops) {
      List<Vector3> corners = Arrays.stream(loop).mapToObj(faces::tail).toList();
      if (new HashSet<>(corners).size() < 3) {
        continue;
      }
      List<EdgeCurve> curves = EdgeCurve.around(corners, faces.tolerance);
      // The loop round a face runs anticlockwise, and those round its openings clockwise.
      double area = CircleFit.areaOf(corners).dot(normal);
      boolean opening = plane.isPresent() && area < 0 && fallsAway(faces, loop);
      Map<Vector3, Integer> edges = new HashMap<>();
      Arrays.stream(loop).forEach(edge -> edges.put(faces.tail(edge), edge));
      for (EdgeCurve curve : curves) {
        int edge = edges.getOrDefault(curve.start(), loop[0]);
        int twin = faces.adjacency.twin(edge);
        // A flat face beside a curved one knows better whether their edge is turned to the eye.
        boolean own =
            plane.isPresent() || twin == Adjacency.NO_TWIN || !faces.isFlat(faces.faceOf(twin / 3));
        add(curve, faces.normalAt(edge / 3), opening, own);
      }
      if (plane.isPresent() && area > largest) {
        largest = area;
        border = new ArrayList<>(List.of(curves.get(0).start()));
        curves.forEach(own -> border.addAll(own.points().subList(1, own.points().size())));
        addCentre(curves, normal);
      }
    }
    holes.sort(
        Comparator.<Feature>comparingDouble(hole -> hole.point().x())
            .thenComparingDouble(hole -> hole.point().y())
            .thenComparingDouble(hole -> hole.point().z()));
  }

  /** The centre of this face, which must be flat. */
  Snap whole() {
    return onPlane(middle.orElse(plane.orElseThrow().point()));
  }

  /** A point of this face, which must be flat. */
  Snap onPlane(Vector3 point) {
    Vector3 normal = plane.orElseThrow().direction();
    return new Snap(Snap.Kind.FACE, point, normal, Feature.plane(point, normal), border, holes);
  }

  private static boolean fallsAway(MeshFaces faces, int[] loop) {
    int twin = faces.adjacency.twin(loop[0]);
    return twin == Adjacency.NO_TWIN
        || faces.opposite(twin).minus(faces.tail(twin)).dot(faces.normalAt(loop[0] / 3)) < 0;
  }

  private void add(EdgeCurve curve, Vector3 normal, boolean opening, boolean offered) {
    Optional<Snap> centre = curve.circle().map(circle -> centreOf(curve, circle, normal, opening));
    Vector3 ball =
        curve.circle().map(Feature::point).orElse(curve.start().plus(curve.end()).times(0.5));
    double size = curve.points().stream().mapToDouble(ball::distanceTo).max().orElse(0);
    Rim rim = new Rim(curve, normal, centre, ball, size);
    if (centre.isPresent()) {
      roundRims.add(rim);
    }
    if (!offered) {
      return;
    }
    rims.add(rim);
    centre.ifPresent(points::add);
    if (!curve.isClosed()) {
      points.add(Snap.at(Snap.Kind.CORNER, rounded(curve.start()), normal));
    }
    curve
        .middle()
        .map(FaceOutline::rounded)
        .ifPresent(
            at ->
                points.add(
                    new Snap(
                        Snap.Kind.MIDPOINT,
                        at,
                        normal,
                        Feature.point(at),
                        curve.points(),
                        List.of())));
  }

  private Snap centreOf(EdgeCurve curve, Feature fitted, Vector3 normal, boolean opening) {
    // A whole face gives a truer normal than one small circle of it.
    Vector3 axis = plane.isPresent() ? normal : fitted.direction();
    Feature circle = Feature.circle(rounded(fitted.point()), axis, rounded(fitted.radius()));
    Snap.Kind kind =
        !curve.isClosed()
            ? Snap.Kind.ARC_CENTRE
            : opening ? Snap.Kind.HOLE_CENTRE : Snap.Kind.CIRCLE_CENTRE;
    if (kind == Snap.Kind.HOLE_CENTRE) {
      holes.add(circle);
    }
    return new Snap(kind, circle.point(), axis, circle, curve.points(), List.of());
  }

  /** The centroid of all that lies within the border, whatever holes it has. */
  private void addCentre(List<EdgeCurve> curves, Vector3 normal) {
    if (curves.size() == 1 && curves.get(0).circle().isPresent()) {
      middle = curves.get(0).circle().map(circle -> rounded(circle.point()));
      return;
    }
    Vector3 first = border.get(0);
    Vector3 moment = Vector3.ZERO;
    double total = 0;
    for (EdgeCurve curve : curves) {
      for (int i = 1; i < curve.points().size(); i++) {
        Vector3 from = curve.points().get(i - 1).minus(first);
        Vector3 to = curve.points().get(i).minus(first);
        double area = from.cross(to).dot(normal) / 2;
        moment = moment.plus(from.plus(to).times(area / 3));
        total += area;
        if (curve.circle().isPresent()) {
          // The segment of the circle beyond the chord.
          Feature circle = curve.circle().get();
          Vector3 centre = circle.point().minus(first);
          double angle = from.minus(centre).angleTo(to.minus(centre));
          double sign = Math.signum(circle.direction().dot(normal));
          double segment = sign * Math.pow(circle.radius(), 2) * (angle - Math.sin(angle)) / 2;
          Vector3 out = from.plus(to).times(0.5).minus(centre).unit();
          moment =
              moment
                  .plus(centre.times(segment))
                  .plus(out.times(sign * Math.pow(from.distanceTo(to), 3) / 12));
          total += segment;
        }
      }
    }
    if (total > 0) {
      Vector3 at = rounded(first.plus(moment.times(1 / total)));
      middle = Optional.of(at);
      points.add(
          new Snap(
              Snap.Kind.FACE_CENTRE, at, normal, Feature.plane(at, normal), border, List.of()));
    }
  }

  private static Vector3 rounded(Vector3 point) {
    return new Vector3(rounded(point.x()), rounded(point.y()), rounded(point.z()));
  }

  private static double rounded(double metres) {
    return Math.round(metres / STEP) * STEP;
  }
}
