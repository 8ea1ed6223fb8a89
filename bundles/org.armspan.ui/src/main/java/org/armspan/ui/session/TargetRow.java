package org.armspan.ui.session;

import java.util.Optional;
import java.util.OptionalDouble;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.Cell;
import org.armspan.cell.Target;
import org.armspan.check.TargetResult;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.ik.Status;
import org.armspan.scene.Nearest;
import org.armspan.ui.scene.Badge;

/**
 * A target and its verdict, as the window shows them.
 *
 * @param index its place in the cell's list
 * @param status the word that {@code armspan check} prints, if it is checked
 * @param clearance in metres
 * @param cure the allowed contact that would excuse its collision
 */
public record TargetRow(
    int index,
    String name,
    String robot,
    Badge badge,
    String status,
    String configuration,
    OptionalDouble clearance,
    String reason,
    Optional<AllowedContact> cure) {

  static TargetRow unchecked(Cell cell, int index, String reason) {
    return plain(cell, index, Badge.UNCHECKED, "not checked", reason);
  }

  /** The status alone, which is known long before the amounts are. */
  static TargetRow brief(Draft draft, int index, Status status) {
    if (status == Status.OK && !draft.flaws().isEmpty()) {
      return plain(
          draft.cell(),
          index,
          Badge.UNCHECKED,
          "unconfirmed",
          "it is reached, but the file has a key that this version ignores");
    }
    return plain(draft.cell(), index, Badge.valueOf(status.name()), status.word(), "");
  }

  /** Measures, so it belongs off the UI thread. */
  TargetRow detailed(TargetResult result) {
    Optional<Nearest> nearest = result.nearest();

    return new TargetRow(
        index,
        name,
        robot,
        badge,
        status,
        result.configuration(),
        nearest.stream().mapToDouble(Nearest::distance).findFirst(),
        reason.isEmpty() ? result.reason() : reason,
        badge == Badge.COLLISION ? result.cure() : Optional.empty());
  }

  public Item item() {
    return Item.of(Kind.TARGET, index);
  }

  public boolean isFailure() {
    return badge.isFailure();
  }

  private static TargetRow plain(Cell cell, int index, Badge badge, String status, String reason) {
    Target target = cell.targets().get(index);
    return new TargetRow(
        index,
        target.name(),
        cell.robotFor(target).name(),
        badge,
        status,
        "",
        OptionalDouble.empty(),
        reason,
        Optional.empty());
  }
}
