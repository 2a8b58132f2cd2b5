package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.tools.ToolProvider;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctestTest {
  private static final String JAVA_SOURCE =
      """
      package shop;
      /**
       * Type {@code jshell> 1} to start.
       * <pre>{@code
       * jshell> Till.total(Map.of("tea", 2))
       * 2
       * }</pre>
       * <pre>
       *   jshell&gt; List.&lt;String&gt;of("{@literal @}")
       *   [&#64;]
       * </pre>
       * {@snippet lang=java :
       * jshell> new int[] {1}
       * wrong
       * }
       */
      public class Till {
        static final String DECOY = \"""
            /** <pre>{@code
            jshell> 1
            }</pre> */\""";
        /// ```jshell
        /// jshell> '"'
        /// '"'
        /// ```
        public static int total(java.util.Map<String, Integer> prices) { return prices.get("tea"); }
      }
      """;

  @TempDir Path folder;
  private final Doctest doctest = Doctest.standard().withClassPath(List.of());

  @Test
  void acceptsEveryFormOfResult() throws IOException {
    Path page =
        transcript(
            """
        jshell> var words = new ArrayList<String>()
        jshell> words.add("é😀"); words
        true
        [é😀]

        jshell> int twice(int n) {
           ...>   return later(n) * 2;
           ...> }
        jshell> int later(int n) { return n; } // declared late
        jshell> int later(int n) { return n + 1; }
        jshell> twice(2)
        6
        jshell> System.out.print("é  \\n\\nb"); "a\\tb"
        é

        b
        "a\\tb"
        jshell> System.err.println("not compared")
        jshell> new FileOutputStream(FileDescriptor.out).write(65)
        A
        jshell> IntStream.range(0, 50).boxed().toList()
        [0, 1, ...25..., 49]
        jshell> words.get(3)
        throws IndexOutOfBoundsException: Index 3 ...
        jshell> words.get(3)
        throws java.lang.IndexOutOfBoundsException
        jshell> throw new IllegalStateException()
        throws IllegalStateException
        jshell> int n = "text"
        error: incompatible types...
        jshell> String.format("%.1f", Stream.of(new BigDecimal("0.5")).map(Function.identity()).findAny().get())
        "0.5"
        """);
    assertThat(doctest.run(page)).hasToString("15 passed, 0 failed");
  }

  @Test
  void reportsEveryKindOfMismatch() throws IOException {
    Path page =
        transcript(
            """
        jshell> 1 + 1
        3
        jshell> "unexpected"
        jshell> int quiet = 1
        1
        jshell> 1 / 0
        ...
        jshell> 1 / 0
        throws Arithmetic
        jshell> missing()
        ...
        jshell> Missing thing = null
        jshell> int unfinished = (1 +
        jshell> 121
        12...21
        jshell> new Object() { public String toString() { throw new IllegalStateException(); } }
            jshell> void neverCalled() { mistyped(); }
        """);
    DoctestReport report = doctest.run(page);
    assertThat(report.failures())
        .extracting(Failure::line)
        .containsExactly(2, 4, 5, 7, 9, 11, 13, 14, 15, 17, 18);
    assertThat(report.failures().get(0))
        .hasToString(page + ":2: 1 + 1\nexpected:\n    3\nactual:\n    2");
    assertThatThrownBy(report::assertPassed)
        .isInstanceOf(AssertionError.class)
        .hasMessageEndingWith("0 passed, 11 failed");
  }

  @Test
  void thePiecesBetweenEllipsesMustAllAppearInOrder() throws IOException {
    Path page =
        transcript(
            """
        jshell> 1234
        1...2...3...4
        jshell> 1234
        ...1...4
        jshell> 1234
        1...5...4
        jshell> 1234
        1...3...2...4
        jshell> 1234
        1...23...34
        """);
    assertThat(doctest.run(page).failures()).extracting(Failure::line).containsExactly(6, 8, 10);
  }

  @Test
  void aHangOrAnExitFailsOnlyItsOwnExample() throws IOException {
    Path page =
        transcript(
            """
        jshell> int kept = 7
        jshell> while (true) System.out.println("noise".repeat(100));
        ...
        jshell> System.exit(3)
        jshell> kept
        7
        """);
    List<Failure> failures = doctest.withTimeout(Duration.ofSeconds(2)).run(page).failures();
    assertThat(failures).extracting(Failure::line).containsExactly(3, 5);
    assertThat(failures.get(0).toString())
        .endsWith("(timed out after 2000 ms)\n(see Doctest.withTimeout)");
    assertThat(failures.get(1).actual()).isEqualTo("(ended the JVM with status 3)");
  }

  @Test
  void findsFencesInListsAndQuotesButNotInsideOtherFences() throws IOException {
    write(
        "a.md",
        "````md\n```jshell\njshell> 1\n```\n````\n- item\n  ~~~ jshell\n  jshell> int x = 2; x\n  2\n  ~~~\n> ```jshell\n> jshell> x\n> 2\n> ```\n");
    write("b.md", "\uFEFF```jshell\r\njshell> x\r\n2\r\n```\r\n");
    write(".hidden/c.md", "```jshell\njshell> 1\n```\n");
    DoctestReport report = doctest.run(folder);
    assertThat(report.examples()).isEqualTo(3);
    assertThat(report.failures())
        .extracting(Failure::file, Failure::line)
        .containsExactly(tuple(folder.resolve("b.md"), 2));
  }

  @Test
  void runsJavadocAgainstTheGivenClassPath() throws IOException {
    Path source = write("Till.java", JAVA_SOURCE);
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString());
    DoctestReport report = doctest.withClassPath(List.of(folder)).update(source);
    assertThat(report).hasToString("3 passed, 0 failed, 1 updated");
    assertThat(report.updated()).isEqualTo(1);
    assertThat(Files.readString(source)).isEqualTo(JAVA_SOURCE.replace("wrong", "int[1] { 1 }"));
  }

  @Test
  void updatingKeepsTheEncodingAndWhatItCannotExpress() throws IOException {
    String text =
        "\uFEFFé\r\n```jshell\r\njshell> 1 + 1\r\nold\r\nlines\r\n\r\njshell> 1234\r\n1...\r\njshell> System.out.println(\"```\")\r\njshell> nope\r\nkept\r\n```";
    Path page = Files.writeString(folder.resolve("page.md"), text, UTF_16LE);
    assertThat(doctest.update(page).failures()).extracting(Failure::line).containsExactly(8, 9);
    assertThat(Files.readString(page, UTF_16LE)).isEqualTo(text.replace("old\r\nlines", "2"));
  }

  @Test
  void makesOneJunitTestForEachExample() throws Throwable {
    Path page = transcript("jshell> int x = 1\njshell> x\n1\njshell> x\n2\n");
    var file = (DynamicContainer) DoctestSuite.of(doctest, page).findFirst().orElseThrow();
    List<DynamicTest> tests = file.getChildren().map(DynamicTest.class::cast).toList();
    assertThatThrownBy(tests.get(2).getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith(page + ":5");
    tests.get(1).getExecutable().execute();
  }

  @Test
  void refusesWhatWouldCheckNothing() throws IOException {
    assertThatIllegalArgumentException().isThrownBy(() -> DoctestSuite.of(doctest, folder));
    assertThatThrownBy(doctest.run(folder)::assertPassed).hasMessage("no examples were found");
    Path page = transcript("1 + 1\n2\n");
    assertThatIOException()
        .isThrownBy(() -> doctest.run(page))
        .withMessageStartingWith(page + ":2: a transcript must start");
  }

  @Test
  void namesTheCauseOfABadSetUp() throws IOException {
    Path latin = Files.writeString(folder.resolve("latin.md"), "café!", ISO_8859_1);
    assertThatIOException()
        .isThrownBy(() -> doctest.run(latin))
        .withMessageContaining("byte 3 is not UTF-8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> doctest.withClassPath(List.of(folder.resolve("no.jar"))))
        .withMessageEndingWith("no.jar");
    Path page = transcript("jshell> 1\n1\n");
    assertThatIOException()
        .isThrownBy(() -> doctest.withJvmOptions("-Xnonsense").run(page))
        .withMessageContaining("-Xnonsense");
  }

  /** The compiler of JDK 25.0.3 crashes on the second snippet; others run it. */
  @Test
  void aSnippetThatCrashesTheCompilerDoesNotPassForOneThatPrintsNothing() throws IOException {
    Path page =
        transcript(
            """
        jshell> var rows = List.of(List.of("a", 1), List.of("b", 2));
        jshell> System.out.println("rows " + rows)
        """);
    assertThat(doctest.run(page).toString())
        .containsAnyOf("rows [[a, 1], [b, 2]]", "compiler crashed")
        .endsWith("1 passed, 1 failed");
  }

  @Test
  void damagedDocumentsAreReadOrRefused() {
    List<String> valid =
        List.of(JAVA_SOURCE, "> ```jshell\n> jshell> f(\n>    ...> 1)\n> 2\n> ```\n");
    Mutations.assertThrowsOnly(
        UncheckedIOException.class,
        1_000,
        valid,
        text -> {
          try {
            Files.write(folder.resolve("a.md"), text.getBytes(ISO_8859_1));
            Files.write(folder.resolve("A.java"), text.getBytes(ISO_8859_1));
            write("ok.md", "```jshell\njshell> 1\n```");
            assertThat(DoctestSuite.of(doctest, folder)).isNotEmpty();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Path transcript(String lines) throws IOException {
    return write("page.md", "```jshell\n" + lines + "```\n");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
