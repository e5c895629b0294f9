package org.septum.geology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.formats.text.Words;
import org.septum.model.spi.FileHead;

/** FracMan's text format: flat and tessellated fractures. Their properties are skipped. */
final class FabReader extends PolygonListReader {
  @Override
  public List<String> extensions() {
    return List.of("fab");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("^\\s*BEGIN\\s+FORMAT");
  }

  @Override
  void parse(Path file, byte[] text, Listing listing) {
    Words words = new Words(file, replaced(text, "=", " "), false);
    for (; words.findWord(); words.skipLine()) {
      if (words.take("xaxis") && !words.take("east")) {
        throw words.error("x must point east; export the file with that axis");
      }
      String section = words.take("begin") ? words.keyword() : "";
      while (section.matches("(tess)?fracture") && !atEnd(words)) {
        words.integer("a fracture's number");
        int count = words.integer("the number of corners");
        listing.fractures.add(
            section.equals("fracture")
                ? flat(words, count, listing)
                : tessellated(words, count, listing));
      }
    }
  }

  private static boolean atEnd(Words words) {
    if (!words.findWord()) {
      throw words.error("the file ends among its fractures; it may be cut short");
    }
    return words.take("end");
  }

  /** Numbered lines, whose first follows the fracture's properties. */
  private static int[] nodes(Words words, int count, Listing listing) {
    words.skipLine();
    int[] number = {0};
    int[] nodes =
        listing.corners(
            words,
            count,
            () -> {
              if (words.integer("a corner's number") != ++number[0]) {
                throw words.error("expected the corner " + number[0]);
              }
            });
    words.skipLine();
    return nodes;
  }

  /** The last line, numbered 0, is its normal. */
  private static List<int[]> flat(Words words, int count, Listing listing) {
    int[] corners = nodes(words, count, listing);
    if (!words.findWord() || words.integer("0 and the normal") != 0) {
      throw words.error("expected 0 and the normal");
    }
    words.skipLine();
    return List.of(corners);
  }

  private static List<int[]> tessellated(Words words, int count, Listing listing) {
    int triangles = words.integer("the number of triangles");
    int[] nodes = nodes(words, count, listing);
    List<int[]> polygons = new ArrayList<>();
    for (; polygons.size() < triangles; words.skipLine()) {
      words.findWord();
      words.integer("a triangle's number");
      polygons.add(
          IntStream.range(0, 3)
              .map(i -> words.integer("a corner's number"))
              .map(
                  number -> {
                    if (number < 1 || number > count) {
                      throw words.error("there is no corner " + number);
                    }
                    return nodes[number - 1];
                  })
              .toArray());
    }
    return polygons;
  }
}
