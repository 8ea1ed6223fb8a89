package org.armspan.rpc;

import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.armspan.io.InputException;
import org.armspan.io.export.TextColumns;
import org.jspecify.annotations.Nullable;

/**
 * A table on its way through the pipe. Its numbers are handed on as they are spelled.
 *
 * @param cells the header, and then the rows
 */
@JsonAdapter(RpcTable.Writing.class)
record RpcTable(List<List<String>> cells) {
  private static final List<String> INFINITIES = List.of("inf", "-inf", "NaN");
  private static final List<String> TRUTHS = List.of("true", "false");

  private enum ColumnType {
    NUMBER,
    FLAG,
    TEXT
  }

  /**
   * A table that the client has sent.
   *
   * @param ofJoints whether rows without a header are postures; otherwise they are targets
   */
  static RpcTable of(RpcParams table, String name, boolean ofJoints) throws InputException {
    List<JsonElement> rows = table.list("rows");
    if (rows.isEmpty()) {
      throw new InputException(name + ": the table has no row");
    }
    List<List<String>> cells = new ArrayList<>(rows.size() + 1);
    cells.add(rowOf(table.list("columns"), name));
    String anyRow = name + ": a row";
    for (JsonElement row : rows) {
      cells.add(rowOf(RpcParams.listOf(row, anyRow), name));
    }
    if (cells.get(0).isEmpty()) {
      cells.set(0, usualHeader(cells.get(1).size(), name, ofJoints));
    }
    return new RpcTable(cells);
  }

  private static List<String> rowOf(List<JsonElement> values, String name) throws InputException {
    List<String> row = new ArrayList<>(values.size());
    for (JsonElement value : values) {
      if (!value.isJsonPrimitive() && !value.isJsonNull()) {
        throw new InputException(name + ": a row must be a flat list of numbers and texts");
      }
      row.add(value.isJsonNull() ? "" : value.getAsString());
    }
    return row;
  }

  private static List<String> usualHeader(int width, String name, boolean ofJoints)
      throws InputException {
    if (ofJoints) {
      return IntStream.rangeClosed(1, width).mapToObj(joint -> "j" + joint).toList();
    }
    return switch (width) {
      case 3 -> List.of("x", "y", "z");
      case 7 -> List.of("x", "y", "z", "qw", "qx", "qy", "qz");
      // Six numbers mean something else to each brand.
      default ->
          throw new InputException(
              name
                  + ": rows without column names are x,y,z or x,y,z,qw,qx,qy,qz; for rows of "
                  + width
                  + ", name the columns, such as x,y,z,roll,pitch,yaw");
    };
  }

  private ColumnType typeOf(int column) {
    List<List<String>> rows = cells.subList(1, cells.size());
    if (TextColumns.has(cells.get(0).get(column))) {
      return ColumnType.TEXT;
    } else if (allAre(rows, column, cell -> isNumber(cell) || isInfinity(cell))) {
      return ColumnType.NUMBER;
    }
    return allAre(rows, column, TRUTHS::contains) ? ColumnType.FLAG : ColumnType.TEXT;
  }

  private static boolean allAre(List<List<String>> rows, int column, Predicate<String> test) {
    for (List<String> row : rows) {
      if (!row.get(column).isEmpty() && !test.test(row.get(column))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInfinity(String cell) {
    return cell.length() <= "-inf".length() && INFINITIES.contains(cell);
  }

  /** As the commands write numbers, which is also as JSON does. A pattern would be slow. */
  private static boolean isNumber(String cell) {
    int first = cell.startsWith("-") ? 1 : 0;
    int point = cell.indexOf('.');
    int whole = (point < 0 ? cell.length() : point) - first;
    for (int i = first; i < cell.length(); i++) {
      if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return false;
      }
    }
    return whole > 0 && point != cell.length() - 1 && (whole == 1 || cell.charAt(first) != '0');
  }

  /** Writes a list of columns, which a client parses faster than rows. */
  static final class Writing extends TypeAdapter<RpcTable> {
    @Override
    public void write(@Nullable JsonWriter writer, @Nullable RpcTable given) throws IOException {
      JsonWriter out = Objects.requireNonNull(writer);
      RpcTable table = Objects.requireNonNull(given);
      List<String> header = table.cells.get(0);
      out.beginArray();
      for (int column = 0; column < header.size(); column++) {
        ColumnType type = table.typeOf(column);
        out.beginObject().name("name").value(header.get(column));
        out.name("type").value(type.name().toLowerCase(Locale.ROOT)).name("values").beginArray();
        boolean finite = true;
        for (List<String> row : table.cells.subList(1, table.cells.size())) {
          String cell = row.get(column);
          if (type == ColumnType.TEXT) {
            out.value(cell);
          } else if (isInfinity(cell)) {
            finite = false;
            out.value(cell);
          } else {
            out.jsonValue(cell.isEmpty() ? "null" : cell);
          }
        }
        out.endArray().name("finite").value(finite).endObject();
      }
      out.endArray();
    }

    @Override
    public RpcTable read(@Nullable JsonReader in) {
      throw new UnsupportedOperationException("a client sends rows, not columns");
    }
  }
}
