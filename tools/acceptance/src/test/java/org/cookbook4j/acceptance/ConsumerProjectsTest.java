package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A Maven project for each chapter, outside the checkout, with a local repository of its own. */
class ConsumerProjectsTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/consumers");

  @TempDir static Path outside;
  private static OutsideProjects projects;

  static List<String> chapters() {
    return Project.chapters();
  }

  @BeforeAll
  static void build() throws Exception {
    projects = OutsideProjects.in(outside, chapters());
    for (String chapter : chapters()) {
      projects.fill("consumers/consumer-pom.xml", chapter + "/pom.xml", Map.of("chapter", chapter));
      Project.copy(
          PROGRAMS.resolve(chapter + ".java"),
          outside.resolve(chapter + "/src/main/java/app/Main.java"));
      Project.write(
          outside.resolve(chapter + "/src/main/java/module-info.java"),
          "open module app { requires " + Project.moduleName(chapter) + "; }");
    }
    projects.compile();
  }

  @ParameterizedTest
  @MethodSource("chapters")
  void bringsNoOtherChapterAndAtMostTwoLibraries(String chapter) throws IOException {
    List<String> jars =
        Stream.of(projects.libraries(chapter).split(File.pathSeparator))
            .map(jar -> Path.of(jar).getFileName().toString())
            .toList();
    assertThat(jars)
        .filteredOn(jar -> jar.startsWith("cookbook-"))
        .containsExactlyInAnyOrder(
            Project.jar(chapter).getFileName().toString(),
            Project.jar("common").getFileName().toString());
    assertThat(jars)
        .filteredOn(jar -> !jar.matches("(cookbook|error_prone_annotations)-.*"))
        .hasSizeLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("chapters")
  void runsOnTheClassPathAndTheModulePath(String chapter) throws Exception {
    String expected =
        Files.readString(PROGRAMS.resolve(chapter + ".java"))
            .replaceFirst("(?s).*// Prints: ([^\\r\\n]*).*", "$1");
    String path =
        outside.resolve(chapter + "/target/classes")
            + File.pathSeparator
            + projects.libraries(chapter);
    for (ProcessBuilder command :
        List.of(
            new ProcessBuilder(ChildJvm.java(), "-cp", path, "app.Main"),
            new ProcessBuilder(ChildJvm.java(), "-p", path, "-m", "app/app.Main"))) {
      ChildJvm.Result result = ChildJvm.run(command);
      assertThat(result.err()).isEmpty();
      assertThat(result.out().strip()).isEqualTo(expected);
    }
  }
}
