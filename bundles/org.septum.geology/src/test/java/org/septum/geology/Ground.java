package org.septum.geology;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.septum.formats.Inputs;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.figure.Figure;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Registry;

/** Builds models from text. */
final class Ground {
  static final String MASS = "parts:\n- {name: mass, box: {min: [0, 0, 0], max: [10, 10, 10]}}\n";

  private Ground() {}

  static Assembly build(String text) {
    return Assembly.of(new Inputs().model(Path.of("m.yaml"), text));
  }

  static Analysis.Result analyse(Assembly assembly, String name, Map<String, String> values) {
    Registry registry = Registry.onClassPath();
    return registry.services(Analysis.class).get(name).run(assembly, values, registry);
  }

  static String file(Analysis.Result result, String extension) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    result.files().get(extension).write(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  static List<Figure> members(Assembly assembly, String part) {
    return assembly.figures(assembly.model().part(part).orElseThrow());
  }

  static double area(Figure figure) {
    return Sum.of(
        figure.patches(), patch -> patch.dimension() == 2 ? patch.areaVector().length() : 0);
  }
}
