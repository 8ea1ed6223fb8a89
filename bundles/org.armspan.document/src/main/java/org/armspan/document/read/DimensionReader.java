package org.armspan.document.read;

import java.util.function.Consumer;
import org.armspan.document.edit.Dimensions;
import org.armspan.document.key.DimensionKeys;
import org.armspan.document.key.Keys;
import org.armspan.io.InputException;
import org.armspan.io.json.JsonValue;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.Members;
import org.armspan.scene.feature.Feature;

/** Checks the keys of a dimension, which is only drawn and so is no part of the cell. */
final class DimensionReader {
  private DimensionReader() {}

  /** One whose end names nothing gets a note, since it must not keep a cell from being checked. */
  static Members check(JsonValue value, Entry cell, Consumer<String> notes) throws InputException {
    Members dimension = DimensionKeys.ALL.open(value);
    dimension.find(DimensionKeys.ALONG);
    dimension.find(Keys.FRAME);
    Members from = end(dimension.at(DimensionKeys.FROM));
    if (dimension.read(DimensionKeys.TO, DimensionReader::end).isEmpty()
        && from.get(DimensionKeys.TYPE) != Feature.Form.CIRCLE) {
      throw value.fault("a dimension needs \"to\", unless it is the diameter of a circle");
    }
    Dimensions.lostBy(cell, new Entry(value.json()))
        .ifPresent(lost -> notes.accept("a dimension is not drawn, since there is no " + lost));
    return dimension;
  }

  private static Members end(JsonValue value) throws InputException {
    Members end = DimensionKeys.END.open(value);
    for (Key<?> key : DimensionKeys.END.keys()) {
      end.find(key);
    }
    return end;
  }
}
