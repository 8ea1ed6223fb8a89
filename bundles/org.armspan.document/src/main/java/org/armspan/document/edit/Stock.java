package org.armspan.document.edit;

import java.util.ArrayList;
import java.util.List;
import org.armspan.cell.Material;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.io.Units;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.BaseContacts;

/** Ready-made things to add to a cell, as a cell file has them: in millimetres and degrees. */
public final class Stock {
  /** The names of the ready-made tools. */
  public static final List<String> TOOLS = List.of("pointer", "gripper", "torch");

  /** Wide enough for a line of robots or a long track, none of which may reach past its edge. */
  private static final double FLOOR_SIDE = 40_000;

  private static final double POST_SIDE = 50;
  private static final double WIDEST_PANEL = 1500;
  private static final double PANEL_THICKNESS = 8;

  private Stock() {}

  public static Entry named(String name) {
    return Entry.EMPTY.with(Keys.NAME, name);
  }

  /** A box, a cylinder, a sphere or a capsule that is a size across and as high. */
  public static Entry shape(Entry start, Key<?> form, double size) {
    if (form.equals(ShapeKeys.BOX)) {
      return start.withNumbers(form, size, size, size);
    } else if (form.equals(ShapeKeys.SPHERE)) {
      return start.withInner(form, Entry.EMPTY.withNumbers(ShapeKeys.RADIUS, size / 2));
    }
    return start.withInner(
        form, form.equals(ShapeKeys.CYLINDER) ? rod(size / 2, size) : rod(size / 4, size / 2));
  }

  /** One of the {@link #TOOLS}. Each has its centre point clear of its shapes. */
  public static Entry tool(String name) {
    Entry tool = named(name);
    return switch (name) {
      case "gripper" ->
          tool.with(ToolKeys.TCP, pose(0, 0, 170, 0))
              .withList(
                  ShapeKeys.SHAPES,
                  List.of(
                      part(
                          "body",
                          Entry.EMPTY.with(ShapeKeys.CYLINDER, rod(40, 20)),
                          pose(0, 0, 10, 0)),
                      part("body", box(64, 120, 70), pose(0, 0, 55, 0))
                          .withText(ShapeKeys.COLOUR, "#2d6ca8"),
                      part("finger", box(28, 14, 70), pose(0, 37, 125, 0)),
                      part("finger", box(28, 14, 70), pose(0, -37, 125, 0))));
      case "torch" ->
          tool.with(ToolKeys.TCP, pose(106, 0, 356, 45))
              .withList(
                  ShapeKeys.SHAPES,
                  List.of(
                      part(
                              "body",
                              Entry.EMPTY.with(ShapeKeys.CYLINDER, rod(25, 180)),
                              pose(0, 0, 90, 0))
                          .withText(ShapeKeys.COLOUR, "#2d6ca8"),
                      part(
                          "neck",
                          Entry.EMPTY.with(ShapeKeys.CAPSULE, rod(9, 70)),
                          pose(0, 0, 215, 0)),
                      part(
                              "nozzle",
                              Entry.EMPTY.with(ShapeKeys.CYLINDER, rod(9, 130)),
                              pose(46, 0, 296, 45))
                          .withText(ShapeKeys.COLOUR, "#c8793c")));
      default ->
          tool.with(ToolKeys.TCP, pose(0, 0, 150, 0))
              .with(Keys.MATERIAL, Material.ALUMINIUM)
              .withList(
                  ShapeKeys.SHAPES,
                  List.of(
                      part(
                              "mount",
                              Entry.EMPTY.with(ShapeKeys.CYLINDER, rod(20, 30)),
                              pose(0, 0, 15, 0))
                          .withText(ShapeKeys.COLOUR, "#2d6ca8"),
                      part(
                          "pin",
                          Entry.EMPTY.with(ShapeKeys.CYLINDER, rod(4, 110)),
                          pose(0, 0, 85, 0))));
    };
  }

  /**
   * Posts and panels, standing on z = 0.
   *
   * @param corners at least two, in metres
   * @param height in metres
   */
  public static Entry fence(List<Vector3> corners, double height) {
    double high = Units.MILLIMETRES_DEGREES.fromMetres(height);
    Vector3 origin = new Vector3(corners.get(0).x(), corners.get(0).y(), 0);
    List<Entry> shapes = new ArrayList<>(List.of(post(Vector3.ZERO, high)));
    for (int i = 1; i < corners.size(); i++) {
      Vector3 from = corners.get(i - 1).minus(origin).across(Vector3.Z);
      Vector3 way = corners.get(i).minus(corners.get(i - 1)).across(Vector3.Z);
      double length = Units.MILLIMETRES_DEGREES.fromMetres(way.length());
      int panels = (int) Math.ceil(length / WIDEST_PANEL);
      Rotation along = Rotation.about(Vector3.Z, Math.atan2(way.y(), way.x()));
      for (int panel = 0; panel < panels; panel++) {
        Vector3 middle =
            from.plus(way.times((panel + 0.5) / panels)).plus(Vector3.Z.times(height / 2));
        Entry box = box(length / panels, PANEL_THICKNESS, high);
        shapes.add(
            box.with(Keys.POSE, new Pose(middle, along)).withText(ShapeKeys.COLOUR, "#8fa3b530"));
        shapes.add(post(from.plus(way.times((panel + 1.0) / panels)), high));
      }
    }
    return named("fence")
        .with(Keys.POSE, new Pose(origin, Rotation.IDENTITY))
        .withText(ShapeKeys.COLOUR, "#f2c200")
        .withList(ShapeKeys.SHAPES, shapes);
  }

  static Entry floor() {
    return part(BaseContacts.FLOOR, box(FLOOR_SIDE, FLOOR_SIDE, 20), pose(0, 0, -10, 0))
        .withText(ShapeKeys.COLOUR, "#e2e4e7");
  }

  private static Entry post(Vector3 foot, double high) {
    Entry box = box(POST_SIDE, POST_SIDE, high);
    return box.with(
        Keys.POSE, Pose.at(foot.x(), foot.y(), Units.MILLIMETRES_DEGREES.toMetres(high / 2)));
  }

  private static Entry rod(double radius, double length) {
    return Entry.EMPTY.withNumbers(ShapeKeys.RADIUS, radius).withNumbers(ShapeKeys.LENGTH, length);
  }

  private static Entry box(double x, double y, double z) {
    return Entry.EMPTY.withNumbers(ShapeKeys.BOX, x, y, z);
  }

  private static Entry part(String name, Entry form, Pose pose) {
    Entry part = named(name);
    for (Key<?> key : ShapeKeys.FORMS) {
      part = part.withSame(key, form);
    }
    return part.with(Keys.POSE, pose);
  }

  private static Pose pose(double x, double y, double z, double pitch) {
    return new Pose(
        new Vector3(x, y, z).times(Units.MILLIMETRES_DEGREES.toMetres(1)),
        Rotation.about(Vector3.Y, Math.toRadians(pitch)));
  }
}
