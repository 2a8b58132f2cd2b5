package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class TestRunnerTest {
  private static final List<String> EVENTS = new ArrayList<>();

  @TempDir Path folder;

  static class Base {
    void testInherited() {
      EVENTS.add("inherited");
    }

    void testOverridden() {
      EVENTS.add("base");
    }
  }

  static class Sample extends Base {
    private int runs;

    void setUp() {
      EVENTS.add("<" + runs++);
    }

    void tearDown() {
      EVENTS.add(">");
    }

    void testFails() throws IOException {
      throw new IOException("boom");
    }

    @Override
    void testOverridden() {
      EVENTS.add("override");
    }

    void testWith(int parameter) {}

    private void testHelper() {
      EVENTS.add("helper");
    }
  }

  @Test
  void runsEachTestOnANewInstance() {
    TestReport report = TestRunner.run(Sample.class);
    assertThat(EVENTS).containsExactly("<0", ">", "<0", "inherited", ">", "<0", "override", ">");
    assertThat(report.exitStatus()).isEqualTo(1);
    assertThat(report.passed()).isEqualTo(2);
    assertThat(report.failures()).hasSize(2);
    assertThat(report.toString())
        .contains("Sample.testFails\njava.io.IOException: boom", "takes no parameters")
        .endsWith("2 passed, 2 failed");
    assertThat(TestRunner.run(String.class).exitStatus()).isEqualTo(1);
  }

  @Test
  void aTestThatExitsIsAFailure() throws Exception {
    Files.writeString(folder.resolve("A.java"), "class A { void testQuits() { System.exit(0); } }");
    StringWriter out = new StringWriter();
    assertThat(TestFolder.of(folder).run(out)).isEqualTo(1);
    assertThat(out.toString()).contains("FAILED A.testQuits");
  }

  @Test
  @Timeout(120)
  void watchingSurvivesErrorsAndHangsAndSeesNewFilesAndRenames() throws Exception {
    Files.writeString(folder.resolve("A.java"), "class A { broken }");
    Pipe pipe = Pipe.open();
    Writer out = Channels.newWriter(pipe.sink(), UTF_8);
    BufferedReader in = new BufferedReader(Channels.newReader(pipe.source(), UTF_8));
    FutureTask<Void> watching =
        new FutureTask<>(
            () -> {
              TestFolder.of(folder).watch(out);
              return null;
            });
    Thread thread = new Thread(watching);
    thread.start();
    assertThat(readUntil("watching", in)).contains("A.java:1: error");

    saveByRename(
        "A.java",
        "class A { void testHangs() { System.out.println(\"hanging\"); while (true) {} } }");
    readUntil("hanging", in);
    saveByRename("A.java", "class A { void testPasses() {} }");
    readUntil("1 passed, 0 failed", in);

    Files.createDirectory(folder.resolve("deep"));
    saveByRename("deep/B.java", "package deep; class B { void testAsserts() { assert 1 > 2; } }");
    assertThat(readUntil("1 passed, 1 failed", in)).contains("> package deep;");
    readUntil("watching", in);
    thread.interrupt();
    assertThatThrownBy(watching::get)
        .cause()
        .isInstanceOfAny(InterruptedException.class, ClosedByInterruptException.class);
  }

  private void saveByRename(String name, String source) throws IOException {
    Files.move(
        Files.writeString(folder.resolve("draft~"), source),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static String readUntil(String start, BufferedReader in) {
    return in.lines().takeWhile(line -> !line.startsWith(start)).collect(Collectors.joining("\n"));
  }

  /** The folder's own JVM inherits the variable, and so is measured too. */
  @Test
  void aFolderRunsOnlyItsConcreteNamedClasses() throws Exception {
    Files.writeString(
        folder.resolve("A.java"),
        """
        abstract class Base { void testInherited() {} }
        class A extends Base {
          Object helper = new Object() { void testNot() { throw new Error(); } };
          void testLocal() { class Local { void testNot() { throw new Error(); } } }
        }
        """);
    ProcessBuilder command = ChildJvm.of(FolderRunner.class).command(folder.toString());
    command.command().removeAll(ChildJvm.coverageFlags());
    command.environment().put("JAVA_TOOL_OPTIONS", String.join(" ", ChildJvm.coverageFlags()));
    assertThat(ChildJvm.run(command).out()).contains("2 passed, 0 failed");
  }

  static class FolderRunner {
    public static void main(String[] arguments) throws Exception {
      System.exit(TestFolder.of(Path.of(arguments[0])).run(new PrintWriter(System.out)));
    }
  }

  static class Odd {
    Odd(int needed) {}

    void setUp() {
      throw new IllegalStateException("a static test has no instance to set up");
    }

    void tearDown(int notTheHook) {}

    void test() {}

    void testNeedsAnInstance() {}

    static void testStatic() {}

    static void testStopped() throws InterruptedException {
      throw new InterruptedException();
    }

    static void testZNeverReached() {}
  }

  @Test
  void aStaticTestNeedsNoInstanceAndAnInterruptEndsTheRun() {
    TestReport report = TestRunner.run(Odd.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(report.passed()).isEqualTo(1);
    assertThat(report.failures().values())
        .hasExactlyElementsOfTypes(IllegalArgumentException.class, InterruptedException.class);
  }

  @Test
  void aFolderWithNoVisibleSourcesFailsAndAMissingOneIsNamed() throws Exception {
    Files.createDirectories(folder.resolve(".git"));
    if (Capabilities.hasSymbolicLinks()) {
      Files.createSymbolicLink(folder.resolve("Gone.java"), folder.resolve("absent"));
    }
    for (String name : List.of(".git/A.java", ".#A.java", "module-info.java", "notes.txt")) {
      Files.writeString(folder.resolve(name), "not Java");
    }
    StringWriter out = new StringWriter();
    assertThat(TestFolder.of(folder).withClassPath(List.of(folder)).run(out)).isEqualTo(1);
    assertThat(out.toString()).startsWith("no Java files in");
    assertThatThrownBy(() -> TestFolder.of(folder.resolve("absent")).run(out))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> TestFolder.of(folder.resolve("notes.txt")).run(out))
        .isInstanceOf(NotDirectoryException.class);
  }
}
