package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms in which people write examples: pasted sessions, other fences, plain Java. */
class DoctestFormsTest {
  @TempDir Path folder;
  private final Doctest doctest = Doctest.standard().withClassPath(List.of());

  @Test
  void aSessionPastedFromJshellPasses() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/doctest/jshell-25.txt")) {
      Path page = write("page.md", "```\n" + new String(in.readAllBytes(), UTF_8) + "```\n");
      assertThat(doctest.run(page)).hasToString("31 passed, 0 failed");
    }
  }

  @Test
  void aFalseNameValueTypeOrMessageInAPastedSessionFailsAndIsUpdatedInItsOwnStyle()
      throws IOException {
    Path page =
        write(
            "page.md",
            """
            ```console
            $ jshell
            jshell> int x = 5
            y ==> 5
            jshell> x + 1
            $41 ==> 7
            jshell> void f() {}
            |  created method g()
            jshell> 1 / 0
            |  Exception java.lang.IllegalStateException: / by zero
            jshell> int n = "text"
            |  Error:
            |  cannot find symbol
            jshell> /vars
            jshell> $41
            $41 ==> 6
            ```
            """);
    assertThat(doctest.run(page).failures())
        .extracting(Failure::line)
        .containsExactly(3, 5, 7, 9, 11, 14);
    assertThat(doctest.update(page).failures()).hasSize(2);
    assertThat(page)
        .content(UTF_8)
        .contains("\nx ==> 5\n", "\n$41 ==> 6\njshell> void", "|  created method f()");
  }

  @Test
  void runsEveryCodeBlockWithAPromptUnlessItIsMarkedAndHasAssertionsOn() throws IOException {
    Path page =
        write(
            "page.md",
            """
            ```java
            jshell> assert false
            ```

                jshell> 1 + 1
                3

            > - ```
            >   jshell> 2 + 2
            >   5
            >   ```

            ```jshell ignore
            jshell> 3 + 3
            ```

            \tjshell> 4 + 4
            \t9
            """);
    assertThat(doctest.run(page).failures())
        .extracting(Failure::line, Failure::actual)
        .containsExactly(
            tuple(2, "throws AssertionError"), tuple(5, "2"), tuple(9, "4"), tuple(17, "8"));
  }

  @Test
  void runsAndUpdatesEveryTranscriptThatJavadocShows() throws IOException {
    String source =
        """
        /** <PRE>
         * jshell&gt; 1 + 1
         * 0
         * </PRE> */
        class A {
          /// A <pre> that is only mentioned.
          /// ```
          /// jshell> 1 + 2
          /// 0
          /// ```
          /// {@snippet :
          /// jshell> 1 + 3
          /// 0
          /// }
          int a;

          /// <pre>{@code
          ///     jshell> 1 + 4
          ///     0
          /// }</pre>
          int b;
        }
        """;
    Path file = write("A.java", source);
    assertThat(doctest.update(file)).hasToString("0 passed, 0 failed, 4 updated");
    assertThat(file)
        .content(UTF_8)
        .isEqualTo(source.replace(" 0\n", " %d\n").formatted(2, 3, 4, 5));
  }

  @Test
  void namesInJavadocMeanWhatTheyMeanInTheFile() throws IOException {
    Path own = write("shop/Path.java", "package shop; public record Path(int metres) {}");
    Path source =
        write(
            "shop/Walk.java",
            """
            package shop;
            import static java.lang.Math.*;
            import java.sql.Date;
            import java.time.*;
            /**
             * <pre>{@code
             * jshell> new Path(abs(-3)) + " " + Duration.ofSeconds(90) + " " + Date.valueOf("2021-03-04") + Pace.SLOW
             * "Path[metres=3] PT1M30S 2021-03-04SLOW"
             * }</pre>
             */
            public class Walk { public enum Pace { SLOW } }
            """);
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", own.toString(), source.toString());
    assertThat(doctest.withClassPath(List.of(folder)).run(source))
        .hasToString("1 passed, 0 failed");
  }

  @Test
  void compilesPlainBlocksOnRequestAndNeverRunsThem() throws Throwable {
    Path page =
        write(
            "page.md",
            """
            ```java
            import java.nio.file.*;
            Files.readString(Path.of("absent"));
            System.exit(1);
            ```
            ```java
            private int twice(int n) { return 2 * n; }
            ```
            ```java
            package shop;
            public class Till { public static class Drawer extends Till {} }
            ```
            ```java
            module shop { requires absent; }
            ```
            ```java ignore
            ...
            ```
            ```java
            String text = "text";
            int n = text.size();
            ```
            """);
    assertThat(doctest.run(page).examples()).isZero();
    DoctestReport report = doctest.compilingJavaBlocks().run(page);
    assertThat(report.examples()).isEqualTo(5);
    assertThat(report.failures()).extracting(Failure::line).containsExactly(21);
    assertThat(report.toString()).contains("method size()");
    var file =
        (DynamicContainer)
            DoctestSuite.of(doctest.compilingJavaBlocks(), page).findFirst().orElseThrow();
    assertThatThrownBy(((DynamicTest) file.getChildren().toList().get(4)).getExecutable()::execute)
        .hasMessageStartingWith(page + ":21");
  }

  @Test
  void aWalkPassesOverBuildOutputAndOtherKindsOfFile() throws IOException {
    String block = "```java\nint n;\n```\n";
    write("pom.xml", "<project/>");
    for (String name :
        List.of(
            "a.md",
            "b.markdown",
            "c.txt",
            "target/d.md",
            "node_modules/e.md",
            "docs/target/f.md")) {
      write(name, block);
    }
    assertThat(doctest.compilingJavaBlocks().run(folder).examples()).isEqualTo(3);
    assertThatIOException()
        .isThrownBy(() -> doctest.run(folder.resolve("absent.md")))
        .withMessageContaining("absent.md");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
