package org.septum.formats.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.surface.Soup;

/** Reads a text file word by word and line by line. A {@code #} starts a comment. */
public final class Words {
  private static final int LONGEST_NUMBER = 400;
  private static final int END_OF_FILE_MARK = 26;

  private final Path file;
  private final byte[] bytes;
  private final boolean continuations;
  private final char[] number;
  private int at;
  private int line = 1;

  /**
   * Starts before the first word.
   *
   * @param continuations whether a backslash at the end of a line joins it to the next
   */
  public Words(Path file, byte[] bytes, boolean continuations) {
    this.file = file;
    this.bytes = bytes;
    this.continuations = continuations;
    number = new char[Math.min(LONGEST_NUMBER, bytes.length)];
  }

  public ModelException error(String reason) {
    return new ModelException(Place.of(file, line), reason);
  }

  private boolean isLineEnd(int index) {
    return index >= bytes.length || bytes[index] == '\n' || bytes[index] == '\r';
  }

  private boolean isBlank(int index) {
    return bytes[index] == ' '
        || bytes[index] == '\t'
        || bytes[index] == '\f'
        || bytes[index] == END_OF_FILE_MARK;
  }

  private boolean isContinuation(int index) {
    if (!continuations || bytes[index] != '\\') {
      return false;
    }
    int after = index + 1;
    while (after < bytes.length && isBlank(after)) {
      after++;
    }
    return isLineEnd(after);
  }

  /** Whether this line has another word. */
  public boolean hasWord() {
    // Nearly always a word or the line's end is next, or one space and then a word.
    at += at < bytes.length && bytes[at] == ' ' ? 1 : 0;
    if (at < bytes.length && (bytes[at] == '\n' || (bytes[at] > '#' && bytes[at] != '\\'))) {
      return bytes[at] != '\n';
    }
    while (at < bytes.length && (isBlank(at) || isContinuation(at))) {
      if (isBlank(at)) {
        at++;
      } else {
        skipLine();
      }
    }
    return !isLineEnd(at) && bytes[at] != '#';
  }

  /** Moves to the next word, on this line or a later one; false if there is none. */
  public boolean findWord() {
    while (!hasWord() && at < bytes.length) {
      int before = line;
      skipLine();
      line = at < bytes.length ? line : before;
    }
    return at < bytes.length;
  }

  public void skipLine() {
    while (!isLineEnd(at)) {
      at++;
    }
    if (at < bytes.length) {
      at += bytes[at] == '\r' && at + 1 < bytes.length && bytes[at + 1] == '\n' ? 2 : 1;
      line++;
    }
  }

  /** Skips the words left on this line and on those that continue it. */
  public void skipWords() {
    while (hasWord()) {
      skipWord();
    }
  }

  public void skipWord() {
    at = wordEnd();
  }

  private int wordEnd() {
    int end = at;
    // Digits and letters are most of a file, and need none of the other tests.
    while (end < bytes.length && bytes[end] > '#' && bytes[end] != '\\') {
      end++;
    }
    if (end < bytes.length && (bytes[end] == ' ' || bytes[end] == '\n')) {
      return end;
    }
    while (!isLineEnd(end) && !isBlank(end) && bytes[end] != '#' && !isContinuation(end)) {
      end++;
    }
    return end;
  }

  /** Takes the next word if it is this lower-case keyword, in any case. */
  public boolean take(String keyword) {
    if (!hasWord() || wordEnd() - at != keyword.length()) {
      return false;
    }
    for (int i = 0; i < keyword.length(); i++) {
      if (Character.toLowerCase(bytes[at + i]) != keyword.charAt(i)) {
        return false;
      }
    }
    at += keyword.length();
    return true;
  }

  /** The next word, or its start if it is long, without taking it. */
  public String peek() {
    return hasWord() ? text(at, Math.min(wordEnd(), at + 40)) : "";
  }

  /** Takes the next word of this line, in lower case; empty if there is none. */
  public String keyword() {
    String word = peek().toLowerCase(Locale.ROOT);
    skipWord();
    return word;
  }

  /** The bytes from here on, for a file that goes on in binary. */
  public ByteBuffer remaining() {
    return ByteBuffer.wrap(bytes).position(at);
  }

  /** A number that is no coordinate. */
  public double real() {
    return coordinate(null);
  }

  public void skip(int count) {
    at += count;
  }

  /** The rest of the line, as a name. */
  public String rest() {
    int from = at;
    while (!isLineEnd(at)) {
      at++;
    }
    return text(from, at).strip();
  }

  private String text(int from, int to) {
    return TextFile.decode(bytes, from, to).replaceAll("\\p{Cntrl}", " ");
  }

  private ModelException expected(String what) {
    String found = peek();
    return error(
        "expected "
            + what
            + ", but "
            + (found.isEmpty()
                ? at < bytes.length ? "the line ends" : "the file ends"
                : "found '" + found + "'")
            + (found.matches("[-+]?\\d+,\\d+.*") ? "; write a decimal point, not a comma" : ""));
  }

  /** A whole number. Anything from a slash to the end of the word is skipped. */
  public int integer(String what) {
    int end = hasWord() ? wordEnd() : at;
    int start = at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    int index = start;
    long value = 0;
    for (;
        index < end && bytes[index] >= '0' && bytes[index] <= '9' && value <= Integer.MAX_VALUE;
        index++) {
      value = 10 * value + bytes[index] - '0';
    }
    if (index == start || value > Integer.MAX_VALUE || (index < end && bytes[index] != '/')) {
      throw expected(what);
    }
    int result = (int) (bytes[at] == '-' ? -value : value);
    at = end;
    return result;
  }

  /** Adds the vertex of the next three numbers, and returns its index. */
  public int vertex(Soup soup) {
    return soup.addVertex(coordinate(soup), coordinate(soup), coordinate(soup));
  }

  /** The next number, whose digits are noted in a soup if one is given. */
  public double coordinate(@Nullable Soup soup) {
    int length = hasWord() ? wordEnd() - at : 0;
    int written = 0;
    int needed = 0;
    int point = -1;
    int mantissa = length;
    for (int i = 0; i < length && length <= LONGEST_NUMBER; i++) {
      char c = (char) bytes[at + i];
      if (c >= '0' && c <= '9') {
        written += i < mantissa && (written > 0 || c != '0') ? 1 : 0;
        needed = i < mantissa && c != '0' ? written : needed;
      } else if (c == '.') {
        point = i;
      } else if (c == 'e' || c == 'E' || c == 'd' || c == 'D') {
        c = 'e';
        mantissa = Math.min(mantissa, i);
      } else if (c != '-' && c != '+') {
        throw expected("a coordinate");
      }
      number[i] = c;
    }
    double value = parse(length);
    int exponent =
        mantissa < length && value != 0
            ? Integer.parseInt(new String(number, mantissa + 1, length - mantissa - 1))
            : 0;
    if (soup != null) {
      soup.noteDigits(
          needed, written, written == 0 ? 0 : exponent - (point < 0 ? 0 : mantissa - point - 1));
    }
    at += length;
    return value;
  }

  private double parse(int length) {
    try {
      double value =
          length == 0 || length > LONGEST_NUMBER
              ? Double.NaN
              : NumberInput.parseDouble(number, 0, length, true);
      if (Math.abs(value) <= 1e100) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw expected("a coordinate");
    }
    throw expected(length == 0 ? "a coordinate" : "a coordinate of at most 1e100");
  }
}
