package org.septum.formats.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.formats.text.Vtu;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Material;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.OutputFormat;

/** The complex for ParaView. Field data gives the numbers of materials and parts by name. */
public final class VtuFormat implements OutputFormat {
  /** VTK's cell types for a vertex, a line and a triangle. */
  private static final List<Integer> TYPES = List.of(1, 3, 5);

  @Override
  public String extension() {
    return "vtu";
  }

  @Override
  public void write(Assembly assembly, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Boundaries all = new Boundaries(assembly, warnings);
    Vtu out = new Vtu(stream);
    out.names("material", assembly.model().materials().stream().map(Material::name).toList());
    out.names("part", assembly.model().parts().stream().map(Part::name).toList());
    out.points(all.points.size(), all.points::get);
    out.cells(
        all.entities.stream()
            .map(
                entity ->
                    new Vtu.Run(
                        TYPES.get(entity.cell().dimension()), entity.corners(), entity.nodes()))
            .toList());
    IntFunction<Region> back = run -> all.entities.get(run).region(false);
    IntFunction<Region> front = run -> all.entities.get(run).region(true);
    writeRegions(
        out, assembly, "", run -> back.apply(run).isBounded() ? back.apply(run) : front.apply(run));
    writeRegions(out, assembly, "_back", back);
    writeRegions(out, assembly, "_front", front);
    IntFunction<Cell> cell = run -> all.entities.get(run).cell();
    out.cellArray(
        "face", run -> cell.apply(run) instanceof Face ? all.entities.get(run).number() : 0);
    out.cellArray(
        "part",
        run ->
            assembly.origins(cell.apply(run)).stream()
                .mapToInt(origin -> assembly.position(origin.part()) + 1)
                .max()
                .orElse(0));
    for (CellSet set : assembly.model().sets()) {
      Set<Cell> cells = new HashSet<>(assembly.cells(set));
      out.cellArray(
          "set:" + set.name(),
          run ->
              Stream.of(cell, back, front).anyMatch(each -> cells.contains(each.apply(run)))
                  ? 1
                  : 0);
    }
    out.finish(Map.of());
  }

  private static void writeRegions(
      Vtu out, Assembly assembly, String suffix, IntFunction<Region> regions) throws IOException {
    out.cellArray("region" + suffix, run -> assembly.id(regions.apply(run)));
    out.cellArray(
        "material" + suffix,
        run ->
            assembly
                    .material(regions.apply(run))
                    .map(assembly.model().materials()::indexOf)
                    .orElse(-1)
                + 1);
  }
}
