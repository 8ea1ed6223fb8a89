package org.armspan.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One comparison of a case. */
record Line(String work, String ours, String beside, String ratio, String goal, Result result) {
  /** What became of a goal. */
  enum Result {
    MET,
    MISSED,
    SKIPPED;

    static Result of(boolean met) {
      return met ? MET : MISSED;
    }
  }

  /** Our time over a yardstick's, both in microseconds. */
  static Line ofTimes(String work, double ours, String yardstick, double theirs, double atMost) {
    return new Line(
        work,
        time(ours),
        yardstick + " " + time(theirs),
        ratio(ours / theirs),
        "≤ " + ratio(atMost),
        Result.of(ours / theirs <= atMost));
  }

  /** A figure of ours that needs no yardstick. */
  static Line ofLimit(String work, double ours, double atMost, String unit) {
    return new Line(
        work, figure(ours) + unit, "", "", "≤ " + figure(atMost) + unit, Result.of(ours <= atMost));
  }

  /** The median of some times, beside the slowest, all in milliseconds. */
  static Line ofMedian(String work, double[] times, double atMost) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    Line line = ofLimit(work, median, atMost, " ms");
    String slowest = "the slowest " + figure(sorted[sorted.length - 1]) + " ms";
    return new Line(work, line.ours(), slowest, "", line.goal(), line.result());
  }

  /** The seconds of a large job over those of a small one. */
  static Line ofGrowth(String work, double large, String smallWork, double small, double atMost) {
    return new Line(
        work,
        figure(large) + " s",
        smallWork + " " + figure(small) + " s",
        figure(large / small),
        "≤ " + figure(atMost),
        Result.of(large / small <= atMost));
  }

  /** The seconds of a job on one core over those on two. */
  static Line ofSecondCore(String work, double onOne, double onTwo, double atLeast) {
    return new Line(
        work + " on one core",
        figure(onOne) + " s",
        "two cores " + figure(onTwo) + " s",
        figure(onOne / onTwo),
        "≥ " + figure(atLeast),
        Result.of(onOne / onTwo >= atLeast));
  }

  /** The poses a second of a whole study, which must be more than KDL solves on one core. */
  static Line ofRates(double ours, Kdl.Result kdl) {
    double theirs = 1e6 / kdl.microseconds();
    return new Line(
        "poses a second",
        count(Integer.parseInt(figure(Math.rint(ours)))),
        Kdl.NAME + " " + count(Integer.parseInt(figure(Math.rint(theirs)))),
        figure(ours / theirs),
        "≥ 1",
        Result.of(ours >= theirs));
  }

  static Line ofShare(String work, double ours, String beside, double atLeast) {
    String goal = (atLeast < 1 ? "≥ " : "") + percent(atLeast);
    return new Line(work, percent(ours), beside, "", goal, Result.of(ours >= atLeast));
  }

  static Line skipped(String solver) {
    return new Line("needs the solver " + solver, "", "", "", "", Result.SKIPPED);
  }

  /** Three significant digits. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Exact for 100,000 items, so that one failure among them shows. */
  static String percent(double share) {
    return new DecimalFormat("0.###%", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(share);
  }

  static String count(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String time(double microseconds) {
    return microseconds < 1e6 ? figure(microseconds) + " µs" : figure(microseconds / 1e6) + " s";
  }

  private static String ratio(double value) {
    return value <= 0.5 ? "1/" + figure(1 / value) : figure(value);
  }

  List<String> cells() {
    String word = result == Result.MISSED ? "**missed**" : result.name().toLowerCase(Locale.ROOT);
    return List.of(work, ours, beside, ratio, goal, word);
  }
}
