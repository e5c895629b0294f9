package org.septum.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.formats.Outputs;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.insertion.Passage;
import org.septum.model.Assembly;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.FaceName;
import org.septum.model.spi.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "probe",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Name the cell at a point, or the regions along a ray.",
    footer = {
      "",
      "Examples:",
      "  septum probe examples/frame.yaml --at 0.2,0.2,1",
      "  septum probe examples/frame.yaml --at 0.2,0.2,-1 --toward 0.2,0.2,0"
    })
final class ProbeCommand extends ModelCommand {
  private static final List<String> KINDS = List.of("vertex", "edge", "face", "region");

  @Option(
      names = "--at",
      required = true,
      paramLabel = "X,Y,Z",
      description = "The point, or the ray's start.")
  String at = "";

  @Option(
      names = "--toward",
      paramLabel = "X,Y,Z",
      description = "A second point, through which the ray goes on.")
  @Nullable String toward;

  @Override
  List<Path> plannedFiles(Registry registry) {
    if (start().equals(target().orElse(null))) {
      throw new ModelException(
          "--toward is a point for the ray to pass through, and must differ from --at");
    }
    return List.of();
  }

  private Vector start() {
    return vectors("--at", at, "X,Y,Z").get(0);
  }

  private Optional<Vector> target() {
    return Optional.ofNullable(toward).map(text -> vectors("--toward", text, "X,Y,Z").get(0));
  }

  @Override
  Outcome run(Assembly assembly, Outputs outputs) {
    Point point = Point.of(start());
    Cell cell = assembly.subdivision().locate(point);
    Map<String, Object> found = describe(assembly, cell);
    found.put("at", point);
    if (toward == null) {
      return new Outcome(out -> printCell(assembly, cell, point, out), Map.of("probe", found), 0);
    }
    List<Passage> passages =
        assembly.subdivision().ray(point, target().orElseThrow().minus(start())).stream()
            .filter(passage -> passage.cell() != assembly.complex().outside())
            .toList();
    found.put(
        "ray",
        passages.stream()
            .map(
                passage -> {
                  Map<String, Object> entry = describe(assembly, passage.cell());
                  entry.put("entry", passage.entry());
                  entry.put("exit", passage.exit());
                  return entry;
                })
            .toList());
    return new Outcome(out -> printRay(assembly, point, passages, out), Map.of("probe", found), 0);
  }

  private static Map<String, Object> describe(Assembly assembly, Cell cell) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("cell", KINDS.get(cell.dimension()));
    fields.put("regions", around(cell).stream().map(assembly::id).sorted().toList());
    fields.put("parts", assembly.parts(cell).stream().map(Part::name).toList());
    fields.put("members", assembly.members(cell));
    if (cell instanceof Region region) {
      assembly.material(region).ifPresent(material -> fields.put("material", material.name()));
    }
    fields.put("attributes", assembly.attributes(cell));
    return fields;
  }

  private static List<Region> around(Cell cell) {
    return cell instanceof Region region ? List.of(region) : cell.regions();
  }

  private static String name(Assembly assembly, Cell cell) {
    if (cell instanceof Region region) {
      return region.isBounded() ? "region " + assembly.id(region) : "outside";
    }
    return KINDS.get(cell.dimension())
        + (cell.regions().size() == 1 ? " in " : " between ")
        + cell.regions().stream()
            .sorted(Comparator.comparingInt(assembly::id))
            .map(region -> name(assembly, region))
            .collect(Collectors.joining(" and "));
  }

  private static void printCell(Assembly assembly, Cell cell, Point point, PrintWriter out) {
    out.println(point + ": " + name(assembly, cell));
    if (cell == assembly.complex().outside()) {
      return;
    }
    out.println("  parts: " + Summary.parts(assembly, cell));
    if (cell instanceof Region region) {
      out.println("  material: " + Summary.material(assembly, region));
    }
    if (cell.dimension() > 0) {
      out.println(
          "  "
              + List.of("length", "area", "volume").get(cell.dimension() - 1)
              + ": "
              + Table.number(cell.measure()));
    }
    assembly
        .origins(cell)
        .forEach(
            origin ->
                origin.label().names().stream()
                    .map(FaceName::text)
                    .sorted()
                    .forEach(
                        face -> out.println("  face: " + face + " of " + origin.part().name())));
    assembly.model().sets().stream()
        .filter(set -> assembly.cells(set).contains(cell))
        .forEach(set -> out.println("  set: " + set.name()));
    assembly.attributes(cell).forEach((key, value) -> out.println("  " + key + " = " + value));
  }

  private static void printRay(
      Assembly assembly, Point start, List<Passage> passages, PrintWriter out) {
    out.println(
        "The ray from "
            + start
            + " runs through "
            + Table.count(passages.size(), "cell", "cells")
            + ".");
    Table.print(
        out,
        passages,
        passage ->
            List.of(
                Decimals.brief(passage.entry(), 9),
                Decimals.brief(passage.exit(), 9),
                name(assembly, passage.cell()),
                Summary.parts(assembly, passage.cell()),
                passage.cell() instanceof Region region ? Summary.material(assembly, region) : "-"),
        " entry",
        " exit",
        "cell",
        "parts",
        "material");
  }
}
