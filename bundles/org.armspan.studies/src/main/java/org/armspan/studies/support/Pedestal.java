package org.armspan.studies.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Robot;
import org.armspan.collision.Box;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Shape;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.Scene;
import org.armspan.studies.Change;

/**
 * The obstacles that are there only to hold one robot up, and so go where it goes.
 *
 * @param parts from the top down, and then whatever else is in its frame
 * @param frame one that holds it and the robot, and is moved in their stead
 * @param foot in the cell's frame: under the base's origin, at the bottom, and turned as the base
 * @param height in metres
 * @param alterable false if more hangs on it than a change of height or its removal would keep
 */
public record Pedestal(
    List<Obstacle> parts, Optional<String> frame, Pose foot, double height, boolean alterable) {
  /** In metres. A pedestal from the equipment has these bounds. */
  static final Range HEIGHTS = new Range(0.1, 3);

  /** In metres: no shape is shortened to less. */
  private static final double SHORTEST = 0.005;

  public Pedestal {
    parts = List.copyOf(parts);
  }

  /** The pedestal that a robot stands on, if it does. */
  public static Optional<Pedestal> under(Scene scene, Robot robot) {
    return new PedestalFinder(scene, robot).find();
  }

  List<String> names() {
    return parts.stream().map(Obstacle::name).toList();
  }

  String name() {
    return parts.get(0).name();
  }

  /** The shapes of some obstacles, seen from a pose in the cell. */
  static List<Piece> shapesOf(Cell cell, List<Obstacle> obstacles, Pose from) {
    List<Piece> all = new ArrayList<>();
    for (Obstacle obstacle : obstacles) {
      Pose owner = from.inverse().times(cell.poseOf(obstacle.placement()));
      obstacle
          .pieces()
          .forEach(piece -> all.add(new Piece(piece.shape(), owner.times(piece.ownerToShape()))));
    }
    return all;
  }

  static Bounds boundsOf(List<Piece> pieces) {
    return pieces.stream()
        .map(piece -> Bounds.of(piece.shape(), piece.ownerToShape()))
        .reduce(Bounds::with)
        .orElseThrow();
  }

  /**
   * Its parts at another height: the shapes that cross its middle are lengthened, and those above
   * follow. Empty unless these are upright boxes and cylinders.
   */
  Optional<List<Obstacle>> stretchedTo(double other, Cell cell) {
    if (!alterable || frame.isPresent() && HEIGHTS.excess(other) > 1e-9) {
      return Optional.empty();
    }
    List<Obstacle> stretched = new ArrayList<>();
    for (Obstacle part : parts) {
      Pose footToOwner = foot.inverse().times(cell.poseOf(part.placement()));
      List<Piece> pieces =
          part.pieces().stream()
              .flatMap(piece -> stretched(piece, footToOwner, other - height).stream())
              .toList();
      if (pieces.size() < part.pieces().size()) {
        return Optional.empty();
      }
      stretched.add(Change.Reshape.of(part, pieces));
    }
    return Optional.of(stretched);
  }

  private Optional<Piece> stretched(Piece piece, Pose footToOwner, double by) {
    Pose footToShape = footToOwner.times(piece.ownerToShape());
    Range z = Bounds.of(piece.shape(), footToShape).z();
    Vector3 up = footToOwner.rotation().inverse().times(Vector3.Z);
    if (z.upper() <= height / 2) {
      return Optional.of(piece).filter(any -> by > 0 || z.upper() < height + by);
    } else if (z.lower() > height / 2) {
      return Optional.of(shifted(piece, piece.shape(), up.times(by)))
          .filter(any -> z.lower() + by > 0);
    } else if (footToShape.rotation().zAxis().across(Vector3.Z).length() > BearingFace.SAME_SLOPE
        || z.width() + by < SHORTEST) {
      return Optional.empty();
    } else if (piece.shape() instanceof Box box) {
      Box longer = new Box(box.sizeX(), box.sizeY(), box.sizeZ() + by);
      return Optional.of(shifted(piece, longer, up.times(by / 2)));
    }
    return piece.shape() instanceof Cylinder rod
        ? Optional.of(
            shifted(piece, new Cylinder(rod.radius(), rod.length() + by), up.times(by / 2)))
        : Optional.empty();
  }

  private static Piece shifted(Piece piece, Shape shape, Vector3 by) {
    Pose pose = piece.ownerToShape();
    return new Piece(
        shape, new Pose(pose.position().plus(by), pose.rotation()), piece.colour(), piece.part());
  }
}
