package org.septum.geology;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Region;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Decimals;

/** The block-size distribution. A block's size is the side of a cube of its volume. */
final class Grading {
  static final List<Integer> PERCENTS = List.of(10, 25, 50, 75, 90, 100);
  private static final int LEFT = 70;
  private static final int TOP = 20;
  private static final int WIDTH = 540;
  private static final int HEIGHT = 320;

  private final double[] volumes;

  /** For each block by rising size, the share of all volume in it and those before. */
  private final double[] passing;

  Grading(List<Region> blocks) {
    volumes = blocks.stream().mapToDouble(Region::measure).sorted().toArray();
    passing = volumes.clone();
    IntStream.range(1, passing.length).forEach(i -> passing[i] += passing[i - 1]);
    Arrays.setAll(passing, i -> passing[i] / passing[passing.length - 1]);
  }

  /** The number of the smallest blocks that hold a percentage of the volume. */
  int count(int percent) {
    return 1
        + IntStream.range(0, passing.length)
            .filter(i -> percent < 100 && 100 * passing[i] >= percent - 1e-9)
            .findFirst()
            .orElse(passing.length - 1);
  }

  /** The size of the largest of those. */
  double size(int percent) {
    return Math.cbrt(volumes[count(percent) - 1]);
  }

  void writeCsv(OutputStream stream) throws IOException {
    TextOutput out = new TextOutput(stream, ",");
    out.line("size,volume,blocks,passing");
    for (int i = 0; i < volumes.length; i++) {
      out.add(Decimals.brief(Math.cbrt(volumes[i]), 9))
          .add(Decimals.brief(volumes[i], 12))
          .add(i + 1L)
          .add(Decimals.brief(passing[i], 9))
          .end();
    }
    out.flush();
  }

  /**
   * The share of the volume against the size, whose axis is logarithmic and leaves out the finest
   * thousandth.
   */
  void writeSvg(@Nullable String unit, OutputStream stream) throws IOException {
    int first =
        IntStream.range(0, passing.length).filter(i -> passing[i] > 1e-3).findFirst().orElseThrow();
    int low = (int) Math.floor(Math.log10(volumes[first]) / 3 - 0.01);
    int high = (int) Math.ceil(Math.log10(volumes[volumes.length - 1]) / 3 + 0.01);
    DoubleUnaryOperator x = size -> LEFT + WIDTH * (Math.log10(size) - low) / (high - low);
    Formatter svg = new Formatter(new StringBuilder(), Locale.ROOT);
    svg.format(
        "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='400' font-family='sans-serif'"
            + " font-size='13'>\n"
            + "<rect width='640' height='400' fill='white'/>\n");
    for (int percent = 0; percent <= 100; percent += 25) {
      svg.format(
          "<path d='M%d %d h%d' stroke='#d5d9de'/><text x='%d' y='%d'"
              + " text-anchor='end'>%d</text>\n",
          LEFT,
          TOP + HEIGHT * (100 - percent) / 100,
          WIDTH,
          LEFT - 8,
          TOP + 4 + HEIGHT * (100 - percent) / 100,
          percent);
    }
    for (int tick = 0; tick <= 3 * (high - low); tick++) {
      double size = Math.pow(10, low + Math.floorDiv(tick, 3)) * List.of(1, 2, 5).get(tick % 3);
      svg.format(
          "<path d='M%.1f %d v%d' stroke='#d5d9de'/><text x='%1$.1f' y='%d'"
              + " text-anchor='middle'>%s</text>\n",
          x.applyAsDouble(size),
          TOP,
          HEIGHT,
          TOP + HEIGHT + 18,
          tick % 3 == 0 || high - low < 4 ? Decimals.brief(size, 1) : "");
    }
    svg.format("<path fill='none' stroke='#2f6fb5' stroke-width='2' d='M%d %d", LEFT, TOP + HEIGHT);
    IntStream.range(first, passing.length)
        .filter(
            i ->
                i == first
                    || i == passing.length - 1
                    || (int) (1000 * passing[i]) > (int) (1000 * passing[i - 1]))
        .forEach(
            i ->
                svg.format(
                    " H%.1f V%.1f",
                    x.applyAsDouble(Math.cbrt(volumes[i])), TOP + HEIGHT * (1 - passing[i])));
    svg.format(
        " H%d'/>\n<text x='340' y='385' text-anchor='middle'>block size%s</text>\n",
        LEFT + WIDTH, unit == null ? "" : ", " + Escapes.xml(unit));
    svg.format(
        "<text transform='translate(22 180) rotate(-90)' text-anchor='middle'>volume in blocks up"
            + " to that size, %%</text>\n"
            + "</svg>\n");
    stream.write(svg.toString().getBytes(StandardCharsets.UTF_8));
  }
}
