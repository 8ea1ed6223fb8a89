package org.armspan.ui.properties;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.armspan.document.edit.Mentions;
import org.armspan.ik.Setting;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.TypedAmount;
import org.armspan.io.key.ValueType;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;

/** The fields for the settings that a constraint or a solver declares. */
public final class SettingFields {
  /** The defaults by which a setting says that it bounds nothing. */
  private static final List<String> NO_LIMIT = List.of("-1e9", "1e9", "1000000");

  private static final Map<String, String> IN_FULL = Map.of("min", "minimum", "max", "maximum");

  private SettingFields() {}

  /**
   * A field for each setting. One that is left empty has its default.
   *
   * @param owner has the settings as its members
   * @param likely the names to suggest for a key
   */
  public static List<Field> of(
      List<Setting<?>> settings,
      Entry owner,
      Function<String, List<String>> likely,
      Field.Setter<UnaryOperator<Entry>> setter) {
    List<Field> fields = new ArrayList<>();
    for (Setting<?> setting : settings) {
      Field.Unexplained field =
          fieldOf(
              setting,
              owner,
              likely,
              text -> {
                if (text.isEmpty() && setting.defaultText().isPresent()) {
                  setter.set(own -> own.without(keyOf(setting.key())));
                } else {
                  Entry typed = entryOf(setting, text);
                  setter.set(own -> own.withSame(keyOf(setting.key()), typed));
                }
              });
      fields.add(
          field.explained(Sentences.of(setting.description()) + ".").hinted(defaultOf(setting)));
    }
    return fields;
  }

  private static String defaultOf(Setting<?> setting) {
    return setting
        .defaultText()
        .map(
            text ->
                text.isEmpty()
                    ? "Default"
                    : NO_LIMIT.contains(text) ? "No limit" : "Default (" + text + ")")
        .orElse("");
  }

  /** Refuses an owner that lacks a setting which has no default. */
  public static void requireComplete(List<Setting<?>> settings, Entry owner) throws InputException {
    for (Setting<?> setting : settings) {
      if (setting.defaultText().isEmpty() && !owner.has(keyOf(setting.key()))) {
        throw new InputException("enter " + setting.description());
      }
    }
  }

  /** A setting as a person would type it; empty if it is left out. */
  public static Optional<String> textOf(Entry owner, String setting) {
    Key<String> key = keyOf(setting);
    return owner.text(key).map(text -> text.isEmpty() ? String.join(", ", owner.texts(key)) : text);
  }

  private static Key<String> keyOf(String setting) {
    return Key.of(setting, ValueType.TEXT);
  }

  private static Field.Unexplained fieldOf(
      Setting<?> setting,
      Entry owner,
      Function<String, List<String>> likely,
      Field.Setter<String> setter) {
    String label = Sentences.title(IN_FULL.getOrDefault(setting.key(), setting.key()));
    Optional<String> given = textOf(owner, setting.key());
    String inForce = given.or(setting::defaultText).orElse("");
    return switch (setting.kind()) {
      case FLAG ->
          Field.flag(label, Boolean.parseBoolean(inForce), on -> setter.set(on.toString()));
      case CHOICE -> Field.choice(label, inForce, setting.choices(), setter);
      case NAMES -> Field.suggestion(label, given.orElse(""), likely.apply(setting.key()), setter);
      case LENGTH -> Field.text(label + " (mm)", given.orElse(""), setter);
      case ANGLE -> Field.text(label + " (°)", given.orElse(""), setter);
      case INTEGER, NUMBER -> Field.text(label, given.orElse(""), setter);
    };
  }

  private static Amount.Measure measureOf(Setting<?> setting) {
    return switch (setting.kind()) {
      case LENGTH -> Amount.Measure.LENGTH;
      case ANGLE -> Amount.Measure.ANGLE;
      default -> Amount.Measure.PLAIN;
    };
  }

  /** An entry that has only this setting. */
  private static Entry entryOf(Setting<?> setting, String text) throws InputException {
    String key = setting.key();
    Entry entry =
        switch (setting.kind()) {
          case FLAG -> Entry.EMPTY.with(Key.of(key, ValueType.FLAG), Boolean.parseBoolean(text));
          case CHOICE -> Entry.EMPTY.with(keyOf(key), text);
          case NAMES -> Entry.EMPTY.with(Mentions.listKey(key), Mentions.namesIn(text));
          default ->
              Entry.EMPTY.with(
                  Key.of(key, ValueType.DECIMAL),
                  BigDecimal.valueOf(TypedAmount.parse(text, measureOf(setting)))
                      .stripTrailingZeros());
        };
    setting.parse(textOf(entry, key).orElseThrow());
    return entry;
  }
}
