package org.septum.formats.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.FileHead;
import org.septum.model.surface.Soup;

/** STL, binary or text. Each named solid of a text file is a group. Stored normals are ignored. */
public final class StlReader extends SoupReader {
  private static final int HEADER = 84;
  private static final int RECORD = 50;

  @Override
  public List<String> extensions() {
    return List.of("stl");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("\\A\\s*solid\\b[^\\x00]*\\bfacet\\b")
        || (head.size() > HEADER
            && head.bytes().length >= HEADER
            && head.size()
                == HEADER
                    + RECORD
                        * Integer.toUnsignedLong(
                            ByteBuffer.wrap(head.bytes())
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getInt(HEADER - 4)));
  }

  /**
   * Binary files often start with "solid" too, so the size decides, and failing that a zero byte.
   */
  @Override
  Soup parse(Path file, byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long count = bytes.length < HEADER ? -1 : Integer.toUnsignedLong(buffer.getInt(HEADER - 4));
    if (bytes.length == HEADER + RECORD * count && count >= 0) {
      return binary(buffer, (int) count);
    }
    byte[] text = TextFile.narrow(bytes);
    if (count < 0
        || (IntStream.range(0, Math.min(text.length, 4096)).noneMatch(i -> text[i] == 0)
            && (text == bytes || new Words(file, text, false).findWord()))) {
      return text(new Words(file, text, false));
    }
    int held = (bytes.length - HEADER) / RECORD;
    if (count > held || (count > 0 && count < held && (bytes.length - HEADER) % RECORD == 0)) {
      throw new ModelException(
          "the header promises "
              + count
              + " triangles, but the file holds "
              + held
              + (count > held ? "; it may be cut short" : ""));
    }
    return binary(buffer, (int) (count == 0 ? held : count));
  }

  private static Soup binary(ByteBuffer buffer, int count) {
    Soup soup = new Soup();
    IntList corners = new IntArrayList(new int[3]);
    for (int triangle = 0; triangle < count; triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        int at = HEADER + RECORD * triangle + 12 * (corner + 1);
        try {
          corners.set(
              corner,
              soup.addVertex(
                  buffer.getFloat(at), buffer.getFloat(at + 4), buffer.getFloat(at + 8)));
        } catch (IllegalArgumentException e) {
          throw new ModelException(
              Place.NOWHERE, "triangle " + (triangle + 1) + ": " + e.getMessage(), e);
        }
      }
      soup.addPolygon(corners);
    }
    return soup;
  }

  private static Soup text(Words words) {
    Soup soup = new Soup();
    IntList corners = new IntArrayList();
    boolean inFacet = false;
    boolean inSolid = false;
    while (words.findWord()) {
      if (inFacet && words.take("vertex")) {
        corners.add(words.vertex(soup));
      } else if (!inFacet && words.take("facet")) {
        inFacet = true;
        skipNormal(words);
      } else if (inFacet && words.take("endfacet")) {
        if (corners.size() < 3) {
          throw words.error("a facet has " + corners.size() + " vertices, and needs three");
        }
        soup.addPolygon(corners);
        corners.clear();
        inFacet = false;
      } else if (!inFacet && words.take("solid")) {
        soup.startGroup(words.rest());
        inSolid = true;
      } else if (!inFacet && (words.take("endsolid") || words.take("end") || words.take("color"))) {
        words.rest();
        inSolid = false;
      } else if (!inFacet
          || !(words.take("outer") || words.take("loop") || words.take("endloop"))) {
        throw words.error(
            "expected "
                + (inFacet
                    ? "'vertex' or 'endfacet'"
                    : inSolid ? "'facet' or 'endsolid'" : "'solid'")
                + ", but found '"
                + words.peek()
                + "'");
      }
    }
    if (inFacet) {
      throw words.error("the file ends within a facet; it may be cut short");
    }
    return soup;
  }

  private static void skipNormal(Words words) {
    while (words.hasWord() && !words.take("outer")) {
      words.skipWord();
    }
  }
}
