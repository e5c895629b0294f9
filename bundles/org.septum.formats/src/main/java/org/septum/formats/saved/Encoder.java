package org.septum.formats.saved;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;

/** Writes the basic values of a saved complex. */
final class Encoder {
  static final int BINARY = 0;
  static final int DECIMAL = 1;
  static final int FRACTION = 2;
  static final int EARLIER = 3;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Object2IntOpenHashMap<Point> points = new Object2IntOpenHashMap<>();

  byte[] toBytes() {
    return bytes.toByteArray();
  }

  /** A number that is not negative, seven bits at a time. */
  Encoder count(int value) {
    int rest = value;
    for (; rest >= 128; rest >>= 7) {
      bytes.write(rest | 128);
    }
    bytes.write(rest);
    return this;
  }

  Encoder flag(boolean value) {
    return count(value ? 1 : 0);
  }

  Encoder real(double value) {
    bytes.writeBytes(ByteBuffer.allocate(8).putDouble(value).array());
    return this;
  }

  private Encoder block(byte[] block) {
    count(block.length);
    bytes.writeBytes(block);
    return this;
  }

  Encoder text(String value) {
    return block(value.getBytes(StandardCharsets.UTF_8));
  }

  Encoder rational(Rational value) {
    return block(value.numerator().toByteArray()).block(value.denominator().toByteArray());
  }

  Encoder vector(Vector value) {
    for (int axis = 0; axis < 3; axis++) {
      block(value.numerator(axis).toByteArray());
    }
    return block(value.denominator().toByteArray());
  }

  /** A point is written out once, and after that by how many points ago that was. */
  Encoder point(Point value) {
    if (points.containsKey(value)) {
      return count(EARLIER + points.size() - 1 - points.getInt(value));
    }
    points.put(value, points.size());
    return value.isBinary() || value.isDecimal()
        ? count(value.isBinary() ? BINARY : DECIMAL).real(value.x()).real(value.y()).real(value.z())
        : count(FRACTION).vector(value.exact());
  }

  <T> Encoder list(Collection<T> items, Consumer<T> writer) {
    count(items.size());
    items.forEach(writer);
    return this;
  }

  <T> Encoder optional(@Nullable T item, Consumer<T> writer) {
    return list(Stream.ofNullable(item).toList(), writer);
  }

  <T> Encoder map(Map<String, T> items, Consumer<T> writer) {
    return list(
        new TreeMap<>(items).entrySet(),
        entry -> {
          text(entry.getKey());
          writer.accept(entry.getValue());
        });
  }
}
