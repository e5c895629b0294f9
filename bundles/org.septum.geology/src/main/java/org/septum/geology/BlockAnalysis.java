package org.septum.geology;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Decimals;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Filter;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.Parameter;

/** The solid regions as the blocks of a discrete-element model. */
final class BlockAnalysis implements Analysis {
  @Override
  public String name() {
    return "blocks";
  }

  @Override
  public String summary() {
    return "Grade the blocks of a jointed rock, and export them for discrete elements.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.optional("excavation", Parameter.Type.TEXT)
            .described(
                "A part or a set of regions to dig out, or a set of faces; the blocks at it are"
                    + " exposed."),
        Parameter.optional("convex", Parameter.Type.FLAG)
            .described("Export concave blocks as bonded convex pieces."));
  }

  @Override
  public Map<String, String> extensions() {
    return Map.of(
        "json",
        "blocks and contacts",
        "vtu",
        "blocks as polyhedra",
        "csv",
        "the size distribution",
        "svg",
        "its plot");
  }

  @Override
  public Result run(Assembly assembly, Arguments in) {
    Set<Cell> dug =
        new HashSet<>(
            in.has("excavation")
                ? assembly.cells(excavation(assembly.model(), in.text("excavation")))
                : List.of());
    boolean anySolid = assembly.regions().stream().anyMatch(assembly::isSolid);
    List<Region> blocks =
        assembly.regions().stream()
            .filter(region -> (!anySolid || assembly.isSolid(region)) && !dug.contains(region))
            .toList();
    if (blocks.isEmpty()) {
      throw new ModelException("the model has no blocks");
    }
    List<Region> exposed =
        dug.isEmpty() ? List.of() : blocks.stream().filter(block -> touches(block, dug)).toList();
    Grading grading = new Grading(blocks);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("count", blocks.size());
    fields.put("volume", Sum.of(blocks, Region::measure));
    fields.put(
        "grading",
        Grading.PERCENTS.stream()
            .map(
                percent ->
                    new TreeMap<>(
                        Map.of(
                            "percent",
                            percent,
                            "size",
                            grading.size(percent),
                            "blocks",
                            grading.count(percent))))
            .toList());
    fields.put("exposed", exposed.stream().map(assembly::id).toList());
    String text =
        table(blocks, grading)
            + (in.has("excavation")
                ? String.format(
                    Locale.ROOT,
                    "\n\nThe excavation exposes %,d, of volume %s.",
                    exposed.size(),
                    Decimals.brief(Sum.of(exposed, Region::measure), 7))
                : "");
    AtomicReference<@Nullable Rock> made = new AtomicReference<>();
    Supplier<Rock> rock =
        () ->
            requireNonNull(
                made.updateAndGet(
                    known ->
                        known != null ? known : new Rock(assembly, blocks, in.flag("convex"))));
    return new Result(
        text,
        fields,
        exposed,
        Map.of(
            "json",
            out -> BlockJson.write(rock.get(), Set.copyOf(exposed), out),
            "vtu",
            out -> BlockVtu.write(rock.get(), Set.copyOf(exposed), out),
            "csv",
            grading::writeCsv,
            "svg",
            out -> grading.writeSvg(assembly.model().units(), out)));
  }

  private static boolean touches(Region block, Set<Cell> dug) {
    return block.faces().stream()
        .anyMatch(
            face -> dug.contains(face) || dug.contains(face.front()) || dug.contains(face.back()));
  }

  private static String table(List<Region> blocks, Grading grading) {
    return String.format(
            Locale.ROOT,
            "%,d blocks, of volume %s\n\n volume  in blocks up to size    blocks\n",
            blocks.size(),
            Decimals.brief(Sum.of(blocks, Region::measure), 7))
        + Grading.PERCENTS.stream()
            .map(
                percent ->
                    String.format(
                        Locale.ROOT,
                        "%6d%%  %20s  %,8d",
                        percent,
                        Decimals.brief(grading.size(percent), 4),
                        grading.count(percent)))
            .collect(Collectors.joining("\n"));
  }

  private static CellSet excavation(Model model, String name) {
    return model
        .set(name)
        .filter(set -> set.dimension() >= 2)
        .or(() -> model.part(name).map(part -> CellSet.of("excavation", 3, new Filter.Of(name))))
        .orElseThrow(
            () ->
                new ModelException(
                    Spelling.unknown(
                        "part or set of regions or faces",
                        name,
                        Stream.concat(
                                model.parts().stream().map(Part::name),
                                model.sets().stream()
                                    .filter(set -> set.dimension() >= 2)
                                    .map(CellSet::name))
                            .toList())));
  }
}
