package org.armspan.collision;

import static org.armspan.collision.Boxes.AXES;
import static org.armspan.collision.Boxes.HALVES;
import static org.armspan.collision.Boxes.dot;

/** A view of one convex piece in a flat array, which knows its farthest point in any direction. */
final class Convex {
  /** A triangle is nine coordinates. The others are laid out as {@link Boxes} says. */
  enum Kind {
    TRIANGLE,
    /** It may be as thin as a segment or a point. */
    BOX,
    /** The one that fills the box, along its third axis. */
    CYLINDER,
    /** The convex hull of {@link PreparedShape#vertices}, which move with the box. */
    HULL
  }

  /** The point that the last call found. */
  double x;

  double y;
  double z;

  private Kind kind = Kind.BOX;
  private double[] data = {};
  private int at;
  private SupportMap vertices = PreparedShape.NO_VERTICES;

  /**
   * Views a piece of a solid, where it lies in {@link PreparedShape#pieces} or where it was moved
   * to.
   */
  void view(PreparedShape solid, double[] newData, int newAt) {
    view(solid.kind(), newData, newAt);
    vertices = solid.vertices();
  }

  /** Views one piece that holds all of a solid, whose root box is given. */
  void viewWhole(PreparedShape solid, double[] newData, int newAt) {
    view(solid, newData, newAt);
    if (kind == Kind.TRIANGLE) {
      kind = solid.isWrapped() ? Kind.HULL : Kind.BOX;
    }
  }

  /** Not for a hull, which needs its solid. */
  void view(Kind newKind, double[] newData, int newAt) {
    kind = newKind;
    data = newData;
    at = newAt;
  }

  /** Finds a point of the piece: its centre, or a vertex of a hull. */
  void findCentre() {
    take(at);
    if (kind == Kind.TRIANGLE) {
      x = (x + data[at + 3] + data[at + 6]) * (1.0 / 3);
      y = (y + data[at + 4] + data[at + 7]) * (1.0 / 3);
      z = (z + data[at + 5] + data[at + 8]) * (1.0 / 3);
    } else if (kind == Kind.HULL) {
      advanceToFarthest(1, 0, 0);
    }
  }

  void findFarthest(double dx, double dy, double dz) {
    if (kind == Kind.TRIANGLE) {
      double first = dot(data, at, dx, dy, dz);
      double second = dot(data, at + 3, dx, dy, dz);
      double third = dot(data, at + 6, dx, dy, dz);
      int better = second > first ? at + 3 : at;
      take(third > Math.max(first, second) ? at + 6 : better);
      return;
    }
    double u = dot(data, at + AXES, dx, dy, dz);
    double v = dot(data, at + AXES + 3, dx, dy, dz);
    double w = dot(data, at + AXES + 6, dx, dy, dz);
    take(at);
    if (kind == Kind.HULL) {
      advanceToFarthest(u, v, w);
      return;
    }
    advance(2, Math.copySign(data[at + HALVES + 2], w));
    if (kind == Kind.BOX) {
      advance(0, Math.copySign(data[at + HALVES], u));
      advance(1, Math.copySign(data[at + HALVES + 1], v));
    } else if (u * u + v * v > Double.MIN_NORMAL) {
      double scale = data[at + HALVES] / Math.sqrt(u * u + v * v);
      advance(0, u * scale);
      advance(1, v * scale);
    }
  }

  private void advanceToFarthest(double u, double v, double w) {
    double[] all = vertices.candidates(u, v, w);
    int farthest = 0;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int vertex = 0; vertex < all.length - 2; vertex += 3) {
      double along = all[vertex] * u + all[vertex + 1] * v + all[vertex + 2] * w;
      if (along > greatest) {
        greatest = along;
        farthest = vertex;
      }
    }
    advance(0, all[farthest]);
    advance(1, all[farthest + 1]);
    advance(2, all[farthest + 2]);
  }

  private void take(int point) {
    x = data[point];
    y = data[point + 1];
    z = data[point + 2];
  }

  private void advance(int axis, double length) {
    int direction = at + AXES + 3 * axis;
    x += length * data[direction];
    y += length * data[direction + 1];
    z += length * data[direction + 2];
  }
}
