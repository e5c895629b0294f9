package org.septum.formats.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.model.spi.FileHead;
import org.septum.model.surface.Soup;

/** Wavefront OBJ: faces, lines and points, in groups named by {@code o} and {@code g}. */
public final class ObjReader extends SoupReader {
  /** Statements on looks, which do not change the geometry. */
  private static final Set<String> IGNORED =
      Set.of(
          "vt",
          "vn",
          "vp",
          "vc",
          "s",
          "mg",
          "usemtl",
          "mtllib",
          "usemap",
          "maplib",
          "bevel",
          "c_interp",
          "d_interp",
          "lod",
          "shadow_obj",
          "trace_obj");

  @Override
  public List<String> extensions() {
    return List.of("obj");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("^v([ \\t]+[-+.\\d][^\\s]*){3}") && !head.text().contains("\0");
  }

  /** Vertices are read first, since a face may come before those that it uses. */
  @Override
  Soup parse(Path file, byte[] bytes) {
    byte[] text = TextFile.narrow(bytes);
    Soup soup = new Soup();
    for (Words words = new Words(file, text, true); words.findWord(); words.skipWords()) {
      if (words.take("v")) {
        words.vertex(soup);
      }
    }
    int vertices = 0;
    String object = "";
    for (Words words = new Words(file, text, true); words.findWord(); words.skipWords()) {
      if (words.take("v")) {
        vertices++;
      } else if (words.take("f") || words.take("fo")) {
        soup.addPolygon(indices(words, soup, vertices, 3));
      } else if (words.take("l")) {
        IntList chain = indices(words, soup, vertices, 2);
        IntStream.range(1, chain.size())
            .forEach(i -> soup.addLine(chain.getInt(i - 1), chain.getInt(i)));
      } else if (words.take("p")) {
        indices(words, soup, vertices, 1).forEach(soup::addPoint);
      } else if (words.take("o")) {
        object = words.rest();
        soup.startGroup(object);
      } else if (words.take("g")) {
        String group = words.rest();
        soup.startGroup(group.isEmpty() || group.equals("default") ? object : group);
      } else if (!words.take("vt")
          && !words.take("vn")
          && !IGNORED.contains(words.peek().toLowerCase(Locale.ROOT))) {
        throw words.error("'" + words.peek() + "' is not a statement of a polygonal OBJ file");
      }
    }
    return soup;
  }

  private static IntList indices(Words words, Soup soup, int soFar, int least) {
    IntList indices = new IntArrayList(4);
    while (words.hasWord() || indices.size() < least) {
      int written = words.integer("a vertex number");
      int index = written < 0 ? soFar + written : written - 1;
      if (index < 0 || index >= soup.vertexCount()) {
        throw words.error(
            "there is no vertex "
                + written
                + "; the file has "
                + soup.vertexCount()
                + ", numbered from 1");
      }
      indices.add(index);
    }
    return indices;
  }
}
