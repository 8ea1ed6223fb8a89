package org.armspan.process.seam;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.collision.Body;
import org.armspan.collision.BodyPair;
import org.armspan.collision.ContactSet;
import org.armspan.collision.Sphere;
import org.armspan.collision.Tessellation;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/** Finds the inside corners of a workpiece, which is where fillet welds go. */
public final class Fillets {
  /** In metres: a shorter edge, such as the end of a plate, is no seam. */
  private static final double SHORTEST = 0.025;

  /** In metres: a cut across an edge is looked at on a circle of this radius. */
  private static final double RADIUS = 0.002;

  private static final int SAMPLES = 24;

  /** The open angles of a corner that takes a fillet, counted in samples: 45° to 135°. */
  private static final Range OPEN = new Range(3, 9);

  /** The shares of an edge's length at which it must be such a corner. */
  private static final double[] CUTS = {0.5, 0.05, 0.95};

  private static final Sphere POINT = new Sphere(RADIUS / 20);

  private final List<ShapeTriangles> shapes = new ArrayList<>();
  private final List<Obstacle> owners = new ArrayList<>();
  private final ContactSet solid;

  private Fillets(Cell cell, List<Obstacle> plates) {
    List<BodyPair> pairs = new ArrayList<>();
    Body point = new Body("", POINT, 0, Pose.IDENTITY);
    for (Obstacle plate : plates) {
      for (Piece piece : plate.pieces()) {
        Pose cellToShape = cell.poseOf(plate.placement()).times(piece.ownerToShape());
        shapes.add(new ShapeTriangles(Tessellation.of(piece.shape()), cellToShape));
        owners.add(plate);
        pairs.add(new BodyPair(point, new Body("", piece.shape(), Body.FIXED, cellToShape)));
      }
    }
    solid = ContactSet.of(pairs);
  }

  /**
   * Each edge, from corner to corner or once round, along which some obstacles enclose an open
   * angle of about 45° to 135°. What they stand on is not part of them, so nothing is welded to the
   * table.
   */
  public static List<EdgeFinder.Found> of(Cell cell, List<Obstacle> plates) {
    Fillets fillets = new Fillets(cell, plates);
    List<EdgeFinder.Found> found = new ArrayList<>();
    for (int i = 0; i < fillets.shapes.size(); i++) {
      ShapeEdges edges = new ShapeEdges(fillets.shapes.get(i));
      Set<Set<Vector3>> passed = new HashSet<>();
      for (ShapeEdges.Segment segment : edges.segments()) {
        if (!passed.contains(Set.of(segment.from(), segment.to()))) {
          List<Vector3> path = edges.through(segment);
          IntStream.range(1, path.size())
              .forEach(end -> passed.add(Set.of(path.get(end - 1), path.get(end))));
          Obstacle owner = fillets.owners.get(i);
          fillets
              .along(path)
              .filter(way -> found.stream().noneMatch(known -> isSame(known.contour(), way)))
              .ifPresent(way -> found.add(new EdgeFinder.Found(owner, way)));
        }
      }
    }
    return found;
  }

  /** Two plates that meet edge to edge both have the corner. */
  private static boolean isSame(Contour one, Contour other) {
    return Bounds.of(one.points()).centre().distanceTo(Bounds.of(other.points()).centre()) < RADIUS
        && Math.abs(one.length() - other.length()) < RADIUS;
  }

  private Optional<Contour> along(List<Vector3> path) {
    List<Vector3> ways =
        IntStream.range(1, path.size())
            .mapToObj(end -> path.get(end).minus(path.get(end - 1)))
            .toList();
    if (ways.stream().mapToDouble(Vector3::length).sum() < SHORTEST) {
      return Optional.empty();
    }
    List<Vector3> within = new ArrayList<>();
    for (int i = 0; i < ways.size(); i++) {
      Vector3 way = ways.get(i);
      Vector3 from = path.get(i);
      List<Vector3> open =
          DoubleStream.of(CUTS)
              .limit(way.length() < SHORTEST ? 1 : CUTS.length)
              .mapToObj(share -> openAt(from.plus(way.times(share)), way.unit()))
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
      if (open.size() < (way.length() < SHORTEST ? 1 : CUTS.length)) {
        return Optional.empty();
      }
      within.add(open.get(0));
    }
    Bounds bounds = Bounds.of(path);
    List<ShapeTriangles.Facet> facets =
        shapes.stream().flatMap(shape -> shape.near(bounds, Wedge.RADIUS).stream()).toList();
    return Optional.of(
        new Contour(
            path,
            IntStream.range(0, ways.size())
                .mapToObj(
                    i ->
                        Wedge.middle(
                            facets,
                            path.get(i).plus(ways.get(i).times(0.5)),
                            ways.get(i).unit(),
                            within.get(i)))
                .toList()));
  }

  /** A direction into the open space at a point of an edge, if that space is one narrow wedge. */
  private Optional<Vector3> openAt(Vector3 point, Vector3 along) {
    List<Vector3> open = new ArrayList<>();
    for (int i = 0; i < SAMPLES && open.size() <= OPEN.upper(); i++) {
      // Half a step aside, so that no sample runs along a square face.
      Vector3 way =
          Rotation.about(along, Turns.ONE * (i + 0.5) / SAMPLES).times(along.perpendicular());
      Pose at = new Pose(point.plus(way.times(RADIUS)), Rotation.IDENTITY);
      if (solid.firstContact(List.of(at)).isEmpty()) {
        open.add(way);
      }
    }
    Vector3 sum = open.stream().reduce(Vector3.ZERO, Vector3::plus);
    double halfAngle = Math.PI * open.size() / SAMPLES;
    return OPEN.contains(open.size()) && open.stream().allMatch(way -> way.angleTo(sum) < halfAngle)
        ? Optional.of(sum.unit())
        : Optional.empty();
  }
}
