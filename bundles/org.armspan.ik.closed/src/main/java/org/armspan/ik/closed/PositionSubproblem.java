package org.armspan.ik.closed;

import org.armspan.ik.support.Turn;

/**
 * Three joints that must bring one mark onto another. The middle joint leaves two measures of a
 * mark unchanged, which gives two equations in the outer joints. This takes in the subproblems 1 to
 * 6 of Elias and Wen, "IK-Geo: Unified Robot Inverse Kinematics Using Subproblem Decomposition",
 * 2025, and their like for slides.
 */
final class PositionSubproblem {
  /** A thinner block is taken as flat: the quartic's roots would merge in rounding. */
  private static final double THIN = 1e-6;

  private final MarkOrbit ahead;
  private final Slot middle;
  private final MarkOrbit behind;
  private final Block aheadBlock;
  private final Block behindBlock;
  private final Crossings keepingAhead;
  private final Crossings keepingBehind;
  private final Thresholds margins;
  private final Runnable onSolution;
  private final Mark from = new Mark();
  private final Mark to = new Mark();
  private double upper;
  private double lower;

  /** The orbits are those of the two marks in the middle joint's frame. */
  PositionSubproblem(
      MarkOrbit ahead, Slot middle, MarkOrbit behind, Thresholds margins, Runnable onSolution) {
    this.ahead = ahead;
    this.middle = middle;
    this.behind = behind;
    this.margins = margins;
    this.onSolution = onSolution;
    aheadBlock = new Block(ahead.joint);
    behindBlock = new Block(behind.joint);
    keepingAhead = new Crossings(aheadBlock, behindBlock, margins);
    keepingBehind = new Crossings(behindBlock, aheadBlock, margins);
  }

  /** Puts the three slots at each solution in turn. */
  void solve() {
    boolean turns = middle.turns;
    aheadBlock.take(ahead, turns, 1);
    behindBlock.take(behind, turns, -1);
    upper = turns ? behind.centre.z - ahead.centre.z : behind.centre.x - ahead.centre.x;
    lower = turns ? behind.centre.far - ahead.centre.far : behind.centre.y - ahead.centre.y;
    double aheadThickness = aheadBlock.squaredThickness();
    double behindThickness = behindBlock.squaredThickness();
    boolean aheadIsThinner = aheadThickness < behindThickness;
    double thinnest = Math.min(aheadThickness, behindThickness);
    if (thinnest < THIN * THIN) {
      margins.neglect(Math.sqrt(thinnest));
      inTurn(aheadIsThinner ? aheadBlock : behindBlock, aheadIsThinner ? behindBlock : aheadBlock);
    } else {
      int count = (aheadIsThinner ? keepingAhead : keepingBehind).solve(upper, lower);
      for (int root = 0; root < count; root++) {
        ahead.joint.pick(root);
        behind.joint.pick(root);
        finish();
      }
    }
  }

  /** One sum of the equations is free of the flat block's joint, and gives the other joint. */
  private void inTurn(Block flat, Block other) {
    boolean vanishes = flat.squaredNorm() < THIN * THIN;
    Block leading = vanishes ? other : flat;
    boolean firstColumn =
        Math.abs(leading.a) + Math.abs(leading.c) > Math.abs(leading.b) + Math.abs(leading.d);
    Turn column =
        Turn.towards(firstColumn ? leading.a : leading.b, firstColumn ? leading.c : leading.d);
    double u = vanishes ? column.cos() : -column.sin();
    double v = vanishes ? column.sin() : column.cos();
    if (vanishes) {
      margins.neglect(Math.sqrt(flat.squaredNorm()));
    }
    int outer =
        other.joint.solve(
            u * other.a + v * other.c, u * other.b + v * other.d, u * upper + v * lower);
    for (int i = 0; i < outer; i++) {
      other.joint.pick(i);
      double rest = v * (upper - other.upper()) - u * (lower - other.lower());
      int inner = flat.joint.solve(v * flat.a - u * flat.c, v * flat.b - u * flat.d, rest);
      for (int k = 0; k < inner; k++) {
        flat.joint.pick(k);
        finish();
      }
    }
  }

  private void finish() {
    ahead.placeInto(from);
    behind.placeInto(to);
    middle.align(from, to);
    onSolution.run();
  }
}
