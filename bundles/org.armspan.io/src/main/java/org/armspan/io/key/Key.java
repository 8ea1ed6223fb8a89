package org.armspan.io.key;

import java.util.Objects;
import java.util.Optional;
import org.armspan.io.json.Json;
import org.armspan.io.json.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * One key of a JSON object. Its reader, its writer, its part of the schema and its row in a form
 * all come from this.
 *
 * @param description for the schema; may be empty
 * @param fallback what holds where the key is left out
 * @param row empty for a key that no form shows, or that needs a row made by hand
 */
public record Key<T>(
    String name, ValueType<T> type, String description, Optional<T> fallback, Optional<Row> row) {
  /** A remark for people, which any object may have because JSON has no comments. */
  public static final Key<String> NOTE =
      of(JsonObject.NOTE, ValueType.TEXT)
          .row("Note", "A remark for people. It is saved with the cell, and changes nothing.");

  /**
   * How a form shows a key.
   *
   * @param explanation what it means, in whole sentences
   * @param hint what its empty box shows
   */
  public record Row(String label, String explanation, String hint) {
    public Row {
      if (!explanation.endsWith(".")) {
        throw new IllegalArgumentException(
            "the row \"" + label + "\" needs a sentence that explains it");
      }
    }
  }

  public static <T> Key<T> of(String name, ValueType<T> type) {
    return new Key<>(name, type, "", Optional.empty(), Optional.empty());
  }

  public Key<T> about(String text) {
    return new Key<>(name, type, text, fallback, row);
  }

  public Key<T> orElse(T value) {
    return new Key<>(name, type, description, Optional.of(value), row);
  }

  public Key<T> row(String label, String explanation) {
    return with(new Row(label, explanation, ""));
  }

  /** With what the empty box of its row shows. */
  public Key<T> hinted(String hint) {
    return with(new Row(row.orElseThrow().label(), row.orElseThrow().explanation(), hint));
  }

  private Key<T> with(Row shown) {
    return new Key<>(name, type, description, fallback, Optional.of(shown));
  }

  /** A key is the same key whatever is said about it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key<?> key && name.equals(key.name) && type.equals(key.type);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  Json schema(Schema whole) {
    Json schema = type.schema(whole);
    Json described = description.isEmpty() ? schema : schema.with("description", description);
    return fallback
        .map(
            value ->
                described.with(
                    "default", type.write(Objects.requireNonNull(value), Optional.empty())))
        .orElse(described);
  }
}
