package org.septum.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one whole process took, and the file that holds what it printed. */
record Run(double seconds, double peakBytes, Path output) {
  static Run of(List<String> command, Path output) throws IOException, InterruptedException {
    Path usage = output.resolveSibling("usage.txt");
    ProcessBuilder process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("/usr/bin/time", "-f", "%M", "-o", usage.toString()),
                        command.stream())
                    .toList())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(command.get(0) + " failed; see " + output);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Run(seconds, 1024 * Double.parseDouble(Files.readString(usage).strip()), output);
  }

  Run orFaster(Run other) {
    return other.seconds < seconds ? other : this;
  }

  String text() throws IOException {
    return Files.readString(output).strip();
  }

  /** The sum of the numbers that the pattern's groups find, line by line. */
  double sum(Pattern numbers) throws IOException {
    try (Stream<String> lines = Files.lines(output)) {
      return lines
          .flatMap(line -> numbers.matcher(line).results())
          .mapToDouble(match -> Double.parseDouble(match.group(1)))
          .sum();
    }
  }
}
