package org.armspan.document.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.collision.Box;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Shape;
import org.armspan.document.draft.Draft;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.InputException;
import org.armspan.io.json.Address;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Pose;

/** The edits that give a robot the pedestal that it needs at another height. */
public final class PedestalEdits {
  private static final Key<Double> HEIGHT = Key.of("height", Amount.LENGTH);

  private PedestalEdits() {}

  /** Adds a box. */
  public static Edit block(String name, Placement placement, Box box) {
    return Adding.of(
        Kind.OBSTACLE,
        Stock.named(name)
            .with(Keys.FRAME, placement.frame())
            .with(ShapeKeys.BOX, sizesOf(box))
            .with(Keys.POSE, placement.pose()));
  }

  /** Deletes some obstacles, and the whole of any equipment that they belong to. */
  public static Edit removal(List<String> obstacles) {
    return draft -> {
      List<Item> doomed = new ArrayList<>();
      for (String name : obstacles) {
        Item obstacle = named(draft, name);
        doomed.add(Parts.headOf(draft.root(), obstacle).orElse(obstacle));
      }
      return Removal.of(doomed).applyTo(draft);
    };
  }

  /**
   * Makes an obstacle higher or lower.
   *
   * @param pieces its shapes then, in their order: boxes and cylinders of another length, and any
   *     shapes at another pose
   * @param rise in metres: what a piece of equipment adds to its height instead
   */
  public static Edit stretching(String name, List<Piece> pieces, double rise) {
    return draft -> {
      Item obstacle = named(draft, name);
      Optional<Item> head = Parts.headOf(draft.root(), obstacle);
      if (head.isEmpty()) {
        return new Edit.Result(reshaped(draft, obstacle, pieces));
      }
      double height =
          Parts.surfaceOf(draft.root(), obstacle)
              .orElseThrow(() -> new InputException(name + " has no height to change"))
              .in(draft.root())
              .get(Keys.POSE)
              .position()
              .z();
      return Equipping.setting(head.get(), Entry.EMPTY.with(HEIGHT, rounded(height + rise)))
          .applyTo(draft);
    };
  }

  private static Entry reshaped(Draft draft, Item item, List<Piece> pieces) {
    List<Piece> before = draft.cell().obstacles().get(item.index()).pieces();
    Entry cell = draft.root();
    for (int i = 0; i < before.size(); i++) {
      Piece old = before.get(i);
      Piece next = pieces.get(i);
      if (old.ownerToShape().equals(next.ownerToShape())) {
        continue;
      }
      // The pieces of one mesh share a shape in the file, and each puts it in the same place.
      Address shape = draft.originOf(old).orElseThrow();
      Pose written = draft.root().find(shape).orElseThrow().get(Keys.POSE);
      Pose shift = next.ownerToShape().times(old.ownerToShape().inverse());
      Pose pose = shape.equals(item.at()) ? written.times(shift) : shift.times(written);
      cell = cell.changing(shape, own -> resized(own, next.shape()).with(Keys.POSE, pose));
    }
    return cell;
  }

  private static Entry resized(Entry entry, Shape shape) {
    if (shape instanceof Box box) {
      return entry.with(ShapeKeys.BOX, sizesOf(box));
    }
    return shape instanceof Cylinder rod
        ? entry.withInner(
            ShapeKeys.CYLINDER,
            entry.inner(ShapeKeys.CYLINDER).with(ShapeKeys.LENGTH, rounded(rod.length())))
        : entry;
  }

  private static List<Double> sizesOf(Box box) {
    return List.of(rounded(box.sizeX()), rounded(box.sizeY()), rounded(box.sizeZ()));
  }

  private static double rounded(double length) {
    return Math.rint(length * 1e9) / 1e9;
  }

  private static Item named(Draft draft, String name) throws InputException {
    return Item.named(draft.root(), Kind.OBSTACLE, name)
        .orElseThrow(() -> new InputException(name + " is no longer in the cell"));
  }
}
