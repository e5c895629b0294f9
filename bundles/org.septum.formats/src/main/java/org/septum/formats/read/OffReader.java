package org.septum.formats.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.model.spi.FileHead;
import org.septum.model.surface.Soup;

/** OFF in text. Colours, normals and texture coordinates at the ends of lines are ignored. */
public final class OffReader extends SoupReader {
  private static final Pattern HEADER = Pattern.compile("(ST)?C?N?OFF", Pattern.CASE_INSENSITIVE);

  @Override
  public List<String> extensions() {
    return List.of("off");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("^\\s*(ST)?C?N?OFF[\\s\\d]") && !head.text().contains("\0");
  }

  @Override
  Soup parse(Path file, byte[] bytes) {
    Words words = new Words(file, TextFile.narrow(bytes), false);
    words.findWord();
    Matcher header = HEADER.matcher(words.peek());
    words.skip(header.lookingAt() ? header.end() : 0);
    words.findWord();
    int vertices = count(words, "the number of vertices");
    int faces = count(words, "the number of faces");
    Soup soup = new Soup();
    for (int vertex = 0; vertex < vertices; vertex++) {
      nextLine(words, vertex, vertices, "vertices");
      words.vertex(soup);
    }
    IntList corners = new IntArrayList();
    for (int face = 0; face < faces; face++) {
      nextLine(words, face, faces, "faces");
      readFace(words, soup, corners);
    }
    words.skipWords();
    if (words.findWord()) {
      throw words.error(
          "the header promises "
              + vertices
              + " vertices and "
              + faces
              + " faces, but the file goes on");
    }
    return soup;
  }

  private static int count(Words words, String what) {
    int count = words.integer(what);
    if (count < 0) {
      throw words.error(what + " is negative");
    }
    return count;
  }

  private static void nextLine(Words words, int done, int promised, String what) {
    words.skipWords();
    if (!words.findWord()) {
      throw words.error("the file ends after " + done + " of its " + promised + " " + what);
    }
  }

  private static void readFace(Words words, Soup soup, IntList corners) {
    corners.clear();
    for (int size = count(words, "the number of corners"); size > 0; size--) {
      int index = words.integer("a vertex number");
      if (index < 0 || index >= soup.vertexCount()) {
        throw words.error(
            "there is no vertex "
                + index
                + "; the file has "
                + soup.vertexCount()
                + ", numbered from 0");
      }
      corners.add(index);
    }
    soup.addElement(corners);
  }
}
