package org.armspan.ui.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Snap;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.scene.CellViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;

/** Works a 3D view with the mouse, and reads its pixels. */
record View(CellViewer viewer) {
  Point locate(Vector3 point) {
    return viewer.locate(point).orElseThrow();
  }

  /** How long the way between two points appears. */
  double span(Vector3 from, Vector3 to) {
    return Math.hypot(locate(from).x - locate(to).x, locate(from).y - locate(to).y);
  }

  RGB colourAt(Vector3 point) {
    return coloursAround(point, 0).get(0);
  }

  /** Whether a target is drawn as a badge that no solid hides. */
  boolean showsBadge(Vector3 point, Badge badge) {
    return coloursAround(point, 6).contains(badge.colour());
  }

  void click(Point at) {
    send(SWT.MouseDown, at, 1, 0);
    send(SWT.MouseUp, at, 1, 0);
  }

  void drag(int button, Point from, int right, int down) {
    Point to = new Point(from.x + right, from.y + down);
    send(SWT.MouseDown, from, button, 0);
    send(SWT.MouseMove, new Point(from.x + right / 2, from.y + down / 2), 0, 0);
    send(SWT.MouseMove, to, 0, 0);
    send(SWT.MouseUp, to, button, 0);
  }

  void click(Vector3 point) {
    click(locate(point));
  }

  /** Moves the pointer to a few points beside a point, and gives what a click there would take. */
  Snap pointNear(Vector3 point) {
    send(SWT.MouseMove, beside(point), 0, 0);
    return viewer.aimedAt().orElseThrow().snap();
  }

  /** Clicks as carelessly as a hand does. */
  void clickNear(Vector3 point) {
    click(beside(point));
  }

  private Point beside(Vector3 point) {
    return new Point(locate(point).x + 3, locate(point).y - 2);
  }

  /** Drags an arrow of the handle by a way in the cell, and holds on to it. */
  Point pull(int axis, Vector3 handle, Vector3 way) {
    Point grip = viewer.locateGrip(axis, false).orElseThrow();
    // Perspective makes the grip's own point move by another length than the handle's.
    Vector3 direction = List.of(Vector3.X, Vector3.Y, Vector3.Z).get(axis);
    Vector3 held =
        IntStream.range(0, 3000)
            .mapToObj(i -> handle.plus(direction.times(i / 1000.0)))
            .min(
                Comparator.comparingDouble(
                    point -> Math.hypot(locate(point).x - grip.x, locate(point).y - grip.y)))
            .orElseThrow();
    send(SWT.MouseDown, grip, 1, 0);
    send(SWT.MouseMove, locate(held.plus(way.times(0.5))), 0, 0);
    Point end = locate(held.plus(way));
    send(SWT.MouseMove, end, 0, 0);
    return end;
  }

  void release(Point at) {
    send(SWT.MouseUp, at, 1, 0);
  }

  void escape() {
    Event event = new Event();
    event.keyCode = SWT.ESC;
    viewer.canvas().notifyListeners(SWT.KeyDown, event);
    Window.settle();
  }

  void scroll(Point at, int notches) {
    send(SWT.MouseVerticalWheel, at, 0, 3 * notches);
  }

  private List<RGB> coloursAround(Vector3 point, int radius) {
    ImageData image = viewer.snapshot().orElseThrow();
    int scale = image.width / viewer.canvas().getSize().x;
    Point at = locate(point);
    List<RGB> colours = new ArrayList<>();
    for (int y = at.y - radius; y <= at.y + radius; y++) {
      for (int x = at.x - radius; x <= at.x + radius; x++) {
        colours.add(image.palette.getRGB(image.getPixel(x * scale, y * scale)));
      }
    }
    return colours;
  }

  private void send(int type, Point at, int button, int count) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = button;
    event.count = count;
    viewer.canvas().notifyListeners(type, event);
    Window.settle();
  }
}
