package org.armspan.ui.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.armspan.base.NumberText;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.io.key.TypedAmount;
import org.armspan.kinematics.Range;
import org.armspan.ui.session.Figures;

/**
 * One line of a {@link Form}.
 *
 * @param explanation what the field means, in whole sentences
 * @param hint what an empty box shows; a part for each box, if it has as many between commas
 * @param values the text of each box
 * @param options what can be chosen, or the labels of the buttons
 */
public record Field(
    Style style,
    String label,
    String explanation,
    String hint,
    List<String> values,
    List<String> options,
    Entry entry) {
  /** How a field looks. */
  public enum Style {
    HEADING,
    NOTE,
    /** Boxes, each of which is entered when it is left. */
    TEXT,
    /** Boxes that are entered together, when the last is left. */
    TOGETHER,
    CHOICE,
    /** A box with a list of likely texts. */
    SUGGESTION,
    FLAG,
    COLOUR,
    /** A slider between the two options, and a box with its value. */
    SLIDER,
    BUTTONS
  }

  /** Takes the text of each box, or the label of the button. */
  public interface Entry {
    void accept(List<String> values) throws InputException;
  }

  /** Takes one value. */
  public interface Setter<T> {
    void set(T value) throws InputException;
  }

  /** A field that takes a value. No form can show it until it has been explained. */
  public static final class Unexplained {
    private final Field field;

    private Unexplained(Field field) {
      this.field = field;
    }

    public Field explained(String sentences) {
      return field.explained(sentences);
    }
  }

  public static Field heading(String text) {
    return new Field(Style.HEADING, text, "", "", List.of(), List.of(), none -> {});
  }

  public static Field note(String text) {
    return new Field(Style.NOTE, "", "", "", List.of(text), List.of(), none -> {});
  }

  public static Unexplained text(String label, String value, Setter<String> setter) {
    return single(Style.TEXT, label, value, List.of(), setter);
  }

  /** A box for each of several texts. */
  public static Unexplained texts(String label, List<String> values, Entry entry) {
    return new Unexplained(new Field(Style.TEXT, label, "", "", values, List.of(), entry));
  }

  public static Unexplained choice(
      String label, String value, List<String> options, Setter<String> setter) {
    return single(Style.CHOICE, label, value, options, setter);
  }

  /** A choice among things that have distinct titles. */
  public static <T> Unexplained choice(
      String label,
      Optional<T> value,
      List<T> options,
      Function<T, String> title,
      Setter<T> setter) {
    List<String> titles = options.stream().map(title).toList();
    return choice(
        label,
        value.map(title).orElse(""),
        titles,
        chosen -> setter.set(options.get(titles.indexOf(chosen))));
  }

  public static Unexplained suggestion(
      String label, String value, List<String> options, Setter<String> setter) {
    return single(Style.SUGGESTION, label, value, options, setter);
  }

  public static Unexplained flag(String label, boolean value, Setter<Boolean> setter) {
    return single(
        Style.FLAG,
        label,
        Boolean.toString(value),
        List.of(),
        text -> setter.set(Boolean.valueOf(text)));
  }

  /** A colour as a cell file writes it; empty for none. */
  public static Unexplained colour(String label, String value, Setter<String> setter) {
    return single(Style.COLOUR, label, value, List.of(), setter);
  }

  public static Field buttons(String label, List<String> labels, Setter<String> pressed) {
    return new Field(
        Style.BUTTONS, label, "", "", List.of(), labels, values -> pressed.set(values.get(0)));
  }

  public static Unexplained number(String label, double value, Setter<Double> setter) {
    return text(label, NumberText.brief(value, 6), text -> setter.set(Figures.parse(text)));
  }

  public static Unexplained slider(String label, double value, Range range, Setter<Double> setter) {
    List<String> ends =
        List.of(NumberText.brief(range.lower(), 1), NumberText.brief(range.upper(), 1));
    return single(
        Style.SLIDER,
        label,
        NumberText.brief(value, 2),
        ends,
        text -> setter.set(Figures.parse(text)));
  }

  /**
   * Several numbers of one or more things. A box is empty where the things differ, and {@code +50}
   * in it adds to each.
   *
   * @param setter gets what changes the numbers of a thing: only those that the user has typed
   */
  public static Unexplained numbers(
      String label, List<double[]> things, int decimals, Setter<UnaryOperator<double[]>> setter) {
    return numbers(label, things, decimals, Amount.Measure.PLAIN, setter);
  }

  /** The same for lengths or angles, which may be typed with a unit. */
  public static Unexplained numbers(
      String label,
      List<double[]> things,
      int decimals,
      Amount.Measure measure,
      Setter<UnaryOperator<double[]>> setter) {
    List<String> shown =
        IntStream.range(0, things.get(0).length)
            .mapToObj(i -> common(things, numbers -> NumberText.brief(numbers[i], decimals)))
            .toList();
    return new Unexplained(
        new Field(
            Style.TEXT,
            label,
            "",
            "",
            shown,
            List.of(),
            values -> {
              Map<Integer, Double> typed = new HashMap<>();
              for (int i = 0; i < values.size(); i++) {
                if (!values.get(i).equals(shown.get(i))) {
                  typed.put(i, TypedAmount.parse(values.get(i), measure));
                }
              }
              setter.set(
                  old ->
                      IntStream.range(0, old.length)
                          .mapToDouble(
                              i ->
                                  shown.get(i).isEmpty() && values.get(i).strip().startsWith("+")
                                      ? old[i] + typed.getOrDefault(i, 0.0)
                                      : typed.getOrDefault(i, old[i]))
                          .toArray());
            }));
  }

  /** The text that some things agree on; empty if they do not. */
  public static <T> String common(List<T> things, Function<T, String> text) {
    String first = text.apply(things.get(0));
    return things.stream().map(text).allMatch(first::equals) ? first : "";
  }

  public Field explained(String text) {
    return new Field(style, label, text, hint, values, options, entry);
  }

  public Field hinted(String text) {
    return new Field(style, label, explanation, text, values, options, entry);
  }

  public Field labelled(String text) {
    return new Field(style, text, explanation, hint, values, options, entry);
  }

  public Field together() {
    return new Field(Style.TOGETHER, label, explanation, hint, values, options, entry);
  }

  /** Whether the widgets of this field can show another. */
  boolean isLike(Field other) {
    return style == other.style
        && label.equals(other.label)
        && values.size() == other.values.size()
        && options.equals(other.options);
  }

  private static Unexplained single(
      Style style, String label, String value, List<String> options, Setter<String> setter) {
    return new Unexplained(
        new Field(
            style,
            label,
            "",
            "",
            List.of(value),
            options,
            values -> setter.set(values.get(0).strip())));
  }
}
