package org.armspan.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Colour;
import org.armspan.cell.Link;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.cell.ToolShapes;
import org.armspan.cell.Zone;
import org.armspan.collision.Body;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;

/**
 * Something solid that has a name: an obstacle or a part of its assembly, a zone, a link, or a part
 * of a tool.
 *
 * @param pieces what collides
 * @param look what is drawn; the same pieces, unless there are better ones to look at
 * @param pose of the frame that the pieces are given in
 */
public record SceneBody(BodyName name, Role role, List<Piece> pieces, List<Piece> look, Pose pose) {
  /** What a body is in its cell. */
  public enum Role {
    OBSTACLE(new Colour(0.66, 0.70, 0.75, 1)),
    ZONE(new Colour(0.98, 0.78, 0.15, 1)),
    LINK(new Colour(0.90, 0.91, 0.92, 1)),
    TOOL(new Colour(0.42, 0.46, 0.52, 1));

    private final Colour usual;

    Role(Colour usual) {
      this.usual = usual;
    }
  }

  /** A body that is drawn as it collides. */
  public SceneBody(BodyName name, Role role, List<Piece> pieces, Pose pose) {
    this(name, role, pieces, pieces, pose);
  }

  /** One for each named part of an obstacle. */
  public static List<SceneBody> of(Obstacle obstacle, Pose pose) {
    Map<BodyName, List<Piece>> solid = byPart(obstacle, obstacle.pieces());
    Map<BodyName, List<Piece>> drawn = byPart(obstacle, obstacle.look());
    return Stream.concat(solid.keySet().stream(), drawn.keySet().stream())
        .distinct()
        .map(
            name ->
                new SceneBody(
                    name,
                    Role.OBSTACLE,
                    List.copyOf(solid.getOrDefault(name, List.of())),
                    List.copyOf(drawn.getOrDefault(name, List.of())),
                    pose))
        .toList();
  }

  private static Map<BodyName, List<Piece>> byPart(Obstacle obstacle, List<Piece> pieces) {
    Map<BodyName, List<Piece>> parts = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      parts.computeIfAbsent(BodyName.of(obstacle, piece), name -> new ArrayList<>()).add(piece);
    }
    return parts;
  }

  public static SceneBody of(Zone zone, Pose pose) {
    return new SceneBody(new BodyName(List.of(zone.name())), Role.ZONE, zone.pieces(), pose);
  }

  /** A link whose carrier has a pose. */
  public static SceneBody of(Robot robot, Link link, Pose carrier) {
    List<Piece> look = link.visual().isEmpty() ? link.collision() : link.visual();
    return new SceneBody(
        BodyName.of(robot, link),
        Role.LINK,
        link.collision(),
        look,
        carrier.times(link.baseToLink()));
  }

  /** One for each part of a tool, also where two have the same name. */
  static List<SceneBody> of(Robot robot, Tool tool, Pose flange) {
    List<Tool.Part> solid = ToolShapes.of(tool);
    List<Tool.Part> drawn = ToolShapes.drawn(tool);
    return IntStream.range(0, solid.size())
        .mapToObj(
            i ->
                new SceneBody(
                    BodyName.of(robot, tool, solid.get(i)),
                    Role.TOOL,
                    List.of(solid.get(i).piece()),
                    List.of(drawn.get(i).piece()),
                    flange))
        .toList();
  }

  /** The links and the tool of a robot in a posture, whose base has a pose. */
  static List<SceneBody> of(Robot robot, Tool tool, JointValues joints, Pose base) {
    List<Pose> motions = robot.model().linkage().motions(joints);
    List<SceneBody> bodies = new ArrayList<>();
    for (Link link : robot.model().links()) {
      bodies.add(of(robot, link, base.times(motions.get(link.carrier()))));
    }
    bodies.addAll(of(robot, tool, base.times(robot.model().chain().forward(joints))));
    return bodies;
  }

  /** The obstacle, zone or robot that it belongs to. */
  public String owner() {
    return name.owner();
  }

  /** What is drawn to show what a verdict rests on. A tool's line is too thin to see as it is. */
  public List<Piece> judged() {
    return role == Role.LINK ? pieces : look;
  }

  /** A piece's own colour, or else that of a link's look, or else the usual one. */
  public Colour colourOf(Piece piece) {
    return piece
        .colour()
        .or(
            () ->
                look.stream()
                    .filter(each -> role == Role.LINK)
                    .flatMap(each -> each.colour().stream())
                    .findFirst())
        .orElse(role.usual);
  }

  /** Its pieces as collision queries take them, on one of the poses that a query is given. */
  public List<Body> onCarrier(int carrier) {
    String text = name.toString();
    List<Body> bodies = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      bodies.add(new Body(text, piece.shape(), carrier, pose.times(piece.ownerToShape())));
    }
    return bodies;
  }
}
