package org.septum.geology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;
import org.septum.model.spi.FileHead;
import org.septum.model.spi.GeometryReader;
import org.septum.model.surface.Bodies;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;

/**
 * GOCAD surfaces, lines and models, with z made to point up. A model's regions are members, and its
 * surfaces name their faces.
 */
final class GocadReader implements GeometryReader {
  @Override
  public List<String> extensions() {
    return List.of("ts", "pl", "ml");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("^\\s*GOCAD\\s+\\w");
  }

  private static List<GocadObject> objects(Path file, Soup vertices, int most) {
    Words words = new Words(file, TextFile.narrow(TextFile.bytes(file)), false);
    List<GocadObject> objects = new ArrayList<>();
    while (objects.size() < most && words.findWord()) {
      if (words.take("gocad")) {
        objects.add(new GocadObject(words, vertices));
      } else {
        words.skipLine();
      }
    }
    if (objects.isEmpty()) {
      throw new ModelException(
          Place.of(file, 0), "a GOCAD file has objects that start with 'GOCAD', and this has none");
    }
    return objects;
  }

  private static Stream<String> units(List<GocadObject> objects) {
    return objects.stream().map(object -> object.unit).filter(Objects::nonNull).distinct();
  }

  @Override
  public Optional<String> units(Path file) {
    return units(objects(file, new Soup(), 2)).findFirst();
  }

  @Override
  public List<Figure> read(Path file, Reading reading, Workers workers) {
    Soup vertices = new Soup();
    List<GocadObject> objects = objects(file, vertices, Integer.MAX_VALUE);
    if (units(objects).count() > 1) {
      throw new ModelException("its objects have different units: " + units(objects).toList());
    }
    Bodies bodies = new Bodies(vertices);
    IdentityHashMap<List<int[]>, Boolean> bounding = new IdentityHashMap<>();
    objects.forEach(model -> addRegions(model, objects, bodies, bounding));
    List<GocadObject> filled = objects.stream().filter(object -> !object.pieces.isEmpty()).toList();
    for (GocadObject object : filled) {
      Bodies.Body body = bodies.loose(filled.size() > 1 ? object.name : "");
      object.pieces.stream()
          .filter(piece -> !bounding.containsKey(piece))
          .forEach(piece -> piece.forEach(corners -> body.add("", corners)));
    }
    // Surfaces are meant to be open. Only a model without any region is not sealed as it should be.
    boolean unsealed =
        bounding.isEmpty() && objects.stream().anyMatch(object -> !object.faces.isEmpty());
    return bodies.figures(reading, workers).stream()
        .map(
            figure ->
                figure.withNotes(
                    figure.notes().stream()
                        .filter(note -> unsealed || !note.code().equals("open-surface"))
                        .toList()))
        .toList();
  }

  private static void addRegions(
      GocadObject model,
      List<GocadObject> objects,
      Bodies bodies,
      IdentityHashMap<List<int[]>, Boolean> bounding) {
    Map<String, Integer> counts = new HashMap<>();
    Map<Integer, List<int[]>> faces = new HashMap<>();
    model.faces.forEach(
        (number, surface) -> {
          int index = counts.merge(surface, 1, Integer::sum) - 1;
          objects.stream()
              .filter(object -> object.name.equals(surface) && index < object.pieces.size())
              .findFirst()
              .ifPresent(object -> faces.put(number, object.pieces.get(index)));
        });
    for (GocadObject.Volume volume :
        model.volumes.stream().filter(each -> !each.name().equalsIgnoreCase("universe")).toList()) {
      Bodies.Body solid = bodies.solid(volume.name());
      // A face that is listed twice has the region on both sides, and stays a sheet.
      for (int number :
          volume.faces().stream()
              .filter(each -> Collections.frequency(volume.faces(), each) == 1)
              .toList()) {
        List<int[]> triangles =
            Optional.ofNullable(faces.get(number))
                .orElseThrow(
                    () ->
                        new ModelException(
                            volume.place(),
                            "the region has the face "
                                + number
                                + ", which no surface of the file holds"));
        triangles.forEach(corners -> solid.add(model.faces.getOrDefault(number, ""), corners));
        bounding.put(triangles, true);
      }
    }
  }
}
