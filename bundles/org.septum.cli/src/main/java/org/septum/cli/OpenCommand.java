package org.septum.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.Plugin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "open",
    sortOptions = false,
    description = "Start the workbench.",
    footer = {
      "",
      "Examples:",
      "  septum open examples/bolted-flange.yaml",
      "  septum open parts/*.stl"
    })
final class OpenCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      description = "A model to edit, or files to make a new model of.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Terminal terminal;

  private final List<Plugin> plugins;

  OpenCommand(Terminal terminal, List<Plugin> plugins) {
    this.terminal = terminal;
    this.plugins = plugins;
  }

  /**
   * Plug-ins are installed as bundles too, for their views and menus, under names that Equinox's
   * list can hold.
   */
  private List<String> bundleOptions(Path area) throws IOException {
    StringBuilder bundles =
        new StringBuilder(
            System.getProperty("osgi.bundles", "org.eclipse.equinox.simpleconfigurator@1:start"));
    for (Plugin plugin : plugins) {
      try (JarFile jar = plugin.isLoaded() ? new JarFile(plugin.jar().toFile()) : null) {
        if (jar != null && jar.getEntry("plugin.xml") != null) {
          bundles
              .append(",reference:file:")
              .append(
                  Files.copy(plugin.jar(), area.resolve(plugins.indexOf(plugin) + ".jar"))
                      .toString()
                      .replace(File.separatorChar, '/'))
              .append("@4:start");
        }
      }
    }
    return List.of(
        "-Dosgi.bundles=" + bundles,
        "-Dorg.eclipse.equinox.simpleconfigurator.exclusiveInstallation=false");
  }

  @Override
  public Integer call() throws IOException {
    for (Path input : inputs) {
      if (!Files.isRegularFile(input)) {
        throw new ModelException(Place.of(input, 0), "cannot read it: there is no such file");
      }
    }
    if (Processes.lacksDisplay()) {
      throw new IOException(
          "the workbench needs an X display, and DISPLAY is not set; 'septum render' draws without"
              + " one");
    }
    Path product = Path.of(System.getProperty("septum.workbench", "workbench")).toAbsolutePath();
    // Equinox locks and fills its areas. A fresh one lets many windows run, from a read-only
    // folder.
    Path area = Files.createTempDirectory("septum");
    try {
      List<String> command = new ArrayList<>(List.of(Processes.java()));
      ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
          .filter(option -> !option.matches("-XX:(SharedArchiveFile=.*|\\+UseParallelGC)"))
          .forEach(command::add);
      command.addAll(
          List.of(
              "-XX:+UseG1GC",
              "-XX:MaxGCPauseMillis=40",
              // G1 would add gigabytes to the heap at once, and stops every thread while it does.
              // The option is experimental, so a later Java may not know it.
              "-XX:+IgnoreUnrecognizedVMOptions",
              "-XX:+UnlockExperimentalVMOptions",
              "-XX:G1ExpandByPercentOfAvailable=1",
              "-Djava.awt.headless=true",
              "-Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true",
              "-Dosgi.sharedConfiguration.area=" + product.resolve("configuration"),
              "-Dosgi.configuration.cascaded=true"));
      command.addAll(bundleOptions(area));
      command.addAll(
          System.getProperty("os.name", "").startsWith("Mac")
              ? List.of("-XstartOnFirstThread")
              : List.of());
      // As properties, since the launcher takes some arguments for its own.
      IntStream.range(0, inputs.size())
          .forEach(i -> command.add("-Dseptum.input." + i + "=" + inputs.get(i).toAbsolutePath()));
      command.addAll(
          List.of(
              "-jar",
              launcher(product),
              "-configuration",
              area.resolve("configuration").toString(),
              "-data",
              area.resolve("data").toString(),
              "-consoleLog"));
      ProcessBuilder workbench = new ProcessBuilder(command);
      workbench.environment().putIfAbsent("GDK_BACKEND", "x11");
      return Processes.await(workbench, terminal);
    } finally {
      try (Stream<Path> files = Files.walk(area)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static String launcher(Path product) throws IOException {
    String[] jars =
        product
            .resolve("plugins")
            .toFile()
            .list((folder, name) -> name.startsWith("org.eclipse.equinox.launcher_"));
    if (jars == null || jars.length == 0) {
      throw new IOException("the workbench is not installed in " + product);
    }
    return product.resolve("plugins").resolve(jars[0]).toString();
  }
}
