package org.septum.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.FileHead;

/** Reads files, and says in plain words why one cannot be read. */
public final class TextFile {
  /** The size of the largest file that is read. */
  public static final long MOST_BYTES = 2_000_000_000;

  private static final int HEAD_BYTES = 8192;
  private static final int PIECE_BYTES = 1 << 16;

  private TextFile() {}

  public static byte[] bytes(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new ModelException(Place.of(file, 0), "it is a folder, not a file");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw new ModelException(Place.of(file, 0), "the file is larger than 2 GB");
      }
      return readAll(file);
    } catch (IOException e) {
      throw new ModelException(Place.of(file, 0), "cannot read it: " + describe(e), e);
    }
  }

  /** In pieces, since one large read goes through a native buffer as large as the file. */
  private static byte[] readAll(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = new byte[(int) Files.size(file)];
      int done = 0;
      for (int got = 1; got > 0 && done < bytes.length; done += got) {
        got = in.readNBytes(bytes, done, Math.min(PIECE_BYTES, bytes.length - done));
      }
      // A pipe has no size, and a file can change while it is read.
      byte[] rest = in.readAllBytes();
      byte[] all =
          done + rest.length == bytes.length ? bytes : Arrays.copyOf(bytes, done + rest.length);
      System.arraycopy(rest, 0, all, done, rest.length);
      return all;
    }
  }

  /** A whole file as text, in whichever encoding it has. */
  public static String text(Path file) {
    byte[] bytes = narrow(bytes(file));
    return decode(bytes, 0, bytes.length);
  }

  /** The start of a file. */
  public static FileHead head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(HEAD_BYTES);
      byte[] narrow = narrow(bytes);
      return new FileHead(bytes, new String(narrow, StandardCharsets.ISO_8859_1), Files.size(file));
    }
  }

  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(
            e instanceof FileSystemException known ? known.getReason() : e.getMessage());
  }

  /** The bytes without a byte-order mark, and in UTF-8 if they were in UTF-16. */
  public static byte[] narrow(byte[] bytes) {
    if (bytes.length < 4) {
      return bytes;
    }
    int start = ((bytes[0] & 255) << 8) | (bytes[1] & 255);
    Charset wide =
        (start == 0xFFFE && bytes[2] == 0 && bytes[3] == 0)
                || (start == 0 && bytes[2] == (byte) 0xFE)
            ? Charset.forName("UTF-32")
            : start == 0xFEFF || start == 0xFFFE
                ? StandardCharsets.UTF_16
                : bytes[0] == 0 && bytes[2] == 0 && bytes[1] != 0
                    ? StandardCharsets.UTF_16BE
                    : bytes[1] == 0 && bytes[3] == 0 && bytes[0] != 0
                        ? StandardCharsets.UTF_16LE
                        : null;
    if (wide != null) {
      return new String(bytes, wide).getBytes(StandardCharsets.UTF_8);
    }
    return start == 0xEFBB && bytes[2] == (byte) 0xBF
        ? Arrays.copyOfRange(bytes, 3, bytes.length)
        : bytes;
  }

  /** As UTF-8 if the bytes are that, and otherwise in the Western code page of Windows. */
  public static String decode(byte[] bytes, int from, int to) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, from, to - from))
          .toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
  }
}
