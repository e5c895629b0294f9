package org.septum.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.septum.formats.Schema;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.Mesher;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Check;
import org.septum.model.spi.Plugin;
import org.septum.model.spi.Registry;
import org.septum.model.spi.ShapeType;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The commands that describe Septum itself. */
final class Catalogue {
  static final List<String> NAMES = List.of("shapes", "plugins", "schema", "completion");

  private final Terminal terminal;
  private final List<Plugin> plugins;
  private final Registry registry;

  Catalogue(Terminal terminal, List<Plugin> plugins, Registry registry) {
    this.terminal = terminal;
    this.plugins = plugins;
    this.registry = registry;
  }

  private interface Printing {
    void print() throws IOException;
  }

  void addTo(CommandLine root) {
    add(root, "shapes", "List the shapes of the model file, with their parameters.", this::shapes);
    add(root, "plugins", "List the plug-ins, and what each adds.", this::plugins);
    add(
        root,
        "schema",
        "Print the model file's JSON Schema, for editors.",
        () -> Schema.write(registry, terminal.bytes));
    add(
        root,
        "completion",
        "Print the completion script for bash and zsh.",
        () -> terminal.out.print(AutoComplete.bash("septum", root)));
  }

  private static void add(CommandLine root, String name, String summary, Printing printing) {
    Callable<Integer> command =
        () -> {
          printing.print();
          return 0;
        };
    CommandLine.Model.CommandSpec specification =
        CommandLine.Model.CommandSpec.wrapWithoutInspection(command)
            .name(name)
            .addOption(
                CommandLine.Model.OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
    specification.usageMessage().description(summary);
    root.addSubcommand(name, specification);
  }

  private void shapes() {
    for (ShapeType type : registry.shapeTypes().values()) {
      terminal.out.printf(
          Locale.ROOT,
          "%-14s%s%n%14s%s%n",
          type.key(),
          type.summary(),
          "",
          Stream.concat(type.parameters().stream(), type.beside().stream())
              .map(
                  parameter ->
                      (parameter.required() ? "%s" : "[%s]")
                          .formatted(
                              parameter.name()
                                  + (parameter.choices().isEmpty()
                                      ? ""
                                      : ": " + String.join("|", parameter.choices()))))
              .collect(Collectors.joining(", ")));
    }
  }

  private void plugins() {
    terminal.out.println(
        "API "
            + Plugin.API
            + "; plug-ins are the jars in "
            + System.getProperty("septum.plugins", "no folder")
                .replaceFirst(File.pathSeparator + "$", "")
                .replace(File.pathSeparator, ", "));
    terminal.out.println("\nbuilt in");
    list(Registry.onClassPath());
    for (Plugin plugin : plugins) {
      terminal.out.println(
          "\n" + plugin.name() + (plugin.isLoaded() ? "" : " is skipped: " + plugin.fault()));
      list(new Registry(plugin.extensions()));
    }
  }

  private void list(Registry some) {
    Map<String, Set<String>> kinds =
        new TreeMap<>(
            Map.of(
                "shapes",
                some.shapeTypes().keySet(),
                "reads",
                some.readers().keySet(),
                "writes",
                some.outputFormats().keySet(),
                "writes meshes",
                some.services(MeshFormat.class).keySet(),
                "meshers",
                some.services(Mesher.class).keySet(),
                "checks",
                some.services(Check.class).keySet(),
                "commands",
                some.services(Analysis.class).keySet()));
    kinds.forEach(
        (kind, names) ->
            terminal.out.print(
                names.isEmpty()
                    ? ""
                    : "  " + kind + ": " + String.join(" ", names) + System.lineSeparator()));
  }
}
