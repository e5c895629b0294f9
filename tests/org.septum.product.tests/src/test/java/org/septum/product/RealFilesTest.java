package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.complex.Cell;
import org.septum.formats.Inputs;
import org.septum.geometry.Box;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.PartSummary;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;

class RealFilesTest {
  @TempDir Path folder;

  private Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path write(String name, String text) {
    return write(name, Samples.bytes(text));
  }

  private Assembly open(String name, String text) {
    return open(write(name, text));
  }

  private static Assembly open(Path... files) {
    return new Inputs().open(List.of(files), Workers.SERIAL);
  }

  private static double volume(Assembly assembly) {
    return Sum.of(assembly.summaries(), PartSummary::volume);
  }

  private void assertRefused(String name, byte[] content, String... words) {
    assertThatThrownBy(() -> open(write(name, content)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(name)
        .hasMessageContainingAll(words);
  }

  @Test
  void everyFormatIsKnownByItsContentUnderAnyName() {
    Samples.all()
        .forEach(
            (name, content) ->
                Stream.of(name, "wrong.stl", "wrong.obj", "no extension é")
                    .forEach(
                        given ->
                            assertThat(volume(open(write(given, content))))
                                .as("%s as %s", name, given)
                                .isCloseTo(1.0 / 6, within(1e-15))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void textMayComeInAnyEncodingCaseAndLineEnd(String encoding) {
    for (String name : List.of("text.ply", "a.off", "a.obj", "text.stl", "two.msh", "four.msh")) {
      String text =
          "\uFEFF"
              + new String(Samples.all().get(name), StandardCharsets.UTF_8)
                  .toUpperCase(Locale.ROOT)
                  .replace("\n", encoding.equals("UTF-8") ? "\r" : "\r\n");
      assertThat(volume(open(write(name, text.getBytes(Charset.forName(encoding))))))
          .as(name)
          .isCloseTo(1.0 / 6, within(1e-15));
    }
  }

  @Test
  void aModelFilesKeywordsMayBeInUpperCaseButNamesKeepTheirs() {
    Assembly assembly =
        open(
            "m.yaml",
            """
            UNITS: MM
            Materials: {Stahl: {YOUNG: 1}, stahl: {}}
            PARTS: [{NAME: Träger, MATERIAL: Stahl, BOX: {MIN: [0, 0, 0], MAX: [1, 1, 1]}, TRANSFORM: [SCALE: 2]}]
            SETS: {Foot: {SELECT: FACES, OF: Träger, FIX: [X]}}
            """);
    assertThat(assembly.model().parts().get(0).material()).isEqualTo("Stahl");
    assertThat(assembly.model().units()).isEqualTo("mm");
    assertThat(volume(assembly)).isEqualTo(8);
  }

  @Test
  void componentsOfA3mfArePlacedNamedAndConverted() {
    Path file =
        write(
            "a.3mf",
            Samples.zipped(
                Samples.bytes(
                    Samples.model3mf(
                        "inch",
                        "<object id='1' name='pin'>"
                            + Samples.MESH
                            + "</object><object id='2'><components><component"
                            + " objectid='1'/><component objectid='1' transform='-2 0 0 0 1 0 0 0 1"
                            + " 0 0 0'/></components></object>",
                        "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 10 0 0'/>"))));
    Assembly own = open(file);
    assertThat(own.model().units()).isEqualTo("in");
    assertThat(own.complex().outside().bounds()).isEqualTo(new Box(9, -2, 0, 10, 1, 1));
    assertThat(own.regions().stream().flatMap(region -> own.members(region).stream()))
        .containsExactlyInAnyOrder("a/pin/1", "a/pin/2");
    assertThat(volume(open(file, write("m.yaml", "units: cm"))))
        .isCloseTo(0.5 * Math.pow(2.54, 3), within(1e-12));
  }

  @Test
  void aGmshMeshKeepsAllNamesOfAFace() {
    write("a.msh", Samples.MSH2);
    Assembly assembly =
        open(
            "m.yaml",
            "parts: [{name: a, file: a.msh}]\n"
                + "sets: {s: {select: faces, of: a/core, face: the foot}, t: {select: faces, face:"
                + " held}}");
    assertThat(assembly.model().sets())
        .allMatch(set -> Sum.of(assembly.cells(set), Cell::measure) == 0.5);
  }

  @Test
  void theOpenEndOfATubeIsFilledAroundItsBore() {
    StringBuilder tube = new StringBuilder();
    for (int i = 0; i < 16; i++) {
      int size = i % 8 < 4 ? 2 : 1;
      tube.append(
          "v %d %d %d\n".formatted(i % 4 % 3 == 0 ? -size : size, i % 4 < 2 ? -size : size, i / 8));
    }
    for (int i = 1; i <= 4; i++) {
      int next = i % 4 + 1;
      tube.append(
          "f %d %d %d %d\n"
              .repeat(3)
              .formatted(
                  i, next, next + 8, i + 8, i + 4, next + 4, next + 12, i + 12, i, next, next + 4,
                  i + 4));
    }
    write("tube.obj", tube.toString());
    assertRefused(
        "bad.yaml",
        Samples.bytes("parts: [{name: a, file: tube.obj, as: solid, fill_holes: maybe}]"),
        "true or false");
    Assembly filled = open("m.yaml", "parts: [{name: a, file: tube.obj, fill_holes: true}]");
    assertThat(volume(filled)).isEqualTo(12);
    assertThat(filled.complex().betti()).containsExactly(1, 1, 0);
    assertThat(filled.diagnostics()).extracting(Diagnostic::code).containsExactly("filled-hole");
  }

  @Test
  void whatStandsForFarMoreThanItsSizeIsRefusedBeforeItIsMade() {
    String doubling =
        IntStream.range(1, 60)
            .mapToObj(
                i ->
                    "<object id='%d'><components><component objectid='%d'/><component objectid='%<d'/></components></object>"
                        .formatted(i, i - 1))
            .collect(Collectors.joining());
    assertRefused(
        "a.3mf",
        Samples.zipped(
            Samples.bytes(
                Samples.model3mf(
                    "meter",
                    "<object id='0'>" + Samples.MESH + "</object>" + doubling,
                    "<item objectid='59'/>"))),
        "more than");
    assertRefused("b.3mf", Samples.zipped(new byte[30_000_000]), "unzips to");
    assertRefused(
        "a.ply",
        Samples.bytes(
            new String(Samples.ply(null), StandardCharsets.UTF_8)
                .replace("vertex 4", "vertex 2000000000")),
        "ends");
    assertRefused(
        "a.msh",
        Samples.bytes(Samples.MSH2.replace("$Nodes\n4", "$Nodes\n2000000000")),
        "cannot hold");
    assertRefused("deep.yaml", Samples.bytes("parts: " + "{a: ".repeat(6000)), "nested");
    assertRefused(
        "laughs.yaml",
        Samples.bytes(
            "a0: &a0 [1, 2]\n"
                + IntStream.range(1, 40)
                    .mapToObj(i -> "a%d: &a%<d [*a%d, *a%<d]\n".formatted(i, i - 1))
                    .collect(Collectors.joining())),
        "aliases");
    assertRefused(
        "copies.yaml",
        Samples.bytes(
            "parts: [{name: a, repeat: &r {count: 900000, translate: [1, 0, 0]}, shape: {points:"
                + " [[0, 0, 0]], repeat: *r}}]"),
        "copies");
  }

  @Test
  void anXmlEntityIsNeverResolved() {
    Path other = write("name.txt", "resolved");
    assertRefused(
        "a.3mf",
        Samples.zipped(
            Samples.bytes(
                "<!DOCTYPE model [<!ENTITY e SYSTEM '"
                    + other.toUri()
                    + "'>]>"
                    + Samples.model3mf(
                        "meter",
                        "<object id='1' name='&e;'>" + Samples.MESH + "</object>",
                        "<item objectid='1'/>"))),
        "DOCTYPE");
  }
}
