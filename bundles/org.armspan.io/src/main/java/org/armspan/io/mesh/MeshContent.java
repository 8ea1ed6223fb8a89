package org.armspan.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.armspan.cell.Colour;
import org.armspan.cell.Piece;
import org.armspan.collision.Mesh;
import org.armspan.io.InputException;
import org.armspan.io.MeshFile;
import org.armspan.io.UpAxis;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/** The triangles of a mesh file, in metres. */
public final class MeshContent {
  /** In metres: more rounding than this could change a verdict on clearance. */
  private static final double MOST_ROUNDING = 1e-4;

  /** Each with one surface for each colour. */
  private final List<ImportedSurfaces.Part> parts;

  private final List<String> doubts;

  private final Affine toMetres;

  private MeshContent(List<ImportedSurfaces.Part> parts, List<String> doubts, Affine toMetres) {
    this.toMetres = toMetres;
    this.parts = parts;
    this.doubts = doubts;
  }

  /**
   * Reads a file.
   *
   * @param unit the metres in a unit of the file; empty for the format's own, else the default
   * @param scale stretches the mesh along each axis; a negative one mirrors it
   * @param up is turned onto z before the mesh is stretched
   */
  public static MeshContent read(
      Path file, OptionalDouble unit, double defaultUnit, Vector3 scale, UpAxis up)
      throws InputException {
    if (unit.isPresent() && MeshFormats.isCad(file)) {
      throw new InputException(file, "STEP and IGES files name their own unit; leave out \"unit\"");
    }
    double metresPerUnit =
        unit.isPresent() ? unit.getAsDouble() : MeshFormats.unit(file).orElse(defaultUnit);
    Affine toMetres = Affine.scaling(scale.times(metresPerUnit)).times(Affine.standingOn(up));
    ImportedSurfaces scene = MeshFormats.read(file, toMetres.stretch());
    List<ImportedSurfaces.Part> parts = new ArrayList<>();
    for (ImportedSurfaces.Part part : scene.parts()) {
      parts.add(
          new ImportedSurfaces.Part(
              part.name(), oneForEachColour(file, part.surfaces(), toMetres), part.nodes()));
    }
    double rounding = scene.rounding() * toMetres.stretch();
    if (rounding > MOST_ROUNDING) {
      throw new InputException(
          file,
          String.format(
              Locale.ROOT,
              "the mesh reaches so far from its origin that it can be read only to %.1f mm;"
                  + " check its unit, or export it with the origin near the part",
              1000 * rounding));
    }
    return new MeshContent(parts, scene.doubts(), toMetres);
  }

  private static List<Surface> oneForEachColour(Path file, List<Surface> surfaces, Affine toMetres)
      throws InputException {
    Map<Optional<Colour>, List<Surface>> byColour = new LinkedHashMap<>();
    for (Surface surface : surfaces) {
      Surface scaled = surface.mappedBy(toMetres);
      if (!Arrays.stream(scaled.coordinates()).allMatch(Double::isFinite)) {
        throw new InputException(file, "a vertex has a coordinate that is not a finite number");
      }
      byColour.computeIfAbsent(surface.colour(), colour -> new ArrayList<>()).add(scaled);
    }
    return byColour.values().stream().map(Surface::join).toList();
  }

  /** Whether a file's format says what its unit is. */
  public static boolean hasUnit(Path file) throws InputException {
    return MeshFormats.unit(file).isPresent();
  }

  /** Whether a file is STEP or IGES by its name. */
  public static boolean isCad(Path file) {
    return MeshFormats.isCad(file);
  }

  public boolean isEmpty() {
    return parts.stream().allMatch(part -> part.surfaces().isEmpty());
  }

  /** What the user should know, a sentence each. */
  public List<String> doubts() {
    return doubts;
  }

  /** In metres: the longest side of the box around it. */
  public double size() {
    double longest = 0;
    for (int axis = 0; axis < 3; axis++) {
      DoubleSummaryStatistics along = new DoubleSummaryStatistics();
      for (Surface surface : new ImportedSurfaces(parts, 0, doubts).surfaces()) {
        for (int i = axis; i < surface.coordinates().length; i += 3) {
          along.accept(surface.coordinates()[i]);
        }
      }
      longest = Math.max(longest, along.getMax() - along.getMin());
    }
    return longest;
  }

  /** A piece for each colour. For drawing only: a piece need not enclose anything. */
  public List<Piece> byColour() {
    return parts.stream().flatMap(part -> pieces(part, part.surfaces())).toList();
  }

  /**
   * Pieces for collisions. Colours that are not closed by themselves become one piece, so that a
   * solid with faces of several colours still has an inside.
   */
  public List<Piece> solids() {
    return parts.stream().flatMap(part -> pieces(part, closed(part.surfaces()))).toList();
  }

  /** The {@link #solids}, and the tree that they make up if the file is a CAD assembly. */
  public MeshFile.Content content() {
    CadTree tree = new CadTree(toMetres);
    List<Piece> solids = new ArrayList<>();
    for (ImportedSurfaces.Part part : parts) {
      List<Piece> own = pieces(part, closed(part.surfaces())).toList();
      solids.addAll(own);
      tree.add(part.nodes(), own);
    }
    return new MeshFile.Content(List.copyOf(solids), doubts, tree.components());
  }

  private static List<Surface> closed(List<Surface> oneForEachColour) {
    List<Surface> solids = new ArrayList<>();
    List<Surface> open = new ArrayList<>();
    for (Surface surface : oneForEachColour) {
      (oneForEachColour.size() == 1 || surface.isClosed() ? solids : open).add(surface);
    }
    if (!open.isEmpty()) {
      solids.add(Surface.join(open));
    }
    return solids;
  }

  private static Stream<Piece> pieces(ImportedSurfaces.Part part, List<Surface> surfaces) {
    return surfaces.stream()
        .map(
            s ->
                new Piece(
                    new Mesh(s.coordinates(), s.corners(), s.nominal()),
                    Pose.IDENTITY,
                    s.colour(),
                    part.name()));
  }
}
