package org.septum.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.septum.formats.Inputs;
import org.septum.formats.Outputs;
import org.septum.formats.Report;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Registry;

/** One case of a command: reads and builds the model, does the command's work, and reports. */
final class Run {
  /** How many diagnostics of one kind a command other than {@code check} prints. */
  private static final int FEW = 3;

  /** What a study's summary shows of it. */
  final Map<String, Double> measures = new LinkedHashMap<>();

  private final ModelCommand command;
  private final Terminal terminal;
  private final Registry registry;
  private final Study.Case which;
  private final boolean alone;

  /** With {@code alone} it prints its own table, and otherwise fills in the measures. */
  Run(ModelCommand command, Terminal terminal, Registry registry, Study.Case which, boolean alone) {
    this.command = command;
    this.terminal = terminal;
    this.registry = registry;
    this.which = which;
    this.alone = alone;
  }

  /** Its exit status. */
  int call() throws IOException {
    if (!command.quiet) {
      terminal.startProgress();
    }
    Double tolerance = command.tolerance;
    Assembly assembly =
        new Inputs(registry, which.values())
            .open(
                command.inputs,
                model -> tolerance == null ? model : model.withTolerance(tolerance),
                Workers.of(command.threads, terminal));
    assembly.requireComplete();
    try (Outputs outputs = new Outputs(registry, which::name)) {
      terminal.report("Finding contacts", 0);
      List<Diagnostic> diagnostics =
          new ArrayList<>(
              command.quiet && !command.strict && command.report == null && alone
                  ? List.of()
                  : registry.diagnose(assembly));
      terminal.report("Writing", 0);
      ModelCommand.Outcome outcome = withAnalyses(command.run(assembly, outputs), assembly);
      diagnostics.addAll(outputs.warnings());
      Outputs.Content json = out -> Report.write(assembly, diagnostics, outcome.fields(), out);
      if (command.report != null && !command.reportsToTerminal()) {
        outputs.add(command.report, json);
      }
      boolean refused =
          (command.strict && !diagnostics.isEmpty())
              || diagnostics.stream()
                  .anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR);
      if (!refused) {
        outputs.commit();
      }
      terminal.clearProgress();
      if (command.reportsToTerminal()) {
        json.write(terminal.bytes);
      } else if (!alone) {
        measure(assembly, outcome, diagnostics);
      } else if (!command.quiet) {
        outcome.table().accept(terminal.out);
      }
      terminal.flush();
      print(command.quiet && !refused ? List.of() : diagnostics);
      if (refused) {
        throw new ModelException(
            command.strict
                ? "--strict is given, and there "
                    + (diagnostics.size() == 1
                        ? "is 1 warning"
                        : "are " + diagnostics.size() + " warnings")
                : "the model fails a check");
      }
      return outcome.status();
    }
  }

  /** Adds the model's own analyses to what the command found. */
  private ModelCommand.Outcome withAnalyses(ModelCommand.Outcome own, Assembly assembly) {
    Map<String, Object> fields = new LinkedHashMap<>(own.fields());
    List<String> texts = new ArrayList<>();
    registry
        .services(Analysis.class)
        .forEach(
            (name, analysis) -> {
              if (assembly.model().analyses().containsKey(name) && !command.runs(name)) {
                Analysis.Result result = analysis.run(assembly, Map.of(), registry);
                fields.put(name, result.fields());
                texts.add("\n" + result.text());
              }
            });
    return new ModelCommand.Outcome(
        own.table().andThen(out -> texts.forEach(out::println)), fields, own.status());
  }

  /** Of the command's own fields, the plain numbers and flags. */
  private void measure(
      Assembly assembly, ModelCommand.Outcome outcome, List<Diagnostic> diagnostics) {
    measures.put("warnings", (double) diagnostics.size());
    measures.put("regions", (double) assembly.regions().size());
    measures.put("contacts", (double) assembly.contacts().size());
    assembly
        .model()
        .materials()
        .forEach(material -> measures.put("volume:" + material.name(), assembly.volume(material)));
    outcome
        .fields()
        .forEach(
            (owner, field) ->
                (field instanceof Map<?, ?> map ? map : Map.of())
                    .forEach(
                        (key, value) -> {
                          if (value instanceof Number || value instanceof Boolean) {
                            measures.put(
                                owner + ":" + key,
                                value instanceof Number number
                                    ? number.doubleValue()
                                    : value.equals(true) ? 1.0 : 0.0);
                          }
                        }));
  }

  private void print(List<Diagnostic> diagnostics) {
    String prefix = alone ? "" : "case " + which.number() + ": ";
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Diagnostic each : diagnostics) {
      if (counts.merge(each.code(), 1, Integer::sum) <= FEW || command.listsEveryDiagnostic()) {
        terminal.err.println(
            prefix
                + each.severity().word()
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
          if (count > FEW && !command.listsEveryDiagnostic()) {
            terminal.err.println(
                prefix
                    + "warning: "
                    + code
                    + ": "
                    + (count - FEW)
                    + " more; 'septum check' lists them all");
          }
        });
  }
}
