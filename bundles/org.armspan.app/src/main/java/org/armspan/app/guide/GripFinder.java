package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.cell.ToolShapes;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/**
 * Finds where a tool can hold a part, from their shapes alone. The simulation asks only that a
 * finger meets the part, so it is here that a grip is made sound.
 */
final class GripFinder {
  /** In metres: the part stays this far from the roots of the fingers. */
  private static final double PALM_GAP = 0.005;

  /** In metres: an open tool passes the part by at least this. */
  private static final double OPEN_GAP = 5e-4;

  /** In metres: a finger without a stroke may be drawn shut on the part, so it gets this room. */
  private static final double DRAWN_SHUT = 0.0015;

  /** How much of the part's depth the fingers cover, in the order of preference. */
  private static final double[] COVERS = {0.6, 0.75, 0.35};

  /** Fingers whose tips lie on a steeper widening of the part would push it out. */
  private static final double MOST_TAPER = Math.tan(Math.toRadians(6));

  /** In metres: a suction cup closes a gap of this much. */
  private static final double LIP_GAP = 0.0015;

  /** In metres: the part must be flat this far around the middle of a large pad. */
  private static final double SEAL_RADIUS = 0.015;

  /** No grip comes from farther below than this cosine to the vertical. */
  private static final double FROM_BELOW = 0.3;

  /** The pieces that close along one unit direction. */
  private record Jaw(Solids solids, Vector3 way, double stroke) {}

  /** In the frame of the centre point, as the jaws are. */
  private final Solids tool;

  private final List<Jaw> jaws = new ArrayList<>();

  GripFinder(Robot robot, Tool own) {
    Pose tcpToFlange = own.flangeToTcp().inverse();
    List<Solids> open = new ArrayList<>();
    for (Tool.Part part : ToolShapes.of(own)) {
      Solids piece = new Solids(List.of(part.piece())).at(tcpToFlange);
      Vector3 middle = piece.bounds().centre();
      Vector3 stroke =
          part.isFinger()
              ? tcpToFlange.rotation().times(part.stroke())
              : middle.across(Vector3.Z).times(-1);
      if (isFinger(part)
          && stroke.length() > OPEN_GAP
          && isNearest(robot, own, own.flangeToTcp().times(middle))) {
        piece = part.isFinger() ? piece : piece.shifted(stroke.unit().times(-DRAWN_SHUT));
        addToJaw(piece, stroke);
      }
      open.add(piece);
    }
    tool = Solids.together(open.stream());
  }

  /** A shape that is only called a finger is taken to close towards the tool's axis. */
  static boolean isFinger(Tool.Part part) {
    return part.isFinger() || part.name().toLowerCase(Locale.ROOT).startsWith("finger");
  }

  private static boolean isNearest(Robot robot, Tool own, Vector3 point) {
    double distance = own.flangeToTcp().position().distanceTo(point);
    return robot.tools().stream()
        .filter(own::gripsBeside)
        .allMatch(side -> side.flangeToTcp().position().distanceTo(point) >= distance);
  }

  private void addToJaw(Solids finger, Vector3 stroke) {
    Optional<Jaw> same =
        jaws.stream().filter(jaw -> jaw.way.angleTo(stroke) < Math.PI / 6).findFirst();
    same.ifPresent(jaws::remove);
    jaws.add(
        same.map(
                jaw -> new Jaw(Solids.together(Stream.of(jaw.solids, finger)), jaw.way, jaw.stroke))
            .orElse(new Jaw(finger, stroke.unit(), stroke.length())));
  }

  boolean hasFingers() {
    return !jaws.isEmpty();
  }

  /**
   * The poses of the centre point in the part's frame. Those that point most nearly down come
   * first, and among them those that are turned least from a given way.
   */
  List<Pose> gripsOf(Obstacle part, Rotation cellToPart, Rotation cellToTcp) {
    Vector3 up = cellToPart.inverse().times(Vector3.Z);
    Rotation usual = cellToPart.inverse().times(cellToTcp);
    Map<Rotation, Long> overhangs = new HashMap<>();
    squareTurns(axesOf(part))
        .forEach(
            turn ->
                overhangs.put(turn, hasFingers() ? 0 : Math.round(1000 * overhang(part, turn))));
    List<Rotation> turns =
        squareTurns(axesOf(part))
            .filter(turn -> turn.zAxis().dot(up) < FROM_BELOW)
            .sorted(
                Comparator.<Rotation>comparingLong(turn -> Math.round(10 * turn.zAxis().dot(up)))
                    .thenComparingLong(turn -> overhangs.getOrDefault(turn, 0L))
                    .thenComparingLong(turn -> Math.round(1000 * turn.angleTo(usual))))
            .toList();
    List<Pose> grips = new ArrayList<>();
    for (Rotation turn : turns) {
      Solids turned = new Solids(part.pieces()).at(Pose.turned(turn.inverse()));
      Vector3 centre = turn.inverse().times(part.centreOfMass());
      (hasFingers() ? pinches(turned, centre) : sealed(turned, centre).stream())
          .forEach(tcp -> grips.add(new Pose(turn.times(tcp), turn)));
    }
    return grips;
  }

  /**
   * By how many metres the tool is wider than a part, where it would meet the part's neighbours.
   */
  private double overhang(Obstacle part, Rotation turn) {
    Vector3 excess =
        tool.size().minus(new Solids(part.pieces()).at(Pose.turned(turn.inverse())).size());
    return Math.max(0, excess.x()) + Math.max(0, excess.y());
  }

  /** Those of its largest shape, along which its faces most likely lie. */
  static Rotation axesOf(Obstacle part) {
    return part.pieces().stream()
        .max(Comparator.comparingDouble(own -> Bounds.of(own.shape(), Pose.IDENTITY).longestEdge()))
        .orElseThrow()
        .ownerToShape()
        .rotation();
  }

  /** The 24 rotations whose axes lie along those of one. */
  private static Stream<Rotation> squareTurns(Rotation axes) {
    List<Vector3> ways =
        Stream.of(axes.xAxis(), axes.yAxis(), axes.zAxis())
            .flatMap(axis -> Stream.of(axis, axis.times(-1)))
            .toList();
    return ways.stream()
        .flatMap(
            z ->
                ways.stream()
                    .filter(x -> Math.abs(x.dot(z)) < 0.5)
                    .map(x -> new Rotation(x, z.cross(x), z)));
  }

  /** Where the centre point may be, for a part that is given along the tool's axes. */
  private Stream<Vector3> pinches(Solids part, Vector3 centre) {
    Bounds box = part.bounds();
    Range fingers = Solids.together(jaws.stream().map(Jaw::solids)).bounds().z();
    Vector3 closing = jaws.get(0).way;
    Vector3 axis =
        centre.plus(closing.times(box.centre().minus(centre).dot(closing))).across(Vector3.Z);
    return DoubleStream.of(COVERS)
        .map(share -> Math.min(share * box.z().width(), fingers.width() - PALM_GAP))
        .filter(cover -> cover > 0)
        .distinct()
        .boxed()
        .flatMap(
            cover ->
                pinch(
                    part,
                    axis.plus(Vector3.Z.times(box.low().z() + cover - fingers.upper())),
                    cover)
                    .stream());
  }

  /** Moves the centre point to midway between two jaws, so that closing does not shift the part. */
  private Optional<Vector3> pinch(Solids part, Vector3 tcp, double cover) {
    double back = cover / 10;
    double[] travels = new double[jaws.size()];
    for (int i = 0; i < travels.length; i++) {
      Jaw jaw = jaws.get(i);
      OptionalDouble travel = jaw.solids.shifted(tcp).travel(jaw.way, jaw.stroke, part);
      OptionalDouble shallower =
          jaw.solids.shifted(tcp.minus(Vector3.Z.times(back))).travel(jaw.way, jaw.stroke, part);
      if (travel.isEmpty()
          || shallower.isEmpty()
          || shallower.getAsDouble() - travel.getAsDouble() > MOST_TAPER * back) {
        return Optional.empty();
      }
      travels[i] = travel.getAsDouble();
    }
    Vector3 centred =
        travels.length == 2 ? tcp.plus(jaws.get(0).way.times((travels[0] - travels[1]) / 2)) : tcp;
    return Optional.of(centred).filter(at -> !tool.shifted(at).isWithin(OPEN_GAP, part));
  }

  /** For a tool without fingers: it comes down on the part, and half its cups or more must seal. */
  private Optional<Vector3> sealed(Solids part, Vector3 centre) {
    double front = tool.bounds().high().z();
    Range depth = part.bounds().z();
    Vector3 outside =
        centre.across(Vector3.Z).plus(Vector3.Z.times(depth.lower() - front - LIP_GAP));
    OptionalDouble travel = tool.shifted(outside).travel(Vector3.Z, depth.width(), part);
    if (travel.isEmpty()) {
      return Optional.empty();
    }
    Vector3 tcp = outside.plus(Vector3.Z.times(travel.getAsDouble()));
    List<Bounds> cups =
        tool.pieces().stream()
            .map(own -> Bounds.of(own.shape(), own.ownerToShape()))
            .filter(box -> box.high().z() > front - LIP_GAP)
            .toList();
    long sealing = cups.stream().filter(cup -> seals(cup, tcp, part)).count();
    return Optional.of(tcp).filter(any -> 2 * sealing >= cups.size());
  }

  private static boolean seals(Bounds cup, Vector3 tcp, Solids part) {
    Vector3 middle = tcp.plus(new Vector3(cup.centre().x(), cup.centre().y(), cup.high().z()));
    double radius = Math.min(SEAL_RADIUS, Math.min(cup.x().width(), cup.y().width()) / 2);
    return Stream.of(Vector3.X, Vector3.Y)
        .flatMap(axis -> Stream.of(axis.times(radius), axis.times(-radius)))
        .allMatch(rim -> Solids.point(middle.plus(rim)).isWithin(LIP_GAP, part));
  }
}
