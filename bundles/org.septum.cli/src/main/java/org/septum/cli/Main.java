package org.septum.cli;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.septum.geometry.Workers;
import org.septum.mesh.MeshFormat;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Plugin;
import org.septum.model.spi.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs a command, and turns whatever goes wrong into one message and an exit status. */
@Command(
    name = "septum",
    mixinStandardHelpOptions = true,
    version = "septum 0.1.0",
    synopsisSubcommandLabel = "COMMAND",
    description = "Subdivides space exactly by solids, sheets and wires that touch and overlap.",
    footer = {
      "",
      "Examples:",
      "  septum mesh examples/reinforced-beam.yaml -o beam.inp",
      "  septum build a.stl b.stl -o both.vtu --report both.json",
      "  septum build --help",
      "",
      "Exit status: 0 done, 2 bad input or usage, 1 anything else."
    })
public final class Main {
  static final int BAD_INPUT = 2;
  static final int FAILED = 1;

  private Main() {}

  /** The work runs on a thread of its own, whose stack holds deeply nested shapes. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Terminal terminal = new Terminal(System.out, System.err, Boolean.getBoolean("septum.terminal"));
    AtomicBoolean ended = new AtomicBoolean();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (!ended.get()) {
                    terminal.interrupt();
                  }
                }));
    Runnable work =
        () -> {
          int status = run(terminal, arguments);
          ended.set(true);
          System.exit(status);
        };
    new Thread(null, work, "septum", Workers.STACK_BYTES).start();
  }

  /** Runs a command line within this process, and returns its exit status. */
  public static int run(OutputStream out, OutputStream err, String... arguments) {
    return run(new Terminal(out, err, false), arguments);
  }

  private static int run(Terminal terminal, String... arguments) {
    CommandLine line = commands(terminal, arguments.length == 0 ? "" : arguments[0]);
    line.setExpandAtFiles(false)
        .setOut(terminal.out)
        .setErr(terminal.err)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    line.setParameterExceptionHandler(
        (problem, words) -> {
          terminal.err.println("error: " + problem.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(problem, terminal.err);
          terminal.err.println(
              "See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return BAD_INPUT;
        });
    line.setExecutionExceptionHandler((problem, command, parsed) -> terminal.explain(problem, ""));
    try {
      if (arguments.length == 0) {
        line.usage(terminal.err);
        return BAD_INPUT;
      }
      return line.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
      return terminal.explain(e, "");
    } finally {
      terminal.flush();
    }
  }

  /** Describing a command takes time, so one that is asked for by name comes alone. */
  private static CommandLine commands(Terminal terminal, String asked) {
    List<Plugin> plugins = Plugin.installed(Main.class.getClassLoader());
    plugins.stream()
        .filter(plugin -> !plugin.isLoaded() && !asked.equals("plugins"))
        .forEach(
            plugin ->
                terminal.err.println(
                    "warning: the plug-in " + plugin.name() + " is skipped: " + plugin.fault()));
    Registry registry = Registry.onClassPath().with(plugins);
    Registry added = new Registry(List.of()).with(plugins);
    Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
    commands.put(
        "build",
        () ->
            withFormats(new BuildCommand().on(terminal, registry), added.outputFormats().keySet()));
    commands.put(
        "mesh",
        () ->
            withFormats(
                new MeshCommand().on(terminal, registry),
                added.services(MeshFormat.class).keySet()));
    commands.put("check", () -> new CommandLine(new CheckCommand().on(terminal, registry)));
    commands.put("probe", () -> new CommandLine(new ProbeCommand().on(terminal, registry)));
    commands.put("section", () -> new CommandLine(new SectionCommand().on(terminal, registry)));
    commands.put("render", () -> new CommandLine(new RenderCommand().on(terminal, registry)));
    commands.put("open", () -> new CommandLine(new OpenCommand(terminal, plugins)));
    registry
        .services(Analysis.class)
        .forEach(
            (name, analysis) ->
                commands.putIfAbsent(name, () -> AnalysisCommand.of(analysis, terminal, registry)));
    commands.keySet().removeAll(Catalogue.NAMES);
    CommandLine line = new CommandLine(new Main());
    commands.forEach(
        (name, command) -> {
          if (name.equals(asked) || !commands.containsKey(asked)) {
            line.addSubcommand(name, command.get());
          }
        });
    if (!commands.containsKey(asked)) {
      new Catalogue(terminal, plugins, registry).addTo(line);
    }
    return line;
  }

  private static CommandLine withFormats(ModelCommand command, Set<String> ofPlugins) {
    CommandLine line = new CommandLine(command);
    CommandLine.Model.UsageMessageSpec usage = line.getCommandSpec().usageMessage();
    if (!ofPlugins.isEmpty()) {
      usage.footer(
          Stream.concat(
                  Arrays.stream(usage.footer()),
                  Stream.of(
                      "",
                      "Formats of plug-ins: ." + String.join(" .", ofPlugins).replace("%", "%%")))
              .toArray(String[]::new));
    }
    return line;
  }
}
