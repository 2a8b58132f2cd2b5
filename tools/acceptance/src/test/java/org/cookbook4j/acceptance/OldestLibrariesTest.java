package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts the chapters beside the library versions that docs/compatibility.md calls the oldest. */
@Tag("production")
class OldestLibrariesTest {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([\\w.-]+:[\\w.-]+)` \\| ([\\d.]+) \\|");
  private static final Pattern NEEDED_AT_RUN_TIME =
      Pattern.compile("<artifactId>([\\w.-]+)</artifactId>\\s*(<optional>|</dependency>)");

  @TempDir static Path outside;
  private static List<String> oldest;
  private static List<String> classPath;

  @BeforeAll
  static void resolve() throws Exception {
    oldest =
        ROW.matcher(Files.readString(Project.ROOT.resolve("docs/compatibility.md")))
            .results()
            .map(row -> row.group(1) + ":" + row.group(2))
            .toList();
    var projects = OutsideProjects.withEveryChapter(outside, "old", oldest);
    projects.compile();
    classPath = List.of(projects.libraries("old").split(File.pathSeparator));
  }

  @Test
  void theTableListsEveryLibraryOfAChapter() throws Exception {
    for (String chapter : Project.chapters()) {
      String pom = Files.readString(Project.ROOT.resolve(chapter + "/pom.xml"));
      assertThat(NEEDED_AT_RUN_TIME.matcher(pom).results().map(library -> library.group(1)))
          .allMatch(
              name ->
                  name.equals("cookbook-common") || oldest.toString().contains(":" + name + ":"));
    }
  }

  @Test
  void everyMethodAndFieldThatAChapterUsesIsThere() throws Exception {
    assertThat(Links.missingFrom(classPath)).isEmpty();
  }

  @Test
  void theResultsAreThoseOfTheCurrentVersions() throws Exception {
    ChildJvm current = ChildJvm.of(LibraryWork.class);
    String ownClasses =
        Path.of(LibraryWork.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    ChildJvm old =
        new ChildJvm(
            LibraryWork.class,
            List.of(),
            List.of(ownClasses, String.join(File.pathSeparator, classPath)));
    assertThat(results(old))
        .contains("café", "В саду", "2021-01-06", "EUR 0.34")
        .isEqualTo(results(current));
  }

  /** The libraries print their own notices too, so the results go to a file. */
  private static String results(ChildJvm jvm) throws Exception {
    Path scratch = Files.createTempDirectory(outside, "work");
    ChildJvm.Result result =
        jvm.withFlags("-XX:TieredStopAtLevel=1", "-Dpdfbox.fontcache=" + outside)
            .run(Project.ROOT.resolve("files/src/test/resources").toString(), scratch.toString());
    assertThat(result.status()).as(result.err()).isZero();
    return Files.readString(scratch.resolve("results"));
  }
}
