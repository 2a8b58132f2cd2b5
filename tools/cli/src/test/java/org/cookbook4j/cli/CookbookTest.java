package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CookbookTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      html2txt                              | did you mean html2text?
      sort --natrual                        | did you mean --natural?
      html2text missing.html                | missing.html: no such file
      html2text .                           | is a folder
      html2text --width 0                   | width must be positive
      html2text --charset nope              | "nope" is no encoding
      doctest                               | Missing required parameter
      doctest -cp missing.jar pom.xml       | missing.jar
      extract missing.odt                   | missing.odt: no such file
      replace -E ( x pom.xml                | Unclosed group
      swap-ext missing a b                  | missing
      tar out.rar .                         | does not end with .tar
      tar -t pom.xml                        | pom.xml
      date 03/04/2021                       | see --day-first
      date --locale klingon today           | no locale
      workdays 2026-01-01                   | either END or --add
      workdays today --add 1 --region XX    | XX
      every soon true                       | soon
      watch-rate pom.xml EUR USD            | pom.xml
      sort --top -1                         | --top must not be negative
      sort --shuffle --reverse              | --shuffle
      test missing                          | missing: no such file
      show qwertyuiop                       | no recipe matches
      """)
  void aMistakeGivesOneLine(String arguments, String cause) {
    assertThat(Run.of((Object[]) arguments.split(" ")).complaint()).contains(cause);
  }

  @Test
  void everyCommandHasHelpAndDocsAndCompletion() throws IOException {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z][\\w-]+)  ")
            .matcher(Run.of("--help").quietOutput())
            .results()
            .map(name -> name.group(1))
            .toList();
    String manual = Files.readString(Path.of("../../docs/command-line.md"));
    assertThat(commands).contains("summary");
    assertThat(Run.of("completion").quietOutput()).contains(commands).contains("--day-first");
    for (String command : commands) {
      String help = Run.of(command, "--help").quietOutput();
      assertThat(manual).contains("`" + command);
      Pattern.compile("--(?!help|version|classpath)[a-z-]+")
          .matcher(help)
          .results()
          .forEach(flag -> assertThat(manual).contains(flag.group()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "sort --help", "--version", "completion", "sort --top"})
  void aPipeInGitBashGetsPlainLines(String arguments) throws Exception {
    ProcessBuilder command =
        ChildJvm.of(InGitBash.class)
            .withFlags("-Dline.separator=\r\n")
            .command(arguments.split(" "));
    command.environment().put("TERM", "xterm");
    ChildJvm.Result result = ChildJvm.run(command);
    assertThat(result.out() + result.err()).contains("cookbook").doesNotContain("\033", "\r");
  }

  @Test
  void aLetterOutsideTheCodePageIsRefusedByName() {
    Charset western = Charset.forName("windows-1252");
    assertThat(LostLetters.complaint("sort \"Zürich €?.txt\"", western)).isEmpty();
    assertThat(LostLetters.complaint("sort чай😀.txt", UTF_8)).isEmpty();
    assertThat(LostLetters.complaint("sort чай.txt", western).orElseThrow())
        .contains("\"ч\"", "windows-1252");
  }

  static final class InGitBash {
    public static void main(String[] arguments) {
      StandardStreams streams = StandardStreams.ofProcess();
      System.setProperty("os.name", "Windows 11"); // For picocli; the JDK has read it by now.
      Cookbook.run(streams, arguments);
    }
  }

  @Test
  void aTerminalGetsStylesButNeverTheUsersControls() {
    byte[] page = "<b>bold</b>\033[2J".getBytes(UTF_8);
    assertThat(Run.run(page, false, "html2text").quietOutput()).isEqualTo("bold[2J\n");
    assertThat(Run.run(page, true, "html2text").quietOutput())
        .isEqualTo(Terminals.showsStyles() ? "\033[1mbold\033[22m[2J\n" : "bold[2J\n");
    assertThat(Run.run(page, true, "sort").quietOutput()).endsWith("␛[2J\n");
    assertThat(Run.run(page, false, "sort").quietOutput()).endsWith("\033[2J\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sort --top -1",
        "sort --shuffle --reverse",
        "html2text --width 0",
        "doctest --timeout 0 pom.xml"
      })
  void anOptionThatCanNeverWorkGivesStatusTwo(String arguments) {
    assertThat(Run.of((Object[]) arguments.split(" ")).status()).isEqualTo(2);
  }

  @Test
  void sortPrintsLinesOfAnyLengthAndShufflesOnlyAsManyAsAreAsked() {
    String lines = "b".repeat(70_000) + "\n" + "é\n".repeat(30_000) + "a\n";
    assertThat(Run.withInput(lines, "sort").quietOutput().lines())
        .isEqualTo(lines.lines().sorted().toList());
    assertThat(Run.withInput("a\nb\nc\n", "sort", "--shuffle").quietOutput().lines())
        .containsExactlyInAnyOrder("a", "b", "c");
    assertThat(Run.withInput(lines, "sort", "--shuffle", "--top", "5").quietOutput())
        .hasLineCount(5);
  }

  @Test
  void sortKeepsTheOrderOfLinesThatTie() {
    Random random = new Random(1);
    List<String> lines =
        Stream.generate(() -> "aAbBéÉ".charAt(random.nextInt(6)) + "" + random.nextInt(120))
            .limit(2_000)
            .toList();
    Map<String, Comparator<? super String>> orders =
        Map.of(
            "sort", Comparator.<String>naturalOrder(),
            "sort -n", NaturalOrder.standard(),
            "sort -ri", String.CASE_INSENSITIVE_ORDER.reversed());
    orders.forEach(
        (command, order) -> {
          Run run = Run.withInput(String.join("\n", lines), (Object[]) command.split(" "));
          assertThat(run.quietOutput().lines().toList())
              .as(command)
              .isEqualTo(lines.stream().sorted(order).toList());
        });
  }
}
