package org.septum.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.septum.complex.Region;
import org.septum.formats.Outputs;
import org.septum.formats.SectionDrawing;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.model.Assembly;
import org.septum.model.Section;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "section",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Draw an exact cut as SVG, coloured by material.",
    footer = {
      "",
      "Example:",
      "  septum section examples/reinforced-beam.yaml --plane 1,0,0,1,0,0 -o cut.svg"
    })
final class SectionCommand extends ModelCommand {
  @Option(
      names = "--plane",
      required = true,
      paramLabel = "X,Y,Z,NX,NY,NZ",
      description = "A point and a normal, which points at the viewer.")
  String plane = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.svg",
      description = "The drawing.")
  Path file = Path.of("");

  @Override
  List<Path> plannedFiles(Registry registry) {
    if (!Registry.extension(file).equals("svg")) {
      throw new ModelException(Place.of(file, 0), "a section is written as .svg");
    }
    plane();
    return List.of(file);
  }

  private Plane plane() {
    List<Vector> vectors = vectors("--plane", plane, "X,Y,Z,NX,NY,NZ");
    return ModelException.at(
        Place.NOWHERE, () -> Plane.of(Point.of(vectors.get(0)), vectors.get(1)));
  }

  @Override
  Outcome run(Assembly assembly, Outputs outputs) throws IOException {
    Section section = Section.of(assembly, plane());
    outputs.add(file, out -> SectionDrawing.write(assembly, section, out));
    List<Region> regions = List.copyOf(section.areas().keySet());
    Consumer<PrintWriter> table =
        out -> {
          out.println("The plane cuts " + Table.count(regions.size(), "region", "regions") + ".");
          Table.print(
              out,
              regions,
              region ->
                  List.of(
                      String.valueOf(assembly.id(region)),
                      Summary.parts(assembly, region),
                      Summary.material(assembly, region),
                      Table.number(section.area(region))),
              " region",
              "parts",
              "material",
              " area");
        };
    return new Outcome(
        table,
        Map.of(
            "section",
            regions.stream()
                .map(
                    region ->
                        new TreeMap<>(
                            Map.of("region", assembly.id(region), "area", section.area(region))))
                .toList()),
        0);
  }
}
