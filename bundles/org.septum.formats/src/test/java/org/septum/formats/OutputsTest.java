package org.septum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.model.Assembly;
import org.septum.model.Section;
import org.septum.model.diagnostic.Diagnostic;

class OutputsTest {
  private static final String MODEL =
      """
      materials: {'=SUM(A1), "x" <y>': {dominance: 1}, plain: {}}
      parts:
        - {name: '@a', material: '=SUM(A1), "x" <y>', box: {min: [0, 0, 0], max: [2, 2, 2]}}
        - {name: b, material: plain, box: {min: [1, 1, 1], max: [3, 3, 3]}}
      """;

  @TempDir Path folder;

  private Assembly assembly() {
    return new Scratch(folder).open("m.yaml", MODEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stl", "obj"})
  void eachRegionIsAClosedOutwardSolid(String extension) throws IOException {
    Outputs.write(
        assembly(), folder.resolve("all." + extension), folder.resolve("one{region}." + extension));
    Assembly all = Scratch.open(folder.resolve("all." + extension));
    assertThat(
            all.regions().stream()
                .map(region -> all.members(region).size() + " " + region.measure()))
        .containsExactly("1 7.0", "1 1.0", "1 7.0");
    assertThat(all.diagnostics()).isEmpty();
    assertThat(Scratch.open(folder.resolve("one2." + extension)).summaries().get(0).volume())
        .isEqualTo(1);
  }

  @Test
  void namesStayText() throws Exception {
    Assembly assembly = assembly();
    List<Diagnostic> warnings =
        Outputs.write(
            assembly, folder.resolve("a.csv"), folder.resolve("a.vtu"), folder.resolve("a.msh"));
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .hasSize(7)
        .anyMatch(line -> line.startsWith("region,1,'@a,\"'=SUM(A1), \"\"x\"\" <y>\",,,,7,24,"));
    var xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    assertThat(
            xml.parse(folder.resolve("a.vtu").toFile())
                .getElementsByTagName("DataArray")
                .item(0)
                .getAttributes()
                .getNamedItem("Name")
                .getNodeValue())
        .isEqualTo("material:=SUM(A1), \"x\" <y>");
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.code().equals("renamed"));
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    SectionDrawing.write(
        assembly, Section.of(assembly, Plane.of(Point.decimal(0, 0, 1.5), Vector.unit(2))), svg);
    assertThat(
            xml.parse(new ByteArrayInputStream(svg.toByteArray()))
                .getDocumentElement()
                .getTextContent())
        .contains("=SUM(A1), \"x\" <y>", "plain");
  }

  @Test
  void aFailureLeavesOldFilesAndNoTemporaries() throws IOException {
    Path old = Files.writeString(folder.resolve("a.vtu"), "old");
    Assembly sheet =
        new Scratch(folder)
            .open("m.yaml", "parts: [{name: s, polygon: [[0, 0, 0], [1, 0, 0], [0, 1, 0]]}]");
    assertThatThrownBy(() -> Outputs.write(sheet, old, folder.resolve("a.stl")))
        .hasMessageContaining("closed regions");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.vtu", "m.yaml");
  }

  @Test
  void whatDoublesCannotHoldIsReported() throws IOException {
    Assembly thin =
        new Scratch(folder)
            .open("m.yaml", "parts: [{name: foil, box: {min: [0, 0, 1], max: [1, 1, 1 + 1e-30]}}]");
    assertThat(Outputs.write(thin, folder.resolve("a.vtu")))
        .extracting(Diagnostic::code)
        .containsExactly("precision-loss");
    assertThat(Outputs.write(thin, folder.resolve("a.septum"))).isEmpty();
  }
}
