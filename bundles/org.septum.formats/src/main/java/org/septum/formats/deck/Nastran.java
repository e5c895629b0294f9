package org.septum.formats.deck;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Region;
import org.septum.formats.text.TextOutput;
import org.septum.mesh.Block;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.Conditions;
import org.septum.model.Material;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;

/**
 * Nastran bulk data. Reals take large fields; names stand in comments, and numbers are groups'
 * tags.
 */
public final class Nastran implements MeshFormat {
  private static final int WIDE = 16;
  private static final int NARROW = 8;
  private static final int MOST_IDS = 99_999_999;

  @Override
  public String name() {
    return "bdf";
  }

  @Override
  public void check(Assembly assembly) {
    Analysis.check(assembly);
    assembly.model().sets().stream()
        .filter(set -> set.conditions().bond() == Conditions.Bond.COHESIVE)
        .findFirst()
        .ifPresent(
            set -> {
              throw new ModelException(
                  set.place(),
                  "linear Nastran has no cohesive elements; for a .bdf give the set '"
                      + set.name()
                      + "' 'interface: split'");
            });
  }

  @Override
  public void write(TetMesh mesh, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Deck deck = new Deck(mesh, Abaqus::rules, "bdf", warnings);
    if (Math.max(mesh.nodeCount(), 2L * deck.elementCount()) > MOST_IDS) {
      throw new ModelException("the mesh has more nodes or elements than Nastran can number");
    }
    Widths.requirePositive(mesh, WIDE, "bdf");
    Analysis analysis = new Analysis(deck);
    TextOutput out = new TextOutput(stream);
    out.line("$ Written by Septum\nSOL 101\nCEND");
    if (Analysis.hasStep(mesh.assembly().model())) {
      out.line("SPC = 1\nLOAD = 1\nDISPLACEMENT = ALL\nSTRESS = ALL");
    }
    out.line("BEGIN BULK");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      card(
          out,
          "GRID*",
          node + 1,
          "",
          mesh.node(node).x(),
          mesh.node(node).y(),
          mesh.node(node).z());
    }
    writeProperties(out, deck, analysis);
    for (Block block : mesh.blocks(Block.Kind.TETRAHEDRON)) {
      writeElements(out, deck, block, "CTETRA", deck.tags(block).getInt(0));
    }
    for (Analysis.Member member : analysis.members) {
      for (Block block : member.blocks()) {
        writeElements(
            out,
            deck,
            block,
            block.kind() == Block.Kind.LINE ? "CROD" : "CTRIA" + block.width(),
            member.tag());
      }
    }
    writeSets(out, deck);
    writeLoads(out, mesh, analysis);
    out.line("ENDDATA");
    out.flush();
  }

  /**
   * A card in fixed fields, large ones if its name ends in a star, continued as far as it needs.
   */
  private static void card(TextOutput out, String name, Object... fields) throws IOException {
    int width = name.endsWith("*") ? WIDE : NARROW;
    StringBuilder line = new StringBuilder(name);
    for (int i = 0; i < fields.length; i++) {
      int column = NARROW + i * width % 64;
      if (i > 0 && column == NARROW) {
        String mark = width == WIDE ? "*" : "+";
        out.line(line.append(" ".repeat(72 - line.length())).append(mark).toString());
        line = new StringBuilder(mark);
      }
      line.append(" ".repeat(column - line.length()))
          .append(fields[i] instanceof Double real ? Widths.fit(real, width) : fields[i]);
    }
    out.line(line.toString());
  }

  private static void writeProperties(TextOutput out, Deck deck, Analysis analysis)
      throws IOException {
    List<Material> materials = analysis.materials();
    for (Material material : materials) {
      Function<String, Object> constant =
          key -> Optional.<Object>ofNullable(material.properties().get(key)).orElse("");
      out.line("$ material " + Abaqus.rules(List.of()).give(material.name(), "bdf", message -> {}));
      card(
          out,
          "MAT1*",
          materials.indexOf(material) + 1,
          constant.apply("young"),
          "",
          constant.apply("poisson"),
          constant.apply("density"));
    }
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      Group group = deck.groups.get(tag - 1);
      if (group.set() == null && group.blocks().get(0).cell() instanceof Region region) {
        out.line("$ group " + deck.name(tag));
        card(
            out,
            "PSOLID",
            tag,
            deck.mesh
                .assembly()
                .material(region)
                .map(material -> materials.indexOf(material) + 1)
                .orElse(materials.size() + tag));
      }
    }
    for (Analysis.Member member : analysis.members) {
      int material = materials.indexOf(member.material()) + 1;
      out.line("$ group " + deck.name(member.tag()));
      if (member.blocks().get(0).kind() == Block.Kind.LINE) {
        card(out, "PROD*", member.tag(), material, member.measure(), "", "");
      } else {
        card(out, "PSHELL*", member.tag(), material, member.measure(), material, "", material);
      }
    }
  }

  private static void writeElements(
      TextOutput out, Deck deck, Block block, String name, int property) throws IOException {
    int first = deck.firstId(block);
    for (int element = 0; element < block.size(); element++) {
      int own = element;
      if (Deck.isTwoBars(block)) {
        card(
            out,
            name,
            first + element,
            property,
            block.node(element, 0) + 1,
            block.node(element, 2) + 1);
        card(
            out,
            name,
            deck.elementCount() + first + element,
            property,
            block.node(element, 2) + 1,
            block.node(element, 1) + 1);
      } else {
        card(
            out,
            name,
            IntStream.concat(
                    IntStream.of(first + element, property),
                    IntStream.range(0, block.width()).map(i -> block.node(own, i) + 1))
                .boxed()
                .toArray());
      }
    }
  }

  private static void writeSets(TextOutput out, Deck deck) throws IOException {
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      Group group = deck.groups.get(tag - 1);
      if (group.dimension() < 3 || group.set() != null) {
        writeNodes(out, deck.name(tag), "SET1", List.of(tag), group.nodes());
      }
      if (!group.fixed().isEmpty()) {
        writeNodes(
            out,
            deck.name(tag),
            "SPC1",
            List.of(
                1,
                group.fixed().stream()
                    .map(axis -> String.valueOf(axis + 1))
                    .collect(Collectors.joining())),
            group.nodes());
      }
    }
    for (int axis : deck.mesh.settings().periodic()) {
      for (int side = 0; side < 2; side++) {
        writeNodes(
            out,
            Deck.wallName(axis, side),
            "SET1",
            List.of(deck.groups.size() + 2 * axis + side + 1),
            Deck.wall(deck.mesh, axis, side));
      }
    }
  }

  private static void writeNodes(
      TextOutput out, String name, String card, List<?> head, IntStream nodes) throws IOException {
    out.line("$ nodes of " + name);
    card(out, card, Stream.concat(head.stream(), nodes.mapToObj(node -> node + 1)).toArray());
  }

  /**
   * A loaded face of a tetrahedron is named by one of its corners and the corner that is not on it.
   */
  private static void writeLoads(TextOutput out, TetMesh mesh, Analysis analysis)
      throws IOException {
    NavigableMap<Integer, Block> byFirst = new TreeMap<>();
    mesh.blocks(Block.Kind.TETRAHEDRON)
        .forEach(
            block ->
                byFirst.put(
                    byFirst.isEmpty()
                        ? 0
                        : byFirst.lastKey() + byFirst.lastEntry().getValue().size(),
                    block));
    for (Analysis.Pressure pressure : analysis.pressures) {
      Map.Entry<Integer, Block> holder = requireNonNull(byFirst.floorEntry(pressure.side() / 4));
      IntUnaryOperator node =
          corner -> holder.getValue().node(pressure.side() / 4 - holder.getKey(), corner % 4) + 1;
      card(
          out,
          "PLOAD4*",
          1,
          pressure.side() / 4 + 1,
          pressure.value(),
          "",
          "",
          "",
          node.applyAsInt(pressure.side() + 1),
          node.applyAsInt(pressure.side()));
    }
    for (Map.Entry<Integer, double[]> force : analysis.forces.entrySet()) {
      if (Arrays.stream(force.getValue()).anyMatch(component -> component != 0)) {
        card(
            out,
            "FORCE*",
            1,
            force.getKey() + 1,
            0,
            1.0,
            force.getValue()[0],
            force.getValue()[1],
            force.getValue()[2]);
      }
    }
  }
}
