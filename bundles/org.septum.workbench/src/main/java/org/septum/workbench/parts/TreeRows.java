package org.septum.workbench.parts;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.Palette;
import org.septum.model.CellSet;
import org.septum.model.Conditions;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.session.Item;
import org.septum.session.Overview;
import org.septum.session.text.Edits;
import org.septum.session.text.ModelText;
import org.septum.view.Colouring;
import org.septum.view.Colours;
import org.septum.workbench.desk.Desk;

/**
 * The rows of the model tree. Long lists are folded into groups, which are filled only when opened.
 */
final class TreeRows {
  private static final int GROUP = 100;

  /**
   * A row.
   *
   * @param key stays the same through edits, so that open groups stay open
   * @param icon an icon's name, or else a colour as a number
   * @param item null for a group
   */
  record Row(
      String key,
      String label,
      Object icon,
      boolean muted,
      @Nullable Item item,
      List<Row> children) {
    /** Its item, or all those under it. */
    List<Item> items() {
      return item != null
          ? List.of(item)
          : children.stream().flatMap(child -> child.items().stream()).toList();
    }

    /** Whether any of its items passes a test. It stops at the first, and makes no list. */
    boolean holds(Predicate<Item> test) {
      if (item != null) {
        return test.test(item);
      }
      for (Row child : children) {
        if (child.holds(test)) {
          return true;
        }
      }
      return false;
    }
  }

  private final Overview overview;
  private final ModelText text;
  private final Colouring colouring;
  private final Predicate<String> filter;

  TreeRows(Desk desk, Predicate<String> filter) {
    overview = desk.session.overview();
    text = desk.document.text();
    colouring = desk.stage.look().colouring();
    this.filter = filter;
  }

  List<Row> roots() {
    Model model = overview.model();
    return List.of(
        group("Parts", "part", parts()),
        group(
            "Materials",
            "material",
            model.materials().stream()
                .map(
                    material ->
                        leaf(
                            material.name(),
                            Colours.parse(Palette.color(model, material)),
                            false,
                            Item.Named.material(material.name())))),
        group(
            "Sets",
            "set",
            Stream.concat(model.sets().stream().map(CellSet::name), text.keys("sets").stream())
                .distinct()
                .map(
                    name ->
                        model
                            .set(name)
                            .map(
                                set ->
                                    leaf(
                                        name + conditions(set.conditions()),
                                        "set",
                                        false,
                                        Item.Named.set(name)))
                            .orElseGet(
                                () -> leaf(name, "suppressed", true, Item.Named.set(name))))),
        group(
            "Regions",
            "region",
            overview.scene().volumes().stream()
                .map(
                    volume ->
                        leaf(
                            Overview.title(volume),
                            overview.scene().colour(volume, colouring),
                            !volume.solid(),
                            new Item.Picked(volume.region())))));
  }

  private Stream<Row> parts() {
    Map<String, Part> built =
        overview.model().parts().stream().collect(Collectors.toMap(Part::name, part -> part));
    return Stream.concat(
            Edits.partNames(text).stream(), overview.model().parts().stream().map(Part::name))
        .distinct()
        .map(
            name -> {
              Part part = built.get(name);
              return leaf(
                  name
                      + (part == null || part.material() == null
                          ? ""
                          : "  (" + part.material() + ")"),
                  part == null ? "suppressed" : "part",
                  part == null,
                  Item.Named.part(name));
            });
  }

  private static String conditions(Conditions conditions) {
    return !conditions.fixed().isEmpty()
        ? "  (support)"
        : conditions.pressure() != 0 || conditions.force() != null ? "  (load)" : "";
  }

  private static Row leaf(String label, Object icon, boolean muted, Item item) {
    return new Row(label, label, icon, muted, item, List.of());
  }

  private Row group(String title, String icon, Stream<Row> all) {
    List<Row> rows = all.filter(row -> filter.test(row.label)).toList();
    return new Row(
        title, title + "  (" + rows.size() + ")", icon, false, null, folded(title, icon, rows, 0));
  }

  private static List<Row> folded(String title, String icon, List<Row> rows, int before) {
    if (rows.size() <= GROUP) {
      return rows;
    }
    int each = rows.size() <= GROUP * GROUP ? GROUP : GROUP * GROUP;
    return IntStream.iterate(0, from -> from < rows.size(), from -> from + each)
        .mapToObj(
            from -> {
              int to = Math.min(rows.size(), from + each);
              String label = (before + from + 1) + " to " + (before + to);
              return new Row(
                  title + label,
                  label,
                  icon,
                  false,
                  null,
                  folded(title, icon, rows.subList(from, to), before + from));
            })
        .toList();
  }
}
