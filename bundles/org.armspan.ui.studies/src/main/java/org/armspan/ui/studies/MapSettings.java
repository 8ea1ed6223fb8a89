package org.armspan.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.io.InputException;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.map.MapRequest;
import org.armspan.studies.map.Measure;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.CellSession;

/** Which reach map the user asks for. */
final class MapSettings {
  private static final String ROOM = "The whole space";
  private static final String SURFACE_OF = "The surface of ";
  private static final int MOST_ORIENTATIONS = 10_000;

  /** In metres. */
  private static final double FINEST = 0.001;

  /** So many voxels along an arm take a few seconds. */
  private static final int VOXELS_ALONG_ARM = 20;

  private enum Pointing {
    ANY("Any direction", Vector3.ZERO),
    DOWN("Down", Vector3.Z.times(-1)),
    UP("Up", Vector3.Z),
    ALONG("Along a vector", Vector3.ZERO);

    final String title;
    final Vector3 direction;

    Pointing(String title, Vector3 direction) {
      this.title = title;
      this.direction = direction;
    }
  }

  private final CellSession session;
  private Optional<String> robotName = Optional.empty();
  private Optional<String> toolName = Optional.empty();
  private String region = ROOM;
  private Measure measure = Measure.SHARE;
  private Pointing pointing = Pointing.ANY;
  private double[] vector = {1, 0, 0};
  private Optional<Double> spacing = Optional.empty();
  private int orientations = MapRequest.DEFAULT_ORIENTATIONS;
  private int spins = MapRequest.DEFAULT_SPINS;
  private double standoff = MapRequest.Surface.DEFAULT_STANDOFF;

  MapSettings(CellSession session) {
    this.session = session;
  }

  Robot robot() {
    return StudyInputs.robot(session, robotName);
  }

  MapRequest request() throws InputException {
    Vector3 direction =
        pointing == Pointing.ALONG
            ? new Vector3(vector[0], vector[1], vector[2])
            : pointing.direction;
    if (pointing == Pointing.ALONG && direction.length() == 0) {
      throw new InputException("the tool's direction must not be 0, 0, 0");
    }
    robotName = Optional.of(robot().name());
    return new MapRequest(
        robot().name(),
        tool().map(Tool::name),
        spacing(),
        isDirected() ? spins : orientations,
        measure,
        Optional.of(direction).filter(any -> pointing != Pointing.ANY),
        part().map(name -> new MapRequest.Surface(name, standoff)));
  }

  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    if (session.cell().robots().size() > 1) {
      fields.add(StudyInputs.robot(session, robot(), name -> robotName = name));
    }
    if (robot().tools().size() > 1) {
      fields.add(
          Field.choice(
                  "Tool",
                  Optional.of(tool().orElse(robot().mountedTool())),
                  robot().tools(),
                  Tool::name,
                  tool -> toolName = Optional.of(tool.name()))
              .explained("The tool whose centre point must reach each point of the map."));
    }
    List<String> regions =
        Stream.concat(Stream.of(ROOM), obstacles().map(name -> SURFACE_OF + name)).toList();
    fields.add(
        Field.choice("Region", part().isPresent() ? region : ROOM, regions, next -> region = next)
            .explained("Maps the whole space around the robot, or the surface of one obstacle."));
    fields.add(
        Field.choice(
                "Show",
                Optional.of(measure),
                List.of(Measure.values()),
                MapSettings::titleOf,
                next -> measure = next)
            .explained("What the colours of the map stand for."));
    fields.add(
        Field.choice(
                "Tool direction",
                Optional.of(pointing),
                List.of(Pointing.values()),
                this::titleOf,
                next -> pointing = next)
            .explained("Which way the tool must point at each point of the map."));
    if (pointing == Pointing.ALONG) {
      fields.add(
          Field.numbers("Vector", List.of(vector), 3, change -> vector = change.apply(vector))
              .explained("The x, y and z of the direction in which the tool points."));
    }
    fields.add(
        StudyInputs.length("Spacing", spacing(), FINEST, next -> spacing = Optional.of(next))
            .explained("The distance between the points of the map. A finer map takes longer."));
    fields.add(
        isDirected()
            ? StudyInputs.whole(
                    "Turns of the tool", spins, 1, MOST_ORIENTATIONS, next -> spins = next)
                .explained("How many rotations about the tool's own axis are tried at each point.")
            : StudyInputs.whole(
                    "Orientations", orientations, 1, MOST_ORIENTATIONS, next -> orientations = next)
                .explained("How many orientations of the tool are tried at each point."));
    part()
        .ifPresent(
            any ->
                fields.add(
                    StudyInputs.length("Stand-off", standoff, 0, next -> standoff = next)
                        .explained("How far above the surface the tool centre point stays.")));
    return fields;
  }

  private static String titleOf(Measure measure) {
    return measure == Measure.SHARE ? "Share of orientations" : Sentences.title(measure.word());
  }

  private String titleOf(Pointing way) {
    return way == Pointing.ANY && part().isPresent() ? "At the surface" : way.title;
  }

  private boolean isDirected() {
    return pointing != Pointing.ANY || part().isPresent();
  }

  private Optional<Tool> tool() {
    return robot().tools().stream()
        .filter(tool -> toolName.equals(Optional.of(tool.name())))
        .findFirst();
  }

  private Stream<String> obstacles() {
    return session.cell().obstacles().stream().map(Obstacle::name);
  }

  private Optional<String> part() {
    return obstacles().filter(name -> region.equals(SURFACE_OF + name)).findFirst();
  }

  /** Until the user gives one, a round size that suits the arm. */
  private double spacing() {
    Chain chain = robot().model().chain();
    double length =
        chain.home().position().length()
            + chain.joints().stream()
                .filter(joint -> joint.type() == JointType.PRISMATIC && joint.range().isBounded())
                .mapToDouble(joint -> joint.range().width())
                .sum();
    double wanted = length / VOXELS_ALONG_ARM / (part().isPresent() ? 4 : 1);
    return spacing.orElse(
        DoubleStream.of(0.01, 0.025, 0.05, 0.1, 0.15)
            .filter(size -> size >= wanted)
            .findFirst()
            .orElse(0.25));
  }
}
