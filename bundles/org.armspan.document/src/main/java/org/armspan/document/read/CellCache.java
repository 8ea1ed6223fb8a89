package org.armspan.document.read;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.armspan.cell.Cell;
import org.armspan.cell.RobotModel;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.io.RobotSource;
import org.armspan.io.json.JsonValue;
import org.armspan.io.text.FileUses;
import org.armspan.io.text.TextFile;

/**
 * Reads cells and robots for a process that reads many. A robot or a mesh is read again only if one
 * of its files has changed, or if memory has run short. The same holds for the cell that was read
 * last, since a script mostly asks several questions about one.
 */
public final class CellCache {
  /** All that a cell depends on, besides its robots and meshes. */
  private record Source(
      Path file, String text, List<Path> packagePaths, LoadOptions.Detail detail) {}

  private record Reading(
      Source source, Cell cell, List<String> notes, BooleanSupplier hasSameAssets) {}

  private final Map<LoadOptions.Detail, SoftReference<Assets>> byDetail =
      new EnumMap<>(LoadOptions.Detail.class);

  private final boolean keeps;
  private SoftReference<Optional<Reading>> last = new SoftReference<>(Optional.empty());

  private CellCache(boolean keeps) {
    this.keeps = keeps;
  }

  public static CellCache keeping() {
    return new CellCache(true);
  }

  /** For a process that reads one cell, and is spared the watching of files. */
  public static CellCache none() {
    return new CellCache(false);
  }

  /** The cell of a file, which must have no flaw. */
  public Cell cell(Path file, LoadOptions options) throws InputException {
    return keeps ? kept(file, options) : CellReader.read(file, options, Assets.once());
  }

  private synchronized Cell kept(Path file, LoadOptions options) throws InputException {
    Source source = new Source(file, TextFile.read(file), options.packagePaths(), options.detail());
    Optional<Reading> known =
        Objects.requireNonNullElse(last.get(), Optional.<Reading>empty())
            .filter(each -> each.source().equals(source) && each.hasSameAssets().getAsBoolean());
    if (known.isPresent()) {
      known.get().notes().forEach(options.notes());
      return known.get().cell();
    }
    last.clear();
    List<String> notes = new ArrayList<>();
    List<Path> opened = new ArrayList<>();
    LoadOptions noting =
        new LoadOptions(
            options.packagePaths(), options.detail(), options.notes().andThen(notes::add));
    Assets assets = assets(options.detail());
    FileUses uses = new FileUses(opened::add);
    try (uses) {
      JsonValue tree = JsonValue.parse(file, source.text());
      Cell cell = CellReader.read(file, tree, noting, assets, Findings.strict());
      // Nothing watches a file that was opened past the assets.
      if (opened.isEmpty()) {
        last =
            new SoftReference<>(
                Optional.of(new Reading(source, cell, notes, assets.ofLatestReading())));
      }
      return cell;
    }
  }

  /** The same for what was read already, with paths that start in the folder of a file. */
  public Cell cell(Path beside, JsonValue tree, LoadOptions options) throws InputException {
    return CellReader.read(beside, tree, options, assets(options.detail()), Findings.strict());
  }

  public RobotModel robot(RobotSource source, LoadOptions options) throws InputException {
    return assets(options.detail()).model(source, options);
  }

  private synchronized Assets assets(LoadOptions.Detail detail) {
    if (!keeps) {
      return Assets.once();
    }
    SoftReference<Assets> kept = byDetail.get(detail);
    Assets assets = kept == null ? null : kept.get();
    if (assets == null) {
      assets = Assets.current();
      byDetail.put(detail, new SoftReference<>(assets));
    }
    return assets.forNextReading();
  }
}
