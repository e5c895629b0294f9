package org.septum.session;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Part;
import org.septum.model.figure.FaceName;

/** Reads the details of a selection off an assembly. */
public final class Inspector {
  private static final int MOST_LINKS = 200;
  private static final List<String> KINDS = List.of("Vertex", "Edge", "Face", "Region");
  private static final List<String> MEASURES = List.of("Points", "Length", "Area", "Volume");

  private final Assembly assembly;
  private final List<Details.Row> rows = new ArrayList<>();
  private final List<Details.Spoke> spokes = new ArrayList<>();

  private Inspector(Assembly assembly) {
    this.assembly = assembly;
  }

  public static Details of(Assembly assembly, Overview overview, List<Item> items) {
    Inspector inspector = new Inspector(assembly);
    String title = inspector.describe(overview, items);
    return new Details(title, List.copyOf(inspector.rows), List.copyOf(inspector.spokes));
  }

  public static String number(double value) {
    return Decimals.brief(value, 7);
  }

  private String describe(Overview overview, List<Item> items) {
    Item only = items.size() == 1 && overview.has(items.get(0)) ? items.get(0) : null;
    if (only instanceof Item.Picked picked) {
      describe(picked.cell());
      return KINDS.get(picked.cell().dimension())
          + (picked.cell() instanceof Region region ? " " + assembly.id(region) : "");
    }
    if (only instanceof Item.Touch touch) {
      return describe(overview, touch);
    }
    List<Cell> cells =
        items.isEmpty()
            ? assembly.regions().stream().filter(assembly::isSolid).map(Cell.class::cast).toList()
            : overview.cells(items);
    for (int dimension = 3; dimension >= 0; dimension--) {
      int wanted = dimension;
      List<Cell> some = cells.stream().filter(cell -> cell.dimension() == wanted).toList();
      String kind = CellSet.KINDS.get(dimension);
      if (items.isEmpty() || !some.isEmpty()) {
        add(
            kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1),
            String.valueOf(items.isEmpty() ? overview.cellCounts().get(dimension) : some.size()));
      }
      if (dimension > 0 && !some.isEmpty()) {
        add(MEASURES.get(dimension), measure(Sum.of(some, Cell::measure), dimension));
      }
    }
    if (only instanceof Item.Named named) {
      return named.isPart() ? "Part" : named.isSet() ? "Set" : "Material";
    }
    list(
        "Moved",
        items.isEmpty() ? assembly.adjustments() : List.of(),
        each -> each.part() + " to " + each.toward() + " by " + Decimals.brief(each.distance(), 3),
        each -> null);
    return items.isEmpty() ? "Model" : items.size() + " selected";
  }

  private String describe(Overview overview, Item.Touch touch) {
    overview.contacts().stream()
        .filter(pair -> pair.item().equals(touch))
        .forEach(
            pair -> {
              add("Area", measure(pair.area(), 2));
              add("Length", measure(pair.length(), 1));
              add("Points", String.valueOf(pair.points()));
            });
    links("Between", List.of(touch.first(), touch.second()));
    links("Faces", overview.cells(List.of(touch)).stream().filter(Face.class::isInstance).toList());
    return "Contact " + assembly.id(touch.first()) + " and " + assembly.id(touch.second());
  }

  private String measure(double value, int dimension) {
    String units = assembly.model().units();
    return number(value)
        + (units == null ? "" : " " + units + List.of("", "", "²", "³").get(dimension));
  }

  private void add(String label, String value) {
    rows.add(new Details.Row(label, value, null));
  }

  private void describe(Cell cell) {
    if (cell instanceof Vertex vertex) {
      add("At", vertex.point().toString());
    } else {
      add(MEASURES.get(cell.dimension()), measure(cell.measure(), cell.dimension()));
      add("Least corner", cell.bounds().corner(0).toString());
      add("Greatest corner", cell.bounds().corner(7).toString());
    }
    if (cell instanceof Region region) {
      add("Surface", measure(region.boundaryArea(), 2));
      assembly
          .material(region)
          .ifPresent(
              material ->
                  rows.add(
                      new Details.Row(
                          "Material", material.name(), Item.Named.material(material.name()))));
    }
    list("Parts", assembly.parts(cell), Part::name, part -> Item.Named.part(part.name()));
    list("Members", assembly.members(cell), member -> member, member -> null);
    list(
        "Origins",
        cell instanceof Face ? assembly.origins(cell) : List.of(),
        Inspector::origin,
        origin -> Item.Named.part(origin.part().name()));
    list(
        "Sets",
        assembly.model().sets().stream().filter(set -> assembly.cells(set).contains(cell)).toList(),
        CellSet::name,
        set -> Item.Named.set(set.name()));
    assembly.attributes(cell).forEach(this::add);
    links(cell instanceof Region ? "Neighbours" : "Regions", cell.regions());
    links("Faces", cell instanceof Face ? List.of() : cell.faces());
    links("Edges", cell.dimension() % 2 == 0 ? cell.edges() : List.of());
    links("Vertices", cell instanceof Edge ? cell.vertices() : List.of());
    if (cell instanceof Edge edge) {
      addSpokes(edge);
    }
  }

  private static String origin(Assembly.Origin origin) {
    return origin.name()
        + origin.label().names().stream()
            .map(FaceName::text)
            .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .map(name -> " " + name)
            .orElse("");
  }

  private String name(Cell cell) {
    if (cell instanceof Region region) {
      return region.isBounded()
          ? assembly.id(region)
              + "  "
              + (assembly.isSolid(region) ? assembly.groupName(region) : "empty")
          : "outside";
    }
    return cell instanceof Vertex vertex
        ? vertex.point().toString()
        : cell instanceof Edge
            ? measure(cell.measure(), 1)
            : assembly.origins(cell).stream()
                .map(Inspector::origin)
                .collect(Collectors.joining(" + "));
  }

  private void links(String label, List<? extends Cell> cells) {
    list(
        label,
        cells,
        this::name,
        cell -> cell == assembly.complex().outside() ? null : new Item.Picked(cell));
  }

  private <T> void list(
      String label, List<T> items, Function<T, String> text, Function<T, @Nullable Item> link) {
    for (int i = 0; i < Math.min(items.size(), MOST_LINKS); i++) {
      rows.add(
          new Details.Row(i == 0 ? label : "", text.apply(items.get(i)), link.apply(items.get(i))));
    }
    if (items.size() > MOST_LINKS) {
      add("", "and " + (items.size() - MOST_LINKS) + " more");
    }
  }

  /**
   * The order is the complex's own. Only the angles, at the edge's first segment, are approximate.
   */
  private void addSpokes(Edge edge) {
    FacetMesh mesh = assembly.complex().mesh();
    int[] nodes = edge.nodes();
    int segment = mesh.segmentBetween(nodes[0], nodes[1]);
    int[] cycle = mesh.radialCycle(segment);
    if (mesh.end(segment, 0) != nodes[0]) {
      IntArrays.reverse(cycle);
    }
    Function<Point, Vector3d> offset =
        point -> {
          Vector exact = point.exact().minus(mesh.point(nodes[0]).exact());
          return new Vector3d(exact.approximate(0), exact.approximate(1), exact.approximate(2));
        };
    Vector3d axis = offset.apply(mesh.point(nodes[1])).normalize();
    IntFunction<Vector3d> fin =
        i ->
            offset
                .apply(mesh.corner(cycle[i % cycle.length] / 3, (cycle[i % cycle.length] + 2) % 3))
                .cross(axis)
                .normalize();
    List<FaceUse> uses = edge.radialCycle();
    for (int i = 0; i < uses.size(); i++) {
      double degrees = Math.toDegrees(fin.apply(i).angleSigned(fin.apply(i + 1), axis));
      spokes.add(
          new Details.Spoke(
              uses.get(i).face(),
              name(uses.get(i).face()),
              uses.size() == 1 ? 360 : degrees < -1e-9 ? degrees + 360 : Math.abs(degrees),
              uses.get(i).region()));
    }
  }
}
