package org.armspan.ui.scene;

import com.jme3.renderer.RendererException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.look.Outlook;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/**
 * The 3D view of a cell. Use it on the UI thread. Without OpenGL it says so in place of the
 * picture, and all its methods can still be called.
 */
public final class CellViewer {
  /** Told what the user does in the view, but for moving it and dragging its handle. */
  public interface Listener {
    /** A click; {@code adding} with Ctrl or Shift. */
    void clicked(Pick pick, boolean adding);

    /** A click while the view {@link CellViewer#aim aims}. */
    void aimed(PickedPoint spot);

    void menuAsked(Pick pick);

    void escaped();
  }

  private final Composite frame;
  private final SceneRenderer stage;
  private final Control canvas;
  private final Navigator navigator;
  private final MouseAndKeys pointer;
  private final RenderQuality pace = new RenderQuality();
  private final Runnable rest = this::rest;
  private Optional<GlSurface> surface = Optional.empty();
  private RenderQuality.Quality quality = RenderQuality.Quality.SMOOTH;

  /** Creates an empty view. */
  public CellViewer(Composite parent, Shapes shapes, Listener listener) {
    frame = new Composite(parent, SWT.NONE);
    frame.setLayout(new FillLayout());
    Graphics graphics = new Graphics();
    stage = new SceneRenderer(graphics, shapes, frame);
    canvas = openSurface(graphics);
    navigator = new Navigator(canvas, stage);
    pointer = new MouseAndKeys(canvas, stage, navigator, listener);
    frame.addListener(SWT.Dispose, event -> frame.getDisplay().timerExec(-1, rest));
  }

  /** The widget to lay out. */
  public Control control() {
    return frame;
  }

  /** The widget that takes the mouse and the keys. */
  public Control canvas() {
    return canvas;
  }

  /** Shows a picture from the same viewpoint. */
  public void show(Picture picture) {
    stage.show(picture);
    canvas.redraw();
  }

  /** Adds drawings to every picture, in place of the last ones. */
  public void draw(List<Drawing> drawings) {
    stage.show(drawings);
    canvas.redraw();
  }

  /** Shows a handle, or none. A drag that is under way goes on with the one that it began on. */
  public void show(Optional<Handle> handle, Handle.Steps steps) {
    stage.gizmo().show(handle);
    pointer.snap(steps);
    canvas.redraw();
  }

  /** Whether a picture takes so long that it holds up other work, as without a graphics card. */
  public boolean isSlow() {
    return pace.stalls();
  }

  /** Makes clicks give points, or with nothing to aim at, select again. */
  public void aim(Optional<PickedPoint.Aim> aim) {
    pointer.aim(aim);
  }

  /** What a click would give now, while the view {@link #aim aims}. */
  public Optional<PickedPoint> aimedAt() {
    return stage.aimedAt();
  }

  /**
   * Opens up the bodies of the pictures that are shown from now on.
   *
   * @param section a plane, in front of which obstacles and zones are cut away
   */
  public void reveal(Optional<Feature> section, Predicate<Part> seenThrough) {
    stage.reveal(section, seenThrough);
  }

  /** Shows a line of text at the foot of the picture. */
  public void setCaption(String text) {
    stage.surroundings().setCaption(text);
    canvas.redraw();
  }

  /** Shows the whole cell, and some more points, from the present direction. */
  public void fit(List<Vector3> more) {
    navigator.fit(more);
  }

  /** Shows just the selected bodies and some points, from the present direction. */
  public void closeIn(List<Vector3> more) {
    navigator.closeIn(more);
  }

  /** Shows the whole cell from a standard direction. */
  public void look(StandardView view) {
    navigator.look(view);
  }

  /** Zooms about the middle of the view by notches of the wheel; negative ones zoom out. */
  public void zoom(int notches) {
    navigator.zoom(navigator.projection().centre(), notches);
  }

  /** Where on the {@link #canvas()} a point of the cell appears; empty if it is behind the eye. */
  public Optional<Point> locate(Vector3 point) {
    return navigator.projection().placeOf(point).map(CellViewer::pointOf);
  }

  /** Whether a point of the cell lies within the picture, hidden or not. */
  public boolean shows(Vector3 point) {
    Point size = canvas.getSize();
    return locate(point).filter(new Rectangle(0, 0, size.x, size.y)::contains).isPresent();
  }

  /** Where the handle's arrow along an axis, from 0 to 2, or its arc about it, can be grabbed. */
  public Optional<Point> locateGrip(int axis, boolean turning) {
    HandlePart grip = new HandlePart(turning ? HandlePart.Kind.TURN : HandlePart.Kind.SLIDE, axis);
    return stage.gizmo().placeOf(navigator.projection(), grip).map(CellViewer::pointOf);
  }

  /** Where the camera is now. */
  public Outlook outlook() {
    Projection projection = navigator.projection();
    Viewpoint from = projection.viewpoint();
    return new Outlook(
        new Pose(from.eye(), new Rotation(from.right(), from.up(), from.back())),
        from.distance(),
        projection.flat());
  }

  /** The picture, in the screen's pixels; empty without OpenGL. */
  public Optional<ImageData> snapshot() {
    quality = RenderQuality.Quality.SMOOTH;
    return surface.map(GlSurface::snapshot);
  }

  private static Point pointOf(Projection.Place place) {
    return new Point((int) Math.round(place.x()), (int) Math.round(place.y()));
  }

  private void draw(GlSurface.Sheet sheet) {
    RGB window = frame.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB();
    stage.surroundings().setDark(window.getHSB()[2] < 0.5);
    stage.draw(sheet, navigator.projection(), quality == RenderQuality.Quality.COARSE);
  }

  private void rest() {
    if (!pointer.isDragging()) {
      pace.rest(quality != RenderQuality.Quality.SMOOTH);
      if (quality != RenderQuality.Quality.SMOOTH) {
        canvas.redraw();
      }
    }
  }

  private Control openSurface(Graphics graphics) {
    try {
      GlSurface opened = new GlSurface(frame, graphics, this::draw);
      opened.canvas().addListener(SWT.Paint, event -> surface.ifPresent(this::paint));
      surface = Optional.of(opened);
      return opened.canvas();
    } catch (SWTException | SWTError | UnsupportedOperationException | LinkageError e) {
      explain(
          e instanceof SWTException || e instanceof SWTError
              ? "this display does not offer it"
              : e.getMessage());
      // Stands in for the canvas, unseen.
      Control standIn = new Composite(frame, SWT.NONE);
      hide(standIn);
      return standIn;
    }
  }

  private void paint(GlSurface open) {
    quality = pace.next(pointer.isDragging());
    long start = System.nanoTime();
    try {
      open.paint(quality == RenderQuality.Quality.SMOOTH);
    } catch (RendererException
        | IllegalStateException
        | UnsupportedOperationException
        | LinkageError e) {
      surface = Optional.empty();
      explain(e.getMessage());
    }
    pace.drew(quality, System.nanoTime() - start);
    frame.getDisplay().timerExec(RenderQuality.REST_MILLISECONDS, rest);
  }

  private void explain(@Nullable String cause) {
    Stream.of(frame.getChildren()).forEach(CellViewer::hide);
    frame.setLayout(new GridLayout());
    Label message = new Label(frame, SWT.WRAP | SWT.CENTER);
    message.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, true));
    message.setText(
        "The 3D view needs OpenGL 2.1 with frame buffers, and cannot start: "
            + String.valueOf(cause).lines().findFirst().orElse("")
            + ".\nInstall a graphics driver, or Mesa to draw without one."
            + "\nThe cell is still checked; its verdicts are in the Targets view.");
    frame.requestLayout();
  }

  private static void hide(Control control) {
    GridData excluded = new GridData();
    excluded.exclude = true;
    control.setLayoutData(excluded);
    control.setVisible(false);
  }
}
