package org.tiltbench.cli.internal;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.Model;
import org.tiltbench.validation.SamplerTests;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Entry;

class ModuleRulesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.tiltbench");

  /** Above all: the samplers and the reference share nothing but the description of a model. */
  @Test
  void modulesDependOnlyDownwards() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        List.of(
            "language",
            "reference",
            "samplers",
            "results",
            "validation",
            "figures",
            "benchmarks",
            "reports",
            "cli")) {
      modules = modules.layer(module).definedBy("org.tiltbench." + module + "..");
    }
    modules
        .whereLayer("language")
        .mayNotAccessAnyLayer()
        .whereLayer("reference")
        .mayOnlyAccessLayers("language")
        .whereLayer("samplers")
        .mayOnlyAccessLayers("language")
        .whereLayer("results")
        .mayNotAccessAnyLayer()
        .whereLayer("validation")
        .mayOnlyAccessLayers("language", "reference", "samplers", "results")
        .whereLayer("figures")
        .mayOnlyAccessLayers("reference", "samplers", "results", "validation")
        .whereLayer("benchmarks")
        .mayOnlyAccessLayers("reference", "samplers", "results", "validation")
        .whereLayer("reports")
        .mayOnlyAccessLayers("results")
        .check(PRODUCT);
  }

  /**
   * A released package and its own internal one count as one: the public types front the engine,
   * which takes their settings.
   */
  @Test
  void packagesFormNoCycles() {
    SliceAssignment packages =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            // It stands above the judge, while the released interfaces of its package stand below.
            if (type.getName().equals(SamplerTests.class.getName())) {
              return SliceIdentifier.of(type.getName());
            }
            return SliceIdentifier.of(
                name.startsWith("org.tiltbench.samplers.")
                    ? name.replaceFirst("\\.internal$", "")
                    : name);
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(packages).should().beFreeOfCycles().check(PRODUCT);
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

  /** Every package that holds a model, other than an algorithm's view of any model. */
  private static String[] systemPackages() {
    return PRODUCT.stream()
        .filter(
            type ->
                type.isAssignableTo(Model.class)
                    && !type.isInterface()
                    && type.isTopLevelClass()
                    && type.getFields().stream()
                        .noneMatch(field -> field.getRawType().isAssignableTo(Model.class))
                    && type.getModifiers().contains(JavaModifier.PUBLIC))
        .map(type -> type.getPackageName() + "..")
        .distinct()
        .toArray(String[]::new);
  }

  @Test
  void noAlgorithmEntryOrJudgeDependsOnASystem() {
    List<String> general =
        List.of(
            "..samplers.cloning..",
            "..samplers.guided..",
            "..samplers.importance..",
            "..samplers.paths..",
            "..samplers.windows..",
            "..samplers.noise..",
            "..samplers.chaos..",
            "..samplers.markov..",
            "org.tiltbench.samplers.internal..",
            "..validation.internal.samplers..",
            "..validation.internal.questions..",
            "..validation.internal.judge..",
            "..validation.internal.run..");
    assertTrue(systemPackages().length >= 10);
    forbid(general, systemPackages());
    forbid(general, "..problems.papers..");
    // The control of guided cloning runs the exact Doob transform as a table.
    forbid(
        List.of("..validation.internal.plans.."),
        Stream.concat(
                Stream.of("..problems.papers.."),
                Stream.of(systemPackages()).filter(name -> !name.contains(".table.")))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"samplers", "plans", "judge"})
  void onlyTheQuickTableHoldsAProblemsName(String folder) throws IOException {
    Pattern name =
        Pattern.compile(
            Catalogue.problems().stream()
                .map(Entry::name)
                .collect(
                    Collectors.joining("|", "\"[^\"\\n]*(?<![\\w-])(", ")(?![\\w-])[^\"\\n]*\"")));
    try (Stream<Path> files =
        Files.list(
            Path.of("../validation/src/main/java/org/tiltbench/validation/internal", folder))) {
      for (Path file : files.toList()) {
        assertFalse(name.matcher(Files.readString(file)).find(), file::toString);
      }
    }
  }

  @Test
  void reportsRunNothing() {
    forbid(List.of("org.tiltbench.reports.."), "org.openjdk.jmh..");
  }

  /** Spark 4.0 puts Jackson 2.18 first on the class path. */
  @Test
  void jsonIsReadWithoutTheMethodsOfNewerJacksons() {
    noClasses()
        .should()
        .callMethodWhere(target(nameMatching("valueStream|propertyStream|forEachEntry")))
        .check(PRODUCT);
  }

  @Test
  void plantedFaultsReachNoRealSampler() {
    forbid(
        List.of(
            "..catalogue..",
            "..internal.run..",
            "..plans..",
            "..judge..",
            "org.tiltbench.benchmarks.."),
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
