package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script in a small checkout whose {@code mvn} and {@code java} only say that they ran. */
class LauncherTest {
  @TempDir Path folder;
  private Path root;
  private Path source;

  @BeforeEach
  void layOut() throws IOException {
    Capabilities.assumeProgram("sh");
    Capabilities.assumePosixModes();
    Capabilities.assumeSymbolicLinks();
    root = folder.resolve("a checkout");
    Project.copy(Project.ROOT.resolve("cookbook"), root.resolve("cookbook"));
    for (String file :
        List.of(
            "pom.xml",
            "text/pom.xml",
            "text/README.md",
            "docs/from-java-libraries.md",
            "tools/cli/pom.xml",
            "tools/cli/src/main/A.java")) {
      Project.write(root.resolve(file), "");
    }
    source = Project.write(root.resolve("text/src/main/A.java"), "");
    script(
        "bin/mvn",
        "echo noise; echo '[INFO] --- compiler:3:compile (default-compile) @ cookbook-text ---';"
            + " echo built >> ../builds; touch tools/cli/target/cookbook.jar; [ ! -e broken ]");
    script("bin/java", "shift 4; printf '<%s>' \"$@\"");
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a checkout/cookbook"));
  }

  private void script(String name, String body) throws IOException {
    assertThat(
            Project.write(folder.resolve(name), "#!/bin/sh\n" + body + "\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }

  private ChildJvm.Result launch() throws Exception {
    ProcessBuilder command = new ProcessBuilder(folder.resolve("bin/link").toString(), "a b", "*");
    command.environment().remove("JAVA_HOME");
    command
        .environment()
        .put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return ChildJvm.run(command);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void buildsOnlyWhenMissingOrStaleAndSaysSoOnStandardError() throws Exception {
    ChildJvm.Result first = launch();
    assertThat(first.out()).isEqualTo("<a b><*>");
    assertThat(first.err()).contains("cookbook: compiling text").doesNotContain("noise");
    assertThat(root.resolve("tools/cli/target/build.log")).content().contains("noise");
    assertThat(launch()).isEqualTo(new ChildJvm.Result(0, "<a b><*>", ""));
    assertThat(builds()).isEqualTo(1);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    launch();
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void givesEachJdkAnArchiveOfItsOwnAndMakesItOnce() throws Exception {
    String java =
        """
        case $1$3 in
          -Xshare:dump*) echo %s >>"${3#*=}"; echo dumped >>"${0%%/*}/../dumps" ;;
          *-XX:SharedArchiveFile=*) cat "${3#*=}" ;;
        esac
        """;
    script("bin/java", java.formatted("first"));
    assertThat(launch().out()).isEqualTo("first\n");
    Files.move(folder.resolve("bin/java"), folder.resolve("bin/former"));
    script("bin/java", java.formatted("second"));
    assertThat(launch().out()).isEqualTo("second\n");
    assertThat(launch().out()).isEqualTo("second\n");
    assertThat(Files.readAllLines(folder.resolve("dumps"))).hasSize(2);
  }

  @Test
  void neverRunsTheJarOfAFailedBuild() throws Exception {
    Files.createFile(root.resolve("broken"));
    launch();
    ChildJvm.Result second = launch();
    assertThat(second.status()).isEqualTo(1);
    assertThat(second.out()).isEmpty();
    assertThat(second.err()).contains("the build failed", "build.log");
  }
}
