package org.tiltbench.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModuleRulesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.tiltbench");

  /** Above all: the samplers and the reference share nothing. */
  @Test
  void modulesDependOnlyDownwards() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        List.of("reference", "samplers", "validation", "benchmarks", "reports", "cli")) {
      modules = modules.layer(module).definedBy("org.tiltbench." + module + "..");
    }
    modules
        .whereLayer("reference")
        .mayNotAccessAnyLayer()
        .whereLayer("samplers")
        .mayNotAccessAnyLayer()
        .whereLayer("validation")
        .mayOnlyAccessLayers("reference", "samplers")
        .whereLayer("benchmarks")
        .mayOnlyAccessLayers("reference", "samplers", "validation")
        .whereLayer("reports")
        .mayOnlyAccessLayers("samplers", "validation")
        .check(PRODUCT);
  }

  private static void forbid(List<String> packages, String... targets) {
    noClasses()
        .that()
        .resideInAnyPackage(packages.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(targets)
        .check(PRODUCT);
  }

  @Test
  void algorithmsNameNoSystem() {
    forbid(
        List.of(
            "..samplers.cloning..",
            "..samplers.guided..",
            "..samplers.importance..",
            "..samplers.paths..",
            "..samplers.windows..",
            "..samplers.noise..",
            "..samplers.chaos..",
            "..samplers.markov.."),
        "..samplers.exclusion..",
        "..samplers.coin..",
        "..samplers.ring..",
        "..samplers.brownian..",
        "..samplers.heat..",
        "..samplers.growth..",
        "..samplers.programs..",
        "..samplers.boxmap..",
        "..samplers.table..",
        "..samplers.lorentz..");
  }

  @Test
  void reportsRunNothing() {
    forbid(
        List.of("org.tiltbench.reports.."),
        "..catalogue..",
        "..trial..",
        "..judge..",
        "..figures..",
        "..faults..",
        "..samplers.markov..",
        "..cloning..",
        "..importance..",
        "org.openjdk.jmh..");
  }

  @Test
  void plantedFaultsReachNoRealSampler() {
    forbid(
        List.of("..catalogue..", "..trial..", "..judge..", "org.tiltbench.benchmarks.."),
        "..faults..");
  }

  @Test
  void nobodyDrawsFromAGlobalGenerator() {
    noClasses()
        .should()
        .callMethod(Math.class, "random")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("ThreadLocalRandom")
        .check(PRODUCT);
  }
}
