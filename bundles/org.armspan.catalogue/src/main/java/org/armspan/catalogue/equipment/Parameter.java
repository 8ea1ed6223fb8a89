package org.armspan.catalogue.equipment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armspan.io.InputException;
import org.armspan.io.json.Json;
import org.armspan.io.json.JsonObject;
import org.armspan.io.json.JsonValue;
import org.armspan.io.text.NearMiss;
import org.armspan.io.text.Wording;

/** What can be set of a type of equipment. Its values are as a cell file has them. */
public sealed interface Parameter {
  String name();

  /** For a form. */
  String label();

  /** What it means, in whole sentences. */
  String about();

  Json usual();

  /** The values that it takes, in words. */
  String bounds();

  /** A value, unless it is out of bounds. */
  Json checked(JsonValue value) throws InputException;

  /**
   * A number between two others, both of which are allowed.
   *
   * @param unit "mm" or "°"; empty for a count, which is whole
   */
  record Size(
      String name, String label, String about, String unit, Json usual, Json lowest, Json highest)
      implements Parameter {
    @Override
    public String bounds() {
      return "%s to %s%s"
          .formatted(lowest.literal(), highest.literal(), unit.equals("mm") ? " mm" : unit);
    }

    @Override
    public Json checked(JsonValue value) throws InputException {
      double number = value.json().isNumber() ? value.number() : Double.NaN;
      if (!(number >= lowest.number() && number <= highest.number())
          || unit.isEmpty() && number != Math.rint(number)) {
        throw value.fault(
            "\"%s\" must be a %snumber from %s, but is %s"
                .formatted(
                    name,
                    unit.isEmpty() ? "whole " : "",
                    bounds(),
                    value.json().isNumber()
                        ? value.asWritten()
                        : Wording.quote(value.asWritten())));
      }
      return value.json();
    }
  }

  /** One of some words. The first is the default. */
  record Choice(String name, String label, String about, List<String> words) implements Parameter {
    @Override
    public Json usual() {
      return Json.of(words.get(0));
    }

    @Override
    public String bounds() {
      return String.join(" or ", words);
    }

    @Override
    public Json checked(JsonValue value) throws InputException {
      if (!words.contains(value.text())) {
        throw value.fault(NearMiss.unknown(name, value.text(), words));
      }
      return value.json();
    }
  }

  /** A value for each of some parameters: the one among some members, or else its default. */
  static Map<String, Json> valuesOf(List<Parameter> parameters, List<JsonValue> given)
      throws InputException {
    Map<String, Json> values = new LinkedHashMap<>();
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.usual()));
    for (JsonValue member : given) {
      Parameter parameter =
          parameters.stream()
              .filter(each -> each.name().equals(member.key()))
              .findFirst()
              .orElseThrow(
                  () -> member.fault(NearMiss.unknown("parameter", member.key(), values.keySet())));
      values.put(member.key(), parameter.checked(member));
    }
    return values;
  }

  /** The parameter that the head of a type's file declares. */
  static Parameter declaredBy(JsonValue value) throws InputException {
    JsonObject own = value.object("name", "label", "about", "unit", "default", "range", "choices");
    String name = own.get("name").text();
    String label = own.get("label").text();
    String about = own.get("about").text();
    if (own.find("choices").isPresent()) {
      return new Choice(name, label, about, own.each("choices", JsonValue::text));
    }
    double[] range = own.get("range").numbers(2);
    return new Size(
        name,
        label,
        about,
        own.read("unit", JsonValue::text).orElse(""),
        own.get("default").json(),
        Json.of(range[0]),
        Json.of(range[1]));
  }
}
