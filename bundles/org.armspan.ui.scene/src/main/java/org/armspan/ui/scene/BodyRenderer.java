package org.armspan.ui.scene;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.armspan.cell.BodyName;
import org.armspan.cell.Colour;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.SceneBody;
import org.armspan.scene.feature.Feature;

/** The robots, tools, obstacles and zones in a picture. */
final class BodyRenderer {
  private static final Colour COLLIDING = new Colour(1, 0.1, 0.12, 1);

  /** Paler, so that the link that hits it stands out. */
  private static final Colour COLLIDING_OBSTACLE = new Colour(0.96, 0.45, 0.43, 1);

  private static final ColorRGBA SELECTED = new ColorRGBA(0.25f, 0.62f, 1, 1);
  private static final float SELECTED_SHARE = 0.72f;
  private static final ColorRGBA GHOST = new ColorRGBA(0.2f, 0.55f, 1, 0.3f);
  private static final ColorRGBA PREVIEW = new ColorRGBA(0.35f, 0.72f, 1, 0.72f);

  /**
   * In metres. A ghost's link whose box lies this near to the arm's own would only wash that out.
   */
  private static final double SAME_PLACE = 0.02;

  /** A see-through body that collides is at least this opaque, so that it reads as red. */
  private static final double LEAST_COLLIDING_OPACITY = 0.55;

  /** In metres: a face this near to a section plane is kept, or it would flicker. */
  private static final double IN_SECTION = 2e-5;

  /** In points: the edges of a body with a smaller radius would only blacken it. */
  private static final double SPECK = 2;

  private final Geometry stamp = new Geometry();
  private final Material opaque;
  private final Material clear;
  private final Material veil;
  private final Material edges;
  private Picture picture = Picture.EMPTY;
  private Optional<Feature> section = Optional.empty();
  private Predicate<Part> seenThrough = part -> false;
  private List<DrawnPiece> shown = List.of();
  private List<DrawnPiece> ghosts = List.of();
  private List<DrawnPiece> previews = List.of();

  BodyRenderer(Graphics graphics) {
    opaque = graphics.material("Solid");
    clear = graphics.blended("Solid");
    edges = graphics.blended("Edge");
    veil = graphics.material("Solid");
    veil.getAdditionalRenderState().setColorWrite(false);
  }

  void show(Picture next, Shapes shapes) {
    picture = next;
    boolean visual = !next.layers().contains(Layer.COLLISION_SHAPES);
    List<DrawnPiece> all = DrawnPiece.standing(next.cell(), shapes);
    next.robots().forEach(posing -> all.addAll(DrawnPiece.of(next.cell(), posing, shapes, visual)));
    shown =
        all.stream()
            .filter(this::isShown)
            .map(solid -> solid.revealed(section, seenThrough.test(solid.part())))
            .toList();
    ghosts =
        next.ghosts().stream()
            .flatMap(posing -> DrawnPiece.of(next.cell(), posing, shapes, visual).stream())
            .filter(ghost -> shown.stream().noneMatch(solid -> coincide(solid, ghost)))
            .toList();
  }

  void reveal(Optional<Feature> plane, Predicate<Part> clearParts) {
    section = plane;
    seenThrough = clearParts;
  }

  void preview(List<Drawing.Ghost> wanted, Shapes shapes) {
    List<DrawnPiece> all = new ArrayList<>();
    for (Drawing.Ghost ghost : wanted) {
      ghost
          .posing()
          .ifPresent(posing -> all.addAll(DrawnPiece.of(ghost.cell(), posing, shapes, true)));
      DrawnPiece.standing(ghost.cell(), shapes).stream()
          .filter(solid -> ghost.obstacles().contains(solid.part().body().owner()))
          .forEach(all::add);
    }
    previews = all;
  }

  List<DrawnPiece> shown() {
    return shown;
  }

  /**
   * The first body along a ray. One that can be seen through counts only if no other is hit, but
   * one that the user has made so comes before the floor.
   */
  Optional<Pick.OnBody> pick(Vector3 from, Vector3 direction) {
    Predicate<DrawnPiece> wanted = solid -> !blocksView(solid, from, direction);
    Optional<Pick.OnBody> solid = firstHit(from, direction, wanted.and(DrawnPiece::isOpaque));
    return solid
        .filter(hit -> shown.stream().noneMatch(own -> own.part() == hit.part() && own.isGround()))
        .or(() -> firstHit(from, direction, wanted.and(DrawnPiece::seenThrough)))
        .or(() -> solid)
        .or(() -> firstHit(from, direction, wanted.and(own -> !own.isOpaque())));
  }

  void drawOpaque(ScreenPainter painter, boolean coarse) {
    Viewpoint viewpoint = painter.projection().viewpoint();
    inView(painter).stream()
        .filter(solid -> !blocksView(solid, viewpoint.eye(), viewpoint.back().times(-1)))
        .filter(DrawnPiece::isOpaque)
        .forEach(solid -> drawFaces(painter, solid, opaque, coarse));
  }

  /** Draws what must come after all that it lets through. */
  void drawClear(ScreenPainter painter, boolean coarse) {
    Viewpoint viewpoint = painter.projection().viewpoint();
    List<DrawnPiece> inView = inView(painter);
    inView.stream()
        .filter(solid -> !solid.isOpaque())
        .sorted(
            Comparator.comparingDouble(solid -> -viewpoint.depthOf(solid.cellToShape().position())))
        .forEach(solid -> drawFaces(painter, solid, clear, coarse));
    for (DrawnPiece solid : inView) {
      // Many obstacles share a colour and stand against each other; a robot's links do not.
      boolean standing = solid.part().body().path().size() == 1;
      boolean speck = solid.radius() < SPECK * painter.projection().sizeAt(solid.middle());
      if (standing
          && !speck
          && !(coarse && solid.drawable().coarse() != solid.drawable().faces())) {
        ColorRGBA colour = paintOf(solid).mult(solid.isOpaque() ? 0.35f : 1).setAlpha(0.6f);
        edges.setColor("Color", picture.selected().parts().test(solid.part()) ? SELECTED : colour);
        solid.drawable().creases().ifPresent(lines -> draw(painter.manager(), solid, lines, edges));
      }
    }
  }

  private List<DrawnPiece> inView(ScreenPainter painter) {
    return shown.stream()
        .filter(solid -> painter.projection().mayShow(solid.middle(), solid.radius()))
        .toList();
  }

  /** Only the nearest faces of the ghosts get colour, or their layers would add up to a blur. */
  void drawGhosts(ScreenPainter painter) {
    for (Material material : List.of(veil, clear)) {
      material.getAdditionalRenderState().setPolyOffset(0, 0);
      material.setColor("Color", GHOST);
      ghosts.forEach(solid -> draw(painter.manager(), solid, solid.drawable().coarse(), material));
      material.setColor("Color", PREVIEW);
      previews.forEach(
          solid -> draw(painter.manager(), solid, solid.drawable().coarse(), material));
    }
  }

  void draw(RenderManager manager, DrawnPiece solid, Mesh mesh, Material material) {
    if (solid.section().isPresent()) {
      Feature plane = solid.section().get().movedBy(solid.cellToShape().inverse());
      Vector3 normal = plane.direction();
      material.setVector4(
          "Section",
          new Vector4f(
              (float) normal.x(),
              (float) normal.y(),
              (float) normal.z(),
              (float) (plane.heightOf(Vector3.ZERO) - IN_SECTION)));
    } else if (material.getParam("Section") != null) {
      material.clearParam("Section");
    }
    stamp.setMesh(mesh);
    stamp.setMaterial(material);
    stamp.setLocalTransform(Jme.transform(solid.cellToShape()));
    stamp.updateGeometricState();
    manager.renderGeometry(stamp);
  }

  /** From below, the floor would hide the whole cell. */
  static boolean blocksView(DrawnPiece solid, Vector3 eye, Vector3 sight) {
    return eye.z() < 0 && sight.z() > 0 && solid.isGround();
  }

  private static boolean coincide(DrawnPiece solid, DrawnPiece ghost) {
    return solid.part().piece() == ghost.part().piece()
        && solid.middle().distanceTo(ghost.middle()) < SAME_PLACE;
  }

  private boolean isShown(DrawnPiece solid) {
    return !picture.hidden().parts().test(solid.part())
        && (solid.part().role() != SceneBody.Role.ZONE || picture.layers().contains(Layer.ZONES));
  }

  private Optional<Pick.OnBody> firstHit(
      Vector3 from, Vector3 direction, Predicate<DrawnPiece> among) {
    return shown.stream()
        .filter(among)
        .flatMap(solid -> solid.hit(from, direction).stream())
        .min(Comparator.comparingDouble(hit -> hit.point().distanceTo(from)));
  }

  private void drawFaces(
      ScreenPainter painter, DrawnPiece solid, Material material, boolean coarse) {
    material.setColor("Color", paintOf(solid));
    material.setBoolean("InsideOut", solid.drawable().insideOut());
    // A face that is seen through would flicker on the solid that it rests on.
    int behind = solid.seenThrough() ? 1 : 0;
    material.getAdditionalRenderState().setPolyOffset(behind, 2 * behind);
    draw(
        painter.manager(),
        solid,
        coarse ? solid.drawable().coarse() : solid.drawable().faces(),
        material);
  }

  private ColorRGBA paintOf(DrawnPiece solid) {
    Part part = solid.part();
    BodyName inAssembly = new BodyName(List.of(part.body().toString(), part.piece().part()));
    boolean colliding =
        part.role() != SceneBody.Role.ZONE
            && picture.posing().stream()
                .anyMatch(
                    posing ->
                        posing.colliding().contains(part.body())
                            || posing.colliding().contains(inAssembly));
    double opacity = Math.max(solid.colour().alpha(), colliding ? LEAST_COLLIDING_OPACITY : 0);
    Colour red = part.role() == SceneBody.Role.OBSTACLE ? COLLIDING_OBSTACLE : COLLIDING;
    ColorRGBA colour = Jme.colour(colliding ? red : solid.colour());
    if (!colliding && picture.selected().parts().test(part)) {
      colour.interpolateLocal(SELECTED, SELECTED_SHARE);
    }
    // The eye looks through a solid's near and far faces, which together give its opacity.
    return colour.setAlpha((float) (1 - Math.sqrt(Math.max(0, 1 - opacity))));
  }
}
