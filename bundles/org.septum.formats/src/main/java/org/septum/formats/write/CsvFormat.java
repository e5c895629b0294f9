package org.septum.formats.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.septum.complex.Region;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.model.Assembly;
import org.septum.model.Contact;
import org.septum.model.Material;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.OutputFormat;

/** One table with a row for each region and each contact, told apart by the first column. */
public final class CsvFormat implements OutputFormat {
  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public void write(Assembly assembly, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    out.line(
        "kind,region,parts,material,other_region,other_parts,other_material,volume,area,length,points,x,y,z");
    List<String> labels =
        assembly.regions().stream()
            .map(
                region ->
                    assembly.id(region)
                        + ","
                        + Escapes.csv(
                            assembly.parts(region).stream()
                                .map(Part::name)
                                .collect(Collectors.joining(" + ")))
                        + ","
                        + Escapes.csv(assembly.material(region).map(Material::name).orElse("")))
            .toList();
    for (Region region : assembly.regions()) {
      Point point = assembly.pointIn(region);
      out.line(
          "region,"
              + labels.get(assembly.id(region) - 1)
              + ",,,,"
              + measure(region.measure())
              + ","
              + measure(region.boundaryArea())
              + ",,,"
              + point.x()
              + ","
              + point.y()
              + ","
              + point.z());
    }
    for (Contact contact : assembly.contacts()) {
      out.line(
          "contact,"
              + labels.get(assembly.id(contact.first()) - 1)
              + ","
              + labels.get(assembly.id(contact.second()) - 1)
              + ",,"
              + measure(contact.area())
              + ","
              + measure(contact.length())
              + ","
              + contact.points()
              + ",,,");
    }
    out.flush();
  }

  private static String measure(double value) {
    return Decimals.brief(value, 14);
  }
}
