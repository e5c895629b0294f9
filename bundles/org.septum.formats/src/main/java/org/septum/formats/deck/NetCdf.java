package org.septum.formats.deck;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Writes the classic netCDF format with 64-bit offsets. A variable of the record dimension is
 * empty.
 */
final class NetCdf {
  static final int CHAR = 2;
  static final int INT = 4;
  static final int FLOAT = 5;
  static final int DOUBLE = 6;
  private static final int DIMENSIONS = 10;
  private static final int VARIABLES = 11;
  private static final int ATTRIBUTES = 12;

  /** Writes a variable's values. */
  interface Values {
    void write(DataOutputStream out) throws IOException;
  }

  private record Variable(
      String name, int type, List<String> dimensions, Map<String, ?> attributes, Values values) {}

  private final Map<String, Integer> dimensions = new LinkedHashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  /** Defines a dimension, and returns its name. Length 0 makes it the record dimension. */
  String dimension(String name, int length) {
    dimensions.put(name, length);
    return name;
  }

  /** Defines a variable, whose bytes must come to a multiple of four. */
  void variable(String name, int type, Map<String, ?> attributes, Values values, String... shape) {
    variables.add(new Variable(name, type, List.of(shape), attributes, values));
  }

  void integers(
      String name, Map<String, ?> attributes, Supplier<IntStream> values, String... shape) {
    variable(
        name,
        INT,
        attributes,
        out -> {
          for (int value : values.get().toArray()) {
            out.writeInt(value);
          }
        },
        shape);
  }

  /** The bytes of a variable, or of one record of it. */
  private long size(Variable variable) {
    return variable.dimensions.stream()
        .mapToLong(name -> Math.max(1, dimensions.getOrDefault(name, 0)))
        .reduce(variable.type == CHAR ? 1 : variable.type == DOUBLE ? 8 : 4, (a, b) -> a * b);
  }

  /** Writes the file. A variable of the record dimension must have been defined last. */
  void write(OutputStream stream, Map<String, ?> attributes) throws IOException {
    stream.write(header(attributes, header(attributes, 0).length));
    DataOutputStream out = new DataOutputStream(stream);
    for (Variable variable : variables) {
      variable.values.write(out);
    }
    out.flush();
  }

  private byte[] header(Map<String, ?> attributes, long start) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(new byte[] {'C', 'D', 'F', 2, 0, 0, 0, 0});
    writeInts(out, DIMENSIONS, dimensions.size());
    for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
      writeText(out, dimension.getKey());
      out.writeInt(dimension.getValue());
    }
    writeAttributes(out, attributes);
    writeInts(out, VARIABLES, variables.size());
    List<String> order = List.copyOf(dimensions.keySet());
    long offset = start;
    for (Variable variable : variables) {
      writeText(out, variable.name);
      out.writeInt(variable.dimensions.size());
      writeInts(out, variable.dimensions.stream().mapToInt(order::indexOf).toArray());
      writeAttributes(out, variable.attributes);
      writeInts(out, variable.type, (int) size(variable));
      out.writeLong(offset);
      offset += size(variable);
    }
    return bytes.toByteArray();
  }

  private static void writeInts(DataOutputStream out, int... values) throws IOException {
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
  }

  private static void writeAttributes(DataOutputStream out, Map<String, ?> attributes)
      throws IOException {
    writeInts(out, attributes.isEmpty() ? 0 : ATTRIBUTES, attributes.size());
    for (Map.Entry<String, ?> attribute : new TreeMap<>(attributes).entrySet()) {
      writeText(out, attribute.getKey());
      if (attribute.getValue() instanceof Integer whole) {
        writeInts(out, INT, 1, whole);
      } else if (attribute.getValue() instanceof Float real) {
        writeInts(out, FLOAT, 1, Float.floatToIntBits(real));
      } else {
        out.writeInt(CHAR);
        writeText(out, attribute.getValue().toString());
      }
    }
  }
}
