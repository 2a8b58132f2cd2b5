package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where fragments and their types are found. {@link DoctestFragmentRulesTest} judges the code. */
class DoctestFragmentsTest {
  private static final String CART =
      """
      package shop;

      import java.sql.Date;

      /**
       * Café.
       *
       * <pre>{@code
       * Cart cart = empty().add(item);
       * cart.line(0).price();
       * Date.valueOf(day).toLocalDate();
       * }</pre>
       */
      public class Cart {
        public static class Line { public int price() { return 1; } }
        public static Cart empty() { return new Cart(); }
        public Cart add(Object item) { return this; }
        public Line line(int index) { return new Line(); }
        int count() { return 0; }
      }
      """;

  @TempDir Path folder;
  private final Doctest doctest = Doctest.standard().withClassPath(List.of());

  @Test
  void findsEveryKindOfBlockInJavadoc() throws IOException {
    assertFailsAtEachMistake(
        "A.java",
        """
        /**
         * In a sentence, {@code "".inline()} and {@code
         * "".wrapped()} are no blocks.
         * <pre>{@code
         * "".mistake();
         * }</pre>
         * <PRE class="code"><CODE>
         * &#64;Deprecated List&lt;String&gt; <b>names</b> = {@link List#of List.of}(&hellip;);
         * {@literal @}Deprecated {@link String} first = <a
         *     href="x">names</a>.get(&#x30;); &unknown;
         * first.mistake();
         * </CODE></PRE>
         * <pre>"".mistake()</pre>
         * {@code
         *   "".mistake()
         * }
         * {@snippet lang="java" id="a:b" :
         *   "".mistake(); // @highlight substring="x"
         * }
         * {@snippet lang=python : "".upper() }
         * {@snippet file="Other.java"}
         * <pre class="ignore">"".ignored();</pre>
         */
        class A {
          /// A `<pre>` in a span, and a <pre> that is never closed.
          /// ```
          /// "".mistake();
          /// ```
          /// {@snippet :
          /// "".mistake();
          /// }
          ///
          ///     "".mistake();
          String text = "/** <pre>\\"\\".inString();</pre> */";
        }
        """);
  }

  @Test
  void findsEveryKindOfBlockInMarkdown() throws IOException {
    assertFailsAtEachMistake(
        "page.md",
        """
        ```Java title="One"
        "".mistake();
        ```
        > ~~~
        > "".mistake();
        > ~~~

            "".mistake();

        1.  A step, whose text goes on.

            Call "".inProse() here;

                "".mistake();

        <pre><code class="language-java">
        "".mistake();
        </code></pre>

        ```java ignore
        "".ignored();
        ```
        ```jshell
        jshell> String text = "a"
        jshell> text.shownToFail()
        error: cannot find symbol
        jshell> /reset
        jshell> text
           ...>     .mistake()
        "A"
        ```
        """);
  }

  @Test
  void countsWhatIsNotJavaAboveTheUsualSummary() throws IOException {
    Path page =
        write(
            "page.md",
            blocks(
                    "",
                    "mvn clean install",
                    "<dependency>\n  <groupId>a.b</groupId>\n</dependency>",
                    "{\n  \"name\": \"tea\",\n  \"sizes\": [1, 2]\n}",
                    "java.lang.Error: no\n\tat a.B.run(B.java:3)",
                    "Some words (and more).",
                    "total = add(1, 2)")
                + blocks("kotlin", "\"a\".uppercase()")
                + blocks("java", "<!-- ? -->"));
    DoctestReport report = doctest.checkFragments(page);
    assertThat(report).hasToString("7 skipped as not Java\n1 passed, 0 failed");
    assertThat(report.skipped()).startsWith(page + ":2", page + ":5");
  }

  @Test
  void aBlockFailsOnceAndListsAllThatIsWrong() throws IOException {
    Path page = write("page.md", blocks("java", "int a;\n\"\".one();\n\"\".two();"));
    assertThat(doctest.checkFragments(page))
        .hasToString(
            page
                + """
                :3: "".one();
                expected:
                    (what it uses exists)
                actual:
                    error: java.lang.String has no method one
                    error on line 4: java.lang.String has no method two

                0 passed, 1 failed""");
  }

  @Test
  void runsNothing() throws IOException {
    Path trace = folder.resolve("trace");
    String code = "Files.createFile(Path.of(\"" + trace.toString().replace('\\', '/') + "\"));";
    Path page = write("page.md", blocks("java", code) + blocks("jshell", "jshell> " + code));
    assertThat(doctest.checkFragments(page)).hasToString("2 passed, 0 failed");
    assertThat(trace).doesNotExist();
  }

  @Test
  void checksASourcesJarWithOrWithoutItsClasses() throws IOException {
    Path sound = jar("sound.jar", CART);
    Path stale = jar("stale.jar", CART.replace("cart.line(0).price", "cart.line(0).cost"));
    for (Doctest each : List.of(doctest, doctest.withClassPath(compile("Cart.java", CART)))) {
      assertThat(each.checkFragments(sound)).hasToString("1 passed, 0 failed");
      assertThat(each.checkFragments(stale).failures())
          .extracting(Failure::file, Failure::line, Failure::actual)
          .containsExactly(
              tuple(
                  Path.of(stale + "!", "shop", "Cart.java"),
                  10,
                  "error: shop.Cart.Line has no method cost"));
    }
    Files.write(sound, Arrays.copyOf(Files.readAllBytes(sound), 100));
    assertThatIOException()
        .isThrownBy(() -> doctest.checkFragments(sound))
        .withMessageContaining("sound.jar: is damaged");
  }

  @Test
  void findsImportsOnTheClassPathAndTellsNamesakesApartByTheirUse() throws IOException {
    compile("Cart.java", CART);
    compile("Optional.java", "package shop; public interface Optional { Cart orNull(); }");
    compile("Base.java", "package gone; public class Base { public void inherited() {} }");
    List<Path> classes = compile("Bag.java", "package shop; public class Bag extends gone.Base {}");
    Files.delete(classes.get(0).resolve("gone/Base.class"));
    Path page =
        write(
            "page.md",
            blocks(
                "java",
                "Cart.empty().mistake();",
                "Cart.empty().count(); // mistake: it is not public",
                "Optional found = find();\nfound.orNull();\nfound.mistake();",
                "Optional.of(1);",
                "new Bag().inherited();"));
    assertThat(doctest.withClassPath(classes).checkFragments(page).failures())
        .extracting(Failure::line)
        .containsExactlyElementsOf(linesWithMistakes(page));
  }

  @Test
  void theCallerGivesImportsAndAPreamble() throws IOException {
    Path page =
        write(
            "page.md",
            blocks("java", "a();", "b();", "c();", "out.mistake();", "of(1).mistake();"));
    assertThat(doctest.checkFragments(page).failures()).isEmpty();
    Doctest told =
        doctest
            .withFragmentImports("static java.util.List.*")
            .withFragmentPreamble("StringBuilder out = ...; // the page");
    assertThat(told.checkFragments(page).failures())
        .extracting(Failure::line)
        .containsExactlyElementsOf(linesWithMistakes(page));
  }

  @Test
  void refusesImportsAndAPreambleThatWouldCheckNothing() throws IOException {
    Path page = write("page.md", blocks("java", "a();"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> doctest.withFragmentImports("import java.util.*;"))
        .withMessageContaining("import java.util.*;");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> doctest.withFragmentImports("java.utl.*").checkFragments(page))
        .withMessageContaining("java.utl");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> doctest.withFragmentPreamble("Gson gson;").checkFragments(page))
        .withMessageContaining("Gson");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> doctest.withFragmentPreamble("String a = = 1;").checkFragments(page))
        .withMessageContaining("not Java");
  }

  @Test
  void aLongPageIsCheckedToItsEnd() throws IOException {
    String methods = blocks("java", "void next() {}").repeat(300);
    String table = "\"a\".length()   = 1\n".repeat(1000) + "\"a\".mistake() = 2";
    assertFailsAtEachMistake("page.md", methods + blocks("java", table));
  }

  @Test
  void aBlockThatIsTooMuchForTheCompilerHidesNoOther() throws IOException {
    Path page =
        write(
            "page.md",
            blocks(
                "java",
                "\"\"" + ".trim()".repeat(30_000) + ";",
                "(".repeat(30_000) + "1" + ")".repeat(30_000),
                "\"\".mistake();"));
    assertThat(doctest.checkFragments(page).failures())
        .extracting(Failure::actual)
        .satisfiesExactly(
            first -> assertThat(first).contains("compiler crashed"),
            last -> assertThat(last).contains("no method mistake"));
  }

  @Test
  void readsUtf16AndWindowsLineEnds() throws IOException {
    String text = blocks("java", "\"é\".mistake();").replace("\n", "\r\n");
    Path page = Files.writeString(folder.resolve("page.md"), text, UTF_16);
    assertThat(doctest.checkFragments(page).failures())
        .extracting(Failure::line)
        .containsExactly(2);
  }

  @Test
  void anExtensionMayBeInCapitals() throws IOException {
    write("README.MD", blocks("java", "\"\".mistake();"));
    write("A.JAVA", "/** <pre>\"\".mistake();</pre> */ class A {}");
    assertThat(doctest.checkFragments(folder).failures()).hasSize(2);
  }

  private void assertFailsAtEachMistake(String name, String text) throws IOException {
    Path page = write(name, text);
    assertThat(doctest.checkFragments(page).failures())
        .extracting(Failure::line)
        .containsExactlyElementsOf(linesWithMistakes(page));
  }

  private static List<Integer> linesWithMistakes(Path page) throws IOException {
    List<String> lines = Files.readAllLines(page);
    return IntStream.rangeClosed(1, lines.size())
        .filter(number -> lines.get(number - 1).contains("mistake"))
        .boxed()
        .toList();
  }

  private static String blocks(String language, String... codes) {
    return "```" + language + "\n" + String.join("\n```\n```" + language + "\n", codes) + "\n```\n";
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<Path> compile(String name, String source) throws IOException {
    String classes = folder.resolve("classes").toString();
    String file = write(name, source).toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-encoding", "UTF-8", "-d", classes, "-cp", classes, file))
        .isZero();
    return List.of(Path.of(classes));
  }

  /** Old sources are often not in UTF-8. */
  private Path jar(String name, String cart) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      out.putNextEntry(new ZipEntry("shop/Cart.java"));
      out.write(cart.getBytes(ISO_8859_1));
    }
    return jar;
  }
}
