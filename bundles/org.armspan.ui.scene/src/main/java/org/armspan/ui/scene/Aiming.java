package org.armspan.ui.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.SceneBody;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.SightLine;
import org.armspan.scene.feature.Snap;
import org.armspan.scene.feature.Snapper;
import org.armspan.scene.feature.Snapper.Wanted;
import org.armspan.ui.scene.PickedPoint.Aim;
import org.armspan.ui.scene.Projection.Place;

/**
 * Finds the point that a pick mode gets from a place in the picture.
 *
 * @param nearest the least depth that is drawn
 */
record Aiming(List<DrawnPiece> shown, Projection projection, Place place, double nearest) {
  /** In points: how near the pointer must come to a centre, a corner or a frame's origin. */
  static final double MAGNET = 10;

  /** In metres: the floor hides what is further below it. */
  private static final double BURIED = 1e-3;

  /**
   * Empty in the sky, and where there is nothing of the kind.
   *
   * @param held what the keys that are held let draw the pointer
   * @param step that a point of the floor snaps to
   * @param marker the target or the frame under the pointer
   */
  Optional<PickedPoint> spot(Aim aim, Wanted held, double step, Optional<Pick> marker) {
    if (aim == Aim.FLOOR) {
      return onFloor(aim, step, Optional.empty());
    }
    Optional<Part> ground =
        shown.stream()
            .filter(DrawnPiece::isGround)
            .filter(
                solid ->
                    !BodyRenderer.blocksView(
                        solid, projection.viewpoint().eye(), projection.sightAt(place)))
            .map(DrawnPiece::part)
            .findFirst();
    List<DrawnPiece> solids =
        shown.stream()
            .filter(solid -> !solid.isGround())
            .filter(solid -> !aim.isOnObstacles() || solid.part().role() == SceneBody.Role.OBSTACLE)
            .toList();
    Snapper snapper = new Snapper(solids.stream().map(DrawnPiece::forSnapping).toList(), sight());
    Predicate<Snapper.Snapped> beforeFloor =
        found -> ground.isEmpty() || isBeforeFloor(found.snap(), solids.get(found.shape()));
    Optional<PickedPoint> onBody =
        find(snapper, aim, held)
            .filter(beforeFloor)
            .map(
                found ->
                    new PickedPoint(
                        found.snap(),
                        Optional.of(solids.get(found.shape()).part()),
                        Optional.empty()));
    return marker
        .filter(any -> aim == Aim.CORNER && held == Wanted.ANYTHING)
        .filter(own -> onBody.filter(spot -> beats(spot.snap(), own)).isEmpty())
        .map(Aiming::at)
        .or(() -> onBody)
        .or(
            () ->
                aim == Aim.HOLES
                        || aim == Aim.AXIS
                        || snapper.find(Wanted.SURFACES).filter(beforeFloor).isPresent()
                    ? Optional.empty()
                    : onFloor(aim, step, ground));
  }

  private static Optional<Snapper.Snapped> find(Snapper snapper, Aim aim, Wanted held) {
    return switch (aim) {
      case SURFACE, FLOOR -> snapper.find(Wanted.SURFACES);
      case FEATURE, CORNER -> snapper.find(held);
      case HOLES -> snapper.faceWithHoles();
      case FACE -> snapper.find(Wanted.FACES);
      case AXIS -> snapper.find(Wanted.AXES);
    };
  }

  /** The pointer passes through the faces of a zone or of a glass fence, to the floor. */
  private static boolean isBeforeFloor(Snap snap, DrawnPiece solid) {
    return snap.point().z() > -BURIED
        && (solid.isOpaque() || solid.seenThrough() || !snap.kind().isSurface());
  }

  /** A target on a hole's centre leaves the hole to be measured. */
  private boolean beats(Snap snap, Pick marker) {
    return !snap.kind().isSurface()
        && snap.kind() != Snap.Kind.EDGE
        && distanceTo(snap.point()) <= distanceTo(marker.point()) + 0.01;
  }

  private double distanceTo(Vector3 point) {
    return projection.placeOf(point).map(place::distanceTo).orElse(Double.POSITIVE_INFINITY);
  }

  private static PickedPoint at(Pick marker) {
    Snap.Kind kind = marker instanceof Pick.OnTarget ? Snap.Kind.TARGET : Snap.Kind.FRAME;
    return new PickedPoint(
        Snap.at(kind, marker.point(), Vector3.Z), Optional.empty(), Optional.of(marker));
  }

  private Optional<PickedPoint> onFloor(Aim aim, double step, Optional<Part> ground) {
    return projection
        .onPlane(place, Vector3.ZERO, Vector3.Z)
        .map(
            at ->
                new Vector3(HandlePart.snapped(at.x(), step), HandlePart.snapped(at.y(), step), 0))
        .map(
            at ->
                new Snap(
                    Snap.Kind.FLOOR,
                    at,
                    Vector3.Z,
                    aim == Aim.FACE ? Feature.plane(at, Vector3.Z) : Feature.point(at),
                    List.of(),
                    List.of()))
        .map(snap -> new PickedPoint(snap, ground, Optional.empty()));
  }

  private SightLine sight() {
    Vector3 origin = projection.pointAt(place, nearest);
    Vector3 direction = projection.sightAt(place);
    double reach = MAGNET * projection.sizeAt(origin);
    return new SightLine(
        origin, direction, reach, MAGNET * projection.sizeAt(origin.plus(direction)) - reach);
  }
}
