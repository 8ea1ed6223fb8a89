package org.armspan.ik.closed;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * An arm at its goal is a closed loop of six slots and six links, one of which holds the goal. It
 * is read from its {@link AxisGroup} on: the three slots outside the group must keep the group's
 * mark in place, and the group then takes up what is left. So a wrist, a shoulder and three
 * parallel axes in the middle are all one case.
 */
final class SlotLoop {
  private static final int SLOTS = 6;

  /** The group's three, then the positioners. Link k leads from slot k to the next. */
  private final Slot[] slots = new Slot[SLOTS];

  private final LinkTransform[] links = new LinkTransform[SLOTS];
  private final Thresholds margins;
  private final Runnable onSolution;
  private final double[] amounts;
  private final double scale;
  private final boolean flat;

  private final @Nullable SquareWrist wrist;
  private final int goalLink;
  private final Pose lastToTip;
  private final Pose firstToBase;
  private final Mark atGroupStart;
  private final Mark atGroupEnd;

  /** A mark that the group's last axis leaves in place, and the other two must move. */
  private final Mark probe;

  private final MarkOrbit probeOrbit;
  private final MarkOrbit ahead;
  private final MarkOrbit behind;
  private final PositionSubproblem positioners;
  private final Mark probeWanted = new Mark();
  private final Mark moving = new Mark();

  /**
   * Lays out some axes, each of which moves on its own.
   *
   * @param size of the arm. If it is endless, the loop is one of directions alone.
   * @param onSolution is run with {@link #amounts} at each solution
   */
  SlotLoop(
      List<Axis> axes,
      Pose home,
      AxisGroup group,
      double size,
      Thresholds margins,
      Runnable onSolution) {
    this.margins = margins;
    this.onSolution = onSolution;
    amounts = new double[axes.size()];
    scale = 1 / size;
    flat = group.flat();
    int[] order = order(axes.size(), group);
    Pose[] frames = new Pose[SLOTS];
    int last = 0;
    for (int k = 0; k < SLOTS; k++) {
      Axis axis = axes.get(Math.abs(order[k]) - 1);
      frames[k] = new Pose(axis.point(), Rotation.withZAlong(axis.direction()));
      slots[k] =
          order[k] > 0
              ? new Slot(order[k] - 1, axis.isRevolute(), size, margins)
              : Slot.empty(margins);
      last = Math.abs(order[k]) == axes.size() ? k : last;
    }
    goalLink = last;
    for (int k = 0; k < SLOTS; k++) {
      links[k] = new LinkTransform(frames[k].inverse().times(frames[(k + 1) % SLOTS]), scale);
    }
    lastToTip = frames[last].inverse().times(home);
    firstToBase = frames[(last + 1) % SLOTS];
    Vector3 normal = frames[0].rotation().zAxis();
    atGroupStart = markIn(frames[0].inverse(), group.centre(), normal);
    atGroupEnd = markIn(frames[2].inverse(), group.centre(), normal);
    wrist =
        !flat && group.count() == 3 && SquareWrist.isSquare(links[0], links[1])
            ? new SquareWrist(group.first(), links[0], links[1], margins)
            : null;
    probe = flat ? Mark.point(Vector3.ZERO) : Mark.plane(Vector3.Z, 0);
    probeOrbit = new MarkOrbit(slots[1]);
    probeOrbit.forward(moving.set(probe).carry(links[1]), links[0]);
    ahead = new MarkOrbit(slots[5]);
    behind = new MarkOrbit(slots[3]);
    // The goal changes only one of the two.
    spanAhead();
    spanBehind();
    positioners = new PositionSubproblem(ahead, slots[4], behind, margins, this::solveGroup);
  }

  /** For each slot its axis, counted from 1; an empty slot has the negative of a neighbour's. */
  private static int[] order(int axes, AxisGroup group) {
    int start = group.first() + 1;
    int end = group.first() + group.count();
    int[] outside = IntStream.range(0, 3).map(i -> (end + i) % axes + 1).toArray();
    int[] positioners =
        switch (axes - group.count()) {
          case 0 -> new int[] {-end, -end, -end};
          case 1 -> new int[] {-end, outside[0], -outside[0]};
          case 2 -> new int[] {outside[0], outside[1], -outside[1]};
          default -> outside;
        };
    int[] members = {
      group.count() > 1 ? start : -start, group.count() > 2 ? start + 1 : -start, end
    };
    return IntStream.concat(Arrays.stream(members), Arrays.stream(positioners)).toArray();
  }

  private Mark markIn(Pose frameToBase, Vector3 centre, Vector3 normal) {
    Vector3 at = frameToBase.times(centre).times(scale);
    Vector3 direction = frameToBase.rotation().times(normal);
    return flat ? Mark.plane(direction, direction.dot(at)) : Mark.point(at);
  }

  /** Whether every root of the equations is a solution; else each must be checked. */
  boolean hasOnlyTrueRoots() {
    // A slide keeps two components of a plane's normal, which leaves the sign of the third open.
    return amounts.length == SLOTS && (!flat || slots[4].turns);
  }

  void solve(Pose goal) {
    links[goalLink] = new LinkTransform(lastToTip.times(goal.inverse().times(firstToBase)), scale);
    if (goalLink > 3) {
      spanAhead();
    } else {
      spanBehind();
    }
    positioners.solve();
  }

  private void spanAhead() {
    ahead.forward(moving.set(atGroupStart).carry(links[5]), links[4]);
  }

  private void spanBehind() {
    behind.backward(moving.set(atGroupEnd).carryBack(links[2]), links[3]);
  }

  private void solveGroup() {
    slots[3].writeInto(amounts);
    slots[4].writeInto(amounts);
    slots[5].writeInto(amounts);
    SquareWrist square = wrist;
    LinkTransform leaving = links[2];
    if (square != null && !margins.isLenient()) {
      square.solve(
          atGroup(new Vector3(leaving.xz, leaving.yz, leaving.zz)),
          atGroup(new Vector3(leaving.xx, leaving.yx, leaving.zx)),
          amounts,
          onSolution);
    } else {
      solveAnyGroup();
    }
  }

  /** A direction in the frame of the first positioner, as the group's first axis sees it. */
  private Vector3 atGroup(Vector3 direction) {
    Vector3 atMiddle = links[3].turnBack(slots[3].turnBack(direction));
    Vector3 atLast = links[4].turnBack(slots[4].turnBack(atMiddle));
    return links[5].turnBack(slots[5].turnBack(atLast));
  }

  private void solveAnyGroup() {
    Vector3 heading = atGroup(links[2].turnBack(Vector3.X));
    probeWanted.set(probe).carryBack(links[2]);
    for (int k = 3; k < SLOTS; k++) {
      probeWanted.moveBack(slots[k]).carryBack(links[k]);
    }
    MarkOrbit orbit = probeOrbit;
    int count =
        flat
            ? slots[1].solve(orbit.first.far, orbit.second.far, probeWanted.far - orbit.centre.far)
            : slots[1].solve(orbit.first.z, orbit.second.z, probeWanted.z - orbit.centre.z);
    for (int root = 0; root < count; root++) {
      slots[1].pick(root);
      orbit.placeInto(moving);
      slots[0].align(moving, probeWanted);
      Vector3 atMiddle = links[0].turnBack(slots[0].turnBack(heading));
      Vector3 atLast = links[1].turnBack(slots[1].turnBack(atMiddle));
      if (margins.isLenient()) {
        slots[2].moveNear(atLast.x(), atLast.y());
      } else {
        slots[2].first = atLast.x();
        slots[2].second = atLast.y();
      }
      slots[0].writeInto(amounts);
      slots[1].writeInto(amounts);
      slots[2].writeInto(amounts);
      onSolution.run();
    }
  }

  /** By axis, the present solution in radians or metres. The array is the loop's own. */
  double[] amounts() {
    return amounts;
  }

  /** Which roots the present solution took; its number if a free joint took a value, else none. */
  OptionalInt family() {
    for (Slot slot : slots) {
      if (slot.isFree()) {
        return OptionalInt.of(slots[1].picked() + 2 * (slots[3].picked() + 8 * slots[5].picked()));
      }
    }
    return OptionalInt.empty();
  }
}
