package org.armspan.ui.scene;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Link;
import org.armspan.cell.Piece;
import org.armspan.cell.Robot;
import org.armspan.collision.Shape;
import org.armspan.collision.Tessellation;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.Lazy;
import org.armspan.scene.feature.ShapeFeatures;
import org.armspan.scene.look.ShadedMesh;

/** Shapes made ready to draw and pick. It belongs to one scene, and any thread may fill it. */
public final class Shapes {
  /** A shape with more triangles than this also gets a coarse stand-in. */
  private static final int FEW_TRIANGLES = 3000;

  /**
   * One shape.
   *
   * @param coarse for shadows, for ghosts, and for a slow view while it moves
   */
  record Drawable(
      Mesh faces,
      Mesh coarse,
      Optional<Mesh> creases,
      Bounds bounds,
      Lazy<ShapeFeatures> features,
      boolean insideOut) {}

  private final Map<Shape, Optional<Drawable>> known = new ConcurrentHashMap<>();

  public Shapes() {
    Jme.chooseAllocator();
  }

  /** Prepares all of a cell's shapes. For large meshes that takes a while. */
  public void prepare(Cell cell) {
    shapesOf(cell).forEach(this::of);
  }

  /** How far some pieces extend from their owner's origin along a unit direction; zero for none. */
  public static double reach(List<Piece> pieces, Vector3 direction) {
    return pieces.stream()
        .flatMapToDouble(
            piece -> {
              double[] at = Tessellation.of(piece.shape()).nominalCoordinates();
              return IntStream.range(0, at.length / 3)
                  .mapToDouble(
                      i ->
                          piece
                              .ownerToShape()
                              .times(new Vector3(at[3 * i], at[3 * i + 1], at[3 * i + 2]))
                              .dot(direction));
            })
        .max()
        .orElse(0);
  }

  /** Empty for a mesh whose triangles have no area. */
  Optional<Drawable> of(Shape shape) {
    return known.computeIfAbsent(shape, Shapes::drawable);
  }

  /** Frees what a cell does not use. Meshes stay in memory, since undo may bring them back. */
  void retain(Cell cell, Graphics graphics) {
    Set<Shape> used = shapesOf(cell).collect(Collectors.toSet());
    for (Shape shape : List.copyOf(known.keySet())) {
      if (!used.contains(shape) && !(shape instanceof org.armspan.collision.Mesh)) {
        of(shape)
            .ifPresent(
                drawable -> {
                  graphics.release(drawable.faces);
                  drawable.creases.ifPresent(graphics::release);
                });
        known.remove(shape);
      }
    }
  }

  private static Stream<Shape> shapesOf(Cell cell) {
    List<Piece> pieces = new ArrayList<>();
    cell.obstacles().forEach(obstacle -> pieces.addAll(obstacle.look()));
    cell.zones().forEach(zone -> pieces.addAll(zone.pieces()));
    for (Robot robot : cell.robots()) {
      for (Link link : robot.model().links()) {
        pieces.addAll(link.visual());
        pieces.addAll(link.collision());
      }
      robot.tools().forEach(tool -> tool.parts().forEach(part -> pieces.add(part.piece())));
    }
    return pieces.stream().map(Piece::shape);
  }

  private static Optional<Drawable> drawable(Shape shape) {
    var triangles = Tessellation.of(shape);
    ShadedMesh surface = new ShadedMesh(triangles);
    return shaded(surface)
        .map(
            faces -> {
              faces.createCollisionData();
              Mesh coarse =
                  triangles.triangleCount() <= FEW_TRIANGLES
                      ? faces
                      : Clustering.of(triangles)
                          .map(ShadedMesh::new)
                          .flatMap(Shapes::shaded)
                          .orElse(faces);
              float[] ends = surface.creases();
              return new Drawable(
                  faces,
                  coarse,
                  ends.length > 0 ? Optional.of(Jme.lines(ends)) : Optional.empty(),
                  Bounds.of(shape, Pose.IDENTITY),
                  new Lazy<>(() -> new ShapeFeatures(shape)),
                  surface.isInsideOut());
            });
  }

  private static Optional<Mesh> shaded(ShadedMesh surface) {
    ShadedMesh.Shaded shaded = surface.shaded();
    if (shaded.corners().length == 0) {
      return Optional.empty();
    }
    Mesh mesh = Jme.triangles(shaded.positions(), shaded.corners());
    mesh.setBuffer(Type.Normal, 3, shaded.normals());
    return Optional.of(mesh);
  }
}
