package org.armspan.scene.feature;

import java.util.List;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/**
 * The exact place that a pointer near it means.
 *
 * @param normal of the surface there, outwards
 * @param feature what a measurement or an alignment takes it for
 * @param outline a line through these points shows what it belongs to
 * @param holes for a place on a flat face, the round holes of that face
 */
public record Snap(
    Kind kind,
    Vector3 point,
    Vector3 normal,
    Feature feature,
    List<Vector3> outline,
    List<Feature> holes) {

  /** What was found. */
  public enum Kind {
    HOLE_CENTRE("Hole centre"),
    CIRCLE_CENTRE("Circle centre"),
    ARC_CENTRE("Arc centre"),
    CORNER("Corner"),
    MIDPOINT("Edge midpoint"),
    FACE_CENTRE("Face centre"),
    EDGE("On the edge"),
    FACE("On the face"),
    CYLINDER("On the cylinder"),
    SPHERE("On the sphere"),
    SURFACE("On the surface"),
    TARGET("Target"),
    FRAME("Frame"),
    FLOOR("On the floor");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** Whether it is simply the point under the pointer. */
    public boolean isSurface() {
      return this == FACE || this == CYLINDER || this == SPHERE || this == SURFACE || this == FLOOR;
    }
  }

  /** A point that stands for nothing more. */
  public static Snap at(Kind kind, Vector3 point, Vector3 normal) {
    return new Snap(kind, point, normal, Feature.point(point), List.of(), List.of());
  }

  Snap movedBy(Pose motion) {
    return new Snap(
        kind,
        motion.times(point),
        motion.rotation().times(normal),
        feature.movedBy(motion),
        outline.stream().map(motion::times).toList(),
        holes.stream().map(hole -> hole.movedBy(motion)).toList());
  }

  /** The same on the other side of a sheet. */
  Snap reversed() {
    return new Snap(
        kind,
        point,
        normal.times(-1),
        feature.reversed(),
        outline,
        holes.stream().map(Feature::reversed).toList());
  }
}
