package org.armspan.studies.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Piece;
import org.armspan.cell.Robot;
import org.armspan.collision.Box;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.CollisionModel;
import org.armspan.scene.ContactRules;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Proximity;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneBody;
import org.armspan.scene.SceneState;

/** Tells what some bodies would touch at a pose, with the cell at rest. */
final class Feelers {
  /** In metres: what is this far above something still stands on it. */
  static final double GAP = 0.005;

  /** In metres: wide enough not to drop through a bolt hole or a slot. */
  private static final double PAD = 0.03;

  /** In metres: a foot that is drawn no deeper in something still stands on it. */
  private static final double DEEPEST = 0.03;

  /** A share of the way to the corners of a sole's box, which a round sole still covers. */
  private static final double INSET = 0.7;

  private final CollisionModel model;
  private final KinematicGroup group;
  private final List<Pose> atRest;
  private final Proximity pad;

  /** Among all but one robot. */
  Feelers(Scene scene, Robot robot) {
    SceneState state = scene.rest();
    group = state.group(robot, List.of());
    model = state.collisions(group, ContactRules.NONE);
    atRest = group.motions(new double[group.size()]);
    pad =
        against(List.of(new Piece(new Box(PAD, PAD, GAP), Pose.at(0, 0, -GAP / 2))), any -> true)
            .only(pair -> state.obstacle(pair.other().owner()).isPresent());
  }

  /** Some shapes against those bodies that a test keeps. */
  Proximity against(List<Piece> pieces, Predicate<BodyName> counts) {
    SceneBody body =
        new SceneBody(
            new BodyName(List.of("the support")), SceneBody.Role.OBSTACLE, pieces, Pose.IDENTITY);
    return model.loose(List.of(body)).only(pair -> counts.test(pair.other()));
  }

  boolean collides(Proximity pairs, Pose pose) {
    return pairs.collides(motionsTo(pose));
  }

  /** The names of the obstacles and robots that are touched. */
  Set<String> touched(Proximity pairs, Pose pose) {
    Set<String> owners = new TreeSet<>();
    pairs.collisions(motionsTo(pose)).forEach(pair -> owners.add(pair.other().owner()));
    return owners;
  }

  /** The obstacles just under a point of a foot's plane. */
  Set<String> under(Pose foot, Vector3 point) {
    return touched(pad, new Pose(foot.times(point), foot.rotation()));
  }

  /** The obstacles under any part of a sole, but for those that rise beside it. */
  Set<String> underAny(Pose foot, List<Vector3> sole) {
    Set<String> owners = new TreeSet<>();
    for (Vector3 corner : Stream.concat(Stream.of(Vector3.ZERO), sole.stream()).toList()) {
      Set<String> here = under(foot, corner.times(INSET));
      here.removeAll(under(foot, corner.times(INSET).plus(Vector3.Z.times(DEEPEST))));
      owners.addAll(here);
    }
    return owners;
  }

  /** Whether each corner of a sole has one of some obstacles under it. */
  boolean isCarried(Pose foot, List<Vector3> sole, Set<String> carriers) {
    return sole.stream()
        .noneMatch(corner -> Collections.disjoint(under(foot, corner.times(INSET)), carriers));
  }

  /** The corners of a box, in the plane z = 0 and scaled about its origin. */
  static List<Vector3> soleOf(Bounds box, double scale) {
    return Stream.of(box.low(), box.high())
        .flatMap(
            x ->
                Stream.of(box.low(), box.high())
                    .map(y -> new Vector3(x.x(), y.y(), 0).times(scale)))
        .toList();
  }

  private List<Pose> motionsTo(Pose pose) {
    List<Pose> motions = new ArrayList<>(atRest);
    motions.set(group.flange(), pose);
    return motions;
  }
}
