package org.septum.formats.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.septum.complex.Face;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Point;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.OutputFormat;

/** TetGen's piecewise linear complex. A facet's marker is its face's number; a wire's is 0. */
public final class PolyFormat implements OutputFormat {
  @Override
  public String extension() {
    return "poly";
  }

  @Override
  public void write(Assembly assembly, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Boundaries all = new Boundaries(assembly, warnings);
    TextOutput out = new TextOutput(stream);
    out.line("# nodes");
    out.line(all.points.size(), 3, 0, 0);
    for (int node = 0; node < all.points.size(); node++) {
      out.add(node + 1L).add(all.points.get(node)).end();
    }
    List<Boundaries.Entity> entities =
        all.entities.stream().filter(entity -> entity.corners() > 1).toList();
    out.line("# facets");
    out.line(entities.stream().mapToInt(Boundaries.Entity::size).sum(), 1);
    for (Boundaries.Entity entity : entities) {
      writeFacets(out, entity, assembly);
    }
    out.line("# holes\n0\n# regions");
    out.line(assembly.regions().size());
    List<Point> points =
        assembly
            .workers()
            .map(assembly.regions().size(), i -> assembly.pointIn(assembly.regions().get(i)));
    for (int id = 1; id <= points.size(); id++) {
      out.add(id)
          .add(points.get(id - 1))
          .add(id, -1)
          .line("# " + Escapes.word(assembly.groupName(assembly.regions().get(id - 1))));
    }
    out.flush();
  }

  private static void writeFacets(TextOutput out, Boundaries.Entity entity, Assembly assembly)
      throws IOException {
    if (entity.cell() instanceof Face face) {
      Set<String> sheets =
          assembly.origins(face).stream()
              .map(origin -> Escapes.word(origin.part().name()))
              .collect(Collectors.toCollection(TreeSet::new));
      out.line(
          "# face "
              + entity.number()
              + ": region "
              + assembly.id(face.back())
              + " behind, "
              + assembly.id(face.front())
              + " in front; of "
              + String.join(" ", sheets.stream().limit(4).toList()));
    }
    for (int first = 0; first < entity.nodes().length; first += entity.corners()) {
      out.line(1, 0, entity.cell() instanceof Face ? entity.number() : 0);
      out.add(entity.corners());
      for (int corner = 0; corner < entity.corners(); corner++) {
        out.add(entity.nodes()[first + corner] + 1L);
      }
      out.end();
    }
  }
}
