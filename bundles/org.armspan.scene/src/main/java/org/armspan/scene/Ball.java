package org.armspan.scene;

import java.util.ArrayList;
import java.util.List;
import org.armspan.cell.Piece;
import org.armspan.collision.Box;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Mesh;
import org.armspan.collision.Shape;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/** A sphere that holds some bodies. */
public record Ball(Vector3 centre, double radius) {
  /** In the frame that the body's pose is given in. */
  public static Ball around(SceneBody body) {
    List<Ball> balls = new ArrayList<>();
    for (Piece piece : body.pieces()) {
      balls.add(around(piece.shape()).movedBy(body.pose().times(piece.ownerToShape())));
    }
    return around(balls);
  }

  private static Ball around(Shape shape) {
    return shape instanceof Mesh mesh
        ? MeshExtent.of(mesh).ball()
        : new Ball(Vector3.ZERO, radiusOf(shape));
  }

  private static double radiusOf(Shape primitive) {
    Vector3 half = Bounds.halfSizeOf(primitive);
    if (primitive instanceof Box) {
      return half.length();
    }
    return primitive instanceof Cylinder ? Math.hypot(half.x(), half.z()) : half.z();
  }

  /** Centred in the box round the balls, of which there is at least one. */
  static Ball around(List<Ball> balls) {
    Bounds box = balls.get(0).bounds();
    for (Ball ball : balls) {
      box = box.with(ball.bounds());
    }
    Vector3 centre = box.centre();
    double radius = 0;
    for (Ball ball : balls) {
      radius = Math.max(radius, ball.centre.distanceTo(centre) + ball.radius);
    }
    return new Ball(centre, radius);
  }

  private Bounds bounds() {
    Vector3 half = new Vector3(radius, radius, radius);
    return new Bounds(centre.minus(half), centre.plus(half));
  }

  public Ball movedBy(Pose motion) {
    return new Ball(motion.times(centre), radius);
  }
}
