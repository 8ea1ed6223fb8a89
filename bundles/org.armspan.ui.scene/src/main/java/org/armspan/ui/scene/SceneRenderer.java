package org.armspan.ui.scene;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.Snapper;
import org.armspan.ui.scene.Projection.Place;
import org.eclipse.swt.widgets.Control;

/** Everything that is in the picture, and the order to draw it in. */
final class SceneRenderer {
  /** The nearest that is drawn in perspective, as a share of the distance to the focus. */
  private static final double NEAR = 0.02;

  /** In metres: a tile this little behind a surface lies in it. */
  private static final double SAME_DEPTH = 1e-3;

  private final Graphics graphics;
  private final Shapes shapes;
  private final Camera camera = new Camera(1, 1);
  private final Backdrop surroundings;
  private final TargetMarkers markers;
  private final Labels labels;
  private final Strokes strokes;
  private final BodyRenderer solids;
  private final Shadows shadows;
  private final DrawingRenderer drawingRenderer;
  private final Gizmo gizmo = new Gizmo();
  private Picture picture = Picture.EMPTY;
  private Optional<PickedPoint> aimedAt = Optional.empty();
  private PickedPoint.Aim aimedWith = PickedPoint.Aim.FLOOR;

  SceneRenderer(Graphics graphics, Shapes shapes, Control control) {
    this.graphics = graphics;
    this.shapes = shapes;
    surroundings = new Backdrop(graphics);
    markers = new TargetMarkers(graphics);
    labels = new Labels(graphics, control);
    strokes = new Strokes(graphics);
    solids = new BodyRenderer(graphics);
    shadows = new Shadows(graphics);
    drawingRenderer = new DrawingRenderer(graphics);
  }

  void show(Picture next) {
    if (next.cell() != picture.cell()) {
      shapes.retain(next.cell(), graphics);
    }
    picture = next;
    solids.show(next, shapes);
    markers.show(next);
  }

  void show(List<Drawing> drawings) {
    drawingRenderer.show(drawings);
    solids.preview(drawingRenderer.all(Drawing.Ghost.class), shapes);
  }

  void aimAt(Optional<PickedPoint> spot, PickedPoint.Aim aim) {
    aimedAt = spot;
    aimedWith = aim;
  }

  Optional<PickedPoint> aimedAt() {
    return aimedAt;
  }

  /** Finds the faces of all that is shown in the background, before the pointer comes to them. */
  void prepareAiming() {
    List<DrawnPiece> shown = solids.shown();
    CompletableFuture.runAsync(() -> shown.forEach(solid -> solid.drawable().features().get()));
  }

  void reveal(Optional<Feature> section, Predicate<Part> seenThrough) {
    solids.reveal(section, seenThrough);
  }

  Backdrop surroundings() {
    return surroundings;
  }

  TargetMarkers markers() {
    return markers;
  }

  Gizmo gizmo() {
    return gizmo;
  }

  /**
   * The points that a fitted view shows. A floor is left out, as it may be as large as the hall.
   */
  List<Vector3> extent() {
    List<Vector3> points = cornersOf(solid -> !solid.isFloor());
    points.addAll(markers.positions());
    points.addAll(drawingRenderer.extent(false));
    return points.isEmpty() ? cornersOf(solid -> !solid.isGround()) : points;
  }

  List<Vector3> selectedCorners() {
    return cornersOf(solid -> picture.selected().parts().test(solid.part()));
  }

  Pick pick(Projection projection, Place place) {
    return markerAt(projection, place)
        .or(() -> bodyAt(projection, place))
        .orElse(new Pick.OnNothing(projection.pointAt(place, projection.viewpoint().distance())));
  }

  private Optional<Pick> markerAt(Projection projection, Place place) {
    return markers
        .pick(projection, place)
        .map(Pick.class::cast)
        .or(() -> frameAt(projection, place));
  }

  /** What a click on a tile does, unless something else is before it. */
  Optional<Runnable> tileAt(Projection projection, Place place) {
    for (Drawing.Tiles tiles : drawingRenderer.all(Drawing.Tiles.class)) {
      if (tiles.clicked().isPresent() && !tiles.middles().isEmpty()) {
        Optional<Vector3> middle =
            projection
                .onPlane(
                    place,
                    tiles.middles().get(0).at(),
                    tiles.side().cross(tiles.otherSide()).unit())
                .flatMap(
                    point ->
                        tiles.middleAt(point).filter(any -> isInSight(projection, place, point)));
        if (middle.isPresent()) {
          return Optional.of(() -> tiles.clicked().orElseThrow().accept(middle.get()));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isInSight(Projection projection, Place place, Vector3 point) {
    Pick pick = pick(projection, place);
    return pick instanceof Pick.OnNothing
        || pick instanceof Pick.OnBody
            && point.minus(pick.point()).dot(projection.sightAt(place)) < SAME_DEPTH;
  }

  /** Empty in the sky. On the floor a spot snaps to a step. */
  Optional<PickedPoint> spot(
      Projection projection, Place place, PickedPoint.Aim aim, Snapper.Wanted held, double step) {
    return new Aiming(solids.shown(), projection, place, depths(projection).lower())
        .spot(aim, held, step, markerAt(projection, place));
  }

  void draw(GlSurface.Sheet sheet, Projection projection, boolean coarse) {
    RenderManager manager = sheet.manager();
    boolean shadowed = picture.layers().contains(Layer.SHADOWS) && !coarse;
    if (shadowed) {
      shadows.cast(manager, solids);
    }
    aim(sheet, projection);
    manager.getRenderer().setFrameBuffer(sheet.target());
    manager.setCamera(camera, false);
    manager.getRenderer().clearBuffers(true, true, false);
    ScreenPainter painter =
        new ScreenPainter(manager, projection, (float) sheet.height() / projection.height());
    solids.drawOpaque(painter, coarse);
    surroundings.drawBackdrop(painter);
    if (shadowed) {
      shadows.draw(painter);
    }
    if (picture.layers().contains(Layer.GRID)) {
      surroundings.drawGrid(painter);
    }
    drawingRenderer.draw(painter);
    solids.drawClear(painter, coarse);
    markers.draw(painter);
    solids.drawGhosts(painter);
    drawOverlay(new AnnotationRenderer(painter, strokes, labels));
    surroundings.drawLegend(painter, labels);
    labels.endFrame();
  }

  private void drawOverlay(AnnotationRenderer overlay) {
    shownFrames()
        .forEach(
            index -> overlay.frame(poseOfFrame(index), picture.selected().frames().test(index)));
    if (picture.layers().contains(Layer.FRAMES)) {
      picture.robots().forEach(posing -> overlay.frame(posing.tcpIn(picture.cell()), false));
    }
    strokes.flush(overlay.painter());
    markers.drawNames(overlay.painter(), labels);
    drawingRenderer.drawOver(overlay);
    gizmo.draw(overlay);
    picture.annotations().forEach(overlay::draw);
    strokes.flush(overlay.painter());
    markers.drawSelected(overlay.painter());
    aimedAt.ifPresent(spot -> new SnapMark(overlay).draw(spot.snap(), aimedWith));
    strokes.flush(overlay.painter());
  }

  private IntStream shownFrames() {
    return IntStream.range(
            0, picture.layers().contains(Layer.FRAMES) ? picture.cell().frames().size() : 0)
        .filter(picture.hidden().frames().negate());
  }

  private Pose poseOfFrame(int index) {
    return picture.cell().poseOf(picture.cell().frames().get(index).placement());
  }

  private Optional<Pick.OnFrame> frameAt(Projection projection, Place place) {
    return shownFrames()
        .mapToObj(index -> new Pick.OnFrame(index, poseOfFrame(index).position()))
        .filter(frame -> distance(projection, frame.point(), place) < Aiming.MAGNET)
        .min(Comparator.comparingDouble(frame -> distance(projection, frame.point(), place)));
  }

  private Optional<Pick.OnBody> bodyAt(Projection projection, Place place) {
    return solids.pick(
        projection.pointAt(place, depths(projection).lower()), projection.sightAt(place));
  }

  private static double distance(Projection projection, Vector3 point, Place place) {
    return projection.placeOf(point).map(place::distanceTo).orElse(Double.POSITIVE_INFINITY);
  }

  private List<Vector3> cornersOf(Predicate<DrawnPiece> among) {
    List<Vector3> corners = new ArrayList<>();
    solids.shown().stream().filter(among).forEach(solid -> corners.addAll(solid.corners()));
    return corners;
  }

  /** Those that are drawn. A flat view also shows what is behind the eye. */
  private Range depths(Projection projection) {
    Viewpoint viewpoint = projection.viewpoint();
    // Twice as far leaves room for the arrows of the farthest target.
    double far =
        2
            * Stream.of(cornersOf(solid -> true), markers.positions(), drawingRenderer.extent(true))
                .flatMap(List::stream)
                .mapToDouble(point -> Math.abs(viewpoint.depthOf(point)))
                .reduce((1 + Backdrop.GRID_REACH) * Backdrop.distanceToFloor(viewpoint), Math::max);
    return new Range(projection.flat() ? -far : NEAR * viewpoint.distance(), far);
  }

  private void aim(GlSurface.Sheet sheet, Projection projection) {
    Viewpoint viewpoint = projection.viewpoint();
    Range depths = depths(projection);
    float top =
        (float)
            (Viewpoint.HALF_HEIGHT * (projection.flat() ? viewpoint.distance() : depths.lower()));
    float right = (float) (top * projection.aspect());
    camera.resize(sheet.width(), sheet.height(), false);
    camera.setParallelProjection(projection.flat());
    camera.setFrustum((float) depths.lower(), (float) depths.upper(), -right, right, top, -top);
    camera.setLocation(Jme.vector(viewpoint.eye()));
    camera.setAxes(
        Jme.vector(viewpoint.right().times(-1)),
        Jme.vector(viewpoint.up()),
        Jme.vector(viewpoint.back().times(-1)));
  }
}
