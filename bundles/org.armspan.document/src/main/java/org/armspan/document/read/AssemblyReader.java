package org.armspan.document.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.AssemblyUse;
import org.armspan.cell.Cell;
import org.armspan.cell.Component;
import org.armspan.cell.ExternalAxis;
import org.armspan.cell.Handling;
import org.armspan.cell.MassDistribution;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.collision.Shape;
import org.armspan.document.assembly.AssemblyRevision;
import org.armspan.document.assembly.ComponentChange;
import org.armspan.document.assembly.OpenAssembly;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.ComponentKeys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.InputException;
import org.armspan.io.json.JsonValue;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.Members;
import org.armspan.io.text.NearMiss;
import org.armspan.kinematics.Pose;

/** Reads how a cell uses the components of its CAD assemblies. */
final class AssemblyReader {
  /** A note names no more changes than this. */
  private static final int MOST_TOLD = 8;

  private final ShapeReader shapes;
  private final Findings findings;
  private final NameScope frameNames;
  private final Consumer<String> notes;
  private final Set<String> following = new HashSet<>();

  AssemblyReader(
      ShapeReader shapes, Findings findings, NameScope frameNames, Consumer<String> notes) {
    this.shapes = shapes;
    this.findings = findings;
    this.frameNames = frameNames;
    this.notes = notes;
  }

  /** Nothing has read the obstacle yet, so its values may be of any kind. */
  static boolean namesCadFile(JsonValue obstacle) {
    return obstacle.json().isObject()
        && obstacle
            .json()
            .text(ShapeKeys.MESH.name())
            .filter(path -> path.matches("(?is).*\\.(ste?p|ige?s)"))
            .isPresent();
  }

  /** Empty unless the obstacle's file is an assembly that can be read, or it has such settings. */
  Optional<OpenAssembly> open(Members obstacle, Optional<OpenAssembly> earlier)
      throws InputException {
    for (Members setting : settingsOf(obstacle)) {
      for (Key<?> key : ComponentKeys.ALL.keys()) {
        setting.find(key);
      }
      if (setting.has(ComponentKeys.FRAME)
          && !following.add(frameNames.refer(setting.at(ComponentKeys.FRAME)))) {
        throw setting.at(ComponentKeys.FRAME).fault("this frame follows another component already");
      }
    }
    return shapes
        .componentsOf(obstacle)
        .filter(components -> !components.isEmpty() || obstacle.has(ShapeKeys.COMPONENTS))
        .map(
            components ->
                new OpenAssembly(components, new Entry(obstacle.value().json()), earlier));
  }

  private static List<Members> settingsOf(Members obstacle) throws InputException {
    return obstacle.each(ShapeKeys.COMPONENTS, ComponentKeys.ALL::open);
  }

  /** Keeps, and says in a note, what a new revision has changed. */
  void tell(String obstacle, AssemblyRevision revision) {
    findings.assemblies().revised(obstacle, revision);
    List<ComponentChange> changes = revision.changes();
    if (!changes.isEmpty()) {
      notes.accept(
          "in the new revision of %s: %s%s"
              .formatted(
                  obstacle,
                  changes.stream()
                      .limit(MOST_TOLD)
                      .map(change -> change.path() + " " + change.words())
                      .collect(Collectors.joining("; ")),
                  changes.size() > MOST_TOLD
                      ? "; and " + (changes.size() - MOST_TOLD) + " more"
                      : ""));
    }
  }

  /** Takes the cell's assemblies apart. What an axis moves is added at the end of the list. */
  void split(List<Obstacle> obstacles, Members cell, Cell frames, NameScope bodyNames)
      throws InputException {
    List<JsonValue> values = cell.each(CellKeys.OBSTACLES, obstacle -> obstacle);
    for (int i = 0; i < values.size(); i++) {
      if (namesCadFile(values.get(i)) || values.get(i).json().has(ShapeKeys.COMPONENTS.name())) {
        Members written = ShapeKeys.OBSTACLE.open(values.get(i));
        Optional<OpenAssembly> assembly = open(written, Optional.empty());
        findings.assemblies().opened(obstacles.get(i).name(), assembly);
        if (assembly.isPresent()) {
          List<Obstacle> parts =
              split(obstacles.get(i), written, assembly.get(), frames, bodyNames);
          obstacles.set(i, parts.get(0));
          obstacles.addAll(parts.subList(1, parts.size()));
        }
      }
    }
  }

  /**
   * The obstacle without its parts that are left out or that an axis moves, and then an obstacle
   * for each frame that moves some.
   *
   * @param frames the cell's frames
   */
  private List<Obstacle> split(
      Obstacle whole, Members written, OpenAssembly assembly, Cell frames, NameScope bodyNames)
      throws InputException {
    if (assembly.settings().isEmpty()) {
      return List.of(whole);
    }
    reportLost(whole.name(), written, assembly);
    Map<Shape, Component> owners = assembly.owners();
    Map<Optional<String>, List<Piece>> byCarrier = new LinkedHashMap<>();
    byCarrier.put(Optional.empty(), new ArrayList<>());
    Map<String, ExternalAxis> axes = frames.axes();
    for (Piece piece : whole.pieces()) {
      Optional<String> carrier =
          Stream.ofNullable(owners.get(piece.shape()))
              .flatMap(assembly::outwardsFrom)
              .flatMap(own -> assembly.settingOf(own).text(ComponentKeys.FRAME).stream())
              .filter(axes::containsKey)
              .findFirst();
      byCarrier.computeIfAbsent(carrier, unused -> new ArrayList<>()).add(piece);
    }
    Sorting sorting = new Sorting(assembly, owners);
    List<Obstacle> moving = new ArrayList<>();
    List<Piece> still = byCarrier.get(Optional.empty());
    for (Map.Entry<Optional<String>, List<Piece>> group : byCarrier.entrySet()) {
      if (group.getKey().isPresent()) {
        if (sorting.colliding(group.getValue()).isEmpty()) {
          // An obstacle needs a solid, so these are drawn where the file has them.
          still.addAll(group.getValue());
        } else {
          String frame = bodyNames.declare(group.getKey().get(), written.at(ShapeKeys.COMPONENTS));
          moving.add(carried(whole, frame, group.getValue(), sorting, frames));
        }
      }
    }
    if (sorting.colliding(still).isEmpty()) {
      throw written
          .at(ShapeKeys.COMPONENTS)
          .fault("at least one part of " + whole.name() + " must stand still and collide");
    }
    moving.add(0, standing(whole, still, sorting));
    return moving;
  }

  private static Obstacle standing(Obstacle whole, List<Piece> pieces, Sorting sorting) {
    OpenAssembly assembly = sorting.assembly;
    List<String> leftOut =
        assembly.components().stream()
            .filter(own -> assembly.settingOf(own).get(ComponentKeys.LEFT_OUT))
            .map(Component::path)
            .toList();
    boolean tied =
        whole.assembly().tied()
            || assembly.settings().stream().anyMatch(own -> own.has(ComponentKeys.FRAME));
    return new Obstacle(
        whole.name(),
        whole.placement(),
        sorting.colliding(pieces),
        whole.mass(),
        whole.distribution(),
        whole.handling(),
        sorting.use(pieces, leftOut, tied));
  }

  /** It is named after its frame, and answers to the assembly's name too, as in a contact. */
  private static Obstacle carried(
      Obstacle whole, String frame, List<Piece> pieces, Sorting sorting, Cell frames) {
    Map<String, Double> atZero = new HashMap<>();
    frames.axes().keySet().forEach(axis -> atZero.put(axis, 0.0));
    Pose carrier = frames.poseOf(new Placement(Optional.of(frame), Pose.IDENTITY), atZero);
    Handling handling = whole.handling();
    return new Obstacle(
        frame,
        new Placement(
            Optional.of(frame), carrier.inverse().times(frames.poseOf(whole.placement(), atZero))),
        sorting.colliding(pieces),
        0,
        MassDistribution.OF_SHAPES,
        new Handling(
            List.of(whole.name()),
            whole.is(Handling.Role.HOLDER) ? Set.of(Handling.Role.HOLDER) : Set.of(),
            Optional.empty(),
            handling.maxTilt(),
            Optional.empty()),
        sorting.use(pieces, List.of(), true));
  }

  /** No verdict would hold in a frame whose component is gone, or with a door that stays shut. */
  private void reportLost(String name, Members written, OpenAssembly assembly)
      throws InputException {
    List<Members> settings = settingsOf(written);
    List<String> paths = assembly.components().stream().map(Component::path).toList();
    for (int i = 0; i < settings.size(); i++) {
      Members setting = settings.get(i);
      String path = setting.get(ComponentKeys.PATH);
      if (assembly.meantBy(i).isPresent()) {
        continue;
      }
      if (!setting.has(ComponentKeys.CENTRE)) {
        throw setting
            .at(ComponentKeys.PATH)
            .fault(
                paths.contains(path)
                    ? "this component is listed twice"
                    : NearMiss.unknown("component", path, paths));
      }
      String lost = "the file of %s no longer has the component %s".formatted(name, path);
      if (setting.has(ComponentKeys.FRAME)) {
        findings.missing(
            setting.at(ComponentKeys.FRAME),
            "%s, which the frame \"%s\" follows; give its settings to another component, or delete them"
                .formatted(lost, setting.get(ComponentKeys.FRAME)));
      } else {
        notes.accept(lost + ", so its settings have no effect");
      }
    }
  }

  /** Tells the pieces of an assembly apart by the settings of their components. */
  private record Sorting(OpenAssembly assembly, Map<Shape, Component> owners) {
    List<Piece> colliding(List<Piece> pieces) {
      return where(pieces, ComponentKeys.LEFT_OUT, false);
    }

    AssemblyUse use(List<Piece> pieces, List<String> leftOutPaths, boolean tied) {
      return new AssemblyUse(
          where(pieces, ComponentKeys.HIDDEN, true),
          where(pieces, ComponentKeys.LEFT_OUT, true),
          leftOutPaths,
          tied);
    }

    private List<Piece> where(List<Piece> pieces, Key<Boolean> flag, boolean set) {
      return pieces.stream()
          .filter(
              piece ->
                  Stream.ofNullable(owners.get(piece.shape()))
                          .anyMatch(owner -> assembly.is(flag, owner))
                      == set)
          .toList();
    }
  }
}
