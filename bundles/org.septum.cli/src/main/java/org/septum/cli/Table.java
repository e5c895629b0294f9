package org.septum.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.septum.geometry.Decimals;

/** Rows in aligned columns. */
final class Table {
  private static final int MOST_ROWS = 40;
  private static final int MOST_NAMES = 5;

  private Table() {}

  /**
   * Prints a row for each item, or for the first ones if there are many; nothing if there are none.
   *
   * @param headings one that starts with a space is over numbers, which are set to the right
   */
  static <T> void print(
      PrintWriter out, List<T> items, Function<T, List<String>> cells, String... headings) {
    if (items.isEmpty()) {
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(Arrays.stream(headings).map(String::strip).toList()));
    items.stream().limit(MOST_ROWS).map(cells).forEach(rows::add);
    int[] widths =
        IntStream.range(0, headings.length)
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    out.println();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < headings.length; column++) {
        String gap = " ".repeat(widths[column] - row.get(column).length());
        line.add(headings[column].startsWith(" ") ? gap + row.get(column) : row.get(column) + gap);
      }
      out.println(line.toString().stripTrailing());
    }
    if (items.size() > MOST_ROWS) {
      out.println("... and " + (items.size() - MOST_ROWS) + " more; --report has them all");
    }
  }

  /** A measure to seven digits, or a dash for none. */
  static String number(double value) {
    return value == 0 ? "-" : Decimals.brief(value, 7);
  }

  static String names(List<String> names, String between) {
    return names.isEmpty()
        ? "-"
        : String.join(between, names.subList(0, Math.min(MOST_NAMES, names.size())))
            + (names.size() > MOST_NAMES ? between + (names.size() - MOST_NAMES) + " more" : "");
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }
}
