package org.cookbook4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggingCommandsTest {
  @TempDir Path folder;

  @Test
  void doctestReportsAndUpdates() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            "```jshell\njshell> org.cookbook4j.text.Cases.fold(\"A\")\n\"b\"\n```\n");
    Run run = Run.of("doctest", page);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith(page + ":2: ").endsWith("0 passed, 1 failed\n");
    assertThat(Run.of("doctest", "--update", "--timeout", "1m", page).quietOutput())
        .endsWith("1 updated\n");
  }

  @Test
  void doctestChecksFragments() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            "```java\nout.append(max(1, ...)).tidy();\n```\n```sh\nls\n```\n");
    assertThat(Run.of("doctest", "--fragments", "--list-skipped", page).quietOutput())
        .isEqualTo(page + ":5: skipped\n1 skipped as not Java\n1 passed, 0 failed\n");
    Run run =
        Run.of(
            "doctest",
            "--fragments",
            "--import",
            "static java.lang.Math.*",
            "--preamble",
            "StringBuilder out;",
            page);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith(page + ":2: ")
        .contains("has no method tidy")
        .endsWith("\n0 passed, 1 failed\n");
    assertThat(Run.of("doctest", "--fragments", "--update", page).status()).isEqualTo(2);
    assertThat(Run.of("doctest", "--preamble", "int n;", page).status()).isEqualTo(2);
  }

  @Test
  void runsAFolderOfTests() throws IOException {
    Files.writeString(
        folder.resolve("A.java"),
        "class A { void testA() { assert org.cookbook4j.text.DisplayWidth.of(\"日\") == 2; } }");
    assertThat(Run.of("test", folder).quietOutput())
        .isEqualToIgnoringNewLines("1 passed, 0 failed");
  }

  @Test
  void comparesSnippets() {
    assertThat(
            Run.of(
                    "timeit",
                    "--budget",
                    "20ms",
                    "-s",
                    "int n = 9",
                    "-s",
                    "var s = \"x\"",
                    "s.repeat(n)",
                    "s + n")
                .quietOutput())
        .contains("s.repeat(n)\n  best ", "the fastest");
  }
}
