package org.armspan.ui.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.Keys;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PickMode;

/** Sets a frame by three points. */
public final class FramePickMode implements PickMode {
  private static final List<String> POINTS =
      List.of("its origin", "a point on its x axis", "a point on the side of its y axis");

  private final CellSession session;
  private final Optional<String> frame;
  private final List<Vector3> points = new ArrayList<>();

  /** For the frame of a name, whose contents follow it, or else for a new one. */
  public FramePickMode(CellSession session, Optional<String> frame) {
    this.session = session;
    this.frame = frame;
  }

  @Override
  public String title() {
    return "Frame by three points";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.SNAPPING;
  }

  @Override
  public String prompt() {
    return "Click on " + POINTS.get(points.size()) + ". " + SNAPS;
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.CORNER;
  }

  @Override
  public List<Annotation> annotations() {
    return IntStream.range(0, points.size())
        .<Annotation>mapToObj(i -> new Annotation.Mark(points.get(i), i == 0 ? "origin" : "x"))
        .toList();
  }

  @Override
  public boolean take(PickedPoint spot) throws InputException {
    if (points.size() < 2) {
      points.add(spot.point());
      return true;
    }
    Pose pose = Placing.through(points.get(0), points.get(1), spot.point());
    Edit edit =
        frame
            .flatMap(name -> Item.named(session.root(), Kind.FRAME, name))
            .map(
                item ->
                    Placing.moving(
                        List.of(item), pose.times(Placing.inCell(session.draft(), item).inverse())))
            .orElseGet(() -> Adding.of(Kind.FRAME, Stock.named("frame").with(Keys.POSE, pose)));
    session.document().apply("Set a Frame", edit);
    return false;
  }
}
