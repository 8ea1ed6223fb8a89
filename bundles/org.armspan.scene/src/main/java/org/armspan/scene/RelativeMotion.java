package org.armspan.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;

/**
 * Bounds how fast two balls, each on a carrier of a {@link KinematicGroup}, can move against each
 * other. The motion that the two carriers share is left out.
 */
public final class RelativeMotion {
  /** In metres: how far a slide without an end is taken to go. */
  private static final double ENDLESS_STROKE = 10;

  /** In radians: an axis that leans less does so only by rounding. */
  private static final double UPRIGHT = 1e-9;

  /**
   * One of the two, with every coordinate at zero.
   *
   * @param carriers those that move it against the other, its own first
   */
  private record Side(Mount mount, Ball ball, List<Integer> carriers) {
    Vector3 centre(List<Pose> motions) {
      return motions.get(mount.carrier()).times(ball.centre());
    }
  }

  /**
   * Bounds the way of two sides against each other, before or after one moment of a motion.
   *
   * @param topSpeed in any posture, as the {@link #levers} give it
   * @param speed at that moment
   * @param acceleration the greatest
   */
  public record Travel(double topSpeed, double speed, double acceleration) {
    /** The longest way in some time. */
    public double within(double time) {
      return time * Math.min(topSpeed, speed + acceleration * time / 2);
    }

    /** The least time for a way. */
    public double timeFor(double way) {
      double reached = Math.sqrt(speed * speed + 2 * acceleration * way);
      return way / Math.min(topSpeed, (speed + reached) / 2);
    }
  }

  private final KinematicGroup group;
  private final List<Side> sides;
  private final double[] levers;
  private final double[] turns;

  /** In metres: where only a lean counts, the radius at which it is measured; else zero. */
  private final double leanRadius;

  /** Each ball is in the frame of its mount. */
  public RelativeMotion(KinematicGroup group, Mount one, Ball ball, Mount other, Ball otherBall) {
    this(group, List.of(side(group, one, ball, other), side(group, other, otherBall, one)), 0);
  }

  private RelativeMotion(KinematicGroup group, List<Side> sides, double leanRadius) {
    this.leanRadius = leanRadius;
    this.group = group;
    this.sides = sides;
    levers = new double[group.size()];
    turns = new double[group.size()];
    sides.forEach(this::addLevers);
  }

  /**
   * Bounds how fast a body can lean from the vertical, as the way of a point at a radius from its
   * middle. Slides do not count, nor do the first axes as long as they stand upright.
   */
  public static RelativeMotion ofLean(KinematicGroup group, Mount body, double radius) {
    Mount cell = new Mount(0, Pose.IDENTITY, Fixtures.CELL);
    List<Integer> carriers = new ArrayList<>(group.carriersBetween(body.carrier(), 0));
    carriers.removeIf(carrier -> !group.axisOf(carrier).isRevolute());
    while (!carriers.isEmpty()
        && group.axisOf(carriers.get(carriers.size() - 1)).direction().across(Vector3.Z).length()
            < UPRIGHT) {
      carriers.remove(carriers.size() - 1);
    }
    Ball ball = new Ball(Vector3.ZERO, radius);
    return new RelativeMotion(
        group, List.of(new Side(body, ball, carriers), new Side(cell, ball, List.of())), radius);
  }

  /**
   * For two links of one arm. Their distance changes alike whichever is taken to stand still, so
   * the one with the shorter levers is taken to move. It may be the inner one, as a small base
   * beside a long upper arm is.
   */
  public RelativeMotion seenFromEither() {
    Side outer = sides.get(0);
    Side inner = sides.get(1);
    if (!inner.carriers().isEmpty()) {
      return this;
    }
    List<Integer> outwards = new ArrayList<>(outer.carriers());
    Collections.reverse(outwards);
    List<Side> swapped =
        List.of(
            new Side(outer.mount(), outer.ball(), List.of()),
            new Side(inner.mount(), inner.ball(), outwards));
    RelativeMotion other = new RelativeMotion(group, swapped, leanRadius);
    return other.sumOfLevers() < sumOfLevers() ? other : this;
  }

  private double sumOfLevers() {
    double sum = 0;
    for (double lever : levers) {
      sum += lever;
    }
    return sum;
  }

  private static Side side(KinematicGroup group, Mount mount, Ball ball, Mount other) {
    return new Side(
        mount,
        ball.movedBy(mount.offset()),
        group.carriersBetween(mount.carrier(), other.carrier()));
  }

  private void addLevers(Side side) {
    Vector3 anchor = side.ball().centre();
    double reach = side.ball().radius();
    for (int carrier : side.carriers()) {
      Axis axis = group.axisOf(carrier);
      double factor = Math.abs(axis.multiplier());
      if (axis.isRevolute()) {
        Vector3 onAxis = axis.nearestPointTo(anchor);
        reach += onAxis.distanceTo(anchor);
        anchor = onAxis;
        levers[axis.joint()] += factor * (leanRadius > 0 ? leanRadius : reach);
        turns[axis.joint()] += factor;
      } else {
        Range range = group.coordinate(axis.joint()).range();
        reach +=
            factor * (range.isBounded() ? Math.max(-range.lower(), range.upper()) : ENDLESS_STROKE);
        levers[axis.joint()] += factor;
      }
    }
  }

  /** Of side 0, which is the first, or of side 1. */
  public Mount mount(int side) {
    return sides.get(side).mount();
  }

  /** In the cell's frame, with every coordinate at zero. */
  public Ball ball(int side) {
    return sides.get(side).ball();
  }

  /** The same for a side whose bodies may lie up to some metres from where they are. */
  public RelativeMotion widened(int side, double metres) {
    List<Side> wider = new ArrayList<>(sides);
    Side old = sides.get(side);
    wider.set(
        side,
        new Side(
            old.mount(),
            new Ball(old.ball().centre(), old.ball().radius() + metres),
            old.carriers()));
    return new RelativeMotion(group, List.copyOf(wider), leanRadius);
  }

  /** The distance of the balls, given the {@link KinematicGroup#motions} of a posture. */
  public double gap(List<Pose> motions) {
    Side one = sides.get(0);
    Side other = sides.get(1);
    return one.centre(motions).distanceTo(other.centre(motions))
        - one.ball().radius()
        - other.ball().radius();
  }

  /**
   * For each coordinate, the most by which a unit of it can change the distance of two of the
   * balls' points, in any posture. The caller must not change the array.
   */
  public double[] levers() {
    return levers;
  }

  /**
   * The most that the balls' points can accelerate in any posture, added over the two. A joint adds
   * to a point's velocity at most its lever times its own, and the joints before it turn that
   * share.
   *
   * @param speeds the greatest size of each coordinate's first derivative
   * @param accelerations the same of its second
   */
  public double acceleration(double[] speeds, double[] accelerations) {
    double direct = 0;
    double speed = 0;
    double turn = 0;
    for (int i = 0; i < levers.length; i++) {
      direct += levers[i] * accelerations[i];
      speed += levers[i] * speeds[i];
      turn += turns[i] * speeds[i];
    }
    return direct + 2 * turn * speed;
  }

  /**
   * The speed of the fastest point of each ball, added over the two.
   *
   * @param motions the {@link KinematicGroup#motions} of a posture
   * @param velocities the first derivative of each coordinate there
   */
  public double speed(List<Pose> motions, double[] velocities) {
    return speed(sides.get(0), motions, velocities) + speed(sides.get(1), motions, velocities);
  }

  private double speed(Side side, List<Pose> motions, double[] velocities) {
    if (side.carriers().isEmpty()) {
      return 0;
    }
    Vector3 centre = side.centre(motions);
    // Sums of plain numbers, since a proof asks this at every step.
    double[] linear = new double[3];
    double[] angular = new double[3];
    for (int i = 0; i < side.carriers().size(); i++) {
      int carrier = side.carriers().get(i);
      Axis axis = group.axisOf(carrier);
      Pose motion = motions.get(carrier);
      double rate = axis.multiplier() * velocities[axis.joint()];
      Vector3 along = motion.rotation().times(axis.direction());
      if (axis.isRevolute()) {
        add(linear, rate, along.cross(centre.minus(motion.times(axis.point()))));
        add(angular, rate, along);
      } else {
        add(linear, rate, along);
      }
    }
    return (leanRadius > 0 ? 0 : lengthOf(linear)) + lengthOf(angular) * side.ball().radius();
  }

  private static void add(double[] sum, double factor, Vector3 vector) {
    sum[0] += factor * vector.x();
    sum[1] += factor * vector.y();
    sum[2] += factor * vector.z();
  }

  private static double lengthOf(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }
}
