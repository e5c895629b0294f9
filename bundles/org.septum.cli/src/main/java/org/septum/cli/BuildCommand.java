package org.septum.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.septum.formats.Outputs;
import org.septum.model.Assembly;
import org.septum.model.spi.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "build",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Subdivide, list the regions, materials and contacts, and write the complex.",
    footer = {
      "",
      "Formats:",
      "  .vtu .msh .poly  every face once, with the region on either side",
      "  .stl .obj        each region closed; {region} in the name gives a file each",
      "  .csv             a row for each region and each contact",
      "  .septum          the exact complex, to open again",
      "",
      "Examples:",
      "  septum build parts/*.stl -o assembly.vtu -o assembly.poly",
      "  septum build examples/reinforced-beam.yaml --set span=4 --report -",
      "  septum build examples/frame.yaml -o 'block-{region}.stl'"
    })
final class BuildCommand extends ModelCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a file, in the format of its extension. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Override
  List<Path> plannedFiles(Registry registry) {
    files.forEach(registry::outputFormat);
    return files;
  }

  @Override
  Outcome run(Assembly assembly, Outputs outputs) throws IOException {
    for (Path file : files) {
      outputs.add(file, assembly);
    }
    return new Outcome(out -> Summary.print(assembly, out), Map.of(), 0);
  }
}
