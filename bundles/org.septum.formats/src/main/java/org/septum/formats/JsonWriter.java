package org.septum.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;

/**
 * Writes JSON with a line for each field of the whole, and for each object in one of their lists.
 */
final class JsonWriter implements Closeable {
  private static final MathContext DIGITS = new MathContext(14);

  /** The powers of ten that are exact. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  /** So many entries are written by one thread, and so many such runs are in memory at once. */
  private static final int RUN = 256;

  private static final int RUNS = 256;

  /** Writes the fields of an item's object. */
  interface Entry<T> {
    void write(JsonWriter json, T item) throws IOException;
  }

  private final OutputStream out;
  private final JsonGenerator json;

  /** Begins the whole. Closing ends it, and leaves the stream open. */
  static JsonWriter object(OutputStream out) throws IOException {
    JsonWriter writer = new JsonWriter(out, 0);
    writer.json.writeStartObject();
    return writer;
  }

  private JsonWriter(OutputStream out, int depth) throws IOException {
    this.out = out;
    json = FACTORY.createGenerator(out).setPrettyPrinter(new EntryPerLine(depth));
  }

  /** A list of objects, which are put into words side by side. */
  <T> void entries(String name, List<T> items, Entry<T> entry, Workers workers) throws IOException {
    json.writeArrayFieldStart(name);
    json.flush();
    for (int done = 0; done < items.size(); done += RUN * RUNS) {
      int first = done;
      int count = Math.min(RUNS, (items.size() - first + RUN - 1) / RUN);
      for (ByteArrayOutputStream run :
          workers.map(count, i -> run(items, first + i * RUN, entry))) {
        run.writeTo(out);
      }
    }
    json.writeEndArray();
  }

  private static <T> ByteArrayOutputStream run(List<T> items, int from, Entry<T> entry) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      JsonWriter writer = new JsonWriter(bytes, 2);
      for (int i = from; i < Math.min(items.size(), from + RUN); i++) {
        writer.json.writeRaw(i == 0 ? "\n  " : ",\n  ");
        writer.json.writeStartObject();
        entry.write(writer, items.get(i));
        writer.json.writeEndObject();
      }
      writer.json.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes;
  }

  JsonWriter field(String name, int value) throws IOException {
    json.writeNumberField(name, value);
    return this;
  }

  /** A measure, rounded to 14 digits. */
  JsonWriter field(String name, double value) throws IOException {
    json.writeNumberField(name, rounded(value));
    return this;
  }

  JsonWriter integers(String name, int... values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
    return this;
  }

  /** A map, list, string, number, boolean or point, or null. */
  JsonWriter field(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    value(value);
    return this;
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Double measure) {
      json.writeNumber(rounded(measure));
    } else if (value instanceof Point point) {
      json.writeArray(new double[] {point.x(), point.y(), point.z()}, 0, 3);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        field(String.valueOf(entry.getKey()), entry.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeObject(value);
    }
  }

  /** Dividing by an exact power of ten rounds to the nearest double. */
  private static double rounded(double measure) {
    if (measure == 0 || !Double.isFinite(measure)) {
      return measure;
    }
    int places = DIGITS.getPrecision() - 1 - (int) Math.floor(Math.log10(Math.abs(measure)));
    return places >= 0 && places < POWERS.length
        ? Math.rint(measure * POWERS[places]) / POWERS[places]
        : new BigDecimal(measure, DIGITS).doubleValue();
  }

  @Override
  public void close() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
    out.flush();
  }

  private static final class EntryPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final SerializedString COLON = new SerializedString(": ");
    private static final SerializedString COMMA = new SerializedString(", ");

    /** How deep within the whole the generator begins. */
    private final int depth;

    EntryPerLine(int depth) {
      super(null);
      this.depth = depth;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      JsonStreamContext context = json.getOutputContext();
      if (depth == 0 && context.getNestingDepth() == 3 && context.getParent().inArray()) {
        json.writeRaw("\n  ");
      }
      json.writeRaw('{');
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      if (depth + json.getOutputContext().getNestingDepth() == 1) {
        json.writeRaw(",\n ");
      } else {
        json.writeRaw(COMMA);
      }
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(COLON);
    }
  }
}
