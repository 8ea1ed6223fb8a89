package org.armspan.document.read;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.armspan.catalogue.RobotLoader;
import org.armspan.catalogue.meshes.MakerMeshes;
import org.armspan.catalogue.meshes.MeshCache;
import org.armspan.cell.RobotModel;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.io.MeshFile;
import org.armspan.io.RobotSource;
import org.armspan.io.UpAxis;
import org.armspan.io.json.JsonValue;
import org.armspan.io.json.Quantities;
import org.armspan.io.mesh.CadAssembly;
import org.armspan.io.mesh.MeshContent;
import org.armspan.io.text.FileUses;

/** The robots and meshes that a cell names, each read once. A failure is remembered too. */
public final class Assets {
  /** When it is found that a file has changed. */
  private enum Watch {
    NEVER,
    WHEN_ASKED,
    AT_EACH_READING
  }

  private record Outcome<T>(Optional<T> value, String fault, List<FileStamp> sources) {
    boolean isOutdated() {
      return sources.stream().anyMatch(FileStamp::isOutdated);
    }

    boolean isDoubtful() {
      return value.isEmpty() || sources.stream().anyMatch(FileStamp::fresh) || isOutdated();
    }
  }

  private record MeshUse(Path file, OptionalDouble metresPerUnit, UpAxis up) {}

  private record RobotUse(RobotSource source, Optional<String> meshes, List<Path> packagePaths) {}

  private record Model(RobotModel model, List<String> notes) {}

  private final Map<MeshUse, Outcome<MeshFile.Content>> meshes = new ConcurrentHashMap<>();
  private final Map<RobotUse, Outcome<Model>> models = new ConcurrentHashMap<>();

  private final Set<Object> confirmed = ConcurrentHashMap.newKeySet();
  private final Watch watch;

  private Assets(Watch watch) {
    this.watch = watch;
  }

  /** For a cell that is read once. */
  public static Assets once() {
    return new Assets(Watch.NEVER);
  }

  /** For a cell that stays open while its files may change. */
  public static Assets watching() {
    return new Assets(Watch.WHEN_ASKED);
  }

  /** For many readings, each of which must see the files as they are then. */
  static Assets current() {
    return new Assets(Watch.AT_EACH_READING);
  }

  /** Has the files of each robot and mesh looked at again, when it is next asked for. */
  Assets forNextReading() {
    confirmed.clear();
    return this;
  }

  /** A test, for later, of whether all that the latest reading has asked for is still the same. */
  BooleanSupplier ofLatestReading() {
    List<Outcome<?>> used = new ArrayList<>();
    for (Object key : confirmed) {
      used.add(Objects.requireNonNull(key instanceof MeshUse ? meshes.get(key) : models.get(key)));
    }
    return () -> used.stream().noneMatch(Outcome::isDoubtful);
  }

  /** Forgets what was read from files that have changed since, and says whether there was any. */
  public boolean forgetOutdated() {
    boolean anyMesh = meshes.values().removeIf(Outcome::isOutdated);
    return models.values().removeIf(Outcome::isOutdated) || anyMesh;
  }

  public void forgetFailures() {
    meshes.values().removeIf(outcome -> outcome.value.isEmpty());
    models.values().removeIf(outcome -> outcome.value.isEmpty());
  }

  MeshFile.Content mesh(Path file, OptionalDouble metresPerUnit, UpAxis up) throws InputException {
    return remembered(
        meshes,
        new MeshUse(identity(file), metresPerUnit, up),
        () -> filesOfMesh(file),
        () -> MeshFile.readPlausible(file, metresPerUnit, Quantities.UNITS.toMetres(1), up));
  }

  RobotModel model(RobotSource source, LoadOptions options) throws InputException {
    return model(source, Optional.empty(), options);
  }

  /** An arm of the catalogue with the maker's meshes of a name. */
  RobotModel model(RobotSource source, String meshes, LoadOptions options) throws InputException {
    return model(source, Optional.of(meshes), options);
  }

  private RobotModel model(RobotSource source, Optional<String> meshes, LoadOptions options)
      throws InputException {
    Model loaded =
        remembered(
            models,
            new RobotUse(source, meshes, options.packagePaths()),
            () -> filesOfRobot(source),
            () -> {
              List<String> notes = new ArrayList<>();
              LoadOptions noting =
                  new LoadOptions(options.packagePaths(), options.detail(), notes::add);
              RobotModel model = RobotLoader.load(source, noting);
              if (meshes.isPresent()) {
                MakerMeshes named = MakerMeshes.of(source.model()).named(meshes.get());
                model = MeshCache.usual().fitted(model, named, noting);
              }
              return new Model(model, notes);
            });
    loaded.notes.forEach(options.notes());
    return loaded.model;
  }

  private static Stream<Path> filesOfMesh(Path file) {
    try {
      return MeshContent.isCad(file)
          ? CadAssembly.membersOf(file).stream().map(CadAssembly.Member::file)
          : Stream.of(file);
    } catch (InputException partMissing) {
      // A folder's date changes when a file is put into it.
      return Stream.of(file, file.toAbsolutePath().resolveSibling(""));
    }
  }

  private static Stream<Path> filesOfRobot(RobotSource source) {
    try {
      return Stream.concat(Stream.of(Path.of(source.model())), source.srdf().stream())
          .map(source.folder()::resolve);
    } catch (InvalidPathException noFile) {
      return Stream.empty();
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file;
    }
  }

  private <K, T> T remembered(
      Map<K, Outcome<T>> known,
      K key,
      Supplier<Stream<Path>> files,
      JsonValue.Construction<T> loading)
      throws InputException {
    Outcome<T> outcome = known.get(key);
    boolean toConfirm = watch == Watch.AT_EACH_READING && confirmed.add(key);
    if (outcome == null || toConfirm && outcome.isDoubtful()) {
      outcome = loaded(files, loading);
      known.put(key, outcome);
    }
    if (outcome.value.isEmpty()) {
      throw new InputException(outcome.fault);
    }
    return outcome.value.get();
  }

  private <T> Outcome<T> loaded(Supplier<Stream<Path>> files, JsonValue.Construction<T> loading) {
    Map<Path, FileStamp> sources = new HashMap<>();
    Consumer<Path> stamping = file -> sources.computeIfAbsent(file, FileStamp::of);
    if (watch != Watch.NEVER) {
      files.get().forEach(stamping);
    }
    FileUses uses = new FileUses(stamping);
    try (uses) {
      T value = loading.build();
      return new Outcome<>(Optional.of(value), "", List.copyOf(sources.values()));
    } catch (InputException | IllegalArgumentException e) {
      return new Outcome<>(
          Optional.empty(), String.valueOf(e.getMessage()), List.copyOf(sources.values()));
    }
  }
}
