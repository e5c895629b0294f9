package org.septum.formats.msh;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.septum.geometry.Workers;
import org.septum.model.figure.Figure;
import org.septum.model.spi.FileHead;
import org.septum.model.spi.GeometryReader;
import org.septum.model.surface.Bodies;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;

/**
 * A Gmsh mesh as geometry: each volume is a member, and physical surfaces name faces. Other
 * surfaces are sheets.
 */
public final class MshReader implements GeometryReader {
  @Override
  public List<String> extensions() {
    return List.of("msh", "msh2");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("^\\s*\\$MeshFormat");
  }

  @Override
  public List<Figure> read(Path file, Reading reading, Workers workers) {
    MshFile msh = new MshFile(file);
    Bodies bodies = new Bodies(msh.vertices);
    Map<IntList, String> faceNames = new HashMap<>();
    msh.entities(2)
        .values()
        .forEach(
            surface ->
                surface.elements.forEach(
                    corners -> faceNames.put(key(corners), name(msh, 2, surface))));
    Set<IntList> bounding = new HashSet<>();
    for (MshFile.Entity volume : msh.entities(3).values()) {
      Bodies.Body solid = bodies.solid(name(msh, 3, volume));
      skin(msh, volume)
          .forEach(
              (key, corners) -> {
                solid.add(faceNames.getOrDefault(key, ""), corners);
                bounding.add(key);
              });
    }
    Bodies.Body rest = bodies.loose("");
    for (int dimension = 2; dimension >= 0; dimension--) {
      for (MshFile.Entity entity : msh.entities(dimension).values()) {
        String name = name(msh, dimension, entity);
        entity.elements.stream()
            .filter(corners -> !bounding.contains(key(corners)))
            .forEach(corners -> rest.add(name, corners));
      }
      // Lines and points are the edges and corners of any surfaces.
      if (!bounding.isEmpty()
          || msh.entities(dimension).values().stream()
              .anyMatch(entity -> !entity.elements.isEmpty())) {
        break;
      }
    }
    return bodies.figures(reading, workers);
  }

  /** All of its groups' names, which a soup takes apart again. */
  private static String name(MshFile msh, int dimension, MshFile.Entity entity) {
    return dimension == 2
        ? String.join(Soup.ALSO, msh.names(2, entity))
        : msh.names(dimension, entity).stream().findFirst().orElse("");
  }

  private static IntList key(int[] corners) {
    return IntList.of(Arrays.stream(corners).sorted().toArray());
  }

  /**
   * The sides that only one of its elements has or, if it has none, the elements of its surfaces.
   */
  private static Map<IntList, int[]> skin(MshFile msh, MshFile.Entity volume) {
    Map<IntList, int[]> skin = new LinkedHashMap<>();
    Stream<int[]> sides =
        volume.elements.isEmpty()
            ? volume
                .boundary
                .intStream()
                .mapToObj(msh.entities(2)::get)
                .filter(Objects::nonNull)
                .flatMap(surface -> surface.elements.stream())
            : volume.elements.stream()
                .flatMap(
                    element ->
                        Arrays.stream(ElementType.sides(element.length))
                            .map(
                                side ->
                                    Arrays.stream(side).map(corner -> element[corner]).toArray()));
    sides.forEach(side -> skin.compute(key(side), (key, known) -> known == null ? side : null));
    return skin;
  }
}
