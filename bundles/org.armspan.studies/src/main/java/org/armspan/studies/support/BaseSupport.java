package org.armspan.studies.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.NamePair;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Robot;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.BaseContacts;
import org.armspan.scene.Bounds;
import org.armspan.scene.Memo;
import org.armspan.scene.Proximity;
import org.armspan.scene.Scene;
import org.armspan.studies.Change;
import org.armspan.studies.internal.FootprintCheck;

/**
 * Keeps something under a robot that is moved. Its pedestal goes with it, and it or its pedestal
 * stays on a surface that carries it: a floor, what it stands on now, or an obstacle that its base
 * may touch. Where the cell has no such surface for a mounting, any pose is taken on trust. Several
 * threads may use it at once.
 */
public final class BaseSupport {
  /** What a base stands on where the cell has no surface for it. */
  public static final String NOTHING = "nothing in the cell";

  /** In metres: what is clear when lifted by this much only stands on its surface. */
  private static final double LIFT = 0.001;

  /** Shares of a sole that must be carried. A base that overhangs now may do so elsewhere too. */
  private static final double[] SOLE_SHARES = {1, 0.7, 0.4, 0};

  /** In metres: the half width of a base that has no shape. */
  private static final double BARE_BASE = 0.05;

  /** How much a turn of a radian, and a metre of pedestal, count beside a shift of a metre. */
  private static final double PER_RADIAN = 0.1;

  private static final double PER_LIFT = 1e-3;
  private static final int MOST_KEPT = 2000;

  /** A pedestal of one height against what is in its way, and against what it may stand on. */
  private record Obstructions(Proximity others, Proximity surfaces) {}

  private final Robot robot;
  private final Pose now;
  private final Optional<Pedestal> pedestal;
  private final double ownLift;
  private final Set<String> moving = new HashSet<>();
  private final Feelers feelers;
  private final Bounds baseBox;
  private final List<BearingFace> faces = new ArrayList<>();
  private final Set<String> carriers = new HashSet<>();
  private final Set<String> sunkInto = new HashSet<>();
  private final Relocation relocation;
  private final FootprintCheck footprint;
  private final double soleShare;
  private final Memo<Double, Obstructions> obstructions = new Memo<>(MOST_KEPT);
  private final Memo<Double, List<Vector3>> soles = new Memo<>(MOST_KEPT);

  /**
   * For a robot of a scene.
   *
   * @param found by {@link Pedestal#under}, perhaps for another model in the robot's stead
   */
  public BaseSupport(Scene scene, Robot robot, Optional<Pedestal> found) {
    Cell cell = scene.cell();
    this.robot = robot;
    now = cell.poseOf(robot.placement());
    feelers = new Feelers(scene, robot);
    baseBox = boxOfBase(robot);
    Set<String> underBase = feelers.underAny(now, Feelers.soleOf(baseBox, 1));
    // A contact that is not allowed is a fault for the user to see, and nothing to stand on.
    Set<String> refused =
        new FootprintCheck(scene, robot.name()::equals, now.rotation().zAxis()).hits();
    pedestal = found.filter(own -> Collections.disjoint(own.names(), refused));
    ownLift = pedestal.map(Pedestal::height).orElse(0.0);
    moving.add(robot.name());
    pedestal.ifPresent(own -> moving.addAll(own.names()));
    relocation = new Relocation(cell, robot, pedestal, underBase);
    Pose foot = pedestal.map(Pedestal::foot).orElse(now);
    List<BearingFace> present = findFaces(cell, foot, refused);
    soleShare = soleShareOn(present, foot);
    Cell standing = cell.withAllowedContacts(contactsOf(cell, underBase));
    footprint =
        new FootprintCheck(
            scene.edited(standing), robot.name()::equals, moving::contains, now.rotation().zAxis());
    if (pedestal.isPresent()) {
      sunkInto.addAll(
          feelers.touched(
              feelers.against(
                  relocation.shapesAt(ownLift), body -> carriers.contains(body.owner())),
              lifted(foot)));
    }
  }

  /** Fills the faces and their owners, and gives those that are under the foot now. */
  private List<BearingFace> findFaces(Cell cell, Pose foot, Set<String> refused) {
    Set<String> under = feelers.underAny(foot, Feelers.soleOf(boxAt(ownLift), 1));
    under.removeAll(moving);
    List<BearingFace> present = new ArrayList<>();
    List<String> ground = cell.axesUnder(robot.placement().frame());
    Set<String> floors = new HashSet<>();
    BaseContacts.floorsOf(cell).forEach(floor -> floors.add(floor.name()));
    Predicate<Obstacle> mayBeTouched = touchableIn(cell);
    for (Obstacle obstacle : cell.obstacles()) {
      String name = obstacle.name();
      if ((under.contains(name) || floors.contains(name) || mayBeTouched.test(obstacle))
          && !moving.contains(name)
          && !refused.contains(name)
          && cell.axesUnder(obstacle.placement().frame()).equals(ground)) {
        carriers.add(name);
        if (under.contains(name)) {
          present.add(BearingFace.under(foot, cell, obstacle));
        }
        addSidesOf(cell, obstacle, floors.contains(name), under.contains(name));
      }
    }
    if (pedestal.isPresent() && present.isEmpty()) {
      present.add(BearingFace.endless(foot));
    }
    faces.addAll(0, present);
    return present;
  }

  /** Nobody takes the edge of a floor, or of the robot's table, for a wall. */
  private void addSidesOf(Cell cell, Obstacle obstacle, boolean isFloor, boolean isUnder) {
    List<Vector3> sole = Feelers.soleOf(baseBox, SOLE_SHARES[1]);
    BearingFace.sidesOf(cell, obstacle)
        .filter(face -> !isFloor || face.suits(Vector3.Z))
        .filter(face -> !isUnder || face.suits(now.rotation().zAxis()))
        .filter(face -> face.nearestTo(face.plane(), sole).isPresent())
        .forEach(faces::add);
  }

  private Predicate<Obstacle> touchableIn(Cell cell) {
    Set<String> names = new HashSet<>();
    for (AllowedContact contact : cell.allowedContacts()) {
      NamePair pair = contact.between();
      for (BodyName link :
          contact.targets().isEmpty() ? BaseContacts.linksOf(robot) : List.<BodyName>of()) {
        if (link.isCalled(pair.first()) || link.isCalled(pair.second())) {
          names.add(link.isCalled(pair.first()) ? pair.second() : pair.first());
        }
      }
    }
    return obstacle -> names.contains(obstacle.name()) && obstacle.handling().roles().isEmpty();
  }

  /** The cell's, and those that a move onto another surface would add. */
  private List<AllowedContact> contactsOf(Cell cell, Set<String> underBase) {
    List<AllowedContact> contacts = new ArrayList<>(cell.allowedContacts());
    for (String carrier : carriers) {
      for (BodyName link :
          underBase.contains(carrier) ? List.<BodyName>of() : BaseContacts.linksOf(robot)) {
        contacts.add(new AllowedContact(new NamePair(link.toString(), carrier), Set.of()));
      }
    }
    return contacts;
  }

  private double soleShareOn(List<BearingFace> present, Pose foot) {
    for (double share : SOLE_SHARES) {
      List<Vector3> sole = Feelers.soleOf(boxAt(ownLift), share);
      if (present.stream().allMatch(face -> face.owner().isEmpty())
          || feelers.isCarried(foot, sole, carriers)
              && present.stream()
                  .flatMap(face -> face.nearestTo(foot, sole).stream())
                  .anyMatch(at -> isSamePlace(at, foot))) {
        return share;
      }
    }
    return 0;
  }

  /** Round the links that no joint moves, in the base frame. */
  static Bounds boxOfBase(Robot robot) {
    return robot.model().links().stream()
        .filter(link -> link.carrier() == 0)
        .flatMap(
            link ->
                link.collision().stream()
                    .map(
                        piece ->
                            Bounds.of(
                                piece.shape(), link.baseToLink().times(piece.ownerToShape()))))
        .reduce(Bounds::with)
        .orElse(
            new Bounds(
                new Vector3(-BARE_BASE, -BARE_BASE, 0), new Vector3(BARE_BASE, BARE_BASE, 0)));
  }

  private Bounds boxAt(double lift) {
    List<Piece> shapes = relocation.shapesAt(lift);
    return shapes.isEmpty() ? baseBox : Pedestal.boundsOf(shapes);
  }

  private List<Vector3> soleAt(double lift) {
    return soles.get(lift, () -> Feelers.soleOf(boxAt(lift), soleShare));
  }

  /** Whether an obstacle goes with the robot. */
  public boolean moves(String obstacle) {
    return moving.contains(obstacle);
  }

  /** Whether an obstacle holds the robot up now. */
  public boolean holds(String obstacle) {
    Pose foot = pedestal.map(Pedestal::foot).orElse(now);
    return moves(obstacle) || feelers.underAny(foot, soleAt(ownLift)).contains(obstacle);
  }

  /**
   * The nearest pose to another that has something under it; on a wall, it faces as the wall does.
   *
   * <p>It is empty if the cell has surfaces for the mounting, but none for these heights.
   *
   * @param heights of the base, in metres
   * @param anyLift whether a pedestal may be changed or added though the robot could do without
   */
  public Optional<SeatedBase> seated(Pose wanted, Range heights, boolean anyLift) {
    double usual = usualLift(wanted);
    boolean rigid = pedestal.filter(own -> !own.alterable()).isPresent();
    return nearest(wanted, heights, usual, anyLift && !rigid)
        .or(() -> anyLift || rigid ? Optional.empty() : nearest(wanted, heights, usual, true))
        .or(() -> onTrust(wanted));
  }

  private Optional<SeatedBase> onTrust(Pose wanted) {
    return faces.stream().anyMatch(face -> face.suits(wanted.rotation().zAxis()))
        ? Optional.empty()
        : Optional.of(new SeatedBase(wanted, new Seat(usualLift(wanted), Optional.empty())));
  }

  /** In another mounting a robot does without its pedestal, if that can be removed. */
  private double usualLift(Pose base) {
    double lean = base.rotation().zAxis().z() - now.rotation().zAxis().z();
    return Math.abs(lean) < BearingFace.SAME_SLOPE || pedestal.filter(Pedestal::alterable).isEmpty()
        ? ownLift
        : 0;
  }

  private Optional<SeatedBase> nearest(Pose wanted, Range heights, double usual, boolean anyLift) {
    Optional<SeatedBase> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (BearingFace face : faces) {
      if (face.suits(wanted.rotation().zAxis())) {
        OptionalDouble lift =
            anyLift && face.isLevel() ? liftOver(face, wanted, heights) : OptionalDouble.of(usual);
        Optional<SeatedBase> on =
            lift.isEmpty() ? Optional.empty() : on(face, wanted, lift.getAsDouble());
        if (on.isPresent() && heights.excess(on.get().pose().position().z()) <= slackOn(face)) {
          Pose pose = on.get().pose();
          double cost =
              pose.position().distanceTo(wanted.position())
                  + PER_RADIAN * pose.rotation().angleTo(wanted.rotation())
                  + PER_LIFT * lift.getAsDouble();
          if (cost < least - Relocation.SAME_HEIGHT) {
            least = cost;
            best = on;
          }
        }
      }
    }
    return best;
  }

  /** A slope ties the height to the place, so the present height cannot be kept on it. */
  private static double slackOn(BearingFace face) {
    return face.isLevel() || Math.abs(face.normal().z()) < BearingFace.SAME_SLOPE
        ? Relocation.SAME_HEIGHT
        : Double.POSITIVE_INFINITY;
  }

  /** In whole millimetres, and none rather than a very low one, as far as the heights allow. */
  private OptionalDouble liftOver(BearingFace face, Pose wanted, Range heights) {
    double level = face.plane().position().z();
    double sign = Math.signum(face.normal().z());
    double lowest = sign * ((sign > 0 ? heights.lower() : heights.upper()) - level);
    double highest = sign * ((sign > 0 ? heights.upper() : heights.lower()) - level);
    if (highest < -Relocation.SAME_HEIGHT) {
      return OptionalDouble.empty();
    }
    Range allowed = new Range(Math.max(0, lowest), Math.max(0, highest));
    double lift = Math.rint(1e3 * sign * (wanted.position().z() - level)) / 1e3;
    double least = Pedestal.HEIGHTS.lower();
    if (Math.abs(lift - ownLift) < LIFT) {
      lift = ownLift;
    } else if (lift < least) {
      lift = allowed.lower() < LIFT && (lift < least / 2 || allowed.upper() < least) ? 0 : least;
    }
    return OptionalDouble.of(Math.rint(1e9 * allowed.clamp(lift)) / 1e9);
  }

  private Optional<SeatedBase> on(BearingFace face, Pose wanted, double lift) {
    Rotation turn = wanted.rotation();
    if (!face.isLevel()) {
      turn =
          Rotation.about(Vector3.Z, headingOf(face.normal()) - headingOf(turn.zAxis())).times(turn);
    }
    Seat seat = new Seat(lift, face.owner());
    return face.nearestTo(seat.footOf(new Pose(wanted.position(), turn)), soleAt(lift))
        .map(foot -> foot.times(Pose.at(0, 0, lift)))
        .map(base -> new SeatedBase(new Pose(rounded(base.position()), base.rotation()), seat));
  }

  private static double headingOf(Vector3 way) {
    return Math.atan2(way.y(), way.x());
  }

  /** To a nanometre, so that a projection leaves no trace in the figures. */
  private static Vector3 rounded(Vector3 at) {
    return new Vector3(
        Math.rint(at.x() * 1e9) / 1e9 + 0.0,
        Math.rint(at.y() * 1e9) / 1e9 + 0.0,
        Math.rint(at.z() * 1e9) / 1e9 + 0.0);
  }

  /** Just that pose, if the robot can stand there. A pedestal is changed or added as needed. */
  public Optional<SeatedBase> exactlyAt(Pose pose) {
    double z = pose.position().z();
    return seated(pose, new Range(z, z), false)
        .filter(at -> isSamePlace(at.pose(), pose) && canStand(at));
  }

  private static boolean isSamePlace(Pose one, Pose other) {
    return one.position().distanceTo(other.position()) < Relocation.SAME_HEIGHT
        && one.rotation().angleTo(other.rotation()) < Relocation.SAME_HEIGHT;
  }

  /** Whether the base and its pedestal are carried, and collide with nothing. */
  public boolean canStand(SeatedBase at) {
    Pose pose = at.pose();
    double lift = at.seat().lift();
    Vector3 up = pose.rotation().zAxis();
    Pose raised = pose.times(Pose.at(0, 0, at.seat().surface().isEmpty() ? 0 : dip()));
    if (!footprint.isClear(raised.times(now.inverse()), up)) {
      return false;
    }
    if (pedestal.isPresent() && lift == ownLift && isSamePlace(pose, now)) {
      return true;
    }
    return (at.seat().surface().isEmpty() || feelers.isCarried(at.foot(), soleAt(lift), carriers))
        && (lift == 0
            || !feelers.collides(obstructionsAt(lift).others(), lifted(at.foot()))
                && !feelers.collides(obstructionsAt(lift).surfaces(), lifted(at.foot())));
  }

  /** Generated shapes may reach a little below the plane that a base is bolted to. */
  private double dip() {
    return Math.min(Feelers.GAP, Math.max(0, -baseBox.low().z()));
  }

  /** As {@link #canStand}, where its surface may be as far off as it is itself. */
  public boolean hitsNothing(SeatedBase at) {
    double lift = at.seat().lift();
    return footprint.hitsNothing(at.pose().times(now.inverse()))
        && (lift == 0 || !feelers.collides(obstructionsAt(lift).others(), lifted(at.foot())));
  }

  private Obstructions obstructionsAt(double lift) {
    return obstructions.get(
        lift,
        () -> {
          Proximity all =
              feelers.against(relocation.shapesAt(lift), body -> !moving.contains(body.owner()));
          return new Obstructions(
              all.only(pair -> !carriers.contains(pair.other().owner())),
              all.only(
                  pair ->
                      carriers.contains(pair.other().owner())
                          && !sunkInto.contains(pair.other().owner())));
        });
  }

  private static Pose lifted(Pose foot) {
    return foot.times(Pose.at(0, 0, LIFT));
  }

  /** The change that stands the robot there. */
  public Change changeTo(SeatedBase at) {
    return relocation.changeTo(at);
  }

  /** Such as "table" or "pedestal, made 450 mm high, on floor". */
  public String standsOn(Seat seat) {
    return relocation.standsOn(seat);
  }

  /** Words to follow those of a move, for what becomes of the pedestal; empty if there is none. */
  public String alsoDoes(Seat seat) {
    return relocation.alsoDoes(seat);
  }
}
