package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each case of {@code fragments.txt} is a page: a title after {@code ==}, then blocks that {@code
 * --} parts. A line that must fail ends in {@code !!} and a part of the message.
 */
class DoctestFragmentRulesTest {
  private static final String MARK = " !! ";

  @TempDir Path folder;
  private final Doctest doctest = Doctest.standard().withClassPath(List.of());

  private static List<String> cases() throws IOException {
    try (InputStream in =
        DoctestFragmentRulesTest.class.getResourceAsStream("/doctest/fragments.txt")) {
      String all = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
      return Stream.of(all.split("(?m)^== ")).skip(1).toList();
    }
  }

  private static String page(String testCase) {
    return testCase.replaceFirst("\n", "\n```java\n").replaceAll("(?m)^--$", "```\n```java")
        + "```\n";
  }

  @TestFactory
  Stream<DynamicTest> failsWhatWouldMisleadAReaderAndNothingElse() throws IOException {
    List<String> pages = cases().stream().map(DoctestFragmentRulesTest::page).toList();
    List<Path> files = new ArrayList<>();
    for (String page : pages) {
      Path file = folder.resolve(files.size() + ".md");
      files.add(Files.writeString(file, page.replaceAll(MARK + ".*", "")));
    }
    DoctestReport report = doctest.checkFragments(folder);
    assertThat(report.skipped()).isEmpty();
    return files.stream()
        .map(
            file -> {
              List<String> lines = pages.get(files.indexOf(file)).lines().toList();
              List<Failure> failures =
                  report.failures().stream().filter(each -> each.file().equals(file)).toList();
              return dynamicTest(lines.get(0), () -> assertMarked(lines, failures));
            });
  }

  private static void assertMarked(List<String> lines, List<Failure> failures) {
    assertThat(failures)
        .as(lines.get(0))
        .hasSize((int) lines.stream().filter(line -> line.contains(MARK)).count());
    for (Failure failure : failures) {
      String[] marked = lines.get(failure.line() - 1).split(MARK, -1);
      assertThat(marked).as(failure.toString()).hasSize(2);
      assertThat(failure.actual()).contains(marked[1]).doesNotContain("error on line", "$");
    }
  }

  @Test
  void mangledCodeIsCheckedOrSkippedAndHidesNothingAfterIt() throws IOException {
    Random random = new Random(32);
    List<String> cases = cases();
    List<String> words = List.of(String.join(" ", cases).replace("--", "").split("\\b| "));
    int pages = Integer.getInteger("fragments.pages", 300);
    for (int i = 0; i < pages; i++) {
      String code =
          Stream.of(page(cases.get(i % cases.size())).replaceAll(MARK + ".*", "").split("\\b"))
              .map(
                  word ->
                      word.contains("`") || word.equals("java") || random.nextInt(12) > 0
                          ? word
                          : words.get(random.nextInt(words.size())))
              .collect(Collectors.joining());
      Files.writeString(
          folder.resolve(i + ".md"), code + "\n```java\n\"\".missingAtTheEnd();\n```\n");
    }
    assertThat(doctest.checkFragments(folder).failures())
        .filteredOn(failure -> failure.actual().contains("missingAtTheEnd"))
        .hasSize(pages);
  }
}
