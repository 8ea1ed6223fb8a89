package org.armspan.ui.forms;

import java.util.List;
import java.util.Optional;
import org.armspan.catalogue.equipment.Parameter;
import org.armspan.io.InputException;
import org.armspan.io.json.Json;
import org.armspan.io.json.JsonValue;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.TypedAmount;

/** The rows for the parameters of a type of equipment. */
public final class ParameterFields {
  /** Takes a value that is within its bounds, as an object that has only that member. */
  public interface Setter {
    void set(Parameter parameter, Entry value) throws InputException;
  }

  private ParameterFields() {}

  /** A parameter that some values lack is shown with its default. */
  public static List<Field> of(List<Parameter> parameters, Entry values, Setter setter) {
    return parameters.stream().map(parameter -> of(parameter, values, setter)).toList();
  }

  private static Field of(Parameter parameter, Entry values, Setter setter) {
    String shown = values.json().find(parameter.name()).orElse(parameter.usual()).literal();
    Field.Setter<Json> checked =
        value ->
            setter.set(
                parameter,
                new Entry(
                    Json.OBJECT.with(parameter.name(), parameter.checked(JsonValue.of(value)))));
    if (parameter instanceof Parameter.Choice choice) {
      return Field.choice(
              parameter.label(),
              Optional.of(shown),
              choice.words(),
              Sentences::of,
              word -> checked.set(Json.of(word)))
          .explained(parameter.about());
    }
    String unit = ((Parameter.Size) parameter).unit();
    Amount.Measure measure =
        unit.equals("mm")
            ? Amount.Measure.LENGTH
            : unit.equals("°") ? Amount.Measure.ANGLE : Amount.Measure.PLAIN;
    return Field.text(
            parameter.label() + (unit.isEmpty() ? "" : " (" + unit + ")"),
            shown,
            text -> checked.set(Json.of(TypedAmount.parse(text, measure))))
        .explained(parameter.about() + " It may be from " + parameter.bounds() + ".")
        .hinted(parameter.bounds());
  }
}
