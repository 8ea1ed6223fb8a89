package org.armspan.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.armspan.cell.Cell;
import org.armspan.cell.Floors;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.equipment.Parts;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.drawings.FloorPlans;
import org.armspan.ui.scene.CellViewer;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.scene.Layer;
import org.armspan.ui.scene.Part;
import org.armspan.ui.scene.Pick;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.scene.Picture;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ChosenComponents.Choice;
import org.armspan.ui.session.Options;
import org.armspan.ui.session.PickMode;
import org.armspan.ui.session.ViewAids;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchWindow;

/** Shows a session in the 3D view, and turns what the user does there into selections and edits. */
final class SceneLink implements CellSession.Listener, CellViewer.Listener {
  private static final String MOUSE_HINT = "Drag to orbit  ·  Right-drag to pan  ·  Scroll to zoom";

  private static final String SECTION_HINT =
      "Cut open  ·  View > Section Plane moves or removes the cut";

  /** The floor that a robot of a usual size works on, in metres. */
  private static final List<Vector3> ROOM =
      List.of(
          new Vector3(-1, -1.3, 0),
          new Vector3(1.3, -1.3, 0),
          new Vector3(1.3, 1.3, 0),
          new Vector3(0, 0, 1.2));

  /** A slow view waits this long for an edit's verdicts, or its picture would delay them. */
  private static final int WAIT_MILLISECONDS = 120;

  private final CellSession session;
  private final Runnable show = this::show;
  private final AxisLines axisLines = new AxisLines();
  private boolean waiting;
  private final CellViewer viewer;
  private final IWorkbenchWindow window;
  private boolean fitted;

  SceneLink(Composite parent, CellSession session, IWorkbenchWindow window) {
    this.session = session;
    viewer = new CellViewer(parent, session.shapes(), this);
    viewer.setCaption(MOUSE_HINT);
    this.window = window;
    Display display = parent.getDisplay();
    Listener escape = this::escapeElsewhere;
    display.addFilter(SWT.Traverse, escape);
    viewer
        .control()
        .addListener(
            SWT.Dispose,
            event -> {
              stopWaiting();
              display.removeFilter(SWT.Traverse, escape);
            });
  }

  CellViewer viewer() {
    return viewer;
  }

  void fitWithRoom() {
    viewer.show(Pictures.of(session));
    viewer.fit(ROOM);
  }

  @Override
  public void changed(Set<Aspect> aspects) {
    if (!viewer.isSlow() || session.checker().verdicts().draft() == session.draft()) {
      show();
    } else if (!waiting) {
      waiting = true;
      viewer.control().getDisplay().timerExec(WAIT_MILLISECONDS, show);
    }
  }

  private void show() {
    stopWaiting();
    Picture picture = Pictures.of(session);
    List<Drawing> drawings = new ArrayList<>(session.overlays().drawings());
    drawings.addAll(FloorPlans.of(session).drawings());
    if (picture.layers().contains(Layer.FRAMES)) {
      drawings.addAll(axisLines.of(picture.cell()));
    }
    ViewAids aids = ViewAids.of(session);
    viewer.reveal(aids.section(), seenThrough(aids));
    viewer.setCaption(aids.section().isPresent() ? SECTION_HINT : MOUSE_HINT);
    viewer.show(picture);
    viewer.draw(drawings);
    viewer.show(Handles.of(session), Options.steps());
    viewer.aim(session.pickMode().map(PickMode::aim));
    if (!fitted && session.isReady()) {
      fitted = true;
      Cell cell = session.cell();
      boolean bare = cell.obstacles().stream().allMatch(each -> Floors.isFloor(cell, each));
      viewer.fit(bare ? ROOM : List.of());
    }
  }

  private Predicate<Part> seenThrough(ViewAids aids) {
    Draft draft = session.draft();
    List<Item> clear = aids.seenThrough().items(draft.root());
    return part ->
        !clear.isEmpty()
            && Pictures.itemOf(draft, part)
                .filter(item -> clear.stream().anyMatch(own -> item.isCarriedBy(own, draft.root())))
                .isPresent();
  }

  @Override
  public void clicked(Pick pick, boolean adding) {
    if (choseComponent(pick, adding)) {
      return;
    }
    session.components().choose(List.of());
    Optional<Item> item = itemAt(pick, !adding);
    List<Item> selection = new ArrayList<>(adding ? session.selection() : List.of());
    if (item.isPresent() && !selection.remove(item.get())) {
      selection.add(item.get());
    }
    session.document().select(selection);
  }

  /** A click on an assembly that is selected already goes on to its component. */
  private boolean choseComponent(Pick pick, boolean adding) {
    Optional<Choice> hit = componentAt(pick);
    List<Choice> chosen = session.components().all();
    if (hit.isEmpty()
        || chosen.stream().noneMatch(own -> own.obstacle().equals(hit.get().obstacle()))
            && (adding
                || !session.selection().equals(List.of(hit.get().itemIn(session.draft()))))) {
      return false;
    }
    List<Choice> next = new ArrayList<>(adding ? chosen : List.of());
    if (!next.remove(hit.get())) {
      next.add(hit.get());
    }
    session.components().choose(next);
    return true;
  }

  private Optional<Choice> componentAt(Pick pick) {
    return !waiting && pick instanceof Pick.OnBody body
        ? session.components().at(body.part().piece())
        : Optional.empty();
  }

  @Override
  public void aimed(PickedPoint spot) {
    session
        .pickMode()
        .ifPresent(
            pickMode ->
                session.request(
                    () ->
                        session.setPickMode(
                            pickMode.take(spot) ? Optional.of(pickMode) : Optional.empty())));
  }

  @Override
  public void menuAsked(Pick pick) {
    if (session.pickMode().isPresent()) {
      escaped();
      return;
    }
    if (pick instanceof Pick.OnBody body
        && session.components().pieces().test(body.part().piece())) {
      ComponentMenu.show(session, viewer.control());
      return;
    }
    Optional<Item> item = itemAt(pick, false);
    if (item.isPresent()
        && session.selection().stream().noneMatch(each -> item.get().holds(each))) {
      session.document().select(List.of(item.get()));
    } else if (item.isEmpty()) {
      session.document().select(List.of());
    }
    ItemMenu.show(window);
  }

  @Override
  public void escaped() {
    if (session.pickMode().isEmpty()) {
      session.document().select(List.of());
      session.components().choose(List.of());
    }
    session.jog().stop();
    session.overlays().endStill();
    session.setPickMode(Optional.empty());
  }

  /** Esc ends a pick mode from its form in Properties too. */
  private void escapeElsewhere(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE
        && session.pickMode().isPresent()
        && viewer.control().isVisible()
        && event.widget instanceof Control focus
        && focus != viewer.canvas()
        && focus.getShell() == window.getShell()) {
      // Later, so that the box has seen the key before it goes.
      event.display.asyncExec(
          () -> {
            if (session.isOpen()) {
              viewer.canvas().setFocus();
              session.setPickMode(Optional.empty());
            }
          });
    }
  }

  private void stopWaiting() {
    waiting = false;
    viewer.control().getDisplay().timerExec(-1, show);
  }

  /** The floor is behind everything, and a click on it is a click on nothing. */
  private boolean isFloor(Item item) {
    return item.kind() == Kind.OBSTACLE
        && Floors.isFloor(session.cell(), session.cell().obstacles().get(item.index()));
  }

  /** With {@code deeper}, a click on what is selected already goes on to the tool or shape. */
  private Optional<Item> itemAt(Pick pick, boolean deeper) {
    // A picture that is waiting to be replaced may show what is gone.
    if (waiting) {
      return Optional.empty();
    } else if (pick instanceof Pick.OnTarget target) {
      return Optional.of(Item.of(Kind.TARGET, target.index()));
    } else if (pick instanceof Pick.OnFrame frame) {
      Item item = Item.of(Kind.FRAME, frame.index());
      return Parts.headOf(session.root(), item).or(() -> Optional.of(item));
    } else if (pick instanceof Pick.OnBody body) {
      return Pictures.itemOf(session.draft(), body.part())
          .filter(item -> !isFloor(item.outermost()))
          .map(
              inner -> {
                Item outer = inner.within(Kind.TOOL).orElse(inner.outermost());
                // Equipment is picked whole, so that a drag does not pull it apart.
                Optional<Item> head = Parts.headOf(session.root(), outer);
                if (head.isPresent()) {
                  return head.get();
                }
                boolean again =
                    deeper
                        && session.selection().size() == 1
                        && outer.holds(session.selection().get(0));
                return again && !session.selection().contains(inner) ? inner : outer;
              });
    }
    return Optional.empty();
  }
}
