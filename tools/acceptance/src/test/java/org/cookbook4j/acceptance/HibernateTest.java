package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives real entities to the recipes that walk objects, and counts the queries that follow. */
@Tag("production")
class HibernateTest {
  @ParameterizedTest
  @ValueSource(strings = {"6.6.13.Final", "7.1.2.Final"})
  void noRecipeLoadsWhatIsLazy(String version, @TempDir Path outside) throws Exception {
    var projects =
        OutsideProjects.withEveryChapter(
            outside,
            "shop",
            List.of("org.hibernate.orm:hibernate-core:" + version, "com.h2database:h2:2.5.252"));
    Project.copy(
        OutsideProjects.RESOURCES.resolve("production/HibernateCheck.java"),
        outside.resolve("shop/src/main/java/HibernateCheck.java"));
    projects.compile();
    String classPath =
        outside.resolve("shop/target/classes") + File.pathSeparator + projects.libraries("shop");

    ChildJvm.Result result =
        ChildJvm.run(
            new ProcessBuilder(
                ChildJvm.java(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "HibernateCheck",
                outside.toString()));

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out())
        .isEqualToNormalizingNewlines(
            Files.readString(OutsideProjects.RESOURCES.resolve("production/hibernate-check.txt")));
  }
}
