package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is public must keep working for good, so nothing may become so by accident. */
class PublicApiTest {
  private static final List<JavaClass> PUBLIC =
      new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .importPackages("org.tiltbench")
              .stream()
              .filter(type -> !isInternal(type) && isVisible(type))
              .toList();

  private static boolean isInternal(JavaClass type) {
    return type.getName().matches("org\\.tiltbench\\..*\\binternal\\..*");
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(PublicApiTest::isVisible).orElse(true);
  }

  @Test
  void theManualListsExactlyThePublicTypes() throws IOException {
    List<String> listed =
        Files.readAllLines(Path.of("../docs/library.md")).stream()
            .dropWhile(line -> !line.equals("## The public API"))
            .filter(line -> line.startsWith("| `"))
            .flatMap(
                row -> {
                  List<String> words =
                      Pattern.compile("`([\\w.]+)`")
                          .matcher(row)
                          .results()
                          .map(word -> word.group(1))
                          .toList();
                  return words.stream()
                      .skip(1)
                      .map(type -> "org.tiltbench." + words.get(0) + "." + type);
                })
            .sorted()
            .toList();
    assertEquals(
        listed,
        PUBLIC.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getName)
            .sorted()
            .toList());
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    Stream<String> members =
        PUBLIC.stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(
                member ->
                    member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream().anyMatch(PublicApiTest::isInternal))
            .map(Object::toString);
    Stream<String> supertypes =
        PUBLIC.stream()
            .filter(
                type ->
                    Stream.concat(
                            type.getAllRawInterfaces().stream(),
                            type.getAllRawSuperclasses().stream())
                        .anyMatch(PublicApiTest::isInternal))
            .map(JavaClass::getName);
    assertEquals(List.of(), Stream.concat(members, supertypes).toList());
  }
}
