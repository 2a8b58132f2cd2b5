package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar, copied away from the checkout and run by a real JVM in the plainest of locales. */
class PackagedCommandTest {
  @TempDir static Path folder;

  @BeforeAll
  static void copyTheJar() throws IOException {
    Project.copy(
        Project.ROOT.resolve("tools/cli/target/cookbook.jar"), folder.resolve("cookbook.jar"));
  }

  private static ProcessBuilder cookbook(String... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of(ChildJvm.java(), "-jar", "cookbook.jar"), Stream.of(arguments))
                .toArray(String[]::new));
    command.environment().put("LC_ALL", "C");
    return command.directory(folder.toFile());
  }

  private static String output(ProcessBuilder command) throws Exception {
    ChildJvm.Result result = ChildJvm.run(command);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out();
  }

  @Test
  void knowsItsVersionAndItsRecipes() throws Exception {
    assertThat(output(cookbook("--version")).strip()).isEqualTo("cookbook " + Project.VERSION);
    assertThat(output(cookbook("show", "itertools.tee")))
        .contains("cookbook-iterators", "<version>" + Project.VERSION);
  }

  @Test
  void printsWhatTheFrontPageShows() throws Exception {
    String table =
        output(
            cookbook(
                "summary",
                Project.ROOT.resolve("docs/examples/sales.csv").toString(),
                "--by",
                "shop",
                "--sum",
                "amount"));
    assertThat(table).contains("Zürich");
    assertThat(Files.readString(Project.ROOT.resolve("README.md"))).contains(table);
  }

  @Test
  void theImportPagePrintsWhatItShows() throws Exception {
    String page = Files.readString(Project.ROOT.resolve("docs/import.md"));
    Path program =
        Files.writeString(folder.resolve("Import.java"), page.split("```(java)?\n", -1)[1]);
    String book = folder.resolve("totals.xlsx").toString();
    ProcessBuilder run =
        new ProcessBuilder(
            ChildJvm.java(),
            "-Dfile.encoding=UTF-8",
            "-cp",
            folder.resolve("cookbook.jar").toString(),
            program.toString(),
            "docs/examples/exports",
            book);
    String problems =
        output(run.directory(Project.ROOT.toFile()))
            .replace(System.lineSeparator(), "\n")
            .replace(File.separatorChar, '/');
    assertThat(page)
        .contains(
            "totals.xlsx\n"
                + problems
                + "$ ./cookbook table totals.xlsx\n"
                + output(cookbook("table", book))
                + "```");
  }

  @Test
  void holdsTheOptionalLibrariesAndKeepsThemQuiet() throws Exception {
    assertThat(output(cookbook("workdays", "2026-12-21", "2026-12-28", "--region", "DE")))
        .isEqualTo("4\n");
    for (String name : List.of("recipe.doc", "recipe.pdf")) {
      assertThat(
              output(
                  cookbook(
                      "extract",
                      Project.ROOT
                          .resolve("files/src/test/resources/documents/" + name)
                          .toString())))
          .contains("Crème brûlée");
    }
  }

  @Test
  void leavesQuietlyWhenItsReaderDoes() throws Exception {
    Files.writeString(folder.resolve("long.txt"), "a line\n".repeat(500_000));
    Process process = cookbook("sort", "long.txt").start();
    assertThat(process.getInputStream().read()).isEqualTo('a');
    process.getInputStream().close();
    assertThat(process.errorReader().lines()).isEmpty();
    assertThat(process.waitFor()).isEqualTo(141);
  }

  @Test
  void summarizesMoreThanItsHeapHolds() throws Exception {
    Files.writeString(
        folder.resolve("big.csv"),
        "shop,amount,note\n" + ("a,0.10," + "x".repeat(200) + "\n").repeat(300_000));
    ProcessBuilder command = cookbook("summary", "big.csv", "--by", "shop", "--sum", "amount");
    command.command().add(1, "-Xmx32m");
    assertThat(output(command)).containsPattern("Total +300000 +30000.00");
  }

  @Test
  void theShellHasEveryChapterImported() throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("input"),
            "Windows.sliding(Stream.of(Primes.countBelow(100), (long) DisplayWidth.of(\"A\")), 2).toList()\n/exit\n");
    assertThat(ChildJvm.run(cookbook("shell").redirectInput(input.toFile())).out())
        .contains("[[25, 1]]");
  }

  @Test
  void debugPassesOptionsAndStatusThrough() throws Exception {
    ChildJvm.Result result =
        ChildJvm.run(
            cookbook(
                "debug", "-cp", "cookbook.jar", "org.cookbook4j.cli.Cookbook", "sort", "--top"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--top");
  }
}
