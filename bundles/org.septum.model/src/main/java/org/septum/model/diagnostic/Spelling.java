package org.septum.model.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.TreeSet;

/** Helps with names that are not known. */
public final class Spelling {
  private static final int LONGEST = 80;

  private Spelling() {}

  /** A message such as "unknown key 'raduis'; did you mean 'radius'?". */
  public static String unknown(String kind, String name, Collection<String> known) {
    String start = "unknown " + kind + " '" + name + "'";
    return known.stream()
        .min(
            Comparator.comparingInt((String candidate) -> distance(name, candidate))
                .thenComparing(Comparator.naturalOrder()))
        .map(
            nearest ->
                start
                    + (distance(name, nearest) <= Math.max(2, name.length() / 2)
                        ? "; did you mean '" + nearest + "'?"
                        : "; the nearest is '" + nearest + "'")
                    + (known.size() > 1 && known.size() <= 12
                        ? " (known: " + String.join(", ", new TreeSet<>(known)) + ")"
                        : ""))
        .orElse(start + "; none is defined");
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours, ignoring case. */
  private static int distance(String first, String second) {
    String a = first.substring(0, Math.min(LONGEST, first.length())).toLowerCase(Locale.ROOT);
    String b = second.substring(0, Math.min(LONGEST, second.length())).toLowerCase(Locale.ROOT);
    int[][] costs = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          costs[i][j] = i + j;
          continue;
        }
        costs[i][j] =
            Math.min(
                costs[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                1 + Math.min(costs[i - 1][j], costs[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          costs[i][j] = Math.min(costs[i][j], costs[i - 2][j - 2] + 1);
        }
      }
    }
    return costs[a.length()][b.length()];
  }
}
