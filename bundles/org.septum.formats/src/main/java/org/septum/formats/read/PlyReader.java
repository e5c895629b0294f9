package org.septum.formats.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.septum.formats.text.Numerals;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.FileHead;
import org.septum.model.surface.Soup;

/**
 * PLY in text and in both binary orders: vertices, faces, triangle strips and edges. Other data is
 * skipped.
 */
public final class PlyReader extends SoupReader {
  private static final Map<String, Numerals.Type> TYPES =
      Map.of(
          "char",
          Numerals.Type.INT8,
          "uchar",
          Numerals.Type.UINT8,
          "short",
          Numerals.Type.INT16,
          "ushort",
          Numerals.Type.UINT16,
          "int",
          Numerals.Type.INT32,
          "uint",
          Numerals.Type.UINT32,
          "float",
          Numerals.Type.FLOAT32,
          "double",
          Numerals.Type.FLOAT64);
  private static final List<String> AXES = List.of("x", "y", "z");

  /** A value, or with a type for their number a list of them. */
  private record Property(String name, Numerals.@Nullable Type counter, Numerals.Type type) {}

  private record Element(String name, int count, List<Property> properties) {}

  @Override
  public List<String> extensions() {
    return List.of("ply");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("\\A\\s*ply\\s");
  }

  @Override
  Soup parse(Path file, byte[] bytes) {
    Words words = new Words(file, TextFile.narrow(bytes), false);
    if (!words.findWord() || !words.take("ply")) {
      throw words.error("a PLY file starts with 'ply'");
    }
    List<Element> elements = new ArrayList<>();
    String format = header(words, elements);
    Numerals data =
        new Numerals(
            words,
            switch (format) {
              case "ascii" -> null;
              case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
              case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
              default ->
                  throw words.error(
                      "the format must be ascii, binary_little_endian or binary_big_endian");
            });
    Soup soup = new Soup();
    int vertices =
        elements.stream()
            .filter(element -> element.name.equals("vertex"))
            .mapToInt(Element::count)
            .findFirst()
            .orElse(0);
    // Faces may come before their vertices.
    List<IntList> shapes = new ArrayList<>();
    for (Element element : elements) {
      if (element.name.equals("vertex")
          && !element.properties.stream()
              .filter(property -> property.counter == null)
              .map(Property::name)
              .toList()
              .containsAll(AXES)) {
        throw data.error("a vertex needs the properties x, y and z");
      }
      for (int i = 0; i < element.count && !element.properties.isEmpty(); i++) {
        read(element, data, soup, vertices, shapes);
      }
    }
    data.finish();
    if (format.equals("ascii") && words.findWord()) {
      throw words.error("the file goes on after all that its header promises");
    }
    if (shapes.isEmpty()) {
      throw new ModelException(
          "the file has " + vertices + " points but no faces; a point cloud is no surface");
    }
    shapes.forEach(soup::addElement);
    return soup;
  }

  private static String header(Words words, List<Element> elements) {
    String format = "";
    for (words.skipLine(); words.findWord() && !words.take("end_header"); words.skipLine()) {
      if (words.take("format")) {
        format = words.keyword();
      } else if (words.take("element")) {
        elements.add(
            new Element(
                words.keyword(), words.integer("the number of elements"), new ArrayList<>()));
      } else if (!elements.isEmpty() && words.take("property")) {
        Numerals.Type counter = words.take("list") ? type(words) : null;
        Numerals.Type type = type(words);
        elements
            .get(elements.size() - 1)
            .properties
            .add(new Property(words.keyword(), counter, type));
      }
    }
    words.skipLine();
    return format;
  }

  private static Numerals.Type type(Words words) {
    String name = words.keyword();
    return Optional.ofNullable(TYPES.get(name))
        .or(
            () ->
                Arrays.stream(Numerals.Type.values())
                    .filter(type -> type.name().equalsIgnoreCase(name))
                    .findFirst())
        .orElseThrow(() -> words.error("'" + name + "' is not a type of PLY"));
  }

  private static void read(
      Element element, Numerals data, Soup soup, int vertices, List<IntList> shapes) {
    double[] position = new double[3];
    IntList corners = new IntArrayList(0);
    boolean strip = element.name.equals("tristrips");
    for (Property property : element.properties) {
      int count =
          property.counter == null ? 1 : data.count(property.counter, "the length of a list");
      if (element.name.equals("vertex")
          && property.counter == null
          && AXES.contains(property.name)) {
        position[AXES.indexOf(property.name)] = data.coordinate(property.type, soup);
      } else if ((strip || element.name.equals("face") || element.name.equals("edge"))
          && property.name.startsWith("vertex")) {
        for (int i = 0; i < count; i++) {
          int index = data.integer(property.type, "a vertex number");
          if (index < (strip ? -1 : 0) || index >= vertices) {
            throw data.error(
                "there is no vertex " + index + "; the file has " + vertices + ", numbered from 0");
          }
          corners.add(index);
        }
      } else {
        data.skip(property.type, count);
      }
    }
    if (element.name.equals("vertex")) {
      soup.addVertex(position[0], position[1], position[2]);
    } else if (strip) {
      unroll(corners, shapes);
    } else if (!corners.isEmpty()) {
      shapes.add(corners);
    }
  }

  /** Every other triangle of a strip is turned, and -1 starts a new strip. */
  private static void unroll(IntList strip, List<IntList> shapes) {
    for (int i = 0, run = 0; i < strip.size(); i++) {
      run = strip.getInt(i) < 0 ? 0 : run + 1;
      if (run >= 3) {
        shapes.add(
            IntList.of(
                strip.getInt(i - 1 - run % 2), strip.getInt(i - 2 + run % 2), strip.getInt(i)));
      }
    }
  }
}
