package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackTracesTest {
  private static <T extends Throwable> T thrownAt(T thrown, String... classes) {
    thrown.setStackTrace(
        Stream.of(classes)
            .map(name -> new StackTraceElement(name, "run", "Cart.java", 2))
            .toArray(StackTraceElement[]::new));
    return thrown;
  }

  @Test
  void showsTheRootCauseFirstWithSourceAndFolds(@TempDir Path sources) throws IOException {
    Files.writeString(
        Files.createDirectory(sources.resolve("shop")).resolve("Cart.java"), "\n    pay();");
    var root =
        thrownAt(
            new IOException("full\033"),
            "java.io.File",
            "shop.Cart",
            "shop.Cart",
            "java.util.List",
            "web.Server");
    var wrapper =
        thrownAt(
            new IllegalStateException(root.getClass().getSimpleName(), root),
            "app.Main",
            "web.Server");
    wrapper.addSuppressed(thrownAt(new Error("close")));
    assertThat(
            StackTraces.standard().withSourcePath(List.of(sources)).folding("web").format(wrapper))
        .isEqualTo(
            """
            java.io.IOException: full\\u001B
              at java.io.File.run(Cart.java:2)
              at shop.Cart.run(Cart.java:2) (2 times)
                  > pay();
              ... 2 frames in java, web
            Wrapped in: java.lang.IllegalStateException: IOException
              at app.Main.run(Cart.java:2)
                Suppressed: java.lang.Error: close
            """);
  }

  @Test
  void framesOfOneClassMayLieInSeveralFiles(@TempDir Path sources) throws IOException {
    Files.writeString(sources.resolve("Cart.kt"), "pay()");
    Files.writeString(sources.resolve("Inlined.kt"), "charge()");
    Exception thrown = new Exception();
    thrown.setStackTrace(
        Stream.of("Inlined.kt", "Cart.kt")
            .map(file -> new StackTraceElement("Cart", "run", file, 1))
            .toArray(StackTraceElement[]::new));
    StackTraces traces = StackTraces.standard().withSourcePath(List.of(sources));
    String first = traces.format(thrown);
    assertThat(first).containsSubsequence("Inlined.kt", "> charge()", "Cart.kt", "> pay()");

    Files.writeString(sources.resolve("Cart.kt"), "refund()");
    assertThat(traces.format(thrown)).isEqualTo(first);
    assertThat(traces.withSourcePath(List.of(sources)).format(thrown)).contains("> refund()");
  }

  @Test
  void findsThisProjectsSourcesAndEndsOnALoop() {
    Exception first = new Exception("first");
    Exception second = new Exception("second", first);
    first.initCause(second);
    first.addSuppressed(second);
    assertThat(StackTraces.rootCause(first)).isSameAs(second);
    assertThat(StackTraces.standard().format(first))
        .contains("> Exception first = new Exception(\"first\");");
  }
}
