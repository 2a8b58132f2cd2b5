package org.cookbook4j.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code cookbook.cmd} in a small checkout, whose {@code mvn} copies a jar that echoes. */
class BatchLauncherTest {
  @TempDir Path folder;
  private Path root;
  private ProcessBuilder command;

  static final class Echo {
    public static void main(String[] arguments) throws IOException {
      System.out.write(List.of(arguments).toString().getBytes(UTF_8));
      System.out.flush();
      System.exit(Integer.getInteger("status", 0));
    }
  }

  @BeforeEach
  void layOut() throws Exception {
    Capabilities.assumeSuccessOf("cmd", "/c", "exit", "0");
    root = folder.resolve("a checkout (2)");
    Project.copy(Project.ROOT.resolve("cookbook.cmd"), root.resolve("cookbook.cmd"));
    Project.write(
        folder.resolve("bin/mvn.cmd"),
        """
        @echo off
        echo noise
        echo built>>..\\builds
        copy /y ..\\echo.jar tools\\cli\\target\\cookbook.jar
        if exist broken exit /b 1
        exit /b 0
        """
            .replace("\n", "\r\n"));
    writeEchoJar(folder.resolve("echo.jar"));
    command = new ProcessBuilder(root.resolve("cookbook.cmd").toString(), "a b", "c");
    // The map tells cases apart, and Windows does not.
    command
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(?i)PATH|JAVA_HOME|COOKBOOK_OPTS"));
    command.environment().put("PATH", folder.resolve("bin").toString());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
  }

  private static void writeEchoJar(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Echo.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Echo.class.getProtectionDomain().getCodeSource().getLocation().toString());
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  @Test
  void buildsOnlyWhenMissingAndSaysSoOnStandardError() throws Exception {
    ChildJvm.Result first = ChildJvm.run(command);
    assertThat(first.out()).isEqualTo("[a b, c]");
    assertThat(first.err()).contains("cookbook: building", "noise");
    ChildJvm.Result second = ChildJvm.run(command);
    assertThat(second.status()).isZero();
    assertThat(second.out()).isEqualTo("[a b, c]");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
  }

  @Test
  void passesOptionsInAndTheStatusOut() throws Exception {
    command.environment().put("COOKBOOK_OPTS", "-Xmx64m -Dstatus=7");
    assertThat(ChildJvm.run(command).status()).isEqualTo(7);
  }

  @Test
  void neverRunsTheJarOfAFailedBuild() throws Exception {
    Files.createFile(root.resolve("broken"));
    assertFailsWith("the build failed");
    assertFailsWith("the build failed");
  }

  @Test
  void namesWhatIsMissing() throws Exception {
    Files.delete(folder.resolve("bin/mvn.cmd"));
    assertFailsWith("needs Maven");
    command.environment().remove("JAVA_HOME");
    assertFailsWith("needs a JDK");
  }

  private void assertFailsWith(String cause) throws Exception {
    ChildJvm.Result result = ChildJvm.run(command);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(cause);
  }
}
