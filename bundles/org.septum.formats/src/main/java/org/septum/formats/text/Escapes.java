package org.septum.formats.text;

/** Keeps users' text from being read as anything but text. */
public final class Escapes {
  private Escapes() {}

  /** For XML content and attribute values. */
  public static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
  }

  /** For a CSV field. What a spreadsheet would take for a formula gets an apostrophe in front. */
  public static String csv(String text) {
    String inert =
        !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
    return inert.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0)
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }

  /** As one word for formats that have no quoting. */
  public static String word(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}_.+-]", "_");
  }
}
