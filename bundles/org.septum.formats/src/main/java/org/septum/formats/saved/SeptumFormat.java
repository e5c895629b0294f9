package org.septum.formats.saved;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.septum.formats.text.TextFile;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.Snapshot;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;
import org.septum.model.spi.FileHead;
import org.septum.model.spi.GeometryReader;
import org.septum.model.spi.OutputFormat;
import org.septum.model.surface.Reading;

/** The saved complex: a header with a version, a length and a checksum, then a snapshot. */
public final class SeptumFormat implements OutputFormat, GeometryReader {
  public static final String EXTENSION = "septum";
  private static final int VERSION = 2;

  /** The line end shows up a transfer that took the file for text. */
  private static final byte[] MAGIC = "SEPTUM\r\n".getBytes(StandardCharsets.US_ASCII);

  private static final int HEADER = 24;

  @Override
  public String extension() {
    return EXTENSION;
  }

  @Override
  public List<String> extensions() {
    return List.of(EXTENSION);
  }

  @Override
  public void write(Assembly assembly, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    Encoder encoder = new Encoder();
    ModelCodec.write(encoder, assembly.snapshot());
    byte[] body = encoder.toBytes();
    out.write(
        ByteBuffer.allocate(HEADER)
            .put(MAGIC)
            .putInt(VERSION)
            .putLong(body.length)
            .putInt(checksum(ByteBuffer.wrap(body)))
            .array());
    out.write(body);
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.text().startsWith("SEPTUM\r\n");
  }

  private static int checksum(ByteBuffer body) {
    CRC32 sum = new CRC32();
    sum.update(body.duplicate());
    return (int) sum.getValue();
  }

  /** What a file holds. */
  public static Snapshot load(Path file) {
    ByteBuffer body = body(file);
    try {
      return ModelCodec.snapshot(new Decoder(body), Place.of(file, 0));
    } catch (RuntimeException e) {
      throw new ModelException(
          Place.of(file, 0), "the file is damaged near byte " + body.position(), e);
    }
  }

  private static ByteBuffer body(Path file) {
    byte[] bytes = TextFile.bytes(file);
    Place place = Place.of(file, 0);
    int compared = Math.min(bytes.length, MAGIC.length);
    if (!Arrays.equals(bytes, 0, compared, MAGIC, 0, compared)) {
      throw new ModelException(place, "this is not a saved complex, or it was copied as text");
    }
    if (bytes.length < HEADER) {
      throw new ModelException(place, "the file is truncated: it ends within its header");
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes).position(MAGIC.length);
    int version = buffer.getInt();
    if (version > VERSION) {
      throw new ModelException(
          place,
          "the file is of format version "
              + version
              + ", from a newer Septum; this one reads up to version "
              + VERSION);
    }
    long length = buffer.getLong();
    if (length > bytes.length - HEADER) {
      throw new ModelException(
          place,
          "the file is truncated: it has "
              + bytes.length
              + " of its "
              + (length + HEADER)
              + " bytes");
    }
    if (version < 1 || length != bytes.length - HEADER || buffer.getInt() != checksum(buffer)) {
      throw new ModelException(place, "the file is damaged: its checksum does not match");
    }
    return buffer;
  }

  @Override
  public Optional<String> units(Path file) {
    Decoder decoder = new Decoder(body(file));
    return Optional.ofNullable(decoder.optional(decoder::text));
  }

  /** Within another model, each saved part is a member, and its faces answer to its name. */
  @Override
  public List<Figure> read(Path file, Reading reading, Workers workers) {
    if (reading.kind() == Reading.Kind.SHEET) {
      throw new ModelException(
          "a saved complex keeps its solids; take their faces with 'boundary'");
    }
    Snapshot snapshot = load(file);
    List<Figure> members = new ArrayList<>();
    for (int i = 0; i < snapshot.figures().size(); i++) {
      String part = snapshot.model().parts().get(i).name();
      snapshot
          .figures()
          .get(i)
          .forEach(
              figure ->
                  members.add(
                      figure
                          .through(part)
                          .asMember(
                              figure.member().isEmpty() ? part : part + "/" + figure.member())));
    }
    return members;
  }
}
