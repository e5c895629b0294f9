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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.Outputs;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What the commands share: the inputs and options, and running them once or for each case of a
 * study.
 */
abstract class ModelCommand implements Callable<Integer> {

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

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Override a parameter. A list A,B,C or a range FIRST:LAST:STEP makes a study, whose files"
              + " have {NAME} or {case} in their names.")
  Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--case",
      paramLabel = "N",
      description = "Run only this case of a study, from 1.")
  @Nullable Integer only;

  @Option(names = "--summary", paramLabel = "FILE.csv", description = "Write a study's table.")
  @Nullable Path summary;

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

  final ModelCommand on(Terminal streams, Registry extensions) {
    terminal = streams;
    registry = extensions;
    return this;
  }

  @Override
  public final Integer call() throws IOException {
    Terminal streams = requireNonNull(terminal);
    Study study = new Study(overrides);
    List<Study.Case> cases = checkedCases(study);
    if (needsDisplay() && Processes.lacksDisplay()) {
      return Processes.onVirtualDisplay(
          requireNonNull(specification).root().commandLine().getParseResult().originalArgs(),
          streams);
    }
    if (cases.size() == 1 && summary == null) {
      return new Run(this, streams, requireNonNull(registry), cases.get(0), true).call();
    }
    int worst = 0;
    for (Study.Case each : cases) {
      Run run = new Run(this, streams, requireNonNull(registry), each, false);
      int status;
      try {
        status = run.call();
      } catch (IOException
          | RuntimeException
          | OutOfMemoryError
          | StackOverflowError
          | LinkageError e) {
        status = streams.explain(e, "case " + each.number() + ": ");
      }
      study.note(each, status == 0 ? "done" : "failed", run.measures);
      worst = Math.max(worst, status);
    }
    if (!quiet) {
      study.print(streams.out);
    }
    if (summary != null) {
      try (Outputs outputs = new Outputs(requireNonNull(registry), cases.get(0)::name)) {
        outputs.add(summary, study::writeCsv);
        outputs.commit();
      }
    }
    return worst;
  }

  final boolean reportsToTerminal() {
    return report != null && report.toString().equals("-");
  }

  private List<Study.Case> checkedCases(Study study) throws IOException {
    if (only != null && (only < 1 || only > study.cases.size())) {
      throw new ModelException("--case is from 1 to " + study.cases.size());
    }
    List<Study.Case> cases = only == null ? study.cases : List.of(study.cases.get(only - 1));
    if (reportsToTerminal() && (cases.size() > 1 || summary != null)) {
      throw new ModelException(
          "the cases of a study cannot share '--report -'; name a file with {case} in it");
    }
    if (threads < 1) {
      throw new ModelException("--threads must be at least 1");
    }

    List<Path> files = new ArrayList<>(plannedFiles(requireNonNull(registry)));
    if (report != null && !reportsToTerminal()) {
      files.add(report);
    }
    files.forEach(study::requireDistinct);
    Stream.ofNullable(summary).forEach(files::add);
    for (Path pattern : files) {
      for (Study.Case each : cases) {
        checkOutput(each.name(pattern), pattern != report && pattern != summary);
      }
    }
    return cases;
  }

  private void checkOutput(Path file, boolean mayBeSaved) throws IOException {
    Outputs.checkPlace(file);
    for (Path input : inputs) {
      if (Files.exists(file)
          && Files.exists(input)
          && Files.isSameFile(file, input)
          && !(mayBeSaved && Registry.extension(file).equals("septum"))) {
        throw new ModelException(Place.of(file, 0), "it is an input, and would be overwritten");
      }
    }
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
