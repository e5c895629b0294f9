package org.septum.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.septum.geometry.Point;

/**
 * Writes lines of words and numbers in UTF-8. A double gets the fewest digits that read back as it.
 */
public final class TextOutput {
  private static final int CHUNK = 1 << 15;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private final String separator;
  private boolean midLine;

  public TextOutput(OutputStream out) {
    this(out, " ");
  }

  /** With something else than a space between words. */
  public TextOutput(OutputStream out, String separator) {
    this.out = out;
    this.separator = separator;
  }

  private StringBuilder next() {
    text.append(midLine ? separator : "");
    midLine = true;
    return text;
  }

  public TextOutput add(String word) {
    next().append(word);
    return this;
  }

  public TextOutput add(long... numbers) {
    for (long number : numbers) {
      next().append(number);
    }
    return this;
  }

  public TextOutput real(double number) {
    return add(NumberOutput.toString(number + 0.0, true));
  }

  public TextOutput add(Point point) {
    return real(point.x()).real(point.y()).real(point.z());
  }

  /** Ends the line. */
  public void end() throws IOException {
    text.append('\n');
    midLine = false;
    if (text.length() > CHUNK) {
      flush();
    }
  }

  public void line(String words) throws IOException {
    add(words).end();
  }

  public void line(long... numbers) throws IOException {
    add(numbers).end();
  }

  public void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
