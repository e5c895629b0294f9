package example.ibeam;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.septum.formats.text.Escapes;
import org.septum.geometry.Decimals;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.OutputFormat;

/** A line for each material, with its mass. */
final class BillOfMaterials implements OutputFormat {
  static String lines(Assembly assembly) {
    return assembly.model().materials().stream()
        .map(
            material ->
                Escapes.csv(material.name())
                    + ","
                    + Decimals.brief(
                        assembly.volume(material)
                            * material.properties().getOrDefault("density", 0.0),
                        6)
                    + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public String extension() {
    return "bom";
  }

  @Override
  public void write(Assembly assembly, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    out.write(("material,mass\n" + lines(assembly)).getBytes(StandardCharsets.UTF_8));
  }
}
