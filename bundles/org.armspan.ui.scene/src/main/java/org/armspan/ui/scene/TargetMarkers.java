package org.armspan.ui.scene;

import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.ik.Goal;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.scene.Projection.Place;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The targets: a badge, a name, and arrows for what of the orientation is asked. Sizes are in
 * points.
 */
final class TargetMarkers {
  private static final int BADGE_SIDE = 16;
  private static final int DOT_SIDE = 8;
  private static final double AXIS_LENGTH = 27;
  private static final double TOOL_AXIS_LENGTH = 38;
  private static final double SELECTED_GROWTH = 4.0 / 3;
  private static final double PICK_RADIUS = 12;

  /** Targets nearer to each other than this cannot be told apart with the pointer. */
  private static final double SAME_PLACE = 3;

  /** With more targets than this, only the one under the pointer is named. */
  private static final int MOST_NAMED = 40;

  /** Some targets, in two meshes however many they are. */
  private record Batch(Optional<Geometry> arrows, Optional<Geometry> badges) {}

  private final Graphics graphics;
  private final Map<Integer, Texture2D> badgesBySide = new HashMap<>();
  private Picture picture = Picture.EMPTY;
  private List<Goal> goals = List.of();
  private List<Integer> shown = List.of();
  private List<Integer> selected = List.of();
  private OptionalInt hovered = OptionalInt.empty();
  private Batch all = new Batch(Optional.empty(), Optional.empty());
  private Batch chosen = all;

  /** What the batches were thinned for; empty if they are out of date. */
  private Optional<Projection> thinnedFor = Optional.empty();

  TargetMarkers(Graphics graphics) {
    this.graphics = graphics;
  }

  void show(Picture next) {
    Cell cell = next.cell();
    List<Goal> nextGoals =
        cell == picture.cell() ? goals : cell.targets().stream().map(cell::placeOf).toList();
    List<Integer> nextShown =
        IntStream.range(0, nextGoals.size())
            .filter(next.hidden().targets().negate())
            .boxed()
            .toList();
    boolean same =
        nextGoals.equals(goals)
            && nextShown.equals(shown)
            && next.badges().equals(picture.badges());
    List<Integer> selectedBefore = selected;
    picture = next;
    goals = nextGoals;
    shown = nextShown;
    selected = shown.stream().filter(next.selected().targets()::test).toList();
    if (!same) {
      hovered = OptionalInt.empty();
    }
    if (!same || !selected.equals(selectedBefore)) {
      thinnedFor = Optional.empty();
    }
  }

  /** Returns whether that changes the picture. */
  boolean hover(OptionalInt target) {
    boolean changed = !hovered.equals(target);
    hovered = target;
    return changed;
  }

  List<Vector3> positions() {
    return shown.stream().map(index -> goals.get(index).position()).toList();
  }

  /** The target at a place. Of several in one spot it is the next after the selected one. */
  Optional<Pick.OnTarget> pick(Projection projection, Place pointer) {
    List<Optional<Place>> places = positions().stream().map(projection::placeOf).toList();
    return places.stream()
        .flatMap(Optional::stream)
        .filter(place -> place.distanceTo(pointer) <= PICK_RADIUS)
        .min(Comparator.comparingDouble(pointer::distanceTo))
        .map(
            nearest -> {
              int index = selected.size() == 1 ? shown.indexOf(selected.get(0)) : -1;
              do {
                index = (index + 1) % places.size();
              } while (places
                  .get(index)
                  .filter(at -> at.distanceTo(nearest) < SAME_PLACE)
                  .isEmpty());
              return new Pick.OnTarget(shown.get(index), goals.get(shown.get(index)).position());
            });
  }

  void draw(ScreenPainter painter) {
    thinFor(painter.projection());
    draw(painter, all, 1, ScreenPainter.Pass.HIDDEN, ScreenPainter.Pass.VISIBLE);
  }

  void drawSelected(ScreenPainter painter) {
    thinFor(painter.projection());
    draw(painter, chosen, SELECTED_GROWTH, ScreenPainter.Pass.ON_TOP);
  }

  private void draw(
      ScreenPainter painter, Batch batch, double growth, ScreenPainter.Pass... passes) {
    Texture2D texture =
        badgesBySide.computeIfAbsent(
            (int) Math.round(BADGE_SIDE * growth * painter.scale()),
            side ->
                Sprites.texture(
                    Stream.of(Badge.values())
                        .flatMap(b -> Stream.of(b.image(side), b.dot(side)))
                        .toList()));
    for (ScreenPainter.Pass pass : passes) {
      batch.arrows.ifPresent(arrows -> painter.drawArrows(arrows, pass, true));
    }
    for (ScreenPainter.Pass pass : passes) {
      batch.badges.ifPresent(sprites -> painter.drawSprites(sprites, texture, pass));
    }
  }

  /**
   * Names the targets beside their badges, leaving out a name that would cover another or a badge.
   */
  void drawNames(ScreenPainter painter, Labels labels) {
    int[] pointedOut = hovered.stream().toArray();
    boolean named = shown.size() <= MOST_NAMED && picture.layers().contains(Layer.NAMES);
    IntStream others = shown.stream().filter(index -> named).mapToInt(Integer::intValue);
    Map<Integer, Place> places = new LinkedHashMap<>();
    IntStream.concat(IntStream.of(pointedOut), others)
        .forEach(
            i ->
                painter
                    .projection()
                    .placeOf(goals.get(i).position())
                    .ifPresent(at -> places.put(i, at)));
    List<Rectangle> taken = new ArrayList<>();
    for (Place at : places.values()) {
      int half = BADGE_SIDE / 2;
      taken.add(new Rectangle((int) at.x() - half, (int) at.y() - half, BADGE_SIDE, BADGE_SIDE));
    }
    places.forEach(
        (index, at) -> {
          boolean strong = IntStream.of(pointedOut).anyMatch(index::equals);
          // The handle needs the room around a selected target.
          if (!strong && (selected.contains(index) || isCrowded(at, places.values()))) {
            return;
          }
          Labels.Label label =
              labels.of(
                  picture.cell().targets().get(index).name(),
                  strong ? Labels.Style.STRONG : Labels.Style.PLAIN,
                  painter);
          List<Rectangle> spots = spotsFor(label, at);
          spots.stream()
              .filter(spot -> taken.stream().noneMatch(spot::intersects))
              .findFirst()
              .or(() -> strong ? Optional.of(spots.get(0)) : Optional.empty())
              .ifPresent(
                  spot -> {
                    taken.add(spot);
                    label.draw(painter, spot.x, spot.y);
                  });
        });
  }

  /** Whether a name beside a badge could be taken for that of another. */
  private static boolean isCrowded(Place badge, Collection<Place> all) {
    return all.stream().filter(other -> other.distanceTo(badge) < 1.5 * BADGE_SIDE).count() > 1;
  }

  /** Above a badge, to its right or else to its left. */
  private static List<Rectangle> spotsFor(Labels.Label label, Place badge) {
    int gap = BADGE_SIDE / 2 + 1;
    int top = (int) badge.y() - gap - label.height();
    return IntStream.of((int) badge.x() + gap, (int) badge.x() - gap - label.width())
        .mapToObj(left -> new Rectangle(left, top, label.width(), label.height()))
        .toList();
  }

  private void thinFor(Projection projection) {
    if (!thinnedFor.equals(Optional.of(projection))) {
      thinnedFor = Optional.of(projection);
      all = replace(all, marksOf(shown, projection), 1);
      chosen = replace(chosen, marksOf(selected, projection), SELECTED_GROWTH);
    }
  }

  /** Of the targets that are in the picture, or whose arrows may reach into it. */
  private List<BadgeThinning.Mark> marksOf(List<Integer> targets, Projection projection) {
    List<BadgeThinning.Spot> spots = new ArrayList<>();
    Place middle = projection.centre();
    double margin = TOOL_AXIS_LENGTH * SELECTED_GROWTH;
    for (int index : targets) {
      projection
          .placeOf(goals.get(index).position())
          .filter(
              at ->
                  Math.abs(at.x() - middle.x()) < middle.x() + margin
                      && Math.abs(at.y() - middle.y()) < middle.y() + margin)
          .ifPresent(
              at -> spots.add(new BadgeThinning.Spot(index, at, picture.badges().get(index))));
    }
    return BadgeThinning.of(spots);
  }

  private Batch replace(Batch old, List<BadgeThinning.Mark> marks, double growth) {
    old.arrows.ifPresent(geometry -> graphics.release(geometry.getMesh()));
    old.badges.ifPresent(geometry -> graphics.release(geometry.getMesh()));
    Arrows arrows = new Arrows();
    Sprites sprites = new Sprites(2 * Badge.values().length);
    for (BadgeThinning.Mark mark : marks) {
      Goal goal = goals.get(mark.target());
      int image = 2 * picture.badges().get(mark.target()).ordinal() + (mark.whole() ? 0 : 1);
      double side = (mark.whole() ? BADGE_SIDE : DOT_SIDE) * growth;
      sprites.add(goal.position(), image, -side / 2, -side / 2, side, side);
      if (!mark.withArrows()) {
        continue;
      }
      if (goal instanceof Goal.FullPose full) {
        arrows.addFrame(full.pose(), AXIS_LENGTH * growth, TOOL_AXIS_LENGTH * growth);
      } else if (goal instanceof Goal.Pointing pointing) {
        arrows.addZ(goal.position(), pointing.direction(), TOOL_AXIS_LENGTH * growth);
      }
    }
    return new Batch(
        arrows.mesh().map(mesh -> graphics.geometry("Arrow", mesh)),
        sprites.mesh().map(mesh -> graphics.geometry("Sprite", mesh)));
  }
}
