package org.armspan.collision;

/**
 * How the triangles of a mesh hang together, once it is welded and they all face outwards. Edge
 * {@code 3 * t + k} of triangle {@code t} runs from its corner {@code k} to the next.
 */
public final class Adjacency {
  /** The twin of an edge that does not join exactly two triangles. */
  public static final int NO_TWIN = Welding.NO_TWIN;

  private final int[] corners;
  private final int[] twins;
  private final boolean sheet;

  /** Takes time in proportion to the number of triangles. */
  public Adjacency(Mesh mesh) {
    double[] coordinates = mesh.nominalCoordinates();
    WeldedMesh welded = new WeldedMesh(coordinates, mesh.corners());
    corners = welded.orientedCorners(welded.patches.stream().mapToDouble(Patch::volume).sum() < 0);
    twins = Welding.twins(corners, coordinates.length / 3);
    sheet = welded.patches.stream().anyMatch(patch -> patch.form() == Patch.Form.SHEET);
  }

  /** Without those that the mesh has twice. */
  public int triangleCount() {
    return corners.length / 3;
  }

  /** The index of the mesh's vertex at which an edge starts. */
  public int tail(int edge) {
    return corners[edge];
  }

  /** The edge of the other triangle between the same vertices, or {@link #NO_TWIN}. */
  public int twin(int edge) {
    return twins[edge];
  }

  /** The edge of the same triangle that starts where this one ends. */
  public static int next(int edge) {
    return Welding.next(edge);
  }

  /** Whether some of it encloses nothing, and so has no outside. */
  public boolean hasSheet() {
    return sheet;
  }
}
