package org.septum.model.spi;

import java.util.regex.Pattern;

/**
 * The start of a file, by which readers recognize their format.
 *
 * @param bytes up to a few thousand
 * @param text the same as text, in whichever encoding they have
 * @param size of the whole file
 */
public record FileHead(byte[] bytes, String text, long size) {
  /** Whether a pattern is found in the text. Case is ignored, and ^ is the start of any line. */
  public boolean has(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE)
        .matcher(text)
        .find();
  }
}
