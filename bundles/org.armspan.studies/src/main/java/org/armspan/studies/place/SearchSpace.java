package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.studies.support.BaseSupport;

/** The poses that a request allows, and which of them are worth a look. */
final class SearchSpace {
  /** In radians: mountings that differ by less are one. */
  private static final double SAME_MOUNTING = 1e-6;

  /** Candidates are distinct if they are this share of the arm's size apart. */
  private static final double APART = 0.12;

  /** Heights that are not fixed suit the size of the arm. */
  private record Mounting(Rotation tilt, Range heights, boolean fixed) {}

  private final Area area;
  private final List<Mounting> mountings = new ArrayList<>();
  private final List<Vector3> anchors;
  private final Bounds anchorBounds;
  private final double size;
  private final double lever;
  private final Optional<Vector3> front;
  private final BasePose present;
  private final Optional<BaseSupport> support;
  private final boolean heightsAreStated;

  /**
   * For something that moves.
   *
   * @param anchors in the cell's frame: the targets or the robots that it must come near
   * @param size of the arm
   * @param lever how far what it carries is from its origin
   * @param front of a robot, in its base frame; empty for a frame
   * @param support likewise
   */
  SearchSpace(
      PlaceRequest request,
      Pose now,
      List<Vector3> anchors,
      double size,
      double lever,
      Optional<Vector3> front,
      Optional<BaseSupport> support) {
    this.support = support;
    heightsAreStated = request.heights().isPresent();
    this.anchors = anchors;
    this.size = size;
    this.lever = lever;
    this.front = front;
    area = request.area().orElse(new Area(Range.UNLIMITED, Range.UNLIMITED));
    anchorBounds = Bounds.of(anchors);
    double yaw = yawOf(now.rotation());
    Rotation tilt = Rotation.about(Vector3.Z, -yaw).times(now.rotation());
    int nearest = 0;
    for (Rotation each : request.mountings().isEmpty() ? List.of(tilt) : request.mountings()) {
      boolean same = Math.abs(each.zAxis().z() - tilt.zAxis().z()) < SAME_MOUNTING;
      nearest = same ? mountings.size() : nearest;
      Range own = new Range(now.position().z(), now.position().z());
      mountings.add(
          new Mounting(
              each,
              request.heights().orElse(same ? own : defaultHeights(each)),
              request.heights().isPresent() || same || isUpright(each)));
    }
    present = clamp(new BasePose(now.position(), yaw, nearest));
  }

  /** On a wall, it is the way that the wall faces. */
  private static double yawOf(Rotation rotation) {
    Vector3 level = Math.abs(rotation.zAxis().z()) < 0.5 ? rotation.zAxis() : rotation.xAxis();
    return Math.atan2(level.y(), level.x());
  }

  private Range defaultHeights(Rotation tilt) {
    Range z = anchorBounds.z();
    return isUpright(tilt)
        ? new Range(0, 0)
        : new Range(Math.max(0, z.lower() - size / 2), Math.max(0, z.upper() + size));
  }

  private static boolean isUpright(Rotation tilt) {
    return tilt.zAxis().z() > 0.5;
  }

  /** Holds the heights that a mounting allows for an arm of any size. */
  Range heightsOfAnyArm(int mounting) {
    return mountings.get(mounting).fixed() ? mountings.get(mounting).heights() : Range.UNLIMITED;
  }

  /** About the farthest that the arm reaches. */
  double size() {
    return size;
  }

  /** The allowed stand that is nearest to the present one. */
  BasePose present() {
    return present;
  }

  Pose poseOf(BasePose basePose) {
    Rotation tilt = mountings.get(basePose.mounting()).tilt();
    return new Pose(basePose.position(), Rotation.about(Vector3.Z, basePose.yaw()).times(tilt));
  }

  /** The base pose of a pose that {@link #poseOf} gave. */
  BasePose basePoseOf(Pose pose) {
    int mounting = 0;
    for (int i = 0; i < mountings.size(); i++) {
      double lean = mountings.get(i).tilt().zAxis().z() - pose.rotation().zAxis().z();
      mounting = Math.abs(lean) < SAME_MOUNTING ? i : mounting;
    }
    return seated(new BasePose(pose.position(), yawOf(pose, mounting), mounting));
  }

  private double yawOf(Pose pose, int mounting) {
    return yawOf(pose.rotation().times(mountings.get(mounting).tilt().inverse()));
  }

  /** The nearest base pose that has something under it, whatever the area. */
  BasePose seated(BasePose basePose) {
    if (support.isEmpty()) {
      return basePose;
    }
    int mounting = basePose.mounting();
    Pose wanted = poseOf(basePose);
    return support
        .get()
        .seated(wanted, mountings.get(mounting).heights(), heightsAreStated)
        .map(
            at ->
                new BasePose(
                    at.pose().position(),
                    at.pose().rotation().angleTo(wanted.rotation()) < SAME_MOUNTING
                        ? basePose.yaw()
                        : yawOf(at.pose(), mounting),
                    mounting,
                    Optional.of(at.seat())))
        .orElseGet(() -> new BasePose(basePose.position(), basePose.yaw(), mounting));
  }

  boolean hasFreeHeight(BasePose basePose) {
    return mountings.get(basePose.mounting()).heights().width() > 0;
  }

  /** The area has the last word, so the result may be off its surface, where it cannot stand. */
  BasePose clamp(BasePose basePose) {
    Vector3 at = basePose.position();
    Range heights = mountings.get(basePose.mounting()).heights();
    Vector3 inside = inArea(new Vector3(at.x(), at.y(), heights.clamp(at.z())));
    BasePose seated = seated(new BasePose(inside, Turns.wrap(basePose.yaw()), basePose.mounting()));
    return new BasePose(inArea(seated.position()), seated.yaw(), seated.mounting(), seated.seat());
  }

  private Vector3 inArea(Vector3 at) {
    return new Vector3(area.x().clamp(at.x()), area.y().clamp(at.y()), at.z());
  }

  /** A base pose within reach of some anchor. Every other one of a mounting has the natural yaw. */
  BasePose random(int index, SplittableRandom random) {
    int mounting = index % mountings.size();
    Vector3 anchor = anchors.get(random.nextInt(anchors.size()));
    Vector3 at =
        BasePose.heading(Turns.ONE * random.nextDouble())
            .times((size + lever) * Math.sqrt(random.nextDouble()))
            .plus(anchor);
    Range heights = mountings.get(mounting).heights();
    Vector3 spread =
        new Vector3(
            within(area.x(), at.x(), random),
            within(area.y(), at.y(), random),
            heights.lower() + heights.width() * random.nextDouble());
    BasePose basePose = new BasePose(spread, Turns.ONE * random.nextDouble(), mounting);
    return clamp(
        index / mountings.size() % 2 == 0 ? basePose.withYaw(naturalYaw(basePose)) : basePose);
  }

  /** Clamping would crowd the edge of a small area. */
  private static double within(Range range, double value, SplittableRandom random) {
    return range.contains(value) ? value : range.lower() + range.width() * random.nextDouble();
  }

  /** A robot faces its targets, and a frame stays as it is turned. */
  double naturalYaw(BasePose basePose) {
    if (front.isEmpty()) {
      return present.yaw();
    }
    Rotation tilt = mountings.get(basePose.mounting()).tilt();
    Vector3 ahead = Math.abs(tilt.zAxis().z()) < 0.5 ? tilt.zAxis() : tilt.times(front.get());
    Vector3 towards = anchorBounds.centre().minus(basePose.position());
    return Math.atan2(towards.y(), towards.x()) - Math.atan2(ahead.y(), ahead.x());
  }

  /** The least distance between distinct candidates. */
  double separation() {
    return APART * size;
  }

  /** Turning a robot on the spot makes no other candidate, but turning a fixture does. */
  boolean areDistinct(BasePose one, BasePose other) {
    double swing = lever * Math.abs(Turns.wrap(one.yaw() - other.yaw()));
    return one.mounting() != other.mounting()
        || one.position().distanceTo(other.position()) + swing >= separation();
  }

  /** The part of the allowed area that has a surface, and some anchor perhaps within reach. */
  Area promisingArea(BasePose like) {
    Bounds near = anchorBounds.grown(size + lever);
    Bounds carried =
        Bounds.of(
            IntStream.range(0, 9)
                .mapToObj(
                    i ->
                        new Vector3(
                            near.low().x() + near.x().width() * (i % 3) / 2,
                            near.low().y() + near.y().width() * (i / 3) / 2,
                            like.position().z()))
                .map(at -> seated(new BasePose(at, like.yaw(), like.mounting())).position())
                .toList());
    Bounds both = carried.with(new Bounds(like.position(), like.position())).grown(separation());
    return new Area(
        overlap(area.x(), overlap(near.x(), both.x())),
        overlap(area.y(), overlap(near.y(), both.y())));
  }

  private static Range overlap(Range allowed, Range near) {
    return new Range(allowed.clamp(near.lower()), allowed.clamp(near.upper()));
  }
}
