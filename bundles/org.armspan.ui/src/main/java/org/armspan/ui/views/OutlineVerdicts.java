package org.armspan.ui.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.PatternEdits;
import org.armspan.document.key.CellKeys;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.TargetRow;
import org.armspan.ui.session.Verdicts;
import org.armspan.ui.views.OutlineTree.Line;

/**
 * The verdicts of the targets that a line of the Outline stands for or holds.
 *
 * @param statuses each that any of them has
 * @param badge that of the first that fails; else grey unless all are ok
 */
record OutlineVerdicts(Set<String> statuses, Badge badge) {
  private static final Comparator<Badge> WORSE =
      Comparator.comparingInt(badge -> badge == Badge.OK ? 0 : badge == Badge.UNCHECKED ? 1 : 2);

  static Map<Line, OutlineVerdicts> of(CellSession session, OutlineTree tree) {
    Verdicts verdicts = session.checker().verdicts();
    Map<Line, OutlineVerdicts> all = new HashMap<>();
    int written = session.root().each(CellKeys.TARGETS).size();
    Map<Optional<String>, Item> patterns = new HashMap<>();
    for (TargetRow row : verdicts.rows()) {
      Item holder =
          row.index() < written
              ? row.item()
              : patterns.computeIfAbsent(
                  session.cell().targets().get(row.index()).group(),
                  group -> PatternEdits.holderOf(session.draft(), row.item()));
      OutlineVerdicts own = new OutlineVerdicts(Set.of(row.status()), row.badge());
      tree.upFrom(OutlineTree.lineOf(holder))
          .forEach(line -> all.merge(line, own, OutlineVerdicts::plus));
    }
    return all;
  }

  Optional<Badge> failure() {
    return Optional.of(badge).filter(Badge::isFailure);
  }

  private OutlineVerdicts plus(OutlineVerdicts other) {
    Set<String> sum = new HashSet<>(statuses);
    sum.addAll(other.statuses);
    return new OutlineVerdicts(sum, WORSE.compare(other.badge, badge) > 0 ? other.badge : badge);
  }
}
