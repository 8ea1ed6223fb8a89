package org.armspan.process.seam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;

/** The edges of one shape: where its faces meet at an angle, and where a sheet ends. */
final class ShapeEdges {
  /** Faces that meet at more form an edge, and an edge that bends by more has a corner. */
  static final double SHARP = Math.toRadians(35);

  /** In metres. Formats such as STL repeat a point for each face that meets there. */
  private static final double WELD_STEP = 1e-6;

  /** A straight piece of an edge. */
  record Segment(Vector3 from, Vector3 to) {
    Vector3 nearestTo(Vector3 point) {
      Vector3 way = to.minus(from);
      return from.plus(way.times(new Range(0, 1).clamp(point.minus(from).dot(way) / way.dot(way))));
    }

    double distanceTo(Vector3 point) {
      return nearestTo(point).distanceTo(point);
    }
  }

  private final List<Vector3> points = new ArrayList<>();

  private final List<Segment> segments = new ArrayList<>();
  private final Map<Vector3, List<Vector3>> neighbours = new HashMap<>();

  ShapeEdges(ShapeTriangles triangles) {
    Map<Vector3, Integer> numbers = new HashMap<>();
    int[] welded = triangles.points().stream().mapToInt(point -> weld(numbers, point)).toArray();
    int[] pointAt = triangles.corners().map(vertex -> welded[vertex]).toArray();
    // The corners at one point form a list: its first, and after each corner the next, or -1.
    int[] first = new int[points.size()];
    int[] next = new int[pointAt.length];
    Arrays.fill(first, -1);
    for (int corner = 0; corner < pointAt.length; corner++) {
      next[corner] = first[pointAt[corner]];
      first[pointAt[corner]] = corner;
    }
    for (int point = 0; point < first.length; point++) {
      Map<Integer, Set<Integer>> opposite = new TreeMap<>();
      for (int corner = first[point]; corner >= 0; corner = next[corner]) {
        int one = pointAt[corner - corner % 3 + (corner + 1) % 3];
        int other = pointAt[corner - corner % 3 + (corner + 2) % 3];
        if (one != other && one != point && other != point) {
          opposite.computeIfAbsent(one, end -> new HashSet<>()).add(other);
          opposite.computeIfAbsent(other, end -> new HashSet<>()).add(one);
        }
      }
      // A side is met from both its ends, and kept once.
      for (Map.Entry<Integer, Set<Integer>> side : opposite.entrySet()) {
        if (side.getKey() > point) {
          addIfSharp(points.get(point), points.get(side.getKey()), side.getValue());
        }
      }
    }
  }

  List<Segment> segments() {
    return segments;
  }

  Optional<Segment> nearestTo(Vector3 point) {
    return segments.stream().min(Comparator.comparingDouble(each -> each.distanceTo(point)));
  }

  /** The points of the edge that a segment is part of, from corner to corner or once round. */
  List<Vector3> through(Segment segment) {
    List<Vector3> path = new ArrayList<>(List.of(segment.from, segment.to));
    extend(path);
    if (!path.get(0).equals(path.get(path.size() - 1))) {
      Collections.reverse(path);
      extend(path);
    }
    return path;
  }

  private void extend(List<Vector3> path) {
    Set<Vector3> passed = new HashSet<>(path);
    while (true) {
      Vector3 end = path.get(path.size() - 1);
      Vector3 heading = end.minus(path.get(path.size() - 2));
      Optional<Vector3> next =
          neighbours.getOrDefault(end, List.of()).stream()
              .filter(point -> heading.angleTo(point.minus(end)) < SHARP)
              .min(Comparator.comparingDouble(point -> heading.angleTo(point.minus(end))));
      next.ifPresent(path::add);
      if (next.isEmpty() || !passed.add(next.get())) {
        return;
      }
    }
  }

  private int weld(Map<Vector3, Integer> numbers, Vector3 point) {
    // Adding zero makes -0.0 equal to 0.0.
    Vector3 key =
        new Vector3(
            Math.rint(point.x() / WELD_STEP) + 0.0,
            Math.rint(point.y() / WELD_STEP) + 0.0,
            Math.rint(point.z() / WELD_STEP) + 0.0);
    int number = numbers.computeIfAbsent(key, unseen -> points.size());
    if (number == points.size()) {
      points.add(point);
    }
    return number;
  }

  /** Judged by where the faces lie, since a mesh's triangles need not all face outwards. */
  private void addIfSharp(Vector3 from, Vector3 to, Set<Integer> opposite) {
    Vector3 along = to.minus(from).unit();
    List<Vector3> faces =
        opposite.stream().map(number -> points.get(number).minus(from).across(along)).toList();

    boolean sliver = faces.stream().anyMatch(face -> face.length() < WELD_STEP);
    if (!sliver && (faces.size() != 2 || faces.get(0).angleTo(faces.get(1)) < Math.PI - SHARP)) {
      segments.add(new Segment(from, to));
      neighbours.computeIfAbsent(from, point -> new ArrayList<>()).add(to);
      neighbours.computeIfAbsent(to, point -> new ArrayList<>()).add(from);
    }
  }
}
