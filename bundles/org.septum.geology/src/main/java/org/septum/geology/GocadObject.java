package org.septum.geology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.text.Words;
import org.septum.geometry.Rational;
import org.septum.model.Units;
import org.septum.model.diagnostic.Place;
import org.septum.model.surface.Soup;

/** One object of a GOCAD file: a surface, a line, or the header of a model. */
final class GocadObject {
  private static final Map<String, String> UNITS =
      Map.of(
          "m", "m", "meter", "m", "metre", "m", "km", "km", "cm", "cm", "mm", "mm", "ft", "ft",
          "feet", "ft", "foot", "ft");

  /** A model's region, by the numbers of its faces. */
  record Volume(String name, List<Integer> faces, Place place) {}

  /** Its triangles or segments, for each TFACE or ILINE. */
  final List<List<int[]>> pieces = new ArrayList<>();

  /** Of a model: the surface that holds each face, by the face's number and in order. */
  final Map<Integer, String> faces = new LinkedHashMap<>();

  final List<Volume> volumes = new ArrayList<>();
  String name = "";
  @Nullable String unit;
  private final Words words;
  private final Soup vertices;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<List<Integer>> chains = new ArrayList<>();
  private boolean downward;
  private Rational vertical = Rational.ONE;

  /**
   * Reads on from the line after {@code GOCAD} to the object's end, or to the start of one within
   * it.
   */
  GocadObject(Words words, Soup vertices) {
    this.words = words;
    this.vertices = vertices;
    for (words.skipLine();
        !words.findWord() || !(words.take("end") || words.peek().equalsIgnoreCase("gocad"));
        words.skipLine()) {
      if (!words.findWord()) {
        throw words.error("the file ends before END; it may be cut short");
      }
      statement();
    }
    // A line without segments joins its vertices in order.
    IntStream.range(0, chains.size())
        .filter(i -> pieces.get(i).isEmpty())
        .forEach(
            i ->
                IntStream.range(1, chains.get(i).size())
                    .forEach(
                        k ->
                            pieces
                                .get(i)
                                .add(new int[] {chains.get(i).get(k - 1), chains.get(i).get(k)})));
  }

  private void statement() {
    if (words.peek().toLowerCase(Locale.ROOT).matches("name:.*|name|header|hdr")
        && name.isEmpty()) {
      Matcher given = Pattern.compile("(?i)(?:^|[{\\s])name\\s*:([^}]*)").matcher(words.rest());
      name = given.find() ? given.group(1).strip() : "";
      return;
    }
    switch (words.keyword()) {
      case "zpositive" -> downward = words.keyword().contains("depth");
      case "axis_unit" -> units();
      case "tface" -> {
        if (words.hasWord()) {
          faces.put(words.integer("a face's number"), words.rest().replaceFirst("^\\S+\\s*", ""));
        } else {
          start(false);
        }
      }
      case "iline" -> start(true);
      case "vrtx", "pvrtx" ->
          define(
              words.integer("a vertex number"),
              vertices.addVertex(
                  words.coordinate(vertices),
                  words.coordinate(vertices),
                  height(words.coordinate(vertices))));
      case "atom", "patom" -> define(words.integer("a vertex number"), vertex());
      case "trgl" -> add(vertex(), vertex(), vertex());
      case "seg" -> add(vertex(), vertex());
      case "region" -> region();
      case "tetra", "tvolume" ->
          throw words.error("GOCAD solids are not supported; export their surfaces or their model");
      default -> {}
    }
  }

  private void units() {
    List<String> given =
        Stream.generate(words::keyword).limit(3).map(word -> word.replace("\"", "")).toList();
    given.stream()
        .filter(word -> !UNITS.containsKey(word))
        .findFirst()
        .ifPresent(
            word -> {
              throw words.error(
                  "'"
                      + word
                      + "' is no unit of length that is known; a surface in time must be converted"
                      + " to depth");
            });
    unit = requireNonNull(UNITS.get(given.get(0)));
    vertical = Units.metres(requireNonNull(UNITS.get(given.get(2)))).dividedBy(Units.metres(unit));
  }

  private double height(double z) {
    return (downward ? -1 : 1)
        * (vertical.equals(Rational.ONE) ? z : Rational.decimal(z).times(vertical).doubleValue());
  }

  private void start(boolean line) {
    pieces.add(new ArrayList<>());
    if (line) {
      chains.add(new ArrayList<>());
    }
  }

  private void define(int number, int vertex) {
    numbers.put(number, vertex);
    if (!chains.isEmpty()) {
      chains.get(chains.size() - 1).add(vertex);
    }
  }

  private int vertex() {
    int number = words.integer("a vertex number");
    return Optional.ofNullable(numbers.get(number))
        .orElseThrow(() -> words.error("there is no vertex " + number));
  }

  private void add(int... corners) {
    if (pieces.isEmpty()) {
      start(false);
    }
    pieces.get(pieces.size() - 1).add(corners);
  }

  private void region() {
    words.integer("a region's number");
    Volume volume =
        new Volume(words.rest().replace("\"", ""), new ArrayList<>(), words.error("").place());
    for (int face = -1; face != 0; ) {
      words.findWord();
      face = words.integer("a face's number, or 0");
      volume.faces.addAll(face == 0 ? List.of() : List.of(Math.abs(face)));
    }
    volumes.add(volume);
  }
}
