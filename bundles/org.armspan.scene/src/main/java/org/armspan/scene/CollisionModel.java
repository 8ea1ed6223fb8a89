package org.armspan.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Piece;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotPart;
import org.armspan.cell.Zone;
import org.armspan.collision.Sphere;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Pairing.Moving;
import org.armspan.scene.Pairing.Standing;

/**
 * What a group can hit as it moves, while all else stays as it is in one state. It picks out pairs
 * of bodies, of which a {@link Proximity} then answers questions. It is cheap to make.
 */
public final class CollisionModel {
  /** What the second of a pair is to the first. */
  public enum Kind {
    /** An obstacle or another robot. */
    OBSTACLE,
    /** A link of the same robot. */
    SELF,
    /** The first is an obstacle or another robot too, which an external axis carries. */
    RIDER,
    /** A volume that the first must stay out of. */
    ZONE
  }

  /** A body that moves with the group. Its pose is in the frame of its mount. */
  public record MovingBody(SceneBody body, Mount mount) {}

  private static final SceneBody CENTRE_POINT =
      new SceneBody(
          new BodyName(List.of("the tool centre point")),
          SceneBody.Role.TOOL,
          List.of(new Piece(new Sphere(1e-12), Pose.IDENTITY)),
          Pose.IDENTITY);

  private final SceneState state;
  private final KinematicGroup group;
  private final Prepared prepared;
  private final PairMaker maker;

  /** From the base outwards. */
  private final List<Moving> links = new ArrayList<>();

  private final List<Moving> tool;
  private final List<Moving> load;
  private final Lazy<List<Standing>> standing = new Lazy<>(this::findStanding);

  CollisionModel(SceneState state, KinematicGroup group, ContactRules rules) {
    this.state = state;
    this.group = group;
    prepared = state.scene().prepared();
    maker = new PairMaker(state, group, rules);
    Robot robot = group.robot();
    List<Optional<Cluster>> clusters = prepared.armOf(robot).links();
    for (int carrier = 0; carrier < clusters.size(); carrier++) {
      Mount mount = group.mountOfLink(carrier);
      clusters.get(carrier).ifPresent(cluster -> links.add(new Moving(cluster, mount)));
    }
    tool =
        prepared.toolOf(robot, state.closedToolOf(robot)).stream()
            .map(
                cluster ->
                    new Moving(cluster, group.mountOfLink(robot.model().linkage().tipCarrier())))
            .toList();
    load =
        state.loadsOf(robot).stream()
            .map(
                held ->
                    new Moving(
                        prepared.clusterOf(state.partOf(held)),
                        group.mountOfFlange().times(held.flangeToPart())))
            .toList();
  }

  private List<Standing> findStanding() {
    List<Standing> all = new ArrayList<>();
    state
        .fixtures()
        .trees()
        .forEach((ground, tree) -> all.add(new Standing(tree, group.mountOfGround(ground))));
    for (Robot other : robotsNearestFirst()) {
      if (!other.name().equals(group.robot().name())) {
        waiting(other).ifPresent(all::add);
      }
    }
    return all;
  }

  /** In another order, a search for the nearest body could make the pairs with every robot. */
  private List<Robot> robotsNearestFirst() {
    Cell cell = state.scene().cell();
    Vector3 here = cell.poseOf(group.robot().placement()).position();
    return cell.robots().stream()
        .sorted(
            Comparator.comparingDouble(
                other -> cell.poseOf(other.placement()).position().distanceTo(here)))
        .toList();
  }

  private Optional<Standing> waiting(Robot robot) {
    return prepared
        .waiting(robot, state.toolOf(robot), state.jointsOf(robot))
        .map(cluster -> standing(cluster, group.mountOf(robot.placement())));
  }

  private static Standing standing(Cluster cluster, Mount mount) {
    return new Standing(new BroadPhase.Leaf(cluster, Pose.IDENTITY), mount);
  }

  public KinematicGroup group() {
    return group;
  }

  /** The robot, its tool and its load against the obstacles and the other robots. */
  public Proximity obstacles() {
    return amongStanding(whole());
  }

  /** The same for the tool, its load and the links that move with them. */
  public Proximity hand() {
    return amongStanding(
        whole().stream().filter(each -> each.mount().carrier() == group.flange()).toList());
  }

  /** The same for some of the robot, with the tool centre point. */
  public Proximity obstacles(RobotPart part) {
    return amongStanding(moving(part));
  }

  /** The same for one of {@link #ofRobotWithBase}. */
  public Proximity obstacles(RigidBodies some) {
    return amongStanding(List.of(new Moving(some.cluster(), some.mount())));
  }

  /** The same for one part of the load. */
  public Proximity load(String part) {
    return amongStanding(load.stream().filter(each -> each.cluster().isCalled(part)).toList());
  }

  /**
   * Some bodies, with poses in the cell, against the obstacles and all the robots as they stand.
   * The bodies move with the flange, so {@link KinematicGroup#motionsWithFlange} takes them
   * anywhere.
   */
  public Proximity loose(List<SceneBody> bodies) {
    return among(
        withFlange(bodies),
        Stream.concat(standing.get().stream(), waiting(group.robot()).stream()).toList());
  }

  /** The same without the group's own robot. */
  public Proximity looseAmongOthers(List<SceneBody> bodies) {
    return amongStanding(withFlange(bodies));
  }

  private List<Moving> withFlange(List<SceneBody> bodies) {
    return Cluster.of(bodies).stream()
        .map(cluster -> new Moving(cluster, new Mount(group.flange(), Pose.IDENTITY, "/")))
        .toList();
  }

  /** The robot, its tool and its load against its own links. */
  public Proximity self() {
    return new Proximity(group, List.of(maker.among(whole())));
  }

  /** What the external axes carry, against what does not move with it. */
  public Proximity riders() {
    return new Proximity(group, riderPairings());
  }

  /** Some of the robot against a zone. */
  public Proximity against(Zone zone, RobotPart part) {
    return new Proximity(group, List.of(maker.of(Kind.ZONE, moving(part), standingOf(zone))));
  }

  /** As {@link #against}, split as by {@link #byCarrier}. */
  public List<Proximity> byCarrier(Zone zone, RobotPart part) {
    return byCarrier(moving(part), Kind.ZONE, List.of(standingOf(zone)));
  }

  /** The same for a body that stands in the cell, and is no part of it. */
  public List<Proximity> byCarrier(SceneBody body, RobotPart part) {
    Standing still = standing(prepared.clusterOf(body), new Mount(0, body.pose(), Fixtures.CELL));
    return byCarrier(moving(part), Kind.ZONE, List.of(still));
  }

  /**
   * The pairs of a kind, split so that each side moves as one. That lets {@link Proximity#levers}
   * be tight. Those nearest the tool come first, as they are most often in the way. Zones are asked
   * for one by one.
   */
  public List<Proximity> byCarrier(Kind kind) {
    return switch (kind) {
      case OBSTACLE -> byCarrier(whole(), kind, standing.get());
      case SELF -> selfByCarrier();
      case RIDER ->
          riderPairings().stream().map(each -> new Proximity(group, List.of(each))).toList();
      case ZONE -> List.of();
    };
  }

  private List<Proximity> byCarrier(List<Moving> mine, Kind kind, List<Standing> others) {
    List<Proximity> split = new ArrayList<>();
    for (int i = mine.size() - 1; i >= 0; i--) {
      for (Standing other : others) {
        split.add(new Proximity(group, List.of(maker.of(kind, List.of(mine.get(i)), other))));
      }
    }
    return split;
  }

  private List<Proximity> selfByCarrier() {
    List<Moving> all = whole();
    List<Proximity> split = new ArrayList<>();
    for (int outer = all.size() - 1; outer > 0; outer--) {
      for (Moving link : links.subList(0, Math.min(outer, links.size()))) {
        if (maker.isChecked(all.get(outer), link)) {
          Pairing pairing =
              maker.of(Kind.SELF, List.of(all.get(outer)), standing(link.cluster(), link.mount()));
          split.add(new Proximity(group, List.of(pairing)));
        }
      }
    }
    return split;
  }

  /** The bodies of some of the robot. */
  public List<MovingBody> bodiesOf(RobotPart part) {
    return moving(part).stream()
        .flatMap(
            each ->
                each.cluster().bodies().stream().map(body -> new MovingBody(body, each.mount())))
        .toList();
  }

  /** The links that move, the tool and its load. */
  public List<RigidBodies> ofRobot() {
    return ofRobotWithBase().stream().filter(each -> each.mount().carrier() != 0).toList();
  }

  /** All links, the tool and its load. */
  public List<RigidBodies> ofRobotWithBase() {
    return whole().stream().map(each -> new RigidBodies(each.cluster(), each.mount())).toList();
  }

  /** What the group's external axes carry, other than its robot. */
  public List<RigidBodies> ofRiders() {
    return standing.get().stream()
        .filter(rider -> rider.mount().carrier() != 0)
        .flatMap(
            rider ->
                rider
                    .tree()
                    .leaves()
                    .map(leaf -> new RigidBodies(leaf.cluster(), rider.mount().times(leaf.pose()))))
        .toList();
  }

  private List<Moving> whole() {
    List<Moving> all = new ArrayList<>(links);
    all.addAll(tool);
    all.addAll(load);
    return all;
  }

  private List<Moving> moving(RobotPart part) {
    Pose tcp = state.toolOf(group.robot()).flangeToTcp();
    List<Moving> all = new ArrayList<>();
    if (part == RobotPart.ARM) {
      links.stream()
          .filter(link -> link.mount().carrier() != group.carrierOfLink(0))
          .forEach(all::add);
    }
    if (part != RobotPart.TCP) {
      all.addAll(tool);
      all.addAll(load);
    }
    all.add(new Moving(prepared.clusterOf(CENTRE_POINT), group.mountOfFlange().times(tcp)));
    return all;
  }

  private Standing standingOf(Zone zone) {
    return standing(
        prepared.clusterOf(SceneBody.of(zone, Pose.IDENTITY)), group.mountOf(zone.placement()));
  }

  private Proximity amongStanding(List<Moving> mine) {
    return among(mine, standing.get());
  }

  private Proximity among(List<Moving> mine, List<Standing> others) {
    return new Proximity(
        group,
        others.stream()
            .filter(any -> !mine.isEmpty())
            .map(other -> maker.of(Kind.OBSTACLE, mine, other))
            .toList());
  }

  private List<Pairing> riderPairings() {
    List<String> axes = List.copyOf(state.scene().cell().axes().keySet());
    List<Pairing> pairings = new ArrayList<>();
    for (Standing rider : axes.isEmpty() ? List.<Standing>of() : standing.get()) {
      for (Standing other : standing.get()) {
        if (axes.indexOf(rider.mount().rigidWith()) > axes.indexOf(other.mount().rigidWith())) {
          rider
              .tree()
              .leaves()
              .map(leaf -> new Moving(leaf.cluster(), rider.mount().times(leaf.pose())))
              .forEach(leaf -> pairings.add(maker.of(Kind.RIDER, List.of(leaf), other)));
        }
      }
    }
    return pairings;
  }
}
