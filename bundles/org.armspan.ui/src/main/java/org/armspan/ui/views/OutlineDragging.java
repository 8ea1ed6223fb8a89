package org.armspan.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.edit.Placing;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.Keys;
import org.armspan.io.key.Entry;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.views.OutlineTree.ItemLine;
import org.armspan.ui.views.OutlineTree.Line;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** Puts the selection into the frame that it is dragged onto, or into that of any other line. */
final class OutlineDragging extends ViewerDropAdapter {
  private final CellSession session;
  private final Supplier<OutlineTree> tree;

  /** None during a drag that began in another view. */
  private List<Item> dragged = List.of();

  private OutlineDragging(TreeViewer viewer, CellSession session, Supplier<OutlineTree> tree) {
    super(viewer);
    this.session = session;
    this.tree = tree;
    setFeedbackEnabled(false);
  }

  static void install(TreeViewer viewer, CellSession session, Supplier<OutlineTree> tree) {
    OutlineDragging own = new OutlineDragging(viewer, session, tree);
    Transfer[] local = {LocalSelectionTransfer.getTransfer()};
    viewer.addDropSupport(DND.DROP_MOVE, local, own);
    viewer.addDragSupport(
        DND.DROP_MOVE,
        local,
        new DragSourceAdapter() {
          @Override
          public void dragStart(@Nullable DragSourceEvent event) {
            if (event != null) {
              List<Item> items =
                  OwnFrames.posedBy(
                      session.root(), own.grabbedAt(viewer, new Point(event.x, event.y)));
              own.dragged = items.stream().allMatch(own::canChangeFrame) ? items : List.of();
              event.doit = !own.dragged.isEmpty();
            }
          }

          @Override
          public void dragFinished(@Nullable DragSourceEvent event) {
            own.dragged = List.of();
          }
        });
  }

  @Override
  public boolean validateDrop(@Nullable Object line, int operation, @Nullable TransferData type) {
    return !movedInto(frameAt(line)).isEmpty();
  }

  @Override
  public boolean performDrop(@Nullable Object data) {
    Optional<Item> frame = frameAt(getCurrentTarget());
    List<Item> moved = movedInto(frame);
    Optional<String> name = frame.map(own -> own.name(session.root()));
    if (!moved.isEmpty()) {
      session.request(
          () -> {
            session.document().apply("Change the Frame", Placing.intoFrame(moved, name));
            session.report(
                name.map(own -> "Now in " + own).orElse("Now in no frame"),
                "Its place in the cell is the same."
                    + name.map(own -> " From now on it moves with " + own + ".").orElse(""));
          });
    }
    return !moved.isEmpty();
  }

  /** The selection if the pointer is on it. GTK may not yet have selected another line. */
  private List<Item> grabbedAt(TreeViewer viewer, Point pointer) {
    TreeItem row = viewer.getTree().getItem(pointer);

    List<Item> own =
        row != null && row.getData() instanceof Line line
            ? tree.get().itemsOf(line).toList()
            : List.of();
    return !own.isEmpty() && Set.copyOf(session.selection()).containsAll(own)
        ? session.selection()
        : own;
  }

  /** A part of a piece of equipment is put back whenever that is built again. */
  private boolean canChangeFrame(Item item) {
    return item.kind().isFramed()
        && (Parts.isHead(session.root(), item) || Parts.headOf(session.root(), item).isEmpty());
  }

  private Optional<Item> frameAt(@Nullable Object target) {
    return target instanceof Line line
        ? tree.get()
            .upFrom(line)
            .filter(ItemLine.class::isInstance)
            .map(own -> ((ItemLine) own).item())
            .filter(item -> item.kind() == Kind.FRAME)
            .findFirst()
        : Optional.empty();
  }

  /** What a dragged frame holds stays in it. Nothing moves if a frame would come to hold itself. */
  private List<Item> movedInto(Optional<Item> frame) {
    Entry cell = session.root();
    List<Item> frames = dragged.stream().filter(item -> item.kind() == Kind.FRAME).toList();
    if (frame.isPresent() && frames.stream().anyMatch(own -> frame.get().isCarriedBy(own, cell))) {
      return List.of();
    }
    Optional<String> name = frame.map(own -> own.name(cell));
    return dragged.stream()
        .filter(item -> !item.in(cell).text(Keys.FRAME).equals(name))
        .filter(
            item ->
                frames.stream().noneMatch(own -> !own.equals(item) && item.isCarriedBy(own, cell)))
        .toList();
  }
}
