package org.armspan.collision;

import static org.armspan.collision.Boxes.STRIDE;
import static org.armspan.collision.PairSearch.TOUCH;

import java.util.Arrays;

/** Finds a connected part of one solid that begins inside a mesh. Scratch for one thread. */
final class Containment {
  /** This many probes are tried at once, without first asking their boxes. */
  private static final int FEW_PROBES = 4;

  /** The point that was last found inside, in the holder's frame. */
  final double[] probe = new double[3];

  private final BoxGap boxGap = new BoxGap();
  private final double[] moved = new double[STRIDE];
  private final Transform holderToPart;

  /** The caller sets the transform before each question. */
  Containment(Transform holderToPart) {
    this.holderToPart = holderToPart;
  }

  boolean holdsPart(PreparedShape holder, PreparedShape parts) {
    Interior interior = holder.interior();
    return interior != null && holdsProbe(holder, interior, parts, 0, 0, parts.probes().length);
  }

  /** Tries probes {@code from} to before {@code to}, which are those under a node of the parts. */
  private boolean holdsProbe(
      PreparedShape holder, Interior interior, PreparedShape parts, int node, int from, int to) {
    int child = parts.tree().child(node);
    if (to - from <= FEW_PROBES || child == 0) {
      for (int i = from; i < to; i++) {
        holderToPart.movePoint(parts.points(), 9 * parts.probes()[i], probe, 0);
        if (interior.contains(probe)) {
          return true;
        }
      }
      return false;
    }
    holderToPart.moveBox(parts.tree().boxes(), STRIDE * node, moved, 0);
    if (boxGap.atLeast(holder.tree().boxes(), 0, moved, 0, TOUCH) > TOUCH) {
      return false;
    }
    int found = Arrays.binarySearch(parts.probes(), from, to, parts.tree().end(child));
    int middle = found < 0 ? -found - 1 : found;
    return holdsProbe(holder, interior, parts, child, from, middle)
        || holdsProbe(holder, interior, parts, child + 1, middle, to);
  }
}
