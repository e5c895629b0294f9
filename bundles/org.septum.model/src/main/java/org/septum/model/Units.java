package org.septum.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.septum.geometry.Rational;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;

/** The units of length that a model or a file may state. */
public final class Units {
  private static final Map<String, String> METRES =
      Map.of(
          "um", "1e-6", "mm", "0.001", "cm", "0.01", "m", "1", "km", "1000", "in", "0.0254", "ft",
          "0.3048");

  private Units() {}

  public static List<String> names() {
    return METRES.keySet().stream().sorted(Comparator.comparing(Units::metres)).toList();
  }

  /** The exact length of a unit in metres. */
  public static Rational metres(String unit) {
    String length = METRES.get(unit);
    if (length == null) {
      throw new ModelException(Spelling.unknown("unit", unit, METRES.keySet()));
    }
    return Rational.of(new BigDecimal(length));
  }
}
