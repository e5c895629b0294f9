package org.septum.geology;

import java.nio.file.Path;
import java.util.List;
import org.septum.formats.text.Words;
import org.septum.model.spi.FileHead;

/**
 * The polygon list of dfnWorks: their number, and then for each its number of corners and those in
 * braces.
 */
final class DfnWorksReader extends PolygonListReader {
  @Override
  public List<String> extensions() {
    return List.of("dat");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has("^\\s*nPolygons\\s*:");
  }

  @Override
  void parse(Path file, byte[] text, Listing listing) {
    Words words = new Words(file, replaced(text, "[{},:]|//.*", " "), false);
    if (!words.findWord() || !words.take("npolygons")) {
      throw words.error("a dfnWorks polygon list starts with 'nPolygons:'");
    }
    int promised = words.integer("the number of polygons");
    while (words.findWord()) {
      listing.fractures.add(
          List.of(listing.corners(words, words.integer("the number of corners"), () -> {})));
    }
    if (listing.fractures.size() != promised) {
      throw words.error(
          "the file promises " + promised + " polygons, but has " + listing.fractures.size());
    }
  }
}
