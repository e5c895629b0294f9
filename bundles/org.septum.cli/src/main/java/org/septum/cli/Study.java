package org.septum.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Decimals;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;

/**
 * The cases that lists and ranges of parameter values make, with the last parameter changing
 * fastest.
 */
final class Study {
  private static final int MOST_CASES = 100_000;
  private static final String NUMBER =
      "\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)\\s*";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + ":" + NUMBER + "(?::" + NUMBER + ")?");

  /** One value for each parameter. Cases are numbered from 1. */
  record Case(int number, Map<String, String> values) {
    /** A path with this case's values in place of the names in braces. */
    Path name(Path pattern) {
      String text = pattern.toString().replace("{case}", String.valueOf(number));
      for (Map.Entry<String, String> value : values.entrySet()) {
        text = text.replace("{" + value.getKey() + "}", Escapes.word(value.getValue()));
      }
      return Path.of(text);
    }
  }

  final List<Case> cases = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Map<String, Double>> findings = new ArrayList<>();

  Study(Map<String, String> overrides) {
    List<Map<String, String>> all = List.of(Map.of());
    for (Map.Entry<String, String> override : overrides.entrySet()) {
      List<String> values = split(override.getValue()).stream().flatMap(Study::expanded).toList();
      if ((long) all.size() * values.size() > MOST_CASES) {
        throw new ModelException("a study has at most " + MOST_CASES + " cases");
      }
      all =
          all.stream()
              .flatMap(
                  earlier ->
                      values.stream()
                          .<Map<String, String>>map(
                              value -> {
                                Map<String, String> next = new LinkedHashMap<>(earlier);
                                next.put(override.getKey(), value);
                                return next;
                              }))
              .toList();
    }
    all.forEach(values -> cases.add(new Case(cases.size() + 1, values)));
  }

  /** At the commas that are outside all brackets. */
  private static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    for (int start = 0, at = 0, depth = 0; at <= text.length(); at++) {
      char unit = at < text.length() ? text.charAt(at) : ',';
      depth += "([{".indexOf(unit) >= 0 ? 1 : ")]}".indexOf(unit) >= 0 ? -1 : 0;
      if (at == text.length() || (unit == ',' && depth == 0)) {
        items.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    return items;
  }

  private static Stream<String> expanded(String item) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return Stream.of(item);
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal step = new BigDecimal(Objects.requireNonNullElse(range.group(3), "1"));
    BigDecimal steps =
        step.signum() == 0
            ? BigDecimal.ONE.negate()
            : new BigDecimal(range.group(2)).subtract(first).divide(step, 0, RoundingMode.FLOOR);
    if (steps.signum() < 0 || steps.compareTo(BigDecimal.valueOf(MOST_CASES)) >= 0) {
      throw new ModelException(
          "the range '"
              + item
              + "' is FIRST:LAST:STEP, and must have from 1 to "
              + MOST_CASES
              + " values");
    }
    return Stream.iterate(first, step::add)
        .limit(steps.longValue() + 1)
        .map(value -> value.stripTrailingZeros().toPlainString());
  }

  /** Refuses a name under which two cases would write. */
  void requireDistinct(Path pattern) {
    if (cases.stream().map(each -> each.name(pattern)).distinct().count() < cases.size()) {
      throw new ModelException(
          Place.of(pattern, 0),
          "several cases would write it; put {case}, or the name of each parameter that varies, in"
              + " braces in its name");
    }
  }

  /** Notes how a case ended, and what it measured. */
  void note(Case done, String ending, Map<String, Double> measures) {
    rows.add(
        Stream.of(
                List.of(String.valueOf(done.number)),
                List.copyOf(done.values.values()),
                List.of(ending))
            .flatMap(List::stream)
            .toList());
    findings.add(measures);
  }

  /** The titles, and then a row for each case that has been noted. */
  List<List<String>> table(int digits) {
    List<String> measured =
        findings.stream().flatMap(each -> each.keySet().stream()).distinct().toList();
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                Stream.of(
                        List.of("case"),
                        List.copyOf(cases.get(0).values.keySet()),
                        List.of("status"),
                        measured)
                    .flatMap(List::stream)
                    .toList()));
    for (int i = 0; i < rows.size(); i++) {
      Map<String, Double> own = findings.get(i);
      table.add(
          Stream.concat(
                  rows.get(i).stream(),
                  measured.stream()
                      .map(
                          title ->
                              own.containsKey(title) ? Decimals.brief(own.get(title), digits) : ""))
              .toList());
    }
    return table;
  }

  void print(PrintWriter out) {
    List<List<String>> table = table(7);
    int[] widths =
        IntStream.range(0, table.get(0).size())
            .map(
                column ->
                    table.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    table.forEach(
        row ->
            out.println(
                IntStream.range(0, widths.length)
                    .mapToObj(
                        column ->
                            " ".repeat(widths[column] - row.get(column).length()) + row.get(column))
                    .collect(Collectors.joining("  "))
                    .stripTrailing()));
  }

  void writeCsv(OutputStream stream) throws IOException {
    TextOutput out = new TextOutput(stream, ",");
    for (List<String> row : table(14)) {
      row.forEach(cell -> out.add(cell.matches(NUMBER) ? cell : Escapes.csv(cell)));
      out.end();
    }
    out.flush();
  }
}
