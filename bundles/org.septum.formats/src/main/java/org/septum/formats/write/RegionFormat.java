package org.septum.formats.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.septum.complex.Region;
import org.septum.formats.text.Escapes;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.OutputFormat;

/** A format in which each region is a closed surface of its own, facing outward. */
public abstract class RegionFormat implements OutputFormat {
  /** Writes some of the regions. */
  public abstract void write(Assembly assembly, List<Region> regions, OutputStream out)
      throws IOException;

  @Override
  public final void write(Assembly assembly, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    warn(assembly, warnings);
    write(assembly, assembly.regions(), out);
  }

  /** Says what the format loses of an assembly. */
  public final void warn(Assembly assembly, Consumer<Diagnostic> warnings) {
    if (assembly.regions().isEmpty()) {
      throw new ModelException(
          "a ."
              + extension()
              + " file holds closed regions, and the model has none; write .vtu or .msh");
    }
    RoundingCheck.warn(assembly, warnings);
  }

  static String name(Assembly assembly, Region region) {
    String plain = "region_" + assembly.id(region);
    return assembly.isSolid(region)
        ? plain + "_" + Escapes.word(assembly.groupName(region))
        : plain;
  }
}
