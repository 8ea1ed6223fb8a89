package org.armspan.ui.scene;

import java.util.Optional;
import java.util.OptionalInt;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Snapper;
import org.armspan.ui.scene.Projection.Place;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse and the keys into moves of the view, drags of the handle, and clicks. */
final class MouseAndKeys {
  /** The pointer may slip this many points in a click. */
  private static final double CLICK_SLACK = 4;

  /** SWT counts a wheel's notch as three lines. */
  private static final double LINES_PER_NOTCH = 3;

  /** An arrow key moves the view as a drag by this many points does. */
  private static final double KEY_STEP = 20;

  /** A button that is held: where it went down, on what, and where the view last followed it. */
  private record Hold(Place start, Vector3 point, boolean pans, Place last, boolean dragged) {}

  private final Control canvas;
  private final SceneRenderer stage;
  private final Navigator navigator;
  private final CellViewer.Listener listener;
  private Optional<Hold> hold = Optional.empty();
  private Optional<PickedPoint.Aim> aim = Optional.empty();
  private Handle.Steps steps = Handle.Steps.NONE;

  MouseAndKeys(
      Control canvas, SceneRenderer stage, Navigator navigator, CellViewer.Listener listener) {
    this.canvas = canvas;
    this.stage = stage;
    this.navigator = navigator;
    this.listener = listener;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseExit, event -> leave());
    canvas.addListener(SWT.FocusOut, event -> stage.gizmo().release(true));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> navigator.zoom(placeOf(event), event.count / LINES_PER_NOTCH));
    canvas.addListener(SWT.KeyDown, this::type);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
  }

  void aim(Optional<PickedPoint.Aim> next) {
    if (!next.equals(aim)) {
      aim = next;
      next.filter(own -> own != PickedPoint.Aim.FLOOR).ifPresent(any -> stage.prepareAiming());
      leave();
    }
  }

  void snap(Handle.Steps next) {
    steps = next;
  }

  boolean isDragging() {
    return hold.filter(Hold::dragged).isPresent();
  }

  private void press(Event event) {
    if (hold.isPresent() && stage.gizmo().isDragging()) {
      return;
    }
    canvas.setFocus();
    Place place = placeOf(event);
    Projection projection = navigator.projection();
    if (event.button == 1) {
      stage.gizmo().press(projection, place);
    }
    Pick pick = stage.pick(projection, place);
    Vector3 point = pick instanceof Pick.OnNothing ? projection.viewpoint().focus() : pick.point();
    hold = Optional.of(new Hold(place, point, event.button != 1 || isShifted(event), place, false));
  }

  private void move(Event event) {
    Place place = placeOf(event);
    if (hold.isEmpty()) {
      hover(place, event);
      return;
    }
    Hold held = hold.get();
    if (held.dragged || place.distanceTo(held.start) > CLICK_SLACK) {
      hold = Optional.of(new Hold(held.start, held.point, held.pans, place, true));
      if (stage.gizmo().isDragging()) {
        stage.gizmo().dragTo(place, stepsFor(event));
        canvas.redraw();
      } else {
        moveView(held.pans, held.point, held.last, place);
      }
    }
  }

  private void release(Event event) {
    boolean clicked = hold.filter(held -> !held.dragged).isPresent();
    hold = Optional.empty();
    stage.gizmo().release(true);
    // The pictures of a drag may have been rough.
    canvas.redraw();
    Projection projection = navigator.projection();
    Place place = placeOf(event);
    if (clicked && event.button == 3) {
      listener.menuAsked(stage.pick(projection, place));
    } else if (clicked && event.button == 1 && aim.isPresent()) {
      spotAt(event).ifPresent(listener::aimed);
      stage.aimAt(Optional.empty(), PickedPoint.Aim.FLOOR);
    } else if (clicked && event.button == 1) {
      boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
      stage
          .tileAt(projection, place)
          .orElse(() -> listener.clicked(stage.pick(projection, place), adding))
          .run();
    }
  }

  private void type(Event event) {
    if (event.keyCode == SWT.ESC && stage.gizmo().isDragging()) {
      hold = Optional.empty();
      stage.gizmo().release(false);
      canvas.redraw();
    } else if (event.keyCode == SWT.ESC) {
      listener.escaped();
    }
    Place from = new Place(0, 0);
    Place to =
        switch (event.keyCode) {
          case SWT.ARROW_LEFT -> new Place(-KEY_STEP, 0);
          case SWT.ARROW_RIGHT -> new Place(KEY_STEP, 0);
          case SWT.ARROW_UP -> new Place(0, -KEY_STEP);
          case SWT.ARROW_DOWN -> new Place(0, KEY_STEP);
          default -> from;
        };
    if (!to.equals(from)) {
      moveView(isShifted(event), navigator.projection().viewpoint().focus(), from, to);
    }
  }

  private void moveView(boolean pans, Vector3 point, Place from, Place to) {
    if (pans) {
      navigator.pan(point, from, to);
    } else {
      navigator.orbit(point, from, to);
    }
  }

  private void hover(Place place, Event event) {
    Projection projection = navigator.projection();
    if (aim.isPresent()) {
      stage.aimAt(spotAt(event), aim.get());
      canvas.redraw();
      return;
    }
    OptionalInt target =
        stage.markers().pick(projection, place).stream().mapToInt(Pick.OnTarget::index).findFirst();
    if (stage.markers().hover(target) | stage.gizmo().hover(projection, place)) {
      canvas.setCursor(
          target.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      canvas.redraw();
    }
  }

  /** Shift lets go of all snaps, and Ctrl of all but edges. */
  private Optional<PickedPoint> spotAt(Event event) {
    Snapper.Wanted held =
        isShifted(event)
            ? Snapper.Wanted.SURFACES
            : (event.stateMask & SWT.MOD1) != 0 ? Snapper.Wanted.EDGES : Snapper.Wanted.ANYTHING;
    return aim.flatMap(
        own ->
            stage.spot(
                navigator.projection(), placeOf(event), own, held, stepsFor(event).length()));
  }

  private void leave() {
    stage.aimAt(Optional.empty(), PickedPoint.Aim.FLOOR);
    stage.markers().hover(OptionalInt.empty());
    canvas.setCursor(
        aim.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    canvas.redraw();
  }

  private Handle.Steps stepsFor(Event event) {
    return isShifted(event) ? Handle.Steps.NONE : steps;
  }

  private static boolean isShifted(Event event) {
    return (event.stateMask & SWT.SHIFT) != 0;
  }

  private static Place placeOf(Event event) {
    return new Place(event.x, event.y);
  }
}
