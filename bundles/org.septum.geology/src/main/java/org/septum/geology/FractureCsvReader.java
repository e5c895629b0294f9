package org.septum.geology;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.septum.formats.text.Words;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.shape.Shapes;

/**
 * A row of six numbers is a solid box, and a longer one a polygon. Rows without a digit may come
 * before the first.
 */
final class FractureCsvReader extends PolygonListReader {
  /**
   * A spreadsheet's failed cell, such as #N/A or #DIV/0!, starts like a comment but is in a row.
   */
  private static final String FAILED_CELL =
      "#([^\\s,;\"a-z]+[!?]|N/?[A-Z]|#{2,})\"?[,;\\t] *\"?[-+.\\d#]";

  private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*\"?(?!" + FAILED_CELL + ")#.*");

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  void parse(Path file, byte[] text, Listing listing) {
    String plain = COMMENT.matcher(new String(text, StandardCharsets.ISO_8859_1)).replaceAll("");
    // Where semicolons or tabs part the cells, a comma is a decimal point.
    String separator =
        plain.contains(";")
            ? ";"
            : plain.contains("\t") && !Pattern.compile(",[ \t]|\\.").matcher(plain).find()
                ? "\t"
                : plain.contains(",") ? "," : "\\s+";
    List<String> lines = plain.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      List<String> cells =
          Arrays.stream(
                  lines
                      .get(line)
                      .replace("\"", "")
                      .replaceFirst("[\\s;,\\x1a]+$", "")
                      .strip()
                      .split(separator, -1))
              .map(String::strip)
              .toList();
      boolean title =
          listing.boxes.isEmpty()
              && listing.fractures.isEmpty()
              && cells.stream().noneMatch(cell -> cell.matches("[-+]?[.,]?\\d[-+.,\\deE]*"))
              && !cells.get(0).startsWith("#");
      if (!title && !cells.equals(List.of(""))) {
        try {
          row(cells, file, listing);
        } catch (ModelException | IllegalArgumentException e) {
          throw new ModelException(
              Place.of(file, line + 1),
              e instanceof ModelException known ? known.reason() : String.valueOf(e.getMessage()),
              e);
        }
      }
    }
  }

  private static void row(List<String> cells, Path file, Listing listing) {
    cells.stream()
        .filter(cell -> !cell.matches("[^\\s#]+"))
        .findFirst()
        .ifPresent(
            cell -> {
              throw new ModelException("expected a number in each cell, but found '" + cell + "'");
            });
    if (cells.size() % 3 != 0 || cells.size() < 6) {
      throw new ModelException(
          "a row is a box of six numbers or a polygon of three for each corner, but this has "
              + cells.size());
    }
    Words words =
        new Words(
            file,
            String.join(" ", cells).replace(',', '.').getBytes(StandardCharsets.ISO_8859_1),
            false);
    if (cells.size() == 6) {
      Supplier<Vector> corner = () -> Vector.of(words.real(), words.real(), words.real());
      listing.boxes.add(Shapes.box(corner.get(), corner.get()));
    } else {
      listing.fractures.add(List.of(listing.corners(words, cells.size() / 3, () -> {})));
    }
  }
}
