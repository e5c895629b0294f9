package org.septum.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Rational;

/**
 * What a region is made of.
 *
 * @param dominance where parts overlap, the highest wins
 * @param properties constants such as {@code young}, {@code poisson} and {@code density}
 * @param color as {@code #rrggbb}, or null for an automatic one
 */
public record Material(
    String name, Rational dominance, Map<String, Double> properties, @Nullable String color) {
  private static final Pattern COLOR = Pattern.compile("#[0-9a-fA-F]{6}");

  public Material {
    Names.check(name, "material");
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    if (color != null && !COLOR.matcher(color).matches()) {
      throw new IllegalArgumentException("a color is written \"#rrggbb\", with the quotes");
    }
  }

  public static Material of(String name, int dominance) {
    return new Material(name, Rational.of(dominance), Map.of(), null);
  }
}
