package org.septum.formats.saved;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;

/**
 * Reads what an {@link Encoder} wrote. Nothing is allocated for a count that the bytes do not back.
 */
final class Decoder {
  private final ByteBuffer bytes;
  private final List<Point> points = new ArrayList<>();

  Decoder(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  int count() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (next & 127) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private int size() {
    return Objects.checkIndex(count(), bytes.remaining() + 1);
  }

  boolean isAtEnd() {
    return !bytes.hasRemaining();
  }

  boolean flag() {
    return count() != 0;
  }

  double real() {
    return bytes.getDouble();
  }

  private byte[] block() {
    byte[] block = new byte[size()];
    bytes.get(block);
    return block;
  }

  String text() {
    return new String(block(), StandardCharsets.UTF_8);
  }

  Rational rational() {
    return new Rational(new BigInteger(block()), new BigInteger(block()));
  }

  Vector vector() {
    return Vector.homogeneous(
        new BigInteger(block()),
        new BigInteger(block()),
        new BigInteger(block()),
        new BigInteger(block()));
  }

  Point point() {
    int kind = count();
    if (kind >= Encoder.EARLIER) {
      return points.get(points.size() - 1 - (kind - Encoder.EARLIER));
    }
    points.add(
        kind == Encoder.FRACTION
            ? Point.of(vector())
            : kind == Encoder.BINARY
                ? Point.binary(real(), real(), real())
                : Point.decimal(real(), real(), real()));
    return points.get(points.size() - 1);
  }

  <T> List<T> list(Supplier<T> reader) {
    int size = size();
    List<T> items = new ArrayList<>(size);
    while (items.size() < size) {
      items.add(reader.get());
    }
    return items;
  }

  int[] counts() {
    int[] values = new int[size()];
    Arrays.setAll(values, i -> count());
    return values;
  }

  <T> @Nullable T optional(Supplier<T> reader) {
    return list(reader).stream().findFirst().orElse(null);
  }

  <T> Map<String, T> map(Supplier<T> reader) {
    return list(() -> Map.entry(text(), reader.get())).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
