package org.septum.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.formats.Palette;
import org.septum.geometry.Box;
import org.septum.model.Assembly;
import org.septum.model.Material;
import org.septum.model.Model;
import org.septum.model.Part;

/**
 * What there is to draw of an assembly. Later edits do not change it, so any thread may read it.
 */
public final class Scene {
  /**
   * A bounded region.
   *
   * @param part the part that gives it its material, else the last that covers it, else empty
   * @param material empty if it has none
   * @param solid false for a cavity or other empty space, which is not drawn unless asked for
   */
  public record Volume(
      Region region, int id, String part, String material, boolean solid, Box bounds) {}

  final Space space;
  final List<Piece> pieces = new ArrayList<>();

  /** Points, lines and triangles, by dimension. */
  final List<VertexList> vertices = List.of(new VertexList(), new VertexList(), new VertexList());

  final Map<String, Integer> partColours = new LinkedHashMap<>();
  final Map<String, Integer> materialColours = new LinkedHashMap<>();

  private final Box bounds;
  private final List<Volume> volumes;

  private Scene(Assembly assembly) {
    Model model = assembly.model();
    bounds = assembly.complex().outside().bounds();
    space = Space.around(bounds);
    model
        .materials()
        .forEach(
            material ->
                materialColours.put(
                    material.name(), Colours.parse(Palette.color(model, material))));
    model
        .parts()
        .forEach(
            part ->
                partColours.put(
                    part.name(),
                    Colours.parse(Palette.color(model.materials().size() + partColours.size()))));
    boolean anySolid = assembly.regions().stream().anyMatch(assembly::isSolid);
    volumes =
        assembly.regions().stream().map(region -> volume(assembly, region, anySolid)).toList();
  }

  public static Scene of(Assembly assembly) {
    Scene scene = new Scene(assembly);
    new PieceMaker(assembly, scene).run();
    return scene;
  }

  private static Volume volume(Assembly assembly, Region region, boolean anySolid) {
    String material = assembly.material(region).map(Material::name).orElse("");
    String part =
        assembly.parts(region).stream()
            .reduce(
                (earlier, later) ->
                    material.equals(earlier.material()) && !material.equals(later.material())
                        ? earlier
                        : later)
            .map(Part::name)
            .orElse("");
    return new Volume(
        region,
        assembly.id(region),
        part,
        material,
        !anySolid || assembly.isSolid(region),
        region.bounds());
  }

  /** In the order of their ids. */
  public List<Volume> volumes() {
    return volumes;
  }

  public Box bounds() {
    return bounds;
  }

  /** As {@code 0xRRGGBB}. */
  public int colour(Volume volume, Colouring colouring) {
    int own = Colours.parse(Palette.color(volume.id() - 1));
    int ofPart = partColours.getOrDefault(volume.part(), own);
    return switch (colouring) {
      case REGION -> own;
      case PART -> ofPart;
      case MATERIAL, QUALITY -> materialColours.getOrDefault(volume.material(), ofPart);
    };
  }

  /**
   * The faces, edges and vertices that pairs of regions share, given the partners of each by ids.
   */
  public Set<Cell> shared(Map<Integer, Set<Integer>> partners) {
    Set<Cell> cells = new LinkedHashSet<>();
    for (Piece piece : partners.isEmpty() ? List.<Piece>of() : pieces) {
      for (int id : piece.around()) {
        Set<Integer> others = partners.get(id);
        if (others != null && Arrays.stream(piece.around()).anyMatch(others::contains)) {
          cells.add(piece.cell());
        }
      }
    }
    return cells;
  }

  /** The faces, edges and vertices that parts have as sheets, wires and lone points. */
  public Map<String, List<Cell>> looseCells() {
    return pieces.stream()
        .filter(piece -> piece.part() != null && piece.sheets().length == 0)
        .collect(
            Collectors.groupingBy(
                piece -> requireNonNull(piece.part()),
                Collectors.mapping(Piece::cell, Collectors.toList())));
  }

  /** How far a region is moved, in the scene's own frame. */
  Vector3d offset(int host, Look look) {
    return host == 0 || look.explosion() == 0
        ? new Vector3d()
        : space.local(Space.centre(volumes.get(host - 1).bounds())).mul(look.explosion());
  }

  /** The corners of some cells where they are drawn; of all that is shown if there are none. */
  void forEachPoint(Look look, Set<Cell> cells, Consumer<Vector3dc> action) {
    Vector4d plane = space.plane(cells.isEmpty() ? look.cut() : null);
    Vector3d normal = new Vector3d(plane.x, plane.y, plane.z);
    Vector3d at = new Vector3d();
    for (Piece piece : pieces) {
      Volume host =
          piece.part() == null && piece.host() > 0 && piece.cell().dimension() == 2
              ? volumes.get(piece.host() - 1)
              : null;
      boolean wanted =
          !cells.isEmpty()
              ? cells.contains(piece.cell()) || (host != null && cells.contains(host.region()))
              : host != null
                  ? look.shows(host) && (look.explosion() > 0 || !isBuried(piece, look))
                  : piece.part() != null && look.showsPart(piece.part());
      Vector3d offset = wanted ? offset(piece.host(), look) : at;
      for (int vertex = piece.from(); wanted && vertex < piece.to(); vertex++) {
        vertices.get(piece.cell().dimension()).position(vertex, at).add(offset);
        // What is cut away counts as its shadow on the cut, which holds the cap.
        action.accept(
            at.fma(-Math.min(0, normal.dot(at) + plane.w), normal)
                .mul(space.radius())
                .add(space.origin()));
      }
    }
  }

  private boolean isBuried(Piece piece, Look look) {
    for (int id : piece.around()) {
      if (id == 0 || !look.shows(volumes.get(id - 1))) {
        return false;
      }
    }
    return true;
  }
}
