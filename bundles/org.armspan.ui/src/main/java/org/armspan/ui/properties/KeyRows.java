package org.armspan.ui.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armspan.document.edit.Mentions;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.TypedAmount;
import org.armspan.io.key.ValueType;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.Figures;

/**
 * The rows that declared keys give: one for each key that names a row, in a style that suits its
 * type.
 */
public final class KeyRows {
  private static final int DECIMALS = 3;

  /** Changes each of the entries, as one step that is named for a row. */
  public interface Changer {
    void change(String label, UnaryOperator<Entry> change) throws InputException;
  }

  private final List<Entry> entries;
  private final Changer changer;

  /** For one or more entries, which are edited together. */
  public KeyRows(List<Entry> entries, Changer changer) {
    this.entries = entries;
    this.changer = changer;
  }

  /** For the object that each entry has under a key. It goes when its last member does. */
  public KeyRows inside(Key<?> key) {
    return new KeyRows(
        entries.stream().map(own -> own.inner(key)).toList(),
        (label, change) ->
            changer.change(label, own -> own.withInner(key, change.apply(own.inner(key)))));
  }

  /** The text that they all have under a key; empty if they differ or lack it. */
  String common(Key<?> key) {
    return Field.common(entries, own -> own.text(key).orElse(""));
  }

  /**
   * The rows of a section. Of keys of which an object needs just one, only the one in use is shown.
   */
  public List<Field> of(Section section) {
    return section.keys().stream()
        .filter(key -> key.row().isPresent() && (!section.isAlternative(key) || allHave(key)))
        .flatMap(key -> rowsOf(key, section.requires(key)).stream())
        .toList();
  }

  /** The row of a key that may be left out, and that needs only one. */
  public Field of(Key<?> key) {
    return rowsOf(key, false).get(0);
  }

  /** The row of a key that must be given, and that needs only one. */
  Field required(Key<?> key) {
    return rowsOf(key, true).get(0);
  }

  private List<Field> rowsOf(Key<?> key, boolean required) {
    ValueType<?> type = key.type();
    if (type instanceof Section inner
        && inner.keys().stream().anyMatch(each -> each.row().isPresent())) {
      return optionalObject(key, inner);
    }
    Key.Row row = key.row().orElseThrow();
    Field field =
        fieldOf(key, row.label(), required).explained(row.explanation()).hinted(row.hint());
    return type instanceof ValueType.Triple && allHave(key)
        ? List.of(field, numbers(key, row.label()).explained(row.explanation()))
        : List.of(field);
  }

  private Field.Unexplained fieldOf(Key<?> key, String label, boolean required) {
    ValueType<?> type = key.type();
    if (type instanceof Amount) {
      return amount(key, label, required);
    } else if (type instanceof ValueType.Flag) {
      return flag(key, label);
    } else if (type instanceof ValueType.Triple) {
      return presence(key, label);
    } else if (type instanceof Section inner) {
      return inside(key).sideBySide(inner, label);
    } else if (type instanceof ListOf<?> list) {
      return list.element() instanceof Amount
          ? list.count().isPresent() ? numbers(key, label) : series(key, label)
          : names(key, label);
    } else if (type instanceof ValueType.Choice<?> choice) {
      return choice(key, label, "Default", choice.names());
    }
    Field.Setter<String> setter =
        text ->
            changer.change(
                label,
                own -> text.isEmpty() && !required ? own.without(key) : own.withText(key, text));
    return type instanceof ValueType.Paint
        ? Field.colour(label, common(key), setter)
        : Field.text(label, common(key), setter);
  }

  private boolean allHave(Key<?> key) {
    return entries.stream().allMatch(own -> own.has(key));
  }

  /** A choice whose first option leaves the key out. */
  Field.Unexplained choice(Key<?> key, String label, String unset, List<String> names) {
    return Field.choice(
        label,
        Field.common(entries, own -> own.text(key).orElse(unset)),
        Stream.concat(Stream.of(unset), names.stream()).toList(),
        name ->
            changer.change(
                label, own -> name.equals(unset) ? own.without(key) : own.withText(key, name)));
  }

  /** An empty box leaves the key out. So does a zero, where that is the default. */
  private Field.Unexplained amount(Key<?> key, String label, boolean required) {
    return Field.text(
        label,
        common(key),
        text -> {
          double[] number =
              text.isEmpty() && !required
                  ? new double[0]
                  : new double[] {TypedAmount.parse(text, measureOf(key.type()))};
          changer.change(label, own -> withAmount(own, key, number));
        });
  }

  private static Amount.Measure measureOf(ValueType<?> type) {
    if (type instanceof ListOf<?> list) {
      return measureOf(list.element());
    } else if (type instanceof Amount amount) {
      return amount.measure();
    }
    return type == ValueType.POINT ? Amount.Measure.LENGTH : Amount.Measure.PLAIN;
  }

  private static Entry withAmount(Entry owner, Key<?> key, double... number) {
    boolean isDefault =
        number.length == 1 && number[0] == 0 && key.fallback().equals(Optional.of(0.0));
    return isDefault ? owner.without(key) : owner.withNumbers(key, number);
  }

  private Field.Unexplained flag(Key<?> key, String label) {
    Key<Boolean> flag = Key.of(key.name(), ValueType.FLAG);
    boolean usual = key.fallback().equals(Optional.of(true));
    return Field.flag(
        label,
        entries.stream().allMatch(own -> own.find(flag).orElse(usual)),
        on ->
            changer.change(
                label,
                own ->
                    key.fallback().equals(Optional.of(on))
                        ? own.without(key)
                        : own.with(flag, on)));
  }

  /** Whether a point is stated at all. */
  private Field.Unexplained presence(Key<?> key, String label) {
    return Field.flag(
        "State the " + label.toLowerCase(Locale.ROOT),
        allHave(key),
        on ->
            changer.change(
                label,
                own -> on ? own.has(key) ? own : own.withNumbers(key, 0, 0, 0) : own.without(key)));
  }

  private Field.Unexplained numbers(Key<?> key, String label) {
    return Field.numbers(
        label,
        entries.stream().map(own -> own.numbers(key)).toList(),
        DECIMALS,
        measureOf(key.type()),
        change ->
            changer.change(label, own -> own.withNumbers(key, change.apply(own.numbers(key)))));
  }

  /** Three numbers, which are zero where the key is left out. */
  public Field.Unexplained triple(Key<?> key, String label) {
    Function<Entry, double[]> numbers = own -> Arrays.copyOf(own.numbers(key), 3);
    return Field.numbers(
        label,
        entries.stream().map(numbers).toList(),
        2 * DECIMALS,
        measureOf(key.type()),
        change ->
            changer.change(label, own -> own.withNumbers(key, change.apply(numbers.apply(own)))));
  }

  /** A box for each number of an object, in one row. */
  private Field.Unexplained sideBySide(Section section, String label) {
    List<Key<?>> keys = section.keys();
    Function<Entry, double[]> numbers =
        own -> keys.stream().mapToDouble(key -> Arrays.stream(own.numbers(key)).sum()).toArray();
    return Field.numbers(
        label,
        entries.stream().map(numbers).toList(),
        DECIMALS,
        change ->
            changer.change(
                label,
                own -> {
                  double[] typed = change.apply(numbers.apply(own));
                  Entry changed = own;
                  for (int i = 0; i < typed.length; i++) {
                    changed = withAmount(changed, keys.get(i), typed[i]);
                  }
                  return changed;
                }));
  }

  /** Any number of numbers in one box. */
  private Field.Unexplained series(Key<?> key, String label) {
    return Field.text(
        label,
        Field.common(entries, own -> String.join(" ", own.texts(key))),
        text -> {
          String[] words = text.isEmpty() ? new String[0] : text.split("[,;]?\\s+");
          double[] typed = new double[words.length];
          for (int i = 0; i < typed.length; i++) {
            typed[i] = Figures.parse(words[i]);
          }
          changer.change(label, own -> own.withNumbers(key, typed));
        });
  }

  private Field.Unexplained names(Key<?> key, String label) {
    return Field.text(
        label,
        Field.common(entries, own -> String.join(", ", own.texts(key))),
        text ->
            changer.change(
                label, own -> own.withList(Mentions.listKey(key.name()), Mentions.namesIn(text))));
  }

  /**
   * The row of an object's first key makes the object or takes it away. Its other rows then follow.
   */
  List<Field> optionalObject(Key<?> key, Section section) {
    Key<?> first = section.keys().get(0);
    KeyRows inner = inside(key);
    Changer whole =
        (label, change) ->
            inner.changer.change(
                label, change.andThen(next -> next.has(first) ? next : Entry.EMPTY)::apply);
    Stream<Field> rest = allHave(key) ? inner.of(section).stream().skip(1) : Stream.empty();
    return Stream.concat(Stream.of(new KeyRows(inner.entries, whole).of(first)), rest).toList();
  }
}
