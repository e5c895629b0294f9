package org.septum.gmsh;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.septum.formats.text.TextFile;

/** The CAD formats, and the units that their files state. */
enum CadFormat {
  STEP("step stp", "\\A\\s*ISO-10303-21"),
  IGES("iges igs", "\\A.{72}S[ 0]{6}1\\s"),
  BREP("brep brp", "^(DBRep_DrawableShape|CASCADE Topology)");

  private static final Map<String, String> STEP_UNITS =
      Map.of(
          "MICRO", "um", "MILLI", "mm", "CENTI", "cm", "$", "m", "KILO", "km", "INCH", "in", "FOOT",
          "ft");
  private static final Map<String, String> IGES_UNITS =
      Map.of("1", "in", "2", "mm", "4", "ft", "6", "m", "7", "km", "9", "um", "10", "cm");
  private static final int IGES_UNIT_FIELD = 14;

  final String extensions;
  final String signature;

  CadFormat(String extensions, String signature) {
    this.extensions = extensions;
    this.signature = signature;
  }

  /**
   * Gmsh gives millimetres whatever the file has, so they also stand in for a unit that Septum has
   * no name for.
   */
  Optional<String> unit(Path file) {
    return this == BREP
        ? Optional.empty()
        : Optional.of(this == STEP ? stepUnit(TextFile.text(file)) : igesUnit(TextFile.text(file)));
  }

  /**
   * An inch is defined by a metric unit that the file then lists too, so it is looked for first.
   */
  private static String stepUnit(String text) {
    return Stream.of(
            "CONVERSION_BASED_UNIT\\s*\\(\\s*'(INCH|FOOT)'",
            "SI_UNIT\\s*\\(\\s*\\.?(\\w+|\\$)\\.?\\s*,\\s*\\.METRE\\.")
        .flatMap(
            pattern ->
                Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).results().limit(1))
        .findFirst()
        .map(found -> STEP_UNITS.getOrDefault(found.group(1).toUpperCase(Locale.ROOT), "mm"))
        .orElse("mm");
  }

  /**
   * The global section has fields with commas between, and text as its length, an H, and its
   * characters.
   */
  private static String igesUnit(String text) {
    String global =
        text.lines()
            .filter(line -> line.length() > 72 && line.charAt(72) == 'G')
            .map(line -> line.substring(0, 72))
            .collect(Collectors.joining());
    Matcher field = Pattern.compile("\\s*(?:(\\d{1,4})H|([^,]*))").matcher(global);
    for (int number = 1, at = 0;
        at < global.length() && field.region(at, global.length()).lookingAt();
        number++) {
      if (number == IGES_UNIT_FIELD) {
        return IGES_UNITS.getOrDefault(field.group().strip(), "mm");
      }
      at =
          global.indexOf(
                  ',',
                  field.end() + (field.group(1) == null ? 0 : Integer.parseInt(field.group(1))))
              + 1;
      at = at == 0 ? global.length() : at;
    }
    return "mm";
  }
}
