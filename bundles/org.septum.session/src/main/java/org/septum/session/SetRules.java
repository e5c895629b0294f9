package org.septum.session;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Filter;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.figure.FaceName;
import org.septum.session.text.Yaml;

/**
 * Finds a rule that selects exactly some cells. Names are tried before positions, since a rule by
 * names survives more edits.
 */
public final class SetRules {
  /** Filters, and the same as the model file writes them. */
  private record Rule(List<Filter> filters, Map<String, String> yaml) {}

  private final Assembly assembly;
  private final List<Cell> cells;
  private final int dimension;

  private SetRules(Assembly assembly, List<Cell> cells, int dimension) {
    this.assembly = assembly;
    this.cells = cells;
    this.dimension = dimension;
  }

  /**
   * A set of the cells of the highest dimension among some, as YAML; absent if no rule tells them
   * from the rest.
   */
  public static Optional<String> of(Assembly assembly, List<Cell> all) {
    int dimension = all.stream().mapToInt(Cell::dimension).max().orElseThrow();
    SetRules rules =
        new SetRules(
            assembly,
            all.stream().filter(cell -> cell.dimension() == dimension).toList(),
            dimension);
    return Stream.<Supplier<Stream<Rule>>>of(
            rules::byNeighbours, rules::byOrigin, rules::byPlane, rules::byPoints)
        .flatMap(Supplier::get)
        .filter(rules::isExact)
        .findFirst()
        .map(
            rule ->
                "{select: "
                    + CellSet.KINDS.get(dimension)
                    + ", "
                    + Yaml.mapping(new TreeMap<>(rule.yaml).descendingMap()).substring(1));
  }

  private boolean isExact(Rule rule) {
    return new HashSet<>(
            assembly.cells(CellSet.of("trial", dimension, rule.filters.toArray(Filter[]::new))))
        .equals(new HashSet<>(cells));
  }

  private Stream<Rule> byOrigin() {
    Cell first = cells.get(0);
    Stream<Rule> faces =
        (first instanceof Face ? assembly.origins(first) : List.<Assembly.Origin>of())
            .stream()
                .flatMap(
                    origin ->
                        names(origin.part(), first)
                            .flatMap(
                                part ->
                                    origin.label().names().stream()
                                        .map(FaceName::text)
                                        .sorted()
                                        .map(
                                            face ->
                                                new Rule(
                                                    List.of(
                                                        new Filter.Of(part),
                                                        new Filter.FaceNamed(face)),
                                                    Map.of(
                                                        "of",
                                                        Yaml.quoted(part),
                                                        "face",
                                                        Yaml.quoted(face))))));
    return Stream.concat(
        faces,
        assembly.parts(first).stream()
            .flatMap(part -> names(part, first))
            .map(part -> new Rule(List.of(new Filter.Of(part)), Map.of("of", Yaml.quoted(part)))));
  }

  /** A part's name, and those of its members that a cell belongs to. */
  private Stream<String> names(Part part, Cell cell) {
    return Stream.concat(
        Stream.of(part.name()),
        assembly.members(cell).stream().filter(member -> member.startsWith(part.name() + "/")));
  }

  private Stream<Rule> byNeighbours() {
    List<Region> regions =
        dimension == 3
            ? List.of()
            : cells.get(0).regions().stream().filter(Region::isBounded).toList();
    return regions.size() != 2
        ? Stream.empty()
        : sides(regions.get(0))
            .flatMap(
                first ->
                    sides(regions.get(1))
                        .map(
                            second ->
                                new Rule(
                                    List.of(new Filter.Between(first, second)),
                                    Map.of(
                                        "between",
                                        Yaml.list(List.of(written(first), written(second)))))));
  }

  private Stream<Filter.Side> sides(Region region) {
    return Stream.concat(
        assembly.material(region).stream()
            .map(material -> new Filter.Side(material.name(), Filter.Side.Kind.MATERIAL)),
        assembly.parts(region).stream()
            .limit(4)
            .flatMap(part -> names(part, region))
            .map(name -> new Filter.Side(name, Filter.Side.Kind.PART)));
  }

  private String written(Filter.Side side) {
    Model model = assembly.model();
    boolean ambiguous =
        side.name().equals("outside")
            || (model.part(side.name()).isPresent() && model.material(side.name()).isPresent());
    return ambiguous
        ? Yaml.mapping(
            Map.of(side.kind().name().toLowerCase(Locale.ROOT), Yaml.quoted(side.name())))
        : Yaml.quoted(side.name());
  }

  private Stream<Rule> byPlane() {
    Box box = cells.stream().map(Cell::bounds).reduce(Box.EMPTY, Box::union);
    return IntStream.range(0, dimension == 2 ? 3 : 0)
        .filter(axis -> box.min(axis) == box.max(axis))
        .mapToObj(
            axis -> {
              Vector point = Vector.unit(axis).times(Rational.decimal(box.min(axis)));
              return new Rule(
                  List.of(new Filter.OnPlane(point, Vector.unit(axis))),
                  Map.of(
                      "plane",
                      "{point: "
                          + written(point)
                          + ", normal: "
                          + written(Vector.unit(axis))
                          + "}"));
            });
  }

  private Stream<Rule> byPoints() {
    List<Point> points = cells.stream().map(assembly::pointIn).toList();
    return Stream.of(4, 8, 12, 17)
        .map(
            digits -> {
              List<Vector> rounded =
                  points.stream()
                      .map(
                          point ->
                              Vector.of(
                                  round(point.x(), digits),
                                  round(point.y(), digits),
                                  round(point.z(), digits)))
                      .toList();
              List<String> texts = rounded.stream().map(SetRules::written).toList();
              return new Rule(
                  List.of(new Filter.AtAny(rounded)),
                  Map.of("at", texts.size() == 1 ? texts.get(0) : Yaml.list(texts)));
            });
  }

  private static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** A point as the model file writes it: exactly, as fractions where decimals would not do. */
  public static String written(Vector point) {
    return Yaml.list(
        IntStream.range(0, 3)
            .mapToObj(point::get)
            .map(
                value -> {
                  BigDecimal decimal = BigDecimal.valueOf(value.doubleValue()).stripTrailingZeros();
                  return Rational.of(decimal).equals(value)
                      ? decimal.toPlainString()
                      : value.numerator() + "/" + value.denominator();
                })
            .toList());
  }
}
