package org.armspan.post.export;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.armspan.io.InputException;
import org.armspan.io.write.FileTransaction;
import org.armspan.io.write.WriteException;
import org.armspan.motion.post.Listing;
import org.armspan.motion.post.ProgramFile;

/** The folder that an export goes to. A file that someone has touched up there is worth keeping. */
public record ExportFolder(Path folder) {
  private static final String STAMP_WORDS = Listing.STAMP.replaceFirst("0+$", "");

  /**
   * A file's checksum, and then a mark made of its program and its own name. So a copy that someone
   * keeps under another name belongs to no export.
   */
  private static final Pattern STAMP =
      Pattern.compile(STAMP_WORDS + "\\p{XDigit}{8}(?:-(\\p{XDigit}{8}))?");

  /** How far into a file of another name a stamp is looked for. */
  private static final int HEADING_BYTES = 4096;

  /** A longer file is no export. */
  private static final int LONGEST_FILE = 1 << 28;

  private static final HexFormat HEX = HexFormat.of();
  private static final Pattern FILE_NAME = Pattern.compile("(\\w{1,64}/)?[\\w$][\\w$. -]{0,127}");

  /**
   * The files that an export would replace or delete, other than earlier exports that nobody has
   * edited.
   */
  public List<Path> endangered(Listing listing) throws InputException {
    List<Path> paths = new ArrayList<>();
    for (ProgramFile file : listing.files()) {
      Path path = folder.resolve(file.name());
      if (Files.isRegularFile(path) && !mayReplace(path, file.text())) {
        paths.add(path);
      }
    }
    for (Path path : stale(listing)) {
      if (!mayReplace(path, "")) {
        paths.add(path);
      }
    }
    return paths;
  }

  /**
   * Writes all the files or none, in place of any namesakes and of the program's earlier export.
   * The folder is made if need be.
   */
  public List<Path> write(Listing listing) throws InputException {
    try (FileTransaction transaction = new FileTransaction()) {
      List<Path> paths = put(listing, transaction);
      transaction.commit();
      return paths;
    }
  }

  /** The same as part of a larger transaction. */
  public List<Path> put(Listing listing, FileTransaction transaction) throws InputException {
    List<Path> paths = new ArrayList<>();
    transaction.makeFolder(folder);
    for (ProgramFile file : listing.files()) {
      Path path = folder.resolve(file.name());
      transaction.makeFolder(path.resolveSibling(""));
      transaction.put(path, bytesOf(file));
      paths.add(path);
    }
    stale(listing).forEach(transaction::delete);
    return paths;
  }

  /** The files of an earlier export of the same program that this one does not have. */
  private List<Path> stale(Listing listing) throws InputException {
    Optional<Integer> program =
        listing.files().stream()
            .flatMap(file -> programOf(file.name(), file.text()).stream())
            .findFirst();
    List<Path> own = listing.files().stream().map(file -> folder.resolve(file.name())).toList();
    if (program.isEmpty() || !Files.isDirectory(own.get(0).resolveSibling(""))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(own.get(0).resolveSibling(""))) {
      return files
          .filter(file -> !own.contains(file))
          .filter(file -> Files.isRegularFile(file) && programOf(file).equals(program))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw WriteException.of(folder, e).asRefusal();
    }
  }

  /**
   * A listing with its stamps filled in.
   *
   * @param program tells this program and language from the others that may share the folder
   * @throws IllegalStateException if it has no file, or one whose name is not a plain, distinct one
   */
  static Listing sealed(Listing listing, String program) {
    Set<String> names = new HashSet<>();
    for (ProgramFile file : listing.files()) {
      if (!FILE_NAME.matcher(file.name()).matches()
          || !names.add(file.name().toLowerCase(Locale.ROOT))) {
        throw new IllegalStateException(
            "it names a file \"" + file.name() + "\", which is not a plain name of its own");
      }
    }
    if (names.isEmpty()) {
      throw new IllegalStateException("it wrote no file");
    }
    return new Listing(
        listing.files().stream()
            .map(
                file ->
                    new ProgramFile(
                        file.name(),
                        stamped(file.text(), program.hashCode() ^ markOf(file.name())),
                        file.isCompressed()))
            .toList(),
        listing.notes());
  }

  private static boolean mayReplace(Path path, String text) throws InputException {
    try {
      String old = textOf(path, LONGEST_FILE);
      return old.equals(text) || isUnedited(old);
    } catch (IOException e) {
      throw new InputException(path, "the file cannot be read");
    }
  }

  private static byte[] bytesOf(ProgramFile file) {
    byte[] plain = file.text().getBytes(StandardCharsets.UTF_8);
    if (!file.isCompressed()) {
      return plain;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** The beginning of a file's text, unpacked if it is compressed. */
  private static String textOf(Path path, int bytes) throws IOException {
    try (InputStream file = Files.newInputStream(path);
        InputStream text = new GZIPInputStream(file)) {
      return new String(text.readNBytes(bytes), StandardCharsets.UTF_8);
    } catch (ZipException | EOFException notPacked) {
      try (InputStream text = Files.newInputStream(path)) {
        return new String(text.readNBytes(bytes), StandardCharsets.UTF_8);
      }
    }
  }

  private static boolean isUnedited(String text) {
    Matcher stamp = STAMP.matcher(text);
    return stamp.find() && text.equals(withChecksum(text, stamp.start()));
  }

  private static String stamped(String text, int mark) {
    Matcher stamp = STAMP.matcher(text);
    if (!stamp.find()) {
      return text;
    }
    int start = stamp.start();
    return withChecksum(stamp.replaceFirst(Listing.STAMP + "-" + HEX.toHexDigits(mark)), start);
  }

  /** The checksum is that of the text with zeros in its place. */
  private static String withChecksum(String text, int stampStart) {
    String before = text.substring(0, stampStart);
    String after = text.substring(stampStart + Listing.STAMP.length());
    return before + STAMP_WORDS + HEX.toHexDigits(checksum(before + Listing.STAMP + after)) + after;
  }

  private static int checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return (int) sum.getValue();
  }

  private static Optional<Integer> programOf(Path file) {
    try {
      return programOf(String.valueOf(file.getFileName()), textOf(file, HEADING_BYTES));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Integer> programOf(String name, String text) {
    return STAMP
        .matcher(text)
        .results()
        .findFirst()
        .map(stamp -> stamp.group(1))
        .map(mark -> HexFormat.fromHexDigits(mark) ^ markOf(name));
  }

  /** A file's own name counts, and not that of its folder. */
  private static int markOf(String name) {
    return checksum(name.substring(name.indexOf('/') + 1));
  }
}
