package org.armspan.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armspan.base.Progress;
import org.armspan.document.read.CellCache;
import org.armspan.io.InputException;
import org.armspan.io.write.FileTransaction;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.plugins.Extensions;

/**
 * Where a command writes: results to one stream, notes and progress to the other, and its files.
 */
final class Terminal implements Progress {
  private static final int BAR_WIDTH = 30;
  private static final long QUIET_NANOS = 500_000_000L;
  private static final long REDRAW_NANOS = 100_000_000L;

  /** A log gets a line now and then, not a bar. */
  private static final long LOG_NANOS = 10_000_000_000L;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private final StandardOutput pipe;
  private final Writer out;
  private final boolean outIsScreen;
  private final PrintWriter err;
  private final boolean errIsScreen;
  private final List<String> notes = new ArrayList<>();
  private final CellCache cache;
  private final PlanMemory plans;

  /** Where a program and not a person has called, what it is told; and who hears of progress. */
  private final Optional<Transcript> transcript;

  private final Progress caller;
  private Optional<Extensions> watched = Optional.empty();
  private Optional<FileTransaction> files = Optional.empty();
  private long nextReport;
  private boolean barShown;
  private int barLength;

  Terminal(OutputStream out, boolean outIsScreen, OutputStream err, boolean errIsScreen) {
    this(
        out,
        outIsScreen,
        err,
        errIsScreen,
        Optional.empty(),
        Progress.NONE,
        CellCache.none(),
        PlanMemory.usual());
  }

  Terminal(Transcript transcript, Progress caller, CellCache cache, PlanMemory plans) {
    this(
        transcript.out(),
        false,
        transcript.err(),
        false,
        Optional.of(transcript),
        caller,
        cache,
        plans);
  }

  private Terminal(
      OutputStream out,
      boolean outIsScreen,
      OutputStream err,
      boolean errIsScreen,
      Optional<Transcript> transcript,
      Progress caller,
      CellCache cache,
      PlanMemory plans) {
    this.transcript = transcript;
    this.caller = caller;
    this.cache = cache;
    this.plans = plans;
    pipe = new StandardOutput(out);
    Writer text = new OutputStreamWriter(pipe, StandardCharsets.UTF_8);
    this.out = transcript.isPresent() ? text : new BufferedWriter(text, 1 << 16);
    this.outIsScreen = outIsScreen;
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.errIsScreen = errIsScreen;
    nextReport = System.nanoTime() + (errIsScreen ? QUIET_NANOS : LOG_NANOS);
  }

  /** Text from a file must not act as a command to the terminal. */
  static String printable(String text) {
    // Every cell of a table comes through here, and a matcher for each would be slow.
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return CONTROL.matcher(text.replace("\r\n", "\n").replace('\t', ' ')).replaceAll("\uFFFD");
      }
    }
    return text;
  }

  Writer out() {
    return out;
  }

  /** Begins the command's table of results on standard output. */
  ResultTable table(List<String> header, boolean asCsv) {
    return transcript.isPresent()
        ? new ResultTable(transcript.get().beginTable(Transcript.MAIN, header))
        : new ResultTable(out, asCsv, header);
  }

  /** Also gives a program that called the rows of a table that goes to a file or among messages. */
  ResultTable kept(String name, List<String> header, ResultTable table) {
    transcript.ifPresent(told -> table.copyTo(told.beginTable(name, header)));
    return table;
  }

  /** Gives a program that called a number that a person reads in a sentence. */
  void figure(String name, double value) {
    transcript
        .filter(any -> Double.isFinite(value))
        .ifPresent(told -> told.figures().put(name, value));
  }

  /** Reads cells and robots. */
  CellCache cache() {
    return cache;
  }

  /** Recalls what earlier rounds of a plan, and the earlier commands of a session, have planned. */
  PlanMemory plans() {
    return plans;
  }

  /** Makes a note of each problem that the plug-ins have had, or come to have. */
  void watch(Extensions extensions) {
    if (transcript.isPresent()) {
      // A listener is kept for good, and would keep each command's tables with it.
      watched = Optional.of(extensions);
    } else {
      extensions.onProblem(this::note);
    }
  }

  /** The command's files. They are written whether or not its results are read to their end. */
  FileTransaction files() {
    pipe.outlastReader();
    FileTransaction open = files.orElseGet(FileTransaction::new);
    files = Optional.of(open);
    return open;
  }

  /** Puts all the command's files in place, once its results are out. */
  void commit() throws IOException, InputException {
    out.flush();
    err.flush();
    if (files.isPresent()) {
      files.get().commit();
    }
  }

  /** Clears away the files that were not committed. */
  void discardFiles() {
    files.ifPresent(FileTransaction::close);
  }

  boolean outIsScreen() {
    return outIsScreen;
  }

  PrintWriter err() {
    return err;
  }

  void note(String sentence) {
    notes.add(sentence);
    if (transcript.isEmpty()) {
      say("note: " + sentence);
    }
  }

  /** Those that were given so far. */
  List<String> notes() {
    return Stream.concat(notes.stream(), watched.stream().flatMap(all -> all.problems().stream()))
        .toList();
  }

  void say(String line) {
    clearBar();
    err.print(printable(line) + "\n");
    err.flush();
  }

  @Override
  public void reached(int done, int total) {
    if (transcript.isPresent()) {
      caller.reached(done, total);
    } else if (done == total) {
      clearBar();
    } else if (System.nanoTime() - nextReport >= 0) {
      nextReport = System.nanoTime() + (errIsScreen ? REDRAW_NANOS : LOG_NANOS);
      int filled = (int) ((long) BAR_WIDTH * done / total);
      String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      err.print(
          (errIsScreen ? "\r" : "") + bar + done + " of " + total + (errIsScreen ? "" : "\n"));
      err.flush();
      barShown = errIsScreen;
      barLength = (bar + done + " of " + total).length();
    }
  }

  @Override
  public boolean isCancelled() {
    return caller.isCancelled();
  }

  private void clearBar() {
    if (barShown) {
      // Blanks, since the console of Windows would print an escape sequence as text.
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barShown = false;
    }
  }
}
