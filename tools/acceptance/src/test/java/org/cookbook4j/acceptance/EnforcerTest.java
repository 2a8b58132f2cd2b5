package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnforcerTest {
  @ParameterizedTest
  @ValueSource(strings = {"compile", "test"})
  void aChapterMayNotDependOnAnother(String scope, @TempDir Path copy) throws Exception {
    try (Stream<Path> poms =
        Files.find(Project.ROOT, 3, (file, attributes) -> file.endsWith("pom.xml"))) {
      for (Path pom : poms.toList()) {
        Project.copy(pom, copy.resolve(Project.ROOT.relativize(pom)));
      }
    }
    Path text = copy.resolve("text/pom.xml");
    String edge =
        "<dependency><groupId>org.cookbook4j</groupId><artifactId>cookbook-oop</artifactId><scope>"
            + scope
            + "</scope></dependency>";
    Files.writeString(
        text, Files.readString(text).replace("</dependencies>", edge + "</dependencies>"));
    var result =
        Project.maven(
            copy, "-Dmaven.repo.local=" + Project.DOWNLOADED, "-pl", "text", "-am", "validate");
    assertThat(result.status()).isNotZero();
    assertThat(result.out()).contains("A chapter never depends on another chapter", "cookbook-oop");
  }
}
