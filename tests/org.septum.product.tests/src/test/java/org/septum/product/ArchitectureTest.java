package org.septum.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final List<String> LAYERS =
      List.of(
          "geometry",
          "complex",
          "insertion",
          "model",
          "mesh",
          "formats",
          "geology",
          "gmsh",
          "view",
          "session",
          "cli");
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.septum");

  @Test
  void eachBundleUsesOnlyThoseBelowItAndNoneUsesEclipse() {
    for (int i = 0; i < LAYERS.size(); i++) {
      String[] above =
          Stream.concat(
                  LAYERS.stream().skip(i + 1).map(layer -> "org.septum." + layer + ".."),
                  Stream.of("org.eclipse..", "org.osgi.."))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.septum." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(CLASSES);
    }
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.septum.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
