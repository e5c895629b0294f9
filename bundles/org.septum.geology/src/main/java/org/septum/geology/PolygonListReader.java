package org.septum.geology;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.geometry.Box;
import org.septum.geometry.Workers;
import org.septum.model.figure.Figure;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shape;
import org.septum.model.spi.GeometryReader;
import org.septum.model.surface.Bodies;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;

/**
 * A reader of fractures, each a polygon and a member, numbered from 1. One that is flat only to its
 * digits is divided into triangles.
 */
abstract class PolygonListReader implements GeometryReader {
  /** What a file lists. */
  static final class Listing {
    final Soup vertices = new Soup();

    /** Each fracture's polygons. */
    final List<List<int[]>> fractures = new ArrayList<>();

    final List<Shape> boxes = new ArrayList<>();

    /** Reads so many corners from words that may run over several lines. */
    int[] corners(Words words, int count, Runnable before) {
      if (count < 3) {
        throw words.error("a polygon needs three corners, not " + count);
      }
      IntList corners = new IntArrayList();
      while (corners.size() < count) {
        words.findWord();
        before.run();
        corners.add(words.vertex(vertices));
      }
      return corners.toIntArray();
    }
  }

  /** Reads a file's text, which is in UTF-8 or a code page. */
  abstract void parse(Path file, byte[] text, Listing listing);

  static byte[] replaced(byte[] text, String pattern, String by) {
    return new String(text, StandardCharsets.ISO_8859_1)
        .replaceAll(pattern, by)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  public final List<Figure> read(Path file, Reading reading, Workers workers) {
    Listing listing = new Listing();
    parse(file, TextFile.narrow(TextFile.bytes(file)), listing);
    Bodies bodies = new Bodies(listing.vertices);
    for (int i = 0; i < listing.fractures.size(); i++) {
      Bodies.Body body = bodies.loose(String.valueOf(i + 1));
      listing.fractures.get(i).forEach(polygon -> body.add("", polygon));
    }
    List<Figure> figures =
        new ArrayList<>(
            Figure.members(
                listing.boxes.stream()
                    .map(box -> new Evaluator(workers).figures(box, Box.EMPTY))
                    .toList(),
                Collections.nCopies(listing.boxes.size(), "box")));
    figures.addAll(
        listing.fractures.isEmpty() && !figures.isEmpty()
            ? List.of()
            : bodies.figures(new Reading(Reading.Kind.SHEET, reading.creaseDegrees()), workers));
    return figures;
  }
}
