package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.debugging.DoctestSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocumentationTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]+)(?:#[^)]*)?\\)");

  @TestFactory
  Stream<DynamicNode> everyExampleDoesWhatItShows() throws IOException {
    return DoctestSuite.of(Project.doctest(), pages().toArray(Path[]::new));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?ms)^```.*?^```|`[^`\\n]*`", "");
    assertThat(LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Project.ROOT.resolve("README.md")));
    Project.chapters().forEach(chapter -> pages.add(Project.ROOT.resolve(chapter + "/README.md")));
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    return pages;
  }
}
