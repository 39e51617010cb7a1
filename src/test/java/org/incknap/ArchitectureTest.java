package org.incknap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.incknap");

  @Test
  void importsFlowOneWay() {
    var rule = layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
    for (String name :
        List.of("oracle", "model", "reduce", "solve", "generate", "io", "bench", "report", "cli")) {
      rule = rule.layer(name).definedBy("org.incknap." + name + "..");
    }
    rule.whereLayer("oracle")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayOnlyAccessLayers("oracle")
        .whereLayer("reduce")
        .mayOnlyAccessLayers("oracle", "model")
        .whereLayer("solve")
        .mayOnlyAccessLayers("oracle", "model", "reduce")
        .whereLayer("generate")
        .mayOnlyAccessLayers("oracle", "model")
        .whereLayer("io")
        .mayOnlyAccessLayers("oracle", "model")
        .whereLayer("bench")
        .mayOnlyAccessLayers("oracle", "model", "reduce", "solve", "generate", "io")
        .whereLayer("report")
        .mayOnlyAccessLayers("bench")
        .check(SOURCE);
  }

  @Test
  void reportsSeeOnlyStoredRows() {
    noClasses()
        .that()
        .resideInAPackage("org.incknap.report..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.incknap.bench..")
                .and(JavaClass.Predicates.resideOutsideOfPackage("org.incknap.bench.store..")))
        .allowEmptyShould(true)
        .check(SOURCE);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.incknap.bench..",
            "org.incknap.report..",
            "org.incknap.cli..",
            "org.incknap.solve.mip..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.openjdk.jmh..",
            "picocli..",
            "com.google..",
            "com.fasterxml..",
            "org.jgrapht..",
            "org.jfree..",
            "org.knowm..",
            "org.apache.commons.math3..")
        .check(SOURCE);
  }
}
