package org.armspan.collision;

import static org.armspan.collision.Boxes.STRIDE;

import java.util.Queue;
import org.armspan.kinematics.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * Finds the contact or least distance of two placed solids by descending both trees, nearer boxes
 * first. Scratch for one thread.
 */
final class PairSearch {
  /** Metres: solids this near are touching. It is far above rounding, and far below any fit. */
  static final double TOUCH = 1e-9;

  /**
   * In a rough search, two boxes stand for what they hold once their gap, beyond what is needed, is
   * this share of their radius. Opening them would add less to the gap than it costs.
   */
  private static final double COARSENESS = 0.1;

  /** In a rough search, the gap of two pieces may be this share more than the answer. */
  private static final double SLACK = 0.2;

  /** The gap from a piece to a box is wanted to within this share of the box's radius. */
  private static final double BOX_SLACK = 0.1;

  /** A mesh is asked as its hull about boxes that are thicker than this share of its hollow. */
  private static final double HULL_UNTIL = 0.1;

  /**
   * Beyond this many leads, both branches of a fork are searched at once, which needs no memory.
   */
  private static final int MOST_LEADS = 1 << 16;

  private final BoxGap boxGap = new BoxGap();
  private final ConvexGap convexGap = new ConvexGap();
  private final Transform inverse = new Transform();
  private final Transform outerToInner = new Transform();

  /** The boxes of the inner solid on the way down, two a level, in the outer's frame. */
  private final double[] moved = new double[STRIDE * (2 * BoxTree.MAX_DEPTH + 1)];

  private final double[] movedTriangle = new double[9];
  private final double[] onOuter = new double[3];
  private final double[] onInner = new double[3];
  private final Containment containment = new Containment(outerToInner);

  // Distances here are between the pieces, before their margins are taken off.
  private double touching;
  private double limit;
  private double least;

  private boolean rough;
  private double firstMargin;
  private double secondMargin;

  /** The frame in which the last points were found. */
  private Transform worldToOuter = new Transform();

  private boolean firstIsOuter;

  // While a lead is followed: where its forks are left, and its candidate.
  private @Nullable Queue<Lead> forks;
  private int followed;

  // The leaves that touched last. The outer is 0 if none did, or if it is a whole solid.
  private int outerLeaf;
  private int innerLeaf;

  /** No more than the distance between two placed solids. */
  double atLeast(PlacedShape first, PlacedShape second, double enough) {
    double margins = first.margin + second.margin;
    return boxGap.atLeast(first.box, 0, second.box, 0, enough + margins) - margins;
  }

  /**
   * Zero for a contact; else the least distance if it is below {@code within}; else infinity. With
   * {@code within} zero, only a contact is sought.
   */
  double distance(
      PreparedShape first,
      PlacedShape firstAt,
      PreparedShape second,
      PlacedShape secondAt,
      double within) {
    rough = false;
    return search(first, firstAt, second, secondAt, TOUCH, within);
  }

  /**
   * Likewise for what lies under a lead, but only the nearer branch of each fork is followed. The
   * other is left among the {@code leads}, where a nearer find elsewhere may make it needless.
   */
  double follow(
      Lead lead,
      Queue<Lead> leads,
      PreparedShape first,
      PlacedShape firstAt,
      PreparedShape second,
      PlacedShape secondAt,
      double within) {
    forks = leads;
    followed = lead.candidate();
    try {
      if (lead.outerNode() == 0 && lead.innerNode() == 0) {
        return distance(first, firstAt, second, secondAt, within);
      }
      rough = false;
      begin(first, second, TOUCH, within);
      boolean firstIsLarger = isLarger(first, second);
      PreparedShape inner = firstIsLarger ? second : first;
      place(inner, lead.innerNode(), firstAt, secondAt, firstIsLarger);
      convexGap.beginAlong(lead.direction());
      double gap = lead.bound() + firstMargin + secondMargin;
      descend(firstIsLarger ? first : second, lead.outerNode(), inner, lead.innerNode(), 0, gap);
      return answer(within);
    } finally {
      forks = null;
    }
  }

  /**
   * Zero if the solids are within {@code needed}; else more than that, and no more than their
   * distance. Infinity stands for {@code within} or more. No points are found.
   */
  double roughDistance(
      PreparedShape first,
      PlacedShape firstAt,
      PreparedShape second,
      PlacedShape secondAt,
      double needed,
      double within) {
    rough = true;
    return search(first, firstAt, second, secondAt, needed, within);
  }

  private double search(
      PreparedShape first,
      PlacedShape firstAt,
      PreparedShape second,
      PlacedShape secondAt,
      double needed,
      double within) {
    begin(first, second, needed, within);
    // The work is done in the frame of the solid with more pieces, whose boxes then need no moving.
    boolean firstIsLarger = isLarger(first, second);
    PreparedShape outer = firstIsLarger ? first : second;
    PreparedShape inner = firstIsLarger ? second : first;
    double apart = boxGap.atLeast(firstAt.box, 0, secondAt.box, 0, limit);
    if (apart > limit) {
      return Double.POSITIVE_INFINITY;
    }
    place(inner, 0, firstAt, secondAt, firstIsLarger);
    // The hull of a small mesh says little against the mere box of a large one.
    if (outer.isWrapped()) {
      convexGap.first.viewWhole(outer, outer.tree().boxes(), 0);
      convexGap.second.viewWhole(inner, moved, 0);
      apart = boundOfViewed(apart, rough ? touching : TOUCH, SLACK);
      if (apart > limit || settles(apart, outer.hollow() + inner.hollow())) {
        return answer(within);
      }
    }
    if (apart <= TOUCH) {
      if (inner.interior() != null) {
        relate(firstAt, secondAt, !firstIsLarger);
        if (holdsPart(inner, outer)) {
          return 0;
        }
        relate(firstAt, secondAt, firstIsLarger);
      }
      if (holdsPart(outer, inner)) {
        return 0;
      }
    }
    descend(outer, 0, inner, 0, 0, apart);
    return answer(within);
  }

  private void begin(PreparedShape first, PreparedShape second, double needed, double within) {
    firstMargin = first.margin();
    secondMargin = second.margin();
    touching = firstMargin + secondMargin + needed;
    limit = Math.max(touching, firstMargin + secondMargin + within);
    least = Double.POSITIVE_INFINITY;
  }

  private double answer(double within) {
    if (least <= touching) {
      return 0;
    }
    double distance = least - (firstMargin + secondMargin);
    return distance < within ? distance : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether the leaves that touched last still do, which after a small move spares a search. It
   * follows a search of the same two solids.
   */
  boolean touchesAgain(
      PreparedShape first, PlacedShape firstAt, PreparedShape second, PlacedShape secondAt) {
    if (outerLeaf == 0) {
      return false;
    }
    boolean firstIsLarger = isLarger(first, second);
    PreparedShape inner = firstIsLarger ? second : first;
    rough = false;
    limit = touching;
    least = Double.POSITIVE_INFINITY;
    place(inner, 0, firstAt, secondAt, firstIsLarger);
    comparePieces(firstIsLarger ? first : second, outerLeaf, inner, innerLeaf);
    return least <= touching;
  }

  /** Makes {@link #touchesAgain} say no until leaves touch. */
  void forgetContact() {
    outerLeaf = 0;
  }

  private static boolean isLarger(PreparedShape one, PreparedShape other) {
    return one.tree().end(0) >= other.tree().end(0);
  }

  /** The gap that the last search found. */
  Gap gap(BodyPair pair, double distance) {
    Vector3 first = worldToOuter.times(Boxes.vector(firstIsOuter ? onOuter : onInner, 0));
    Vector3 second = worldToOuter.times(Boxes.vector(firstIsOuter ? onInner : onOuter, 0));
    Vector3 across = second.minus(first);
    double whole = distance + firstMargin + secondMargin;
    Vector3 onFirst = whole > 0 ? first.plus(across.times(firstMargin / whole)) : first;
    Vector3 onSecond = distance > 0 ? second.minus(across.times(secondMargin / whole)) : onFirst;
    return new Gap(pair, distance, onFirst, onSecond);
  }

  private void relate(PlacedShape first, PlacedShape second, boolean inFirst) {
    firstIsOuter = inFirst;
    convexGap.forgetDirection();
    worldToOuter = (inFirst ? first : second).worldToShape;
    inverse.setInverse(worldToOuter);
    outerToInner.setProduct(inverse, (inFirst ? second : first).worldToShape);
  }

  /**
   * Works in the outer's frame from now on, and puts a box of the inner first in {@link #moved}.
   */
  private void place(
      PreparedShape inner, int node, PlacedShape first, PlacedShape second, boolean inFirst) {
    relate(first, second, inFirst);
    outerToInner.moveBox(inner.tree().boxes(), STRIDE * node, moved, 0);
  }

  private boolean holdsPart(PreparedShape holder, PreparedShape parts) {
    boolean holds = containment.holdsPart(holder, parts);
    if (holds) {
      keep(containment.probe, containment.probe);
    }
    return holds;
  }

  /**
   * Searches under a node of each solid; the inner's box is at {@code box} in {@link #moved}.
   *
   * @param gap no more than the distance of what the two nodes hold
   */
  private void descend(
      PreparedShape outer, int outerNode, PreparedShape inner, int innerNode, int box, double gap) {
    if (gap > limit) {
      return;
    }
    if (outer.tree().child(outerNode) == 0 && inner.tree().child(innerNode) == 0) {
      comparePieces(outer, outerNode, inner, innerNode);
    } else {
      open(outer, outerNode, inner, innerNode, box, gap);
    }
  }

  /** Chooses which of two nodes to open. */
  private void open(
      PreparedShape outer, int outerNode, PreparedShape inner, int innerNode, int box, double gap) {
    int outerChild = outer.tree().child(outerNode);
    int innerChild = inner.tree().child(innerNode);
    double outerRadius = outer.tree().radius(outerNode);
    double innerRadius = inner.kind() == Convex.Kind.BOX ? 0 : moved[box + Boxes.RADIUS];
    double outerGirth = girth(outer.tree().boxes(), STRIDE * outerNode);
    boolean asHull = innerNode == 0 && outerGirth > HULL_UNTIL * inner.hollow();
    if (settles(gap, COARSENESS * Math.max(outerRadius, innerRadius))) {
      return;
    }
    if (innerChild != 0 && (outerChild == 0 || !asHull && outerGirth <= girth(moved, box))) {
      splitInner(outer, outerNode, inner, innerChild, box, gap);
    } else if (outerRadius > innerRadius / 2 || !asHull && inner.tree().size(innerNode) > 1) {
      double left = boxGap.atLeast(outer.tree().boxes(), STRIDE * outerChild, moved, box, limit);
      double right =
          boxGap.atLeast(outer.tree().boxes(), STRIDE * (outerChild + 1), moved, box, limit);
      splitOuter(
          outer,
          outerChild,
          inner,
          innerNode,
          box,
          Math.max(gap, left),
          Math.max(gap, right),
          right < left);
    } else {
      splitNearPiece(outer, outerNode, inner, innerNode, box, gap);
    }
  }

  /**
   * The sum of a box's two lesser half sizes. Its length says less of what opening it will gain,
   * since a box round long triangles has children that are as long.
   */
  private static double girth(double[] boxes, int at) {
    return boxes[at + Boxes.HALVES + 1] + boxes[at + Boxes.HALVES + 2];
  }

  /**
   * Whether a rough search takes a gap, which is within the limit, as it is.
   *
   * @param doubt about how much a closer look might add
   */
  private boolean settles(double gap, double doubt) {
    if (!rough || gap - touching <= doubt) {
      return false;
    }
    least = gap;
    narrow();
    return true;
  }

  /** Searches under two siblings of the outer solid, given the bound of each. */
  private void splitOuter(
      PreparedShape outer,
      int child,
      PreparedShape inner,
      int innerNode,
      int box,
      double left,
      double right,
      boolean rightFirst) {
    int nearer = rightFirst ? 1 : 0;
    double far = Math.max(left, right);
    boolean waits = leaves(child + 1 - nearer, innerNode, far);
    descend(outer, child + nearer, inner, innerNode, box, Math.min(left, right));
    if (!waits) {
      descend(outer, child + 1 - nearer, inner, innerNode, box, far);
    }
  }

  private void splitInner(
      PreparedShape outer, int outerNode, PreparedShape inner, int child, int box, double gap) {
    // Siblings lie in places 1 and 2, 3 and 4, and so on.
    int next = STRIDE * ((box / STRIDE + 1) | 1);
    outerToInner.moveBox(inner.tree().boxes(), STRIDE * child, moved, next);
    outerToInner.moveBox(inner.tree().boxes(), STRIDE * (child + 1), moved, next + STRIDE);
    double[] boxes = outer.tree().boxes();
    double left = boxGap.atLeast(boxes, STRIDE * outerNode, moved, next, limit);
    double right = boxGap.atLeast(boxes, STRIDE * outerNode, moved, next + STRIDE, limit);
    int nearer = right < left ? 1 : 0;
    double near = Math.max(gap, Math.min(left, right));
    double far = Math.max(gap, Math.max(left, right));
    boolean waits = leaves(outerNode, child + 1 - nearer, far);
    descend(outer, outerNode, inner, child + nearer, next + STRIDE * nearer, near);
    if (!waits) {
      descend(outer, outerNode, inner, child + 1 - nearer, next + STRIDE * (1 - nearer), far);
    }
  }

  /** Whether a branch is left for later, as a lead. */
  private boolean leaves(int outerNode, int innerNode, double gap) {
    Queue<Lead> leads = forks;
    if (leads == null || gap > limit || leads.size() > MOST_LEADS) {
      return false;
    }
    double bound = gap - (firstMargin + secondMargin);
    leads.add(new Lead(bound, followed, outerNode, innerNode, convexGap.lastDirection()));
    return true;
  }

  /**
   * A triangle, cylinder or hull fills its box badly, so it is itself asked before a small node is
   * opened. The plane that parts the two then bounds the node's children.
   */
  private void splitNearPiece(
      PreparedShape outer, int outerNode, PreparedShape inner, int innerNode, int box, double gap) {
    double[] boxes = outer.tree().boxes();
    convexGap.first.view(Convex.Kind.BOX, boxes, STRIDE * outerNode);
    if (innerNode == 0 && inner.tree().child(0) != 0) {
      convexGap.second.viewWhole(inner, moved, 0);
    } else {
      viewPiece(inner, inner.tree().start(innerNode));
    }
    double radius = outer.tree().radius(outerNode);
    double toPiece =
        boundOfViewed(gap, touching, rough ? SLACK : BOX_SLACK * radius / Math.max(radius, gap));
    if (toPiece > limit || settles(toPiece, COARSENESS * radius)) {
      return;
    }
    int child = outer.tree().child(outerNode);
    double left = convexGap.beyondLastPlane(boxes, STRIDE * child);
    double right = convexGap.beyondLastPlane(boxes, STRIDE * (child + 1));
    splitOuter(
        outer,
        child,
        inner,
        innerNode,
        box,
        Math.max(toPiece, left),
        Math.max(toPiece, right),
        right < left);
  }

  /** Raises a lower bound to the gap of the viewed pieces, unless that is near enough. */
  private double boundOfViewed(double known, double nearEnough, double slack) {
    double found = convexGap.distance(nearEnough, limit, slack);
    return found <= nearEnough ? known : Math.max(known, found);
  }

  private void viewPiece(PreparedShape inner, int piece) {
    if (inner.kind() == Convex.Kind.TRIANGLE) {
      outerToInner.movePoint(inner.pieces(), 9 * piece, movedTriangle, 0);
      outerToInner.movePoint(inner.pieces(), 9 * piece + 3, movedTriangle, 3);
      outerToInner.movePoint(inner.pieces(), 9 * piece + 6, movedTriangle, 6);
      convexGap.second.view(Convex.Kind.TRIANGLE, movedTriangle, 0);
    } else {
      convexGap.second.view(inner, moved, 0);
    }
  }

  private void comparePieces(
      PreparedShape outer, int outerNode, PreparedShape inner, int innerNode) {
    for (int j = inner.tree().start(innerNode); j < inner.tree().end(innerNode); j++) {
      viewPiece(inner, j);
      for (int i = outer.tree().start(outerNode); i < outer.tree().end(outerNode); i++) {
        convexGap.first.view(outer, outer.pieces(), 9 * i);
        double distance = convexGap.distance(touching, limit, rough ? SLACK : 0);
        if (distance < least) {
          least = distance;
          keep(convexGap.onFirst, convexGap.onSecond);
          if (distance <= touching) {
            limit = Double.NEGATIVE_INFINITY;
            outerLeaf = outerNode;
            innerLeaf = innerNode;
            return;
          }
          narrow();
        }
      }
    }
  }

  /** Looking only for what is clearly nearer spares a search of all ties on parallel faces. */
  private void narrow() {
    double sought = least - ConvexGap.PRECISION;
    limit = Math.max(touching, Math.min(limit, sought));
  }

  private void keep(double[] outerPoint, double[] innerPoint) {
    System.arraycopy(outerPoint, 0, onOuter, 0, 3);
    System.arraycopy(innerPoint, 0, onInner, 0, 3);
  }
}
