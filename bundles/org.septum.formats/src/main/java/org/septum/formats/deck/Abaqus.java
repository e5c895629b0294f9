package org.septum.formats.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.septum.complex.Region;
import org.septum.formats.text.NameTable;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Point;
import org.septum.mesh.Block;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.Material;
import org.septum.model.diagnostic.Diagnostic;

/** The input of Abaqus and CalculiX, within the limits of both. */
public final class Abaqus implements MeshFormat {
  /** CalculiX reads no more characters of a number. */
  private static final int WIDTH = 20;

  private static final int PER_LINE = 10;

  /** The number of the face opposite each corner. */
  private static final int[] FACES = {3, 4, 2, 1};

  /** Letters, digits and underscores, starting with a letter. */
  static NameTable rules(Collection<String> names) {
    UnaryOperator<String> safe =
        name ->
            Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]", "_")
                .replaceFirst("^(?![A-Za-z])", "n");
    NameTable table = new NameTable(names, safe, 64, true);
    IntStream.range(0, 6).forEach(wall -> table.reserve(Deck.wallName(wall / 2, wall % 2)));
    return table;
  }

  @Override
  public String name() {
    return "inp";
  }

  @Override
  public void check(Assembly assembly) {
    Analysis.check(assembly);
  }

  @Override
  public void write(TetMesh mesh, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Widths.requirePositive(mesh, WIDTH, "inp");
    Deck deck = new Deck(mesh, Abaqus::rules, "inp", warnings);
    Analysis analysis = new Analysis(deck);
    TextOutput out = new TextOutput(stream, ", ");
    out.line(
        "*HEADING\nWritten by Septum"
            + Optional.ofNullable(mesh.assembly().model().units())
                .map(units -> "; lengths in " + units)
                .orElse("")
            + "\n*NODE");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      Point at = mesh.node(node);
      out.add(node + 1L).add(number(at.x())).add(number(at.y())).line(number(at.z()));
    }
    Set<Block> written = Collections.newSetFromMap(new IdentityHashMap<>());
    analysis.members.forEach(member -> written.addAll(member.blocks()));
    deck.blocks.stream().filter(block -> block.kind().dimension() == 3).forEach(written::add);
    writeElements(out, deck, deck.blocks.stream().filter(written::contains).toList());
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      int own = tag;
      Group group = deck.groups.get(tag - 1);
      writeSets(
          out,
          deck,
          tag,
          group.dimension() == 3
              ? group.blocks()
              : analysis.members.stream()
                  .filter(member -> member.tag() == own)
                  .flatMap(member -> member.blocks().stream())
                  .toList());
    }
    for (int axis : mesh.settings().periodic()) {
      writeList(out, "*NSET, NSET=" + Deck.wallName(axis, 0), Deck.wall(mesh, axis, 0));
      writeList(out, "*NSET, NSET=" + Deck.wallName(axis, 1), Deck.wall(mesh, axis, 1));
    }
    writeSections(out, deck, analysis, warnings);
    writeStep(out, deck, analysis);
    out.flush();
  }

  private static String number(double value) {
    return Widths.fit(value, WIDTH);
  }

  private static void writeElements(TextOutput out, Deck deck, List<Block> blocks)
      throws IOException {
    String current = "";
    for (Block block : blocks) {
      String type =
          switch (block.kind()) {
            case COHESIVE -> "COH3D6";
            case LINE -> "T3D2";
            case TETRAHEDRON -> "C3D" + block.width();
            default -> "S" + block.width();
          };
      if (!type.equals(current)) {
        out.line("*ELEMENT, TYPE=" + type);
        current = type;
      }
      int first = deck.firstId(block);
      for (int element = 0; element < block.size(); element++) {
        if (Deck.isTwoBars(block)) {
          out.line(
              (long) first + element, block.node(element, 0) + 1L, block.node(element, 2) + 1L);
          out.line(
              (long) deck.elementCount() + first + element,
              block.node(element, 2) + 1L,
              block.node(element, 1) + 1L);
        } else {
          Deck.nodes(out.add((long) first + element), block, element).end();
        }
      }
    }
  }

  /** Numbers from 0 are written from 1. */
  private static void writeList(TextOutput out, String keyword, IntStream numbers)
      throws IOException {
    int[] all = numbers.toArray();
    for (int i = 0; i < all.length; i++) {
      if (i == 0) {
        out.line(keyword);
      }
      out.add(all[i] + 1L);
      if ((i + 1) % PER_LINE == 0 || i == all.length - 1) {
        out.end();
      }
    }
  }

  private static void writeSets(TextOutput out, Deck deck, int tag, List<Block> elements)
      throws IOException {
    Group group = deck.groups.get(tag - 1);
    writeList(
        out,
        "*ELSET, ELSET=" + deck.name(tag),
        elements.stream().flatMapToInt(deck::solverIds).map(id -> id - 1));
    if (group.dimension() < 3 || group.set() != null) {
      writeList(out, "*NSET, NSET=" + deck.name(tag), group.nodes());
    }
    int[] sides = group.sides().toArray();
    if (sides.length > 0) {
      out.line("*SURFACE, NAME=" + deck.name(tag) + ", TYPE=ELEMENT");
      for (int side : sides) {
        out.add(side / 4 + 1L).line("S" + FACES[side % 4]);
      }
    }
  }

  private static void writeSections(
      TextOutput out, Deck deck, Analysis analysis, Consumer<Diagnostic> warnings)
      throws IOException {
    Assembly assembly = deck.mesh.assembly();
    NameTable table = rules(analysis.materials().stream().map(Material::name).toList());
    Map<Material, String> names = new HashMap<>();
    for (Material material : analysis.materials()) {
      boolean reported =
          deck.groups.stream().anyMatch(group -> group.name().equals(material.name()));
      names.put(
          material,
          table.give(
              material.name(),
              "inp",
              reported
                  ? message -> {}
                  : NameTable.warning(assembly, deck.blocks.get(0).cell(), warnings)));
      out.line("*MATERIAL, NAME=" + names.get(material));
      Map<String, Double> constants = material.properties();
      if (constants.containsKey("young")) {
        out.line(
            "*ELASTIC\n"
                + number(constants.getOrDefault("young", 0.0))
                + (constants.containsKey("poisson")
                    ? ", " + number(constants.getOrDefault("poisson", 0.0))
                    : ""));
      }
      if (constants.containsKey("density")) {
        out.line("*DENSITY\n" + number(constants.getOrDefault("density", 0.0)));
      }
    }
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      Group group = deck.groups.get(tag - 1);
      if (group.set() == null
          && group.blocks().get(0).cell() instanceof Region region
          && assembly.material(region).isPresent()) {
        out.line(
            "*SOLID SECTION, ELSET="
                + deck.name(tag)
                + ", MATERIAL="
                + names.get(assembly.material(region).orElseThrow()));
      }
    }
    for (Analysis.Member member : analysis.members) {
      out.line(
          (member.blocks().get(0).kind() == Block.Kind.LINE ? "*SOLID" : "*SHELL")
              + " SECTION, ELSET="
              + deck.name(member.tag())
              + ", MATERIAL="
              + names.get(member.material()));
      out.line(number(member.measure()));
    }
  }

  private static void writeStep(TextOutput out, Deck deck, Analysis analysis) throws IOException {
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      for (int axis : deck.groups.get(tag - 1).fixed()) {
        out.line("*BOUNDARY");
        out.add(deck.name(tag)).line(axis + 1L, axis + 1L);
      }
    }
    if (analysis.pressures.isEmpty() && analysis.forces.isEmpty()) {
      return;
    }
    out.line("*STEP\n*STATIC" + (analysis.pressures.isEmpty() ? "" : "\n*DLOAD"));
    for (Analysis.Pressure pressure : analysis.pressures) {
      out.add(pressure.side() / 4 + 1L)
          .add("P" + FACES[pressure.side() % 4])
          .line(number(pressure.value()));
    }
    if (!analysis.forces.isEmpty()) {
      out.line("*CLOAD");
    }
    for (Map.Entry<Integer, double[]> force : analysis.forces.entrySet()) {
      for (int axis = 0; axis < 3; axis++) {
        if (force.getValue()[axis] != 0) {
          out.add(force.getKey() + 1L, axis + 1L).line(number(force.getValue()[axis]));
        }
      }
    }
    out.line("*NODE FILE\nU\n*EL FILE\nS\n*END STEP");
  }
}
