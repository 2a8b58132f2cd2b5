package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.text.Template;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A Maven project for each chapter, outside the checkout, with a local repository of its own. */
class ConsumerProjectsTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/consumers");

  @TempDir static Path outside;

  static List<String> chapters() {
    return Project.chapters();
  }

  @BeforeAll
  static void build() throws Exception {
    publish("parent", Project.ROOT.resolve("pom.xml"), "pom");
    publish("bom", Project.ROOT.resolve("tools/bom/pom.xml"), "pom");
    for (String library : Stream.concat(Stream.of("common"), chapters().stream()).toList()) {
      publish(library, Project.ROOT.resolve(library + "/pom.xml"), "pom");
      publish(library, Project.jar(library), "jar");
    }
    String modules =
        chapters().stream()
            .map(chapter -> "<module>" + chapter + "</module>")
            .collect(Collectors.joining());
    fill(
        "parent-pom.xml",
        "pom.xml",
        Map.of(
            "modules",
            modules,
            "version",
            Project.VERSION,
            "downloaded",
            Project.DOWNLOADED.toUri()));
    for (String chapter : chapters()) {
      fill("consumer-pom.xml", chapter + "/pom.xml", Map.of("chapter", chapter));
      Project.copy(
          PROGRAMS.resolve(chapter + ".java"),
          outside.resolve(chapter + "/src/main/java/app/Main.java"));
      Project.write(
          outside.resolve(chapter + "/src/main/java/module-info.java"),
          "open module app { requires " + Project.moduleName(chapter) + "; }");
    }
    var result =
        Project.maven(
            outside,
            "-Dmaven.repo.local=" + outside.resolve("repository"),
            "-Dmdep.outputFile=libraries",
            plugin("compiler") + ":compile",
            plugin("dependency") + ":build-classpath");
    assertThat(result.status()).as(result.out()).isZero();
  }

  /** Names the version that the main build uses, and so has downloaded. */
  private static String plugin(String name) throws IOException {
    Matcher version =
        Pattern.compile("maven-" + name + "-plugin</artifactId>\\s*<version>(.*?)<")
            .matcher(Files.readString(Project.ROOT.resolve("pom.xml")));
    return "org.apache.maven.plugins:maven-"
        + name
        + "-plugin:"
        + version.results().findFirst().orElseThrow().group(1);
  }

  private static void publish(String name, Path file, String extension) throws IOException {
    Project.copy(
        file,
        outside.resolve(
            "repository/org/cookbook4j/cookbook-%1$s/%2$s/cookbook-%1$s-%2$s.%3$s"
                .formatted(name, Project.VERSION, extension)));
  }

  private static void fill(String template, String target, Map<String, ?> values)
      throws IOException {
    Project.write(
        outside.resolve(target),
        Template.strict(Files.readString(PROGRAMS.resolve(template))).render(values));
  }

  @ParameterizedTest
  @MethodSource("chapters")
  void bringsNoOtherChapterAndAtMostTwoLibraries(String chapter) throws IOException {
    List<String> jars =
        Stream.of(libraries(chapter).split(File.pathSeparator))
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
        outside.resolve(chapter + "/target/classes") + File.pathSeparator + libraries(chapter);
    for (ProcessBuilder command :
        List.of(
            new ProcessBuilder(ChildJvm.java(), "-cp", path, "app.Main"),
            new ProcessBuilder(ChildJvm.java(), "-p", path, "-m", "app/app.Main"))) {
      ChildJvm.Result result = ChildJvm.run(command);
      assertThat(result.err()).isEmpty();
      assertThat(result.out().strip()).isEqualTo(expected);
    }
  }

  private static String libraries(String chapter) throws IOException {
    return Files.readString(outside.resolve(chapter + "/libraries"));
  }
}
