package org.septum.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.MeshOutput;
import org.septum.formats.Outputs;
import org.septum.formats.Report;
import org.septum.geometry.Decimals;
import org.septum.mesh.Block;
import org.septum.mesh.Quality;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.MeshSettings;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "mesh",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Subdivide, and fill the regions with conforming tetrahedra.",
    footer = {
      "",
      "Formats:",
      "  .inp  Abaqus and CalculiX, with sections, supports and loads",
      "  .bdf  Nastran, with the same",
      "  .msh  Gmsh    .vtu  VTK    .mesh  Medit    .exo  Exodus II",
      "",
      "Examples:",
      "  septum mesh examples/reinforced-beam.yaml -o beam.inp -o beam.vtu",
      "  septum mesh parts/*.stl --size 0.005 --order 2 -o parts.msh"
    })
final class MeshCommand extends ModelCommand {
  private static final int BAR = 40;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a file, in the format of its extension. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "H",
      description = "The target edge length, where no part or set has its own.")
  @Nullable Double size;

  @Option(names = "--order", paramLabel = "1|2", description = "Of the elements.")
  @Nullable Integer order;

  @Option(
      names = "--msh-version",
      paramLabel = "4.1|2.2",
      description = "Of a .msh file (default: 4.1).")
  String mshVersion = "4.1";

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "The mesher: septum, or gmsh if that is installed.")
  @Nullable String engine;

  @Override
  List<Path> plannedFiles(Registry registry) {
    if (size != null && !(size > 0 && Double.isFinite(size))) {
      throw new ModelException("--size must be positive");
    }
    if (!List.of("4.1", "2.2").contains(mshVersion)
        || (order != null && order != 1 && order != 2)) {
      throw new ModelException("--order is 1 or 2, and --msh-version is 4.1 or 2.2");
    }
    files.forEach(file -> format(file, registry));
    return files;
  }

  private MeshOutput format(Path file, Registry registry) {
    return MeshOutput.of(
        file,
        mshVersion.equals("2.2") && Registry.extension(file).equals("msh")
            ? "msh2"
            : Registry.extension(file),
        registry);
  }

  @Override
  Outcome run(Assembly assembly, Outputs outputs) throws IOException {
    files.forEach(file -> format(file, outputs.registry()).check(assembly));
    MeshSettings own = assembly.model().mesh();
    TetMesh mesh =
        TetMesh.of(
            assembly,
            new MeshSettings(
                    size != null ? size : own.size(),
                    order != null ? order : own.order(),
                    own.deviation(),
                    own.periodic())
                .withEngine(engine != null ? engine : own.engine()),
            outputs.registry(),
            assembly.workers());
    assembly.workers().stage("Writing");
    mesh.diagnostics().forEach(outputs::warn);
    for (Path file : files) {
      outputs.add(format(file, outputs.registry()), mesh);
    }
    return new Outcome(out -> print(mesh, out), Map.of("mesh", Report.describe(mesh)), 0);
  }

  private static void print(TetMesh mesh, PrintWriter out) {
    Summary.print(mesh.assembly(), out);
    int tetrahedra = mesh.count(Block.Kind.TETRAHEDRON);
    out.println();
    out.println(
        (tetrahedra > 0
                ? Table.count(tetrahedra, "tetrahedron", "tetrahedra")
                : Table.count(mesh.count(Block.Kind.TRIANGLE), "triangle", "triangles")
                    + " and "
                    + Table.count(mesh.count(Block.Kind.LINE), "line", "lines"))
            + " of order "
            + mesh.settings().order()
            + " on "
            + Table.count(mesh.nodeCount(), "node", "nodes")
            + ", at size "
            + Table.number(mesh.settings().size()));
    List<Integer> counts = mesh.quality().histogram();
    int most = Collections.max(counts);
    Table.print(
        out,
        IntStream.range(0, tetrahedra == 0 ? 0 : counts.size()).boxed().toList(),
        step ->
            List.of(
                step * Quality.STEP_DEGREES + "-" + (step + 1) * Quality.STEP_DEGREES,
                Table.number(counts.get(step)),
                "#".repeat((int) Math.ceil((double) BAR * counts.get(step) / most))),
        " least angle",
        " tetrahedra",
        "");
    Table.print(
        out,
        mesh.quality().worst(),
        worst ->
            List.of(
                String.valueOf(worst.number() + 1),
                Decimals.brief(worst.degrees(), 3),
                String.valueOf(mesh.assembly().id(worst.region())),
                worst.at().toString()),
        " worst element",
        " angle",
        " region",
        "at");
  }
}
