package org.armspan.ui.scene;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Colour;
import org.armspan.cell.Floors;
import org.armspan.cell.Piece;
import org.armspan.cell.Robot;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneBody;
import org.armspan.scene.SceneState;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.Snapper;

/**
 * A piece where it is drawn.
 *
 * @param section the plane in front of which it is cut away
 * @param seenThrough whether the user has asked for that, whatever its paint
 */
record DrawnPiece(
    Part part,
    Shapes.Drawable drawable,
    Pose cellToShape,
    Colour paint,
    Optional<Feature> section,
    boolean seenThrough) {

  /** A zone is a space, and must never look solid. */
  private static final double MOST_ZONE_OPACITY = 0.25;

  /** What rises no higher than this is a floor, in metres. */
  private static final double FLOOR_HEIGHT = 1e-3;

  /** The cell's obstacles and zones. */
  static List<DrawnPiece> standing(Cell cell, Shapes shapes) {
    return of(Scene.of(cell).rest().obstaclesAndZones(), shapes, true);
  }

  /** A robot and its tool. A link is its visual meshes, if they are wanted and it has any. */
  static List<DrawnPiece> of(Cell cell, PosedRobot posing, Shapes shapes, boolean visual) {
    Robot robot = posing.robot();
    SceneState state = Scene.of(cell).rest().with(robot, posing.tool(), posing.posture());
    return of(state.bodiesOf(robot), shapes, visual);
  }

  private static List<DrawnPiece> of(List<SceneBody> bodies, Shapes shapes, boolean visual) {
    List<DrawnPiece> solids = new ArrayList<>();
    for (SceneBody body : bodies) {
      // An obstacle is selected as a whole, whatever its parts are called.
      BodyName name =
          body.role() == SceneBody.Role.OBSTACLE
              ? new BodyName(List.of(body.owner()))
              : body.name();
      for (Piece piece : visual ? body.look() : body.judged()) {
        Pose pose = body.pose().times(piece.ownerToShape());
        shapes
            .of(piece.shape())
            .ifPresent(
                drawable ->
                    solids.add(
                        new DrawnPiece(
                            new Part(body.role(), name, piece),
                            drawable,
                            pose,
                            body.colourOf(piece),
                            Optional.empty(),
                            false)));
      }
    }
    return solids;
  }

  /** A section leaves the robots and the floor whole. */
  DrawnPiece revealed(Optional<Feature> plane, boolean clear) {
    boolean standing = part.role() == SceneBody.Role.OBSTACLE || part.role() == SceneBody.Role.ZONE;
    return new DrawnPiece(
        part, drawable, cellToShape, paint, plane.filter(any -> standing && !isGround()), clear);
  }

  Snapper.Standing forSnapping() {
    return new Snapper.Standing(
        drawable.bounds(), drawable.features()::get, cellToShape, isOpaque(), section);
  }

  Colour colour() {
    return part.role() == SceneBody.Role.ZONE || seenThrough
        ? new Colour(
            paint.red(), paint.green(), paint.blue(), Math.min(paint.alpha(), MOST_ZONE_OPACITY))
        : paint;
  }

  boolean isOpaque() {
    return colour().alpha() >= 1;
  }

  boolean isFloor() {
    return corners().stream().allMatch(corner -> corner.z() <= FLOOR_HEIGHT);
  }

  /** Whether it is the floor itself, and not just something as low. */
  boolean isGround() {
    return part.role() == SceneBody.Role.OBSTACLE && Floors.isFloor(part.piece(), cellToShape);
  }

  Vector3 middle() {
    return cellToShape.times(Jme.point(drawable.faces().getBound().getCenter()));
  }

  /** Of a ball about its middle that holds it. */
  double radius() {
    return ((BoundingBox) drawable.faces().getBound()).getExtent(null).length();
  }

  /** The corners of a box about it. */
  List<Vector3> corners() {
    return Jme.corners((BoundingBox) drawable.faces().getBound()).stream()
        .map(cellToShape::times)
        .toList();
  }

  /** Where a ray first meets it. */
  Optional<Pick.OnBody> hit(Vector3 from, Vector3 direction) {
    Pose shapeToCell = cellToShape.inverse();
    Ray ray =
        new Ray(
            Jme.vector(shapeToCell.times(from)),
            Jme.vector(shapeToCell.rotation().times(direction)).normalize());
    CollisionResults hits = new CollisionResults();
    drawable.faces().collideWith(ray, Matrix4f.IDENTITY, drawable.faces().getBound(), hits);
    return IntStream.range(0, hits.size())
        .mapToObj(i -> cellToShape.times(Jme.point(hits.getCollision(i).getContactPoint())))
        .filter(point -> section.filter(plane -> plane.heightOf(point) > 0).isEmpty())
        .findFirst()
        .map(point -> new Pick.OnBody(part, point));
  }
}
