package org.septum.session.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.formats.Inputs;
import org.septum.model.Assembly;
import org.septum.model.Model;
import org.septum.model.Part;

class EditsTest {
  private static final ModelText MODEL =
      new ModelText(
          """
          # The heading.
          materials:
            steel: {young: 210e9}   # mild
          parts:
            - name: plate   # the base
              material: steel
              box: {min: [0, 0, 0], max: [2, 2, 1]}
            # Between the parts.
            - {name: pin, material: steel, box: {min: [0, 0, 1], max: [1, 1, 2]}, repeat: {count: 2, translate: [1, 1, 0]}}
          sets:
            foot: {select: faces, of: pin/1, face: zmin}
          """);
  private final Inputs inputs = new Inputs();
  private final Edits edits = new Edits(inputs.registry());

  private Model read(ModelText text) {
    return inputs.model(Path.of("model.yaml"), text.toString());
  }

  @Test
  void aChangeTouchesNothingElse() {
    assertThat(MODEL.with(List.of("parts", 0, "box", "max"), "[3, 2, 1]"))
        .hasToString(MODEL.toString().replace("[2, 2, 1]", "[3, 2, 1]"));
    assertThat(edits.renamed(MODEL, "parts", "pin", "stud"))
        .hasToString(MODEL.toString().replace("pin", "stud"));
    assertThat(edits.renamed(MODEL, "materials", "steel", "iron"))
        .hasToString(MODEL.toString().replace("steel", "iron"));
  }

  @Test
  void suppressingAPartTakesItsSetsAlongAndBack() {
    ModelText without = Edits.suppressed(MODEL, "pin", true);
    assertThat(read(without).parts()).extracting(Part::name).containsExactly("plate");
    assertThat(read(without).sets()).isEmpty();
    assertThat(Edits.suppressed(without, "pin", false)).hasToString(MODEL.toString());
  }

  @Test
  void aMoveTakesEveryCopy() {
    Assembly moved =
        Assembly.of(read(Edits.moved(MODEL, "pin", "rotate: {axis: [0, 0, 1], degrees: 180}")));
    assertThat(moved.regions().stream().mapToDouble(region -> region.bounds().min(0)).sorted())
        .containsExactly(-2.0, -1.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b", "#1", "null", "- x", "[", "\"q\"", "it's", "*star", "é ü", "a, b", "1e3", "true",
        "x\\y"
      })
  void namesStayText(String name) {
    assertThat(read(edits.renamed(MODEL, "parts", "plate", name)).parts().get(0).name())
        .isEqualTo(name);
    assertThat(read(edits.renamed(MODEL, "materials", "steel", name)).parts().get(1).material())
        .isEqualTo(name);
  }

  @Test
  void everyShapesFormStartsFromSomethingThatCanBeWritten() {
    inputs
        .registry()
        .shapeTypes()
        .values()
        .forEach(
            type -> {
              ModelText draft = Forms.draft(type, "fresh", List.of("plate", "pin"));
              for (Field field : new Forms(draft, MODEL).part(List.of(), inputs.registry())) {
                assertThat(
                        field.kind() == Field.Kind.HEADING
                            ? ""
                            : field.shown(field.written(draft, field.shown(draft))))
                    .as("%s %s", type.key(), field)
                    .isEqualTo(field.kind() == Field.Kind.HEADING ? "" : field.shown(draft));
              }
            });
  }

  @Property(tries = 60, seed = "5")
  void editsInAnyOrderLeaveAModelWithItsComments(@ForAll long seed) {
    Random random = new Random(seed);
    ModelText text = MODEL;
    int parts = 2;
    for (int step = 0; step < 8; step++) {
      String part = Edits.partNames(text).get(random.nextInt(parts));
      String fresh = Edits.freeName(text, "part");
      switch (random.nextInt(5)) {
        case 0 -> text = edits.renamed(text, "parts", part, fresh);
        case 1 -> text = Edits.moved(text, part, "translate: [1, 0, 0]");
        case 2 ->
            text =
                text.with(
                    ModelText.path(Edits.part(text, part), "size"),
                    random.nextBoolean() ? "0.5" : "");
        case 3 -> text = edits.withoutPart(Edits.duplicated(text, part, fresh), fresh);
        default -> {
          text = Edits.duplicated(text, part, fresh);
          parts++;
        }
      }
      assertThat(read(text).parts()).as("%s", text).hasSize(parts);
    }
    assertThat(text.toString())
        .contains("# The heading.", "# mild", "# the base", "# Between the parts.");
  }
}
