package org.septum.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.Analysis;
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
    CommandLine line = new CommandLine(new Main());
    List<Supplier<ModelCommand>> commands =
        List.of(
            BuildCommand::new,
            MeshCommand::new,
            CheckCommand::new,
            ProbeCommand::new,
            SectionCommand::new,
            RenderCommand::new);
    Registry registry = Registry.onClassPath();
    commands.forEach(command -> line.addSubcommand(command.get().on(terminal, registry)));
    registry
        .services(Analysis.class)
        .values()
        .forEach(
            analysis ->
                line.addSubcommand(
                    analysis.name(), AnalysisCommand.of(analysis, terminal, registry)));
    line.addSubcommand(new OpenCommand(terminal));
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
    line.setExecutionExceptionHandler((problem, command, parsed) -> report(problem, terminal));
    try {
      if (arguments.length == 0) {
        line.usage(terminal.err);
        return BAD_INPUT;
      }
      return line.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return report(e, terminal);
    } finally {
      terminal.flush();
    }
  }

  private static int report(Throwable problem, Terminal terminal) {
    terminal.clearProgress();
    if (terminal.isInterrupted()) {
      return FAILED;
    }
    if (problem instanceof ModelException
        || problem instanceof IOException
        || problem instanceof UncheckedIOException) {
      terminal.err.println("error: " + problem.getMessage());
      return problem instanceof ModelException ? BAD_INPUT : FAILED;
    }
    if (problem instanceof OutOfMemoryError) {
      terminal.err.println(
          "error: out of memory with "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; allow more with SEPTUM_JAVA_OPTS=-Xmx16g");
    } else {
      terminal.err.println(
          "error: a fault in Septum itself; please report it with the input and these lines");
      problem.printStackTrace(terminal.err);
    }
    return FAILED;
  }
}
