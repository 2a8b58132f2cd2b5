package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cookbook4j.acceptance.shipping.Sample;
import org.cookbook4j.acceptance.shipping.Shipper;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the job of docs/spark.md as an outside project, and runs it on Spark on loopback. */
@Tag("production")
class SparkTest {
  @TempDir static Path outside;
  private static String classPath;

  @BeforeAll
  static void build() throws Exception {
    var projects =
        OutsideProjects.withEveryChapter(
            outside,
            "job",
            List.of(
                "org.apache.spark:spark-core_2.13:4.0.1", "de.focus-shift:jollyday-jaxb:2.19.0"));
    Path sources = outside.resolve("job/src/main/java");
    String page = Files.readString(Project.ROOT.resolve("docs/spark.md"));
    Project.write(
        sources.resolve("SalesJob.java"),
        Pattern.compile("(?s)```java ignore\n(.*?)```")
            .matcher(page)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
    Project.copy(
        OutsideProjects.RESOURCES.resolve("production/SparkCheck.java"),
        sources.resolve("SparkCheck.java"));
    for (String name :
        List.of("Sample.java", "TextSamples.java", "TimeSamples.java", "DataSamples.java")) {
      Project.copy(
          Path.of("src/test/java/org/cookbook4j/acceptance/shipping", name), sources.resolve(name));
    }
    projects.compile();
    classPath =
        outside.resolve("job/target/classes") + File.pathSeparator + projects.libraries("job");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
  void theJobEqualsASequentialRunAndEveryToolComesBackFromATask(String serializer)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(ChildJvm.java(), "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + outside));
    command.addAll(Shipper.sparkOpens());
    command.addAll(
        List.of("-cp", classPath, "SparkCheck", "org.apache.spark.serializer." + serializer));
    ProcessBuilder spark = new ProcessBuilder(command).directory(outside.toFile());
    spark.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    spark.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");

    ChildJvm.Result result = ChildJvm.run(spark);

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out().lines())
        .containsExactly("20000 sales agree", Sample.all().size() + " tools agree");
  }
}
