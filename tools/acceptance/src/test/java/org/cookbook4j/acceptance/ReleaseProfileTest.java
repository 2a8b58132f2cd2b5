package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** It downloads the plugins for publishing, which no other build needs. */
@Tag("production")
class ReleaseProfileTest {
  private static final String CHOICES = "(?s)\n  <(url|licenses|developers|scm)>.*?</\\1>";

  @TempDir Path copy;

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "tools/bom/pom.xml"})
  void stopsUntilTheOwnerHasChosen(String name) throws Exception {
    String pom = Files.readString(Project.ROOT.resolve(name)).replaceAll(CHOICES, "");
    var refused = validate(pom);
    assertThat(refused.status()).isNotZero();
    assertThat(refused.out())
        .contains(name + " lacks", "<url>", "<licenses>", "<developers>", "<scm>");

    String chosen =
        """
        <url>https://example.org</url>
        <licenses><license><name>A</name><url>https://example.org</url></license></licenses>
        <developers><developer><name>B</name></developer></developers>
        <scm><url>https://example.org</url><connection>scm:git:c</connection></scm>
        """;
    var accepted = validate(pom.replace("</project>", chosen + "</project>"));
    assertThat(accepted.status()).as(accepted.out()).isZero();
  }

  private ChildJvm.Result validate(String pom) throws Exception {
    Project.write(copy.resolve("pom.xml"), pom);
    return Project.maven(
        copy, "-Dmaven.repo.local=" + Project.DOWNLOADED, "-N", "-Prelease", "validate");
  }
}
