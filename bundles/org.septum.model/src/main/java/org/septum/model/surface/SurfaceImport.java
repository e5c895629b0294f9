package org.septum.model.surface;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.septum.geometry.Decimals;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Extraction;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Role;
import org.septum.model.figure.Structure;

/** Makes the figures of a file: one for each closed named group, and one for all the rest. */
public final class SurfaceImport {
  private final Soup soup;
  private final Reading reading;
  private final Workers workers;
  private final Welder welder;
  private final Surface surface;
  private final ComponentFinder finder;
  private final Creases creases;
  private final List<List<Point>> holes;

  private SurfaceImport(Soup soup, Reading reading, Workers workers) {
    this.soup = soup;
    this.reading = reading;
    this.workers = workers;
    welder = new Welder(soup);
    Surface mended = SeamMender.mend(welder.surface(), soup::rounding);
    HoleFiller filler = reading.fillsHoles() ? new HoleFiller(mended) : null;
    surface = filler == null ? mended : filler.filled();
    holes = filler == null ? List.of() : filler.rims;
    finder = new ComponentFinder(surface);
    creases = new Creases(surface.nodes, reading.creaseDegrees());
  }

  /**
   * The figures of a soup.
   *
   * @throws ModelException if it holds nothing, or is to be a solid and has a hole
   */
  public static List<Figure> figures(Soup soup, Reading reading, Workers workers) {
    return new SurfaceImport(soup, reading, workers).run();
  }

  private List<Figure> run() {
    List<Component> components = finder.find(!soup.oneSolid);
    if (reading.kind() != Reading.Kind.SHEET) {
      Cavities.orient(
          components.stream().filter(component -> component.kind == Component.Kind.CLOSED).toList(),
          finder,
          soup.oneSolid,
          workers);
    }
    SortedMap<Integer, List<Component>> members =
        new TreeMap<>(Map.of(0, new ArrayList<Component>()));
    components.forEach(
        component ->
            members.computeIfAbsent(component.member, key -> new ArrayList<>()).add(component));
    FaceMaker faces = new FaceMaker(surface, finder.flipped, creases, soup.groups);
    List<Figure> figures = new ArrayList<>();
    members.forEach(
        (group, own) -> {
          Figure.Builder builder = new Figure.Builder();
          own.forEach(component -> add(component, faces, builder));
          if (group == 0) {
            addLinesAndPoints(builder);
          }
          figures.add(
              builder
                  .build()
                  .asMember(soup.groups.get(group).split(Soup.ALSO, -1)[0])
                  .withNotes(notes(own)));
        });
    figures.removeIf(figure -> figure.patches().isEmpty());
    if (figures.isEmpty()) {
      throw empty();
    }
    if (!holes.isEmpty()) {
      Diagnostic filled =
          Diagnostic.warning(
              "filled-hole",
              (holes.size() == 1
                      ? "a hole was filled, of"
                      : holes.size() + " holes were filled, the largest of")
                  + " area "
                  + Decimals.brief(Polygons.areaVector(holes.get(0)).length() / 2, 4),
              List.of(),
              Point.centroid(holes.get(0).get(0), holes.get(0).get(holes.get(0).size() / 2)));
      figures.set(
          0,
          figures
              .get(0)
              .withNotes(
                  Stream.concat(Stream.of(filled), figures.get(0).notes().stream()).toList()));
    }
    return figures;
  }

  static ModelException empty() {
    return new ModelException("the file holds no facets with an area, and no lines or points");
  }

  private void add(Component component, FaceMaker faces, Figure.Builder builder) {
    if (reading.kind() == Reading.Kind.SHEET || component.kind == Component.Kind.OPEN) {
      faces.add(component, Role.SHEET, builder);
    } else if (component.kind == Component.Kind.CLOSED) {
      faces.add(component, Role.BOUNDARY, builder);
    } else {
      Figure.Builder walls = new Figure.Builder();
      faces.add(component, Role.WALL, walls);
      Overlay overlay = Overlay.of(List.of(walls.build()), workers);
      component.kind = overlay.complex().regions().isEmpty() ? Component.Kind.OPEN : component.kind;
      component.rim = 3 * component.triangles.getInt(0);
      builder.add(Extraction.of(overlay, cell -> true, Structure.of(0)));
    }
  }

  private void addLinesAndPoints(Figure.Builder builder) {
    LongOpenHashSet seen = new LongOpenHashSet();
    for (int i = 0; i < soup.lines.size(); i += 2) {
      int from = welder.node(soup.lines.getInt(i));
      int to = welder.node(soup.lines.getInt(i + 1));
      if (from != to && seen.add(((long) Math.min(from, to) << 32) | Math.max(from, to))) {
        builder.add(
            Patch.segment(
                surface.nodes[from], surface.nodes[to], builder.sharedLabel(Label.of(Role.WIRE))));
        creases.addLine(from, to);
      }
    }
    creases.markCorners(builder);
    soup.points
        .intStream()
        .map(welder::node)
        .distinct()
        .forEach(
            node ->
                builder.add(
                    Patch.point(surface.nodes[node], builder.sharedLabel(Label.of(Role.POINT)))));
  }

  private List<Diagnostic> notes(List<Component> components) {
    List<Diagnostic> notes = new ArrayList<>();
    List<Component> open =
        components.stream().filter(component -> component.kind == Component.Kind.OPEN).toList();
    if (!open.isEmpty() && reading.kind() != Reading.Kind.SHEET) {
      int rim = open.get(0).rim;
      Point place =
          Point.centroid(surface.nodes[surface.origin(rim)], surface.nodes[surface.target(rim)]);
      if (reading.kind() == Reading.Kind.SOLID || reading.fillsHoles()) {
        throw new ModelException(
            "the surface is to be a solid, but has a hole whose rim passes through "
                + place
                + (reading.fillsHoles()
                    ? ", and filling that encloses nothing"
                    : "; 'fill_holes: true' would close it"));
      }
      notes.add(
          Diagnostic.warning(
              "open-surface",
              (open.size() == 1
                      ? "a surface has a free rim and is taken as a sheet"
                      : open.size() + " surfaces have free rims and are taken as sheets")
                  + "; write 'as: sheet' if that is meant",
              List.of(),
              place));
    }
    int[] turned =
        components.stream()
            .filter(component -> component.kind != Component.Kind.WALLS)
            .flatMapToInt(component -> component.triangles.intStream())
            .filter(finder.flipped::get)
            .toArray();
    if (turned.length > 0 && !soup.oneSolid && holes.isEmpty()) {
      int first = 3 * turned[0];
      notes.add(
          Diagnostic.warning(
              "reoriented",
              turned.length
                  + (turned.length == 1 ? " triangle was" : " triangles were")
                  + " wound the wrong way and turned over",
              List.of(),
              Point.centroid(
                  surface.nodes[surface.origin(first)],
                  surface.nodes[surface.target(first)],
                  surface.nodes[surface.apex(first)])));
    }
    return notes;
  }
}
