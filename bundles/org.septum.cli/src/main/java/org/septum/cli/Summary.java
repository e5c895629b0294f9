package org.septum.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Decimals;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Contact;
import org.septum.model.Material;
import org.septum.model.Part;

/** The tables of regions, materials, contacts and sets. */
final class Summary {
  private Summary() {}

  static void print(Assembly assembly, PrintWriter out) {
    List<Contact> contacts =
        assembly.contacts().stream()
            .sorted(Comparator.comparingInt(contact -> -contact.example().dimension()))
            .toList();
    long[] kinds = new long[3];
    contacts.forEach(contact -> kinds[contact.example().dimension()]++);
    out.println(
        Table.count(assembly.regions().size(), "region", "regions")
            + ", "
            + Table.count(kinds[2], "face contact", "face contacts")
            + (kinds[1] > 0 ? ", " + Table.count(kinds[1], "edge contact", "edge contacts") : "")
            + (kinds[0] > 0 ? ", " + Table.count(kinds[0], "point contact", "point contacts") : "")
            + (assembly.model().units() == null ? "" : "; lengths in " + assembly.model().units()));
    out.println(cells(assembly));
    printRegions(assembly, out);
    printContacts(assembly, contacts, out);
    printPartsAndSets(assembly, out);
    Table.print(
        out,
        assembly.adjustments().stream()
            .sorted(Comparator.comparingDouble(each -> -each.distance()))
            .toList(),
        each ->
            List.of(
                each.part(),
                each.kind().word(),
                each.toward(),
                Decimals.brief(each.distance(), 3),
                each.at().toString()),
        "the tolerance moved",
        "a",
        "onto",
        " by up to",
        "at");
  }

  private static void printRegions(Assembly assembly, PrintWriter out) {
    Table.print(
        out,
        assembly.regions(),
        region ->
            List.of(
                String.valueOf(assembly.id(region)),
                parts(assembly, region),
                material(assembly, region),
                Table.number(region.measure()),
                Table.number(region.boundaryArea())),
        " region",
        "parts",
        "material",
        " volume",
        " area");
    Table.print(
        out,
        assembly.model().materials(),
        material -> List.of(material.name(), Table.number(assembly.volume(material))),
        "material",
        " volume");
  }

  private static void printContacts(Assembly assembly, List<Contact> contacts, PrintWriter out) {
    Table.print(
        out,
        contacts,
        contact ->
            List.of(
                assembly.id(contact.first()) + "-" + assembly.id(contact.second()),
                parts(assembly, contact.first()),
                parts(assembly, contact.second()),
                Table.number(contact.area()),
                Table.number(contact.length()),
                Table.number(contact.points())),
        "contact",
        "between",
        "and",
        " area",
        " length",
        " points");
  }

  private static void printPartsAndSets(Assembly assembly, PrintWriter out) {
    if (hasLowerParts(assembly)) {
      Table.print(
          out,
          assembly.summaries().stream()
              .filter(part -> part.area() + part.length() + part.points() > 0)
              .toList(),
          part ->
              List.of(
                  part.part().name(),
                  Table.number(part.area()),
                  Table.number(part.length()),
                  Table.number(part.points())),
          "sheet, wire or points",
          " area",
          " length",
          " points");
    }
    Table.print(
        out,
        assembly.model().sets(),
        set ->
            List.of(
                set.name(),
                CellSet.KINDS.get(set.dimension()),
                String.valueOf(assembly.cells(set).size()),
                Table.number(Sum.of(assembly.cells(set), Cell::measure))),
        "set",
        "selects",
        " count",
        " measure");
  }

  private static boolean hasLowerParts(Assembly assembly) {
    return assembly.model().parts().stream()
        .flatMap(part -> assembly.figures(part).stream())
        .flatMap(figure -> figure.labels().stream())
        .anyMatch(label -> label.role().standsAlone());
  }

  static String cells(Assembly assembly) {
    List<Integer> counts = assembly.complex().cellCounts();
    return Table.count(counts.get(0), "vertex", "vertices")
        + ", "
        + Table.count(counts.get(1), "edge", "edges")
        + ", "
        + Table.count(counts.get(2), "face", "faces")
        + " of "
        + Table.count(assembly.complex().mesh().facetCount(), "facet", "facets");
  }

  /** The parts of a cell, by their members where they have some. */
  static String parts(Assembly assembly, Cell cell) {
    List<String> members = assembly.members(cell);
    List<String> names = new ArrayList<>();
    for (Part part : assembly.parts(cell)) {
      List<String> own =
          members.stream().filter(member -> member.startsWith(part.name() + "/")).toList();
      names.addAll(
          own.isEmpty() || assembly.figures(part).size() == 1 ? List.of(part.name()) : own);
    }
    return Table.names(names, " + ");
  }

  static String material(Assembly assembly, Region region) {
    return assembly.material(region).map(Material::name).orElse("-");
  }
}
