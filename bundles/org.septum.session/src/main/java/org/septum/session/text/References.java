package org.septum.session.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.Registry;
import org.septum.model.spi.ShapeType;

/** Finds the scalars of a model file that name parts, materials and files. */
final class References {
  final List<Node> parts = new ArrayList<>();
  final List<Node> materials = new ArrayList<>();
  final List<Node> files = new ArrayList<>();

  private final Registry registry;

  References(ModelText text, Registry registry) {
    this.registry = registry;
    text.find(List.of("include")).ifPresent(paths -> files.addAll(paths.items()));
    for (String section : List.of("shapes", "parts", "sets")) {
      Node all = text.find(List.of(section)).orElse(null);
      for (Node entry : all == null ? List.<Node>of() : values(all)) {
        entry.get("material").ifPresent(materials::add);
        if (section.equals("sets")) {
          parts.addAll(namedBy(entry, "part"));
          materials.addAll(namedBy(entry, "material"));
        } else {
          shape(entry);
        }
      }
    }
    List.of(parts, materials, files)
        .forEach(nodes -> nodes.removeIf(node -> node.kind() != Node.Kind.SCALAR));
  }

  private static List<Node> values(Node all) {
    return all.kind() == Node.Kind.MAPPING
        ? all.keys().stream().map(key -> all.get(key).orElseThrow()).toList()
        : all.items();
  }

  /** What a set's filters may name of a kind, which is {@code part} or {@code material}. */
  static List<Node> namedBy(Node set, String kind) {
    List<Node> names = new ArrayList<>();
    for (String key :
        kind.equals("part") ? List.of("of", "in", "not_in", "between") : List.of("between")) {
      set.get(key).stream()
          .flatMap(value -> value.items().stream())
          .map(side -> side.get(kind).orElse(side))
          .forEach(names::add);
    }
    return names;
  }

  private void shape(Node shape) {
    if (shape.kind() == Node.Kind.SCALAR) {
      parts.add(shape);
    }
    shape.get("clip").ifPresent(this::shape);
    for (String key : shape.keys()) {
      ShapeType type = registry.shapeTypes().get(key);
      for (Parameter parameter : type == null ? List.<Parameter>of() : type.parameters()) {
        Node body = shape.get(key).orElseThrow();
        Optional<Node> value =
            Forms.isShort(requireNonNull(type), body)
                ? Optional.of(body).filter(node -> parameter.equals(type.parameters().get(0)))
                : body.get(parameter.name());
        switch (parameter.type()) {
          case PATH -> value.ifPresent(files::add);
          case SHAPE, SHAPES -> value.ifPresent(node -> node.items().forEach(this::shape));
          default -> {}
        }
      }
    }
  }
}
