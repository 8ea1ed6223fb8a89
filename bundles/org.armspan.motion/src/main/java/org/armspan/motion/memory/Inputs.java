package org.armspan.motion.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.armspan.motion.curve.Span;
import org.jspecify.annotations.Nullable;

/**
 * All that a result depends on. Postures and spans are compared bit by bit, also within lists and
 * optionals, and must not be changed afterwards. Anything else is compared by its {@code equals}.
 */
final class Inputs {
  private final Object[] parts;
  private final int hash;

  Inputs(List<?> values) {
    List<Object> flat = new ArrayList<>();
    add(values, flat);
    parts = flat.toArray();
    hash = Arrays.deepHashCode(parts);
  }

  private static void add(@Nullable Object value, List<Object> flat) {
    if (value instanceof List<?> list) {
      flat.add(list.size());
      list.forEach(each -> add(each, flat));
    } else if (value instanceof Optional<?> optional) {
      add(optional.stream().toList(), flat);
    } else if (value instanceof Span span) {
      flat.addAll(List.of(span.start(), span.second(), span.third(), span.end(), span.pace()));
    } else if (value != null) {
      flat.add(value);
    }
  }

  int size() {
    return parts.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inputs inputs && Arrays.deepEquals(parts, inputs.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
