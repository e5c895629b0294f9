package org.septum.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.septum.formats.Outputs;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command for an analysis, whose options follow from its parameters. */
@Command(sortOptions = false, abbreviateSynopsis = true)
final class AnalysisCommand extends ModelCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a file, in the format of its extension. May be repeated.")
  List<Path> files = new ArrayList<>();

  private final Analysis analysis;

  private AnalysisCommand(Analysis analysis) {
    this.analysis = analysis;
  }

  static CommandLine of(Analysis analysis, Terminal terminal, Registry registry) {
    CommandLine line = new CommandLine(new AnalysisCommand(analysis).on(terminal, registry));
    line.getCommandSpec()
        .name(analysis.name())
        .usageMessage()
        .description(analysis.summary().replace("%", "%%"))
        .footer(
            Stream.concat(
                    Stream.of("", "Formats:").filter(title -> !analysis.extensions().isEmpty()),
                    new TreeMap<>(analysis.extensions())
                        .entrySet().stream()
                            .map(
                                kind ->
                                    String.format(
                                            Locale.ROOT,
                                            "  .%-9s%s",
                                            kind.getKey(),
                                            kind.getValue())
                                        .replace("%", "%%")))
                .toArray(String[]::new));
    for (Parameter parameter : analysis.parameters()) {
      line.getCommandSpec()
          .addOption(
              CommandLine.Model.OptionSpec.builder(option(parameter))
                  .type(parameter.type() == Parameter.Type.FLAG ? Boolean.class : String.class)
                  .paramLabel(
                      parameter.choices().isEmpty()
                          ? parameter.type().name()
                          : String.join("|", parameter.choices()))
                  .description(parameter.summary().replace("%", "%%"))
                  .build());
    }
    return line;
  }

  private static String option(Parameter parameter) {
    return "--" + parameter.name().replace('_', '-');
  }

  @Override
  List<Path> plannedFiles(Registry registry) {
    files.stream()
        .filter(file -> !analysis.extensions().containsKey(Registry.extension(file)))
        .findFirst()
        .ifPresent(
            file -> {
              throw new ModelException(
                  Place.of(file, 0),
                  "cannot write this kind of file; the known extensions are "
                      + new TreeSet<>(analysis.extensions().keySet()));
            });
    return files;
  }

  @Override
  boolean runs(String name) {
    return name.equals(analysis.name());
  }

  @Override
  Outcome run(Assembly assembly, Outputs outputs) throws IOException {
    Map<String, String> given = new HashMap<>();
    analysis
        .parameters()
        .forEach(
            parameter ->
                Optional.<Object>ofNullable(
                        requireNonNull(specification).findOption(option(parameter)).getValue())
                    .ifPresent(value -> given.put(parameter.name(), value.toString())));
    Analysis.Result result = analysis.run(assembly, given, outputs.registry());
    for (Path file : files) {
      outputs.add(file, requireNonNull(result.files().get(Registry.extension(file)))::write);
    }
    return new Outcome(
        out -> out.println(result.text()), Map.of(analysis.name(), result.fields()), 0);
  }
}
