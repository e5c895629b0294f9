package org.septum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.model.Assembly;
import org.septum.model.Editor;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;

class ModelFileTest {
  private static final String BOX = "box: {min: [0, 0, 0], max: [1, 1, 1]}";

  private Scratch files;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    files = new Scratch(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1 + 0.2 | 3/10",
        "-2^2 + 2**-1 | -7/2",
        "(a - 1) / 3 * 2 | 10/3",
        "sqrt(9/4) + sin(30) | 2",
        "max(1, b, 2) + round(2.5) | 6",
        "atan2(1, 1) + acos(0.5) | 105",
        "1e-3 + .5 | 501/1000"
      })
  void expressionsAreExact(String text, String value) {
    Assembly assembly =
        files.open(
            "m.yaml",
            "parameters: {a: 2 * b, b: 3}\nparts: [{name: p, points: [['" + text + "', 0, 0]]}]");
    assertThat(assembly.complex().vertices().get(0).point().exact().get(0)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "parts:;- name: a;  bx: {} | m.yaml:3 | did you mean 'box'",
        "parts:;- name: a;  box: {min: [0, 0, 0], max: [1, 1]} | m.yaml:3 | three numbers",
        "parts:;- name: a;  box: {min: [0, 0, 0], max: [1, 0, 1]} | m.yaml:3 | in y it is not",
        "parts:;- name: a;  BOX;  material: oak | m.yaml:4 | unknown material 'oak'",
        "parts:;- {name: a, BOX};- {name: a, BOX} | m.yaml:3 | two parts named 'a'",
        "parts:;- name: a;  name: b | m.yaml:3 | comes twice",
        "parts:;- {name: a, file: nowhere.stl} | m.yaml:2 | no such file",
        "parts:;- {name: a, BOX, repeat: {count: 1e9, translate: [1, 0, 0]}} | m.yaml:2 | copies",
        "parts:;- name: a;  union:;  - polygon: [[0, 0, 0], [1, 0, 0], [2, 0, 0]] | m.yaml:4 | one"
            + " line",
        "parts: [;  {name: a | m.yaml:2 | not valid YAML",
        "parameters:;  a: b;  b: a | m.yaml:2 | a -> b -> a",
        "parameters:;  a: 1 / (2 - 2) | m.yaml:2 | division by zero",
        "parameters:;  a: 9^9^9 | m.yaml:2 | bits",
        "parameters:;  span: 1;  a: spam | m.yaml:3 | did you mean 'span'",
        "parts:;- &loop {name: a, union: [*loop]} | m.yaml:2 | circle",
        "septum: 2;news: 1 | m.yaml:1 | format 2",
        "units: furlong | m.yaml:1 | unknown unit",
        "parts: [{name: a, BOX}];sets:;  s: {select: faces, at: [9, 9, 9]} | m.yaml:3 | selects no"
            + " faces",
        "materials: {a: {}};parts: [{name: a, BOX}];sets:;  s: {select: faces, between: [a,"
            + " outside]} | m.yaml:4 | {part: a}"
      })
  void errorsGiveTheLineAndTheCause(String lines, String place, String cause) {
    assertThatThrownBy(() -> files.open("m.yaml", lines.replace("BOX", BOX).replace(';', '\n')))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(place + ": ", cause);
  }

  @Test
  void modifiersApplyInTheirFixedOrder() {
    Assembly assembly =
        files.open(
            "m.yaml",
            """
            parameters: {step: [0, 3, 0]}
            parts:
              - name: no
                clip: {halfspace: {point: [0, 3.5, 0], normal: [0, 1, 0]}}
                repeat: {count: 3, translate: step}
                transform: [scale: [2, 1, 1], translate: [1, 0, 0]]
                box: {min: [0, 0, 0], max: [1, 1, 1]}
            sets:
              second: {select: regions, of: no/2, attributes: {batch: 7}}
            """);
    assertThat(assembly.regions().stream().map(Region::bounds))
        .containsExactly(new Box(1, 0, 0, 3, 1, 1), new Box(1, 3, 0, 3, 3.5, 1));
    assertThat(assembly.regions().stream().map(assembly::attributes))
        .containsExactly(Map.of(), Map.of("batch", "7"));
  }

  @Test
  void cellEditsAreReadAndChecked() {
    String model =
        "parts: [{name: a, "
            + BOX
            + ", repeat: {count: 2, translate: [1, 0, 0]}}]\n"
            + "edits:\n"
            + "- split_face: [[0, 0, 1], [1, 1, 1]]\n"
            + "- split_edge: [0.5, 0, 0]\n"
            + "- delete_face: [1, 0.5, 0.5]\n";
    assertThat(files.open("m.yaml", model).complex().cellCounts()).containsExactly(13, 22, 11, 1);
    assertThatThrownBy(() -> files.open("m.yaml", model + "- split_edge: [5, 5, 5]"))
        .hasMessageContainingAll("no edge", "(5, 5, 5)");
  }

  @Test
  void aSharedShapeIsEvaluatedOnceHoweverManyPathsLeadToIt() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "  s" + (i + 1) + ": {union: [s" + i + ", s" + i + "]}\n")
            .collect(Collectors.joining());
    assertThat(
            files
                .open(
                    "m.yaml",
                    "shapes:\n  s0: {" + BOX + "}\n" + doubling + "parts: [{name: a, shape: s60}]")
                .complex()
                .cellCounts())
        .containsExactly(8, 12, 6, 1);
  }

  @Test
  void aNewParameterEvaluatesOnlyThePartsThatUseIt() {
    files.write("fixed.obj", Scratch.cube(5, 5, 5, 1, true));
    List<Path> file =
        List.of(
            files.write(
                "m.yaml",
                "parameters: {h: 1}\n"
                    + "parts:\n"
                    + "- {name: a, box: {min: [0, 0, 0], max: [1, 1, h]}}\n"
                    + "- {name: b, union: [{file: fixed.obj}]}"));
    Assembly assembly = Assembly.of(new Inputs().model(file));
    List<Figure> fixed = assembly.figures(assembly.model().parts().get(1));
    Region untouched = assembly.regions().get(1);
    new Editor(assembly).apply("set h", new Inputs().with("h", "2 + 1").model(file));
    assertThat(assembly.figures(assembly.model().parts().get(1))).isSameAs(fixed);
    assertThat(assembly.regions().get(1)).isSameAs(untouched);
    assertThat(assembly.regions().get(0).measure()).isEqualTo(3);
    assertThatThrownBy(() -> new Inputs().with("hh", "2").model(file))
        .hasMessageContaining("did you mean 'h'");
  }

  @Test
  void includedModelsComeFirstAndACircleIsAnError(@TempDir Path folder) {
    Scratch files = new Scratch(folder);
    files.write("base.yaml", "parts: [{name: base, box: {min: [0, 0, 0], max: [1, 1, 1]}}]");
    Assembly both =
        files.open(
            "top.yaml",
            "include: [base.yaml]\nparts: [{name: top, box: {min: [0, 0, 1], max: [1, 1, 2]}}]");
    assertThat(both.model().parts()).extracting(Part::name).containsExactly("base", "top");
    assertThatThrownBy(() -> files.open("base.yaml", "include: [top.yaml]"))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("include");
  }
}
