package org.septum.formats.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Internal;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.surface.Soup;

/** The numbers of a file that has a text header, and then either text or binary data. */
@Internal
public final class Numerals {
  /** How a number is stored in binary. */
  public enum Type {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    Type(int bytes) {
      this.bytes = bytes;
    }
  }

  private final Words words;
  private final @Nullable ByteBuffer binary;

  /** Reads on from where some words stand: as text, or given a byte order as binary. */
  public Numerals(Words words, @Nullable ByteOrder order) {
    this.words = words;
    binary = order == null ? null : words.remaining().order(order);
  }

  /** An error at the line or the byte that has been reached. */
  public ModelException error(String reason) {
    return binary == null
        ? words.error(reason)
        : new ModelException(
            new Place(words.error("").place().file(), 0),
            "at byte " + binary.position() + ": " + reason);
  }

  /** Lets the words go on after the binary data that has been read. */
  public void finish() {
    if (binary != null) {
      words.skip(binary.position() - words.remaining().position());
    }
  }

  private double stored(ByteBuffer bytes, Type type) {
    if (bytes.remaining() < type.bytes) {
      throw error("the file ends too soon; it may be cut short");
    }
    return switch (type) {
      case INT8 -> bytes.get();
      case UINT8 -> Byte.toUnsignedInt(bytes.get());
      case INT16 -> bytes.getShort();
      case UINT16 -> Short.toUnsignedInt(bytes.getShort());
      case INT32 -> bytes.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
      case INT64 -> (double) bytes.getLong();
      case FLOAT32 -> bytes.getFloat();
      case FLOAT64 -> bytes.getDouble();
    };
  }

  public int integer(Type type, String what) {
    if (binary == null) {
      words.findWord();
      return words.integer(what);
    }
    double value = stored(binary, type);
    if ((int) value != value) {
      throw error("expected " + what + ", but found " + value);
    }
    return (int) value;
  }

  /** A number of things, each of which takes at least a byte of what is left. */
  public int count(Type type, String what) {
    int count = integer(type, what);
    if (count < 0 || count > (binary == null ? words.remaining() : binary).remaining()) {
      throw error(
          what + " is " + count + ", which the rest of the file cannot hold; it may be cut short");
    }
    return count;
  }

  /** A coordinate, whose digits are noted in a soup. */
  public double coordinate(Type type, Soup soup) {
    if (binary == null) {
      words.findWord();
      return words.coordinate(soup);
    }
    double value = stored(binary, type);
    if (!(Math.abs(value) <= 1e100)) {
      throw error("a coordinate is not a number, or is beyond 1e100");
    }
    return value;
  }

  public void skip(Type type, int count) {
    for (int i = 0; i < count; i++) {
      if (binary != null) {
        stored(binary, type);
      } else if (words.findWord()) {
        words.skipWord();
      } else {
        throw error("the file ends too soon; it may be cut short");
      }
    }
  }
}
