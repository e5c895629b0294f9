package org.septum.formats.write;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.OutputFormat;

/**
 * Gmsh 4.1, in text. Each face is a surface, and each region a volume, by its id, that they bound.
 */
public final class MshFormat implements OutputFormat {
  /** Gmsh's element types for a point, a line and a triangle. */
  private static final List<Integer> TYPES = List.of(15, 1, 2);

  @Override
  public String extension() {
    return "msh";
  }

  @Override
  public void write(Assembly assembly, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Boundaries all = new Boundaries(assembly, warnings);
    PhysicalGroups groups =
        new PhysicalGroups(assembly, all.entities.stream().map(Boundaries.Entity::cell).toList());
    TextOutput out = new TextOutput(stream);
    out.line("$MeshFormat\n4.1 0 8\n$EndMeshFormat");
    groups.writeNames(out, warnings);
    writeEntities(out, all, groups, assembly);
    writeNodes(out, all);
    writeElements(out, all);
    writeData(out, all, "region_back", entity -> assembly.id(entity.region(false)));
    writeData(out, all, "region_front", entity -> assembly.id(entity.region(true)));
    out.flush();
  }

  private static void writeEntities(
      TextOutput out, Boundaries all, PhysicalGroups groups, Assembly assembly) throws IOException {
    long[] counts = {0, 0, 0, assembly.regions().size()};
    Object2IntOpenHashMap<Cell> numbers = new Object2IntOpenHashMap<>();
    for (Boundaries.Entity entity : all.entities) {
      counts[entity.cell().dimension()]++;
      numbers.put(entity.cell(), entity.number());
    }
    out.line("$Entities");
    out.line(counts);
    for (Boundaries.Entity entity : all.entities) {
      Box box = entity.cell().bounds();
      out.add(entity.number()).add(box.corner(0));
      (entity.cell() instanceof Vertex
              ? out.add(groups.tagsOf(entity.cell()))
              : out.add(box.corner(7)).add(groups.tagsOf(entity.cell())).add(0))
          .end();
    }
    for (Region region : assembly.regions()) {
      long[] surfaces =
          region.uses().stream()
              .filter(use -> use.opposite().region() != region)
              .mapToLong(use -> (use.front() ? -1L : 1L) * numbers.getInt(use.face()))
              .toArray();
      out.add(assembly.id(region))
          .add(region.bounds().corner(0))
          .add(region.bounds().corner(7))
          .add(groups.tagsOf(region))
          .add(surfaces.length)
          .line(surfaces);
    }
    out.line("$EndEntities");
  }

  private static void writeNodes(TextOutput out, Boundaries all) throws IOException {
    out.line("$Nodes");
    out.line(
        all.entities.size(), all.points.size(), Math.min(1, all.points.size()), all.points.size());
    int from = 0;
    for (Boundaries.Entity entity : all.entities) {
      int to = Math.max(from, Arrays.stream(entity.nodes()).max().orElse(0) + 1);
      out.line(entity.cell().dimension(), entity.number(), 0, to - from);
      for (int node = from; node < to; node++) {
        out.line(node + 1L);
      }
      for (Point point : all.points.subList(from, to)) {
        out.add(point).end();
      }
      from = to;
    }
    out.line("$EndNodes");
  }

  private static void writeElements(TextOutput out, Boundaries all) throws IOException {
    out.line("$Elements");
    out.line(
        all.entities.size(),
        all.simplexCount(),
        Math.min(1, all.simplexCount()),
        all.simplexCount());
    int tag = 0;
    for (Boundaries.Entity entity : all.entities) {
      out.line(
          entity.cell().dimension(),
          entity.number(),
          TYPES.get(entity.cell().dimension()),
          entity.size());
      for (int first = 0; first < entity.nodes().length; first += entity.corners()) {
        out.add(++tag);
        for (int corner = 0; corner < entity.corners(); corner++) {
          out.add(entity.nodes()[first + corner] + 1L);
        }
        out.end();
      }
    }
    out.line("$EndElements");
  }

  private static void writeData(
      TextOutput out, Boundaries all, String name, ToIntFunction<Boundaries.Entity> values)
      throws IOException {
    out.line("$ElementData\n1\n\"" + name + "\"\n1\n0.0\n3\n0\n1\n" + all.simplexCount());
    int tag = 0;
    for (Boundaries.Entity entity : all.entities) {
      int value = values.applyAsInt(entity);
      for (int i = 0; i < entity.size(); i++) {
        out.line(++tag, value);
      }
    }
    out.line("$EndElementData");
  }
}
