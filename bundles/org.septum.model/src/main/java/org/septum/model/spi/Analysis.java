package org.septum.model.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.septum.complex.Cell;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;

/**
 * A study of a built model. Each is a command, a line of the workbench's menu, and a key under
 * {@code analyses} in the model file.
 */
public interface Analysis extends Service {
  /** Writes one file. The caller closes the stream. */
  interface Writer {
    void write(OutputStream out) throws IOException;
  }

  /**
   * What it found.
   *
   * @param text for people, in lines for a fixed-width font
   * @param fields for the report: maps, lists, strings, numbers, booleans and points
   * @param cells those worth showing
   * @param files a writer for each of the analysis's extensions
   */
  record Result(
      String text, Map<String, ?> fields, List<? extends Cell> cells, Map<String, Writer> files) {}

  /** One line for the help. */
  String summary();

  /** Numbers, integers, texts and flags. */
  List<Parameter> parameters();

  /**
   * The kinds of file that it can write, in lower case without the dot, each with what it holds.
   */
  default Map<String, String> extensions() {
    return Map.of();
  }

  /** Bad arguments are a {@link ModelException}. */
  Result run(Assembly assembly, Arguments arguments);

  /**
   * Runs it on the values that the model gives it, and over them some others, all as people write
   * them.
   */
  default Result run(Assembly assembly, Map<String, String> written, Registry registry) {
    Map<String, String> all =
        new TreeMap<>(assembly.model().analyses().getOrDefault(name(), Map.of()));
    all.putAll(written);
    return ModelException.at(
        Place.NOWHERE, () -> run(assembly, Arguments.parse(parameters(), all, registry)));
  }
}
