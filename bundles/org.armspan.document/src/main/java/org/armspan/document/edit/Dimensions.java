package org.armspan.document.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.DimensionKeys;
import org.armspan.document.key.DimensionKeys.Along;
import org.armspan.document.key.Keys;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.scene.feature.Feature;

/**
 * The dimensions that a cell keeps. Each end is given in what it was picked on, and follows that.
 */
public final class Dimensions {
  private static final Map<Kind, Key<String>> OWNERS =
      new EnumMap<>(
          Map.of(
              Kind.FRAME, Keys.FRAME,
              Kind.ROBOT, Keys.ROBOT,
              Kind.OBSTACLE, DimensionKeys.OBSTACLE,
              Kind.TARGET, DimensionKeys.TARGET));

  /**
   * One dimension as things stand now, in the cell's frame.
   *
   * @param index its place in the file's list
   * @param to empty for a diameter
   * @param axes those of the frame that {@code along} is an axis of
   */
  public record Kept(
      int index, Feature from, Optional<Feature> to, Optional<Along> along, Rotation axes) {}

  private Dimensions() {}

  /**
   * An end on a feature that is given in the cell's frame.
   *
   * @param owner what it is to follow
   * @param poses tells where an item is
   */
  public static Entry end(
      Entry cell, Feature feature, Optional<Item> owner, Function<Item, Pose> poses) {
    Entry end = Entry.EMPTY;
    Feature local = feature;
    Optional<Key<String>> key = owner.flatMap(item -> Optional.ofNullable(OWNERS.get(item.kind())));
    if (key.isPresent()) {
      end = end.with(key.get(), owner.orElseThrow().name(cell));
      local = feature.movedBy(poses.apply(owner.orElseThrow()).inverse());
    }
    end = end.with(DimensionKeys.POSITION, local.point());
    if (local.form() != Feature.Form.POINT) {
      end =
          end.with(DimensionKeys.TYPE, local.form())
              .with(DimensionKeys.DIRECTION, local.direction());
    }
    return local.radius() > 0 ? end.with(DimensionKeys.RADIUS, local.radius()) : end;
  }

  public static Edit adding(Entry dimension) {
    return draft -> new Edit.Result(draft.root().adding(CellKeys.DIMENSIONS, List.of(dimension)));
  }

  public static Edit removing(int index) {
    return draft -> {
      List<Entry> kept = new ArrayList<>(draft.root().each(CellKeys.DIMENSIONS));
      kept.remove(index);
      return new Edit.Result(draft.root().withList(CellKeys.DIMENSIONS, kept));
    };
  }

  /**
   * All but those that name something which the cell lacks.
   *
   * @param poses tells where an item is
   */
  public static List<Kept> of(Entry cell, Function<Item, Pose> poses) {
    List<Entry> all = cell.each(CellKeys.DIMENSIONS);
    return IntStream.range(0, all.size())
        .filter(i -> lostBy(cell, all.get(i)).isEmpty())
        .mapToObj(
            i ->
                new Kept(
                    i,
                    featureOf(cell, all.get(i).inner(DimensionKeys.FROM), poses),
                    Optional.of(all.get(i))
                        .filter(own -> own.has(DimensionKeys.TO))
                        .map(own -> featureOf(cell, own.inner(DimensionKeys.TO), poses)),
                    all.get(i).find(DimensionKeys.ALONG),
                    poseOf(cell, all.get(i), poses).rotation()))
        .toList();
  }

  /** The kind and the name of something that a dimension names and the cell lacks. */
  public static Optional<String> lostBy(Entry cell, Entry dimension) {
    return Stream.of(
            dimension, dimension.inner(DimensionKeys.FROM), dimension.inner(DimensionKeys.TO))
        .flatMap(
            own ->
                OWNERS.entrySet().stream()
                    .flatMap(
                        owner ->
                            own
                                .text(owner.getValue())
                                .filter(name -> Item.named(cell, owner.getKey(), name).isEmpty())
                                .map(name -> owner.getKey().noun() + " \"" + name + "\"")
                                .stream()))
        .findFirst();
  }

  /** Drops those that named something which has been deleted. */
  static Entry afterRemoval(Entry before, Entry after) {
    return after.replacingEach(
        CellKeys.DIMENSIONS,
        own ->
            Stream.of(own)
                .filter(any -> lostBy(after, own).isEmpty() || lostBy(before, own).isPresent()));
  }

  static Entry renamed(Entry cell, Kind kind, String old, String name) {
    Key<String> key = OWNERS.get(kind);
    if (key == null) {
      return cell;
    }
    UnaryOperator<Entry> swap =
        own -> own.text(key).equals(Optional.of(old)) ? own.with(key, name) : own;
    return cell.changingEach(
        CellKeys.DIMENSIONS,
        own -> {
          Entry changed = swap.apply(own);
          for (Key<Entry> end : List.of(DimensionKeys.FROM, DimensionKeys.TO)) {
            changed = own.has(end) ? changed.with(end, swap.apply(own.inner(end))) : changed;
          }
          return changed;
        });
  }

  private static Feature featureOf(Entry cell, Entry end, Function<Item, Pose> poses) {
    return new Feature(
            end.get(DimensionKeys.TYPE),
            end.get(DimensionKeys.POSITION),
            end.get(DimensionKeys.DIRECTION),
            end.get(DimensionKeys.RADIUS))
        .movedBy(poseOf(cell, end, poses));
  }

  private static Pose poseOf(Entry cell, Entry own, Function<Item, Pose> poses) {
    return OWNERS.entrySet().stream()
        .flatMap(
            owner ->
                own
                    .text(owner.getValue())
                    .flatMap(name -> Item.named(cell, owner.getKey(), name))
                    .stream())
        .findFirst()
        .map(poses)
        .orElse(Pose.IDENTITY);
  }
}
