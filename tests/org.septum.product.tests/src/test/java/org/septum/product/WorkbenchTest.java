package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.septum.driver.Window;

/** The real product, worked as a user would. */
class WorkbenchTest {
  private static final String TWO_BOXES =
      """
      # Two boxes, which share a face.
      parts:
        - {name: left, box: {min: [0, 0, 0], max: [1, 1, 1]}}   # stays put
        - {name: right, box: {min: [1, 0, 0], max: [2, 1, 1]}}
      """;

  @TempDir Path home;

  private Window open(Path... inputs) throws IOException {
    return new Window(Programs.ROOT, home, true, inputs);
  }

  @Test
  void anExampleIsInspectedEditedSavedAndOpenedAgain() throws Exception {
    Path saved = home.resolve("flange.yaml");
    try (Window window = open()) {
      window.click("Bolted flange");
      window.await("4 parts, 9 regions, 14 contacts");
      window.click("SceneCanvas", 0.5, 0.3);
      window.await("Region 2");
      window.await("Volume ; 225178.3 mm³");
      window.click("SceneCanvas", 0.5, 0.3);
      window.click("1 ; lower, steel ; 4 ; gasket, rubber ; 4370.023");
      window.await("Contact 1 and 4");
      window.click("Make Set");
      window.await("\\[.\\] contact");

      window.menu("Model", "Add Part");
      window.fill("Name", "block");
      window.click("OK");
      window.await("5 parts, 10 regions, .*");
      window.input("key", "ctrl+z");
      window.await("Undid 'add part'");
      window.await("\\[x\\] Regions +\\(9\\)");

      window.menu("File", "Save");
      window.chooseFile("Save", saved);
      window.await("Saved .*");
      window.menu("File", "Quit");
      assertThat(window.exitStatus()).isZero();
      assertThat(window.log()).doesNotContain("Exception");
    }
    assertThat(saved)
        .content()
        .startsWith("# Two pipe flanges")
        .contains("contact: {select: faces, between: [")
        .doesNotContain("block");
    try (Window window = open()) {
      window.menu("File", "Open Recent", "flange.yaml  (" + home + ")");
      window.await("4 parts, 9 regions, 14 contacts");
      window.click("\\[.\\] contact");
      window.await("Area ; 4370.023 mm²");
    }
  }

  @Test
  void anStlFileBecomesADeckThatCalculixSolves() throws Exception {
    try (Window window = open()) {
      window.click("Import.*");
      window.chooseFile("Import", Programs.ROOT.resolve("examples/wedge.stl"));
      window.click("\\[x\\] wedge");
      window.menu("Edit", "Assign Material", "New Material");
      window.fill("Name", "steel");
      window.fill("Young.*", "210e9");
      window.fill("Poisson.*", "0.3");
      window.click("OK");
      window.await("\\[x\\] wedge +\\(steel\\)");
      window.click("Pick=.*");
      window.input("key", "Down", "Return");

      window.menu("View", "Bottom");
      window.click("SceneCanvas");
      window.menu("Model", "Make Support");
      window.await("\\[.\\] support.*");
      window.menu("View", "Top");
      window.click("SceneCanvas");
      window.await("Face");
      window.menu("Model", "Make Load");
      window.fill("Pressure", "1e6");
      window.click("OK");
      window.await("\\[.\\] load.*");

      window.menu("Model", "Mesh");
      window.await("[\\d,]+ tetrahedra, .*least angle.*");
      window.click("Export Mesh.*");
      window.chooseFile("Export Mesh", home.resolve("wedge.inp"));
      window.await("Wrote .*");
      assertThat(window.log()).doesNotContain("Exception");
    }
    assertThat(home.resolve("wedge.inp"))
        .content()
        .contains("*MATERIAL, NAME=steel", "*BOUNDARY", "*STATIC");
    assertThat(Programs.run(home, "ccx", "wedge")).contains("Job finished").doesNotContain("ERROR");
  }

  @Test
  void aDroppedModelIsOpenedAndDroppedGeometryImported() throws Exception {
    Path model = Files.writeString(home.resolve("two boxes.yaml"), TWO_BOXES);
    Path wedge = Programs.ROOT.resolve("examples/wedge.stl");
    try (Window window = open()) {
      window.drop("Start a model", model);
      window.await("2 parts, 2 regions, 1 contact");
      window.drop("SceneCanvas", Files.copy(wedge, home.resolve("coin 1é.stl")));
      window.await("\\[x\\] coin.1é");
      window.drop("\\[x\\] left", Files.copy(wedge, home.resolve("shim.stl")));
      window.await("4 parts, .*");
      assertThat(window.log()).doesNotContain("Exception");
    }
  }

  @Test
  void workSurvivesACrashAndOtherProgramsChangesAreNoticed() throws Exception {
    Path model = Files.writeString(home.resolve("boxes.yaml"), TWO_BOXES);
    try (Window window = open(model)) {
      window.await("2 parts, 2 regions, 1 contact");
      Files.writeString(model, TWO_BOXES.replace("right", "other"));
      window.click("\\[x\\] other");
      window.fill("Name", "renamed");
      window.await("\\[x\\] renamed");
      window.menu("File", "Quit");
      window.await("Save the changes to boxes.yaml\\?");
      window.click("Cancel");
      window.input("sleep", 4);
    }
    try (Window window = open()) {
      window.click("Recover");
      window.await("\\[x\\] renamed");
      window.menu("File", "Quit");
      window.click("Save");
      assertThat(window.exitStatus()).isZero();
    }
    assertThat(model).hasContent(TWO_BOXES.replace("right", "renamed"));
  }

  @Test
  void withoutOpenGlTheRestWorksAndTypedErrorsAreLocated() throws Exception {
    try (Window window =
        new Window(
            Programs.ROOT, home, false, Files.writeString(home.resolve("boxes.yaml"), TWO_BOXES))) {
      window.await("SceneCanvas.*OpenGL.*");
      window.click("1 ; left ; 2 ; right ; 1");
      window.await("Contact 1 and 2");
      window.click("tab Model file");
      window.click("source=.*", 0.5, 0.9);
      window.input("key", "ctrl+End", "type", "unit: m");
      window.click("tab Problems.*");
      window.await(".*did you mean 'units'.* ; 5");
    }
  }

  @Test
  void oneClickClosesANearContact() throws Exception {
    try (Window window =
        open(
            Files.writeString(
                home.resolve("boxes.yaml"), TWO_BOXES.replace("[1, 0, 0]", "[1.00001, 0, 0]")))) {
      window.await("2 parts, 2 regions, 0 contacts");
      window.click("tab Problems.*");
      window.click("Close Gaps up to .*");
      window.await("2 parts, 2 regions, 1 contact");
      window.await("Moved ; right to left by .*");
    }
  }

  @Test
  void jointsAreAddedByTheirFormAndTheBlocksGraded() throws Exception {
    try (Window window = open(Files.writeString(home.resolve("boxes.yaml"), TWO_BOXES))) {
      window.await("2 parts, .*");
      window.menu("Model", "Add Part");
      window.click("\\[ \\] joints");
      window.fill("Dip", "0");
      window.fill("Spacing", "0.25");
      window.fill("Within", "left");
      window.click("OK");
      window.await("3 parts, 5 regions, .*");
      window.menu("Model", "Analyse", "Blocks");
      window.click("OK");
      window.await("5 blocks, of volume 2.*");
      window.click("Export.*");
      window.chooseFile("Export", home.resolve("blocks.json"));
      window.await("Wrote .*");
    }
    assertThat(home.resolve("blocks.json")).content().contains("\"joints\":[\"joints\"]");
  }
}
