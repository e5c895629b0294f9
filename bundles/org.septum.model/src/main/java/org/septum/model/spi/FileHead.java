package org.septum.model.spi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The start of a file, by which readers recognize their format.
 *
 * @param bytes up to a few thousand
 * @param text the same as text, in whichever encoding they have
 * @param size of the whole file
 */
public record FileHead(byte[] bytes, String text, long size) {
  /** A model can have a hundred thousand files, and each reader has a pattern or two. */
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  /** Whether a pattern is found in the text. Case is ignored, and ^ is the start of any line. */
  public boolean has(String pattern) {
    return PATTERNS
        .computeIfAbsent(
            pattern, key -> Pattern.compile(key, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE))
        .matcher(text)
        .find();
  }
}
