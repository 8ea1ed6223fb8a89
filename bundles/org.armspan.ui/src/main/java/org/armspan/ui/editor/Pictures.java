package org.armspan.ui.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armspan.cell.Piece;
import org.armspan.cell.Target;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.PatternEdits;
import org.armspan.document.edit.Placing;
import org.armspan.document.equipment.Parts;
import org.armspan.ik.Goal;
import org.armspan.ik.Status;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.SceneBody;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.Part;
import org.armspan.ui.scene.Picture;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.scene.Subset;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Options;
import org.armspan.ui.session.TargetRow;
import org.armspan.ui.session.ViewOverlays;
import org.armspan.ui.session.WordFilter;

/** Says what the 3D view shows of a session. */
public final class Pictures {
  /** More ghosts than this would hide the cell. */
  private static final int MOST_GHOSTS = 8;

  private Pictures() {}

  static Picture of(CellSession session) {
    Draft draft = session.draft();
    List<Annotation> annotations = new ArrayList<>();
    Optional<ViewOverlays.Still> still = session.overlays().still();

    session.details().ifPresent(details -> annotations.addAll(details.annotations()));
    session
        .inspector()
        .target()
        .flatMap(
            target ->
                approachOf(
                    draft, target, session.layout().shiftOf(PatternEdits.holderOf(draft, target))))
        .ifPresent(annotations::add);
    annotations.addAll(DimensionLines.keptIn(session));
    session.pickMode().ifPresent(pickMode -> annotations.addAll(pickMode.annotations()));
    Subset items =
        subset(
            draft,
            session.document().place().isPresent()
                ? session.selectedTargets()
                : Parts.withDependants(draft.root(), session.selection()));
    Predicate<Piece> components = session.components().pieces();
    Subset selected =
        new Subset(
            items.parts().or(part -> components.test(part.piece())),
            items.targets(),
            items.frames());
    return new Picture(
        still.map(ViewOverlays.Still::cell).orElseGet(session.layout()::cell),
        session.checker().verdicts().rows().stream().map(TargetRow::badge).toList(),
        hidden(session, selected),
        selected,
        still.map(ViewOverlays.Still::robots).orElseGet(() -> session.posing().stream().toList()),
        Options.isOn(Options.GHOSTS)
                && session.pickMode().isEmpty()
                && session.details().isPresent()
            ? ghosts(session)
            : List.of(),
        annotations,
        Options.layers());
  }

  /** The innermost item that a part belongs to. */
  public static Optional<Item> itemOf(Draft draft, Part part) {
    return part.role() == SceneBody.Role.LINK
        ? Item.named(draft.root(), Kind.ROBOT, part.body().owner())
        : Item.making(draft, part.piece());
  }

  /** Where targets are switched off or filtered out, the selected ones still show. */
  private static Subset hidden(CellSession session, Subset selected) {
    Subset chosen =
        subset(session.draft(), carried(session.root(), session.hidden().items(session.root())));
    boolean withTargets =
        Options.isOn(Options.TARGETS)
            && session.overlays().still().map(ViewOverlays.Still::withTargets).orElse(true);
    WordFilter filter = session.hidden().filter();
    List<TargetRow> rows = session.checker().verdicts().rows();
    IntPredicate unwanted =
        index -> !withTargets || index < rows.size() && !filter.passes(rows.get(index));
    return new Subset(
        chosen.parts(),
        chosen.targets().or(unwanted.and(selected.targets().negate())),
        chosen.frames());
  }

  /** One for each usable configuration but the one that is drawn; whole turns look alike. */
  private static List<PosedRobot> ghosts(CellSession session) {
    UnaryOperator<String> branch = label -> label.replaceAll("/j\\d+[+-]\\d+", "");
    Set<String> seen = new HashSet<>();
    session.inspector().shown().ifPresent(details -> seen.add(branch.apply(details.label())));
    return session.inspector().solutions().stream()
        .filter(
            solution -> solution.status() == Status.OK && seen.add(branch.apply(solution.label())))
        .flatMap(solution -> solution.posing().in(session.cell()).stream())
        .limit(MOST_GHOSTS)
        .toList();
  }

  private static Optional<Annotation> approachOf(Draft draft, Item item, Pose shift) {
    Target target = draft.cell().targets().get(item.index());
    if (target.approach() == 0 || target.goal() instanceof Goal.Point) {
      return Optional.empty();
    }
    Pose pose =
        shift.times(Placing.ofFrame(draft, target.frame())).times(Placing.local(draft, item));
    return Optional.of(
        new Annotation.Dimension(
            pose.position(), pose.times(Vector3.Z.times(-target.approach())), "", false));
  }

  /** Some items, and all that stands in the frames among them. */
  private static List<Item> carried(Entry cell, List<Item> items) {
    List<Item> all = new ArrayList<>(items);
    for (Item frame : items.stream().filter(item -> item.kind() == Kind.FRAME).toList()) {
      Item.framed(cell).stream().filter(item -> item.isCarriedBy(frame, cell)).forEach(all::add);
    }
    return all;
  }

  private static Subset subset(Draft draft, List<Item> items) {
    if (items.isEmpty()) {
      return Subset.NONE;
    }
    Set<Item> set = Set.copyOf(items);
    Map<Part, Boolean> known = new IdentityHashMap<>();
    Predicate<Part> held =
        part ->
            Stream.iterate(
                    itemOf(draft, part), Optional::isPresent, item -> item.flatMap(Item::owner))
                .anyMatch(item -> set.contains(item.get()));
    return new Subset(
        part -> known.computeIfAbsent(part, held::test),
        indices(withPlaces(draft, items), Kind.TARGET)::get,
        indices(items, Kind.FRAME)::get);
  }

  private static List<Item> withPlaces(Draft draft, List<Item> items) {
    return items.stream()
        .flatMap(
            item ->
                item.kind() == Kind.PATTERN
                    ? PatternEdits.placesOf(draft, item).stream()
                    : Stream.of(item))
        .toList();
  }

  private static BitSet indices(List<Item> items, Kind kind) {
    BitSet indices = new BitSet();
    items.stream().filter(item -> item.kind() == kind).forEach(item -> indices.set(item.index()));
    return indices;
  }
}
