package org.incknap;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages("org.incknap");

  /** Each top-level package, with those that it may import. */
  private static final Map<String, String> IMPORTS =
      Map.ofEntries(
          Map.entry("util", ""),
          Map.entry("oracle", "util"),
          Map.entry("model", "util oracle"),
          Map.entry("reduce", "util oracle model"),
          Map.entry("generate", "util oracle model"),
          Map.entry("io", "util oracle model"),
          Map.entry("engine", "util oracle model"),
          Map.entry("solve", "util oracle model reduce engine"),
          Map.entry("bench", "util oracle model reduce generate io engine solve"),
          Map.entry("report", "util bench"),
          Map.entry("python", "util oracle model reduce io solve"),
          Map.entry("cli", "util oracle model reduce generate io engine solve bench report"));

  @Test
  void importsFlowOneWay() {
    var rule = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (var layer : IMPORTS.entrySet()) {
      rule = rule.layer(layer.getKey()).definedBy("org.incknap." + layer.getKey() + "..");
    }
    for (var layer : IMPORTS.entrySet()) {
      var where = rule.whereLayer(layer.getKey());
      rule =
          layer.getValue().isEmpty()
              ? where.mayNotAccessAnyLayer()
              : where.mayOnlyAccessLayers(layer.getValue().split(" "));
    }
    rule.ensureAllClassesAreContainedInArchitecture().check(SOURCE);
  }

  @Test
  void noPackageOrSubpackageIsInACycle() {
    slices().matching("org.incknap.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(SOURCE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    Set<String> api = Set.of("oracle", "model", "reduce", "solve", "generate", "io");
    List<JavaMember> exposed =
        SOURCE.stream()
            .filter(type -> api.contains(shortPackage(type)) && isVisible(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(exposed).isNotEmpty();
    assertThat(exposed)
        .filteredOn(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .filter(type -> type.getName().startsWith("org.incknap."))
                    .anyMatch(type -> !api.contains(shortPackage(type))))
        .isEmpty();
  }

  @Test
  void reportsSeeOnlyStoredRows() {
    noClasses()
        .that()
        .resideInAPackage("org.incknap.report..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.incknap.bench..")
                .and(resideOutsideOfPackage("org.incknap.bench.store..")))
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
            "org.incknap.engine.mip..")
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

  private static String shortPackage(JavaClass type) {
    return type.getPackageName().substring("org.incknap.".length());
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }
}
