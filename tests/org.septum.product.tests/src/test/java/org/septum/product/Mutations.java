package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.septum.model.diagnostic.ModelException;

/** Seeded damage to a file. */
final class Mutations {
  private static final List<String> WORDS =
      List.of(
          "-1",
          "0",
          "1",
          "3",
          "7",
          "2147483647",
          "99999999999",
          "1e308",
          "1e-320",
          "nan",
          "1e99999999999",
          "\n",
          " ",
          "\"",
          "/",
          "\\",
          "#",
          "[",
          "}",
          "\0",
          "é",
          ",");

  private Mutations() {}

  /**
   * Writes one damaged version after another, each of which must be read or be refused by the
   * file's name.
   */
  static void tryAll(
      Path file, byte[] sound, UnaryOperator<byte[]> packing, Consumer<Path> reader) {
    for (int seed = 0; seed < Integer.getInteger("septum.fuzz", 200); seed++) {
      Random random = new Random(seed * 7919L);
      String text = new String(sound, StandardCharsets.ISO_8859_1);
      for (int left = random.nextInt(1, 4); left > 0 && !text.isEmpty(); left--) {
        text = damaged(text, random);
      }
      try {
        reader.accept(Files.write(file, packing.apply(text.getBytes(StandardCharsets.ISO_8859_1))));
      } catch (ModelException e) {
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .contains(file.getFileName().toString())
            .doesNotContain("null", "Exception", "For input string");
      } catch (IOException | RuntimeException e) {
        throw new AssertionError(
            file.getFileName() + ", seed " + seed + ": " + e + " at " + e.getStackTrace()[0], e);
      }
    }
  }

  private static String damaged(String text, Random random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + random.nextInt(1, 30));
    Matcher number = Pattern.compile("\\d+").matcher(text);
    return switch (random.nextInt(8)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + text.substring(end);
      case 2 -> text.substring(0, end) + text.substring(at);
      case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      case 4 ->
          text.substring(0, at) + WORDS.get(random.nextInt(WORDS.size())) + text.substring(at);
      default ->
          number.find(at)
              ? text.substring(0, number.start())
                  + WORDS.get(random.nextInt(11))
                  + text.substring(number.end())
              : text;
    };
  }
}
