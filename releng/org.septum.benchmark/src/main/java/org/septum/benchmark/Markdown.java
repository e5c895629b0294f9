package org.septum.benchmark;

import java.util.Locale;
import org.septum.geometry.Decimals;

/** Prints tables as the manual has them. */
final class Markdown {
  private Markdown() {}

  static void head(String... titles) {
    System.out.println();
    row(titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String seconds(double seconds) {
    return Decimals.brief(seconds, 3) + " s";
  }

  static String gigabytes(double bytes) {
    return Decimals.brief(bytes / 1e9, 3) + " GB";
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String bound(double bound, boolean holds) {
    return Decimals.brief(bound, 3) + (holds ? "" : ", missed");
  }
}
