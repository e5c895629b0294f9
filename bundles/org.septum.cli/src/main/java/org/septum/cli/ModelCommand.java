package org.septum.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.Inputs;
import org.septum.formats.Outputs;
import org.septum.formats.Report;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share: the inputs and options, the report, diagnostics, and safe output. */
abstract class ModelCommand implements Callable<Integer> {
  /** How many diagnostics of one kind a command other than {@code check} prints. */
  private static final int FEW = 3;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "A model (.yaml), a saved complex (.septum), or geometry (such as .stl or .step), which"
              + " becomes a part named after the file.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write the JSON report; - is standard output, in place of the table.")
  @Nullable Path report;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Override a parameter.")
  Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "Close gaps, overlaps and steps between parts that are narrower than T.")
  @Nullable Double tolerance;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--strict", description = "Fail on warnings, and write no file.")
  boolean strict;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no table, progress or warnings.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec specification;

  private @Nullable Terminal terminal;
  private @Nullable Registry registry;

  /**
   * What a command found.
   *
   * @param table prints it for people
   * @param fields go into the report
   */
  record Outcome(Consumer<PrintWriter> table, Map<String, ?> fields, int status) {}

  /** The files that it will write, once its own options have been checked. */
  List<Path> plannedFiles(Registry registry) {
    return List.of();
  }

  abstract Outcome run(Assembly assembly, Outputs outputs) throws IOException;

  boolean needsDisplay() {
    return false;
  }

  boolean listsEveryDiagnostic() {
    return false;
  }

  /** Whether it runs an analysis itself, which the model's list then leaves to it. */
  boolean runs(String analysis) {
    return false;
  }

  /** Adds the model's own analyses to what the command found. */
  private Outcome withAnalyses(Outcome own, Assembly assembly, Registry known) {
    Map<String, Object> fields = new LinkedHashMap<>(own.fields);
    List<String> texts = new ArrayList<>();
    known
        .services(Analysis.class)
        .forEach(
            (name, analysis) -> {
              if (assembly.model().analyses().containsKey(name) && !runs(name)) {
                Analysis.Result result = analysis.run(assembly, Map.of(), known);
                fields.put(name, result.fields());
                texts.add("\n" + result.text());
              }
            });
    return new Outcome(own.table.andThen(out -> texts.forEach(out::println)), fields, own.status);
  }

  final ModelCommand on(Terminal streams, Registry extensions) {
    terminal = streams;
    registry = extensions;
    return this;
  }

  @Override
  public final Integer call() throws IOException {
    Terminal streams = requireNonNull(terminal);
    Inputs reader = new Inputs(requireNonNull(registry), overrides);
    checkOptions(reader.registry());
    if (needsDisplay() && Processes.lacksDisplay()) {
      return Processes.onVirtualDisplay(
          requireNonNull(specification).root().commandLine().getParseResult().originalArgs(),
          streams);
    }
    if (!quiet) {
      streams.startProgress();
    }
    Assembly assembly =
        reader.open(
            inputs,
            model -> tolerance == null ? model : model.withTolerance(tolerance),
            Workers.of(threads, streams));
    assembly.requireComplete();
    try (Outputs outputs = new Outputs(reader.registry())) {
      streams.report("Finding contacts", 0);
      List<Diagnostic> diagnostics =
          new ArrayList<>(quiet && !strict && report == null ? List.of() : assembly.diagnostics());
      streams.report("Writing", 0);
      Outcome outcome = withAnalyses(run(assembly, outputs), assembly, reader.registry());
      diagnostics.addAll(outputs.warnings());
      Outputs.Content json = out -> Report.write(assembly, diagnostics, outcome.fields, out);
      if (report != null && !reportsToTerminal()) {
        outputs.add(report, json);
      }
      boolean refused = strict && !diagnostics.isEmpty();
      if (!refused) {
        outputs.commit();
      }
      streams.clearProgress();
      if (reportsToTerminal()) {
        json.write(streams.bytes);
      } else if (!quiet) {
        outcome.table.accept(streams.out);
      }
      streams.flush();
      print(quiet && !refused ? List.of() : diagnostics, streams.err);
      if (refused) {
        throw new ModelException(
            "--strict is given, and there "
                + (diagnostics.size() == 1
                    ? "is 1 warning"
                    : "are " + diagnostics.size() + " warnings"));
      }
      return outcome.status;
    }
  }

  private boolean reportsToTerminal() {
    return report != null && report.toString().equals("-");
  }

  private void checkOptions(Registry registry) throws IOException {
    if (threads < 1) {
      throw new ModelException("--threads must be at least 1");
    }

    List<Path> files = new ArrayList<>(plannedFiles(registry));
    if (report != null && !reportsToTerminal()) {
      files.add(report);
    }
    for (Path file : files) {
      Outputs.checkPlace(file);
      for (Path input : inputs) {
        if (Files.exists(file)
            && Files.exists(input)
            && Files.isSameFile(file, input)
            && (file == report || !Registry.extension(file).equals("septum"))) {
          throw new ModelException(Place.of(file, 0), "it is an input, and would be overwritten");
        }
      }
    }
  }

  private void print(List<Diagnostic> diagnostics, PrintWriter err) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Diagnostic each : diagnostics) {
      if (counts.merge(each.code(), 1, Integer::sum) <= FEW || listsEveryDiagnostic()) {
        err.println(
            each.severity().word()
                + ": "
                + each.code()
                + ": "
                + (each.parts().isEmpty() ? "" : Table.names(each.parts(), ", ") + ": ")
                + each.message()
                + ", at "
                + each.at());
      }
    }
    counts.forEach(
        (code, count) -> {
          if (count > FEW && !listsEveryDiagnostic()) {
            err.println(
                "warning: " + code + ": " + (count - FEW) + " more; 'septum check' lists them all");
          }
        });
  }

  /** The exact numbers of an option's value, which has so many with commas between. */
  static List<Vector> vectors(String option, String text, String form) {
    String[] words = text.split(",", -1);
    if (words.length != form.split(",", -1).length
        || !Arrays.stream(words)
            .allMatch(
                word ->
                    word.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?0*\\d{1,2})?"))) {
      throw new ModelException(option + " takes numbers as " + form + ", not '" + text + "'");
    }
    List<Rational> numbers =
        Arrays.stream(words).map(word -> Rational.of(new BigDecimal(word.strip()))).toList();
    return IntStream.range(0, words.length / 3)
        .mapToObj(
            i -> Vector.of(numbers.get(3 * i), numbers.get(3 * i + 1), numbers.get(3 * i + 2)))
        .toList();
  }
}
