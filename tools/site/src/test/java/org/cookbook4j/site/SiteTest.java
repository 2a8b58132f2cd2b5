package org.cookbook4j.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SiteTest {
  private static final Path SITE = Path.of("../../target/site").toAbsolutePath().normalize();

  private final Map<Path, Document> pages = new HashMap<>();

  @BeforeEach
  void readPages() throws IOException {
    try (Stream<Path> files = Files.walk(SITE)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".html")).toList()) {
        pages.put(file, Jsoup.parse(file));
      }
    }
  }

  @Test
  void everyLinkWithinTheSiteLeadsToAFileAndItsAnchor() {
    List<String> broken = new ArrayList<>();
    pages.forEach(
        (file, page) -> {
          for (Element element : page.select("a[href], link[href], script[src], img[src]")) {
            String link = element.hasAttr("src") ? element.attr("src") : element.attr("href");
            if (!link.matches("[a-z]+:.*") && !leadsSomewhere(file, link)) {
              broken.add(SITE.toUri().relativize(file.toUri()) + ": " + link);
            }
          }
        });
    assertThat(pages).hasSizeGreaterThan(200);
    // JDK 17's javadoc lists a heading on this page that it does not write.
    broken.remove("api/constant-values.html: #org.cookbook4j");
    // JDK 25's javadoc links to a type parameter even where no tag gives it an anchor.
    broken.removeIf(link -> link.startsWith("api/") && link.contains("#type-param-"));
    assertThat(broken).isEmpty();
  }

  private boolean leadsSomewhere(Path from, String link) {
    String[] parts = URLDecoder.decode(link, UTF_8).split("#", -1);
    Path target = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]).normalize();
    if (parts.length == 1 || parts[1].isEmpty()) {
      return target.startsWith(SITE) && Files.isRegularFile(target);
    }
    return pages.containsKey(target) && pages.get(target).getElementById(parts[1]) != null;
  }

  @Test
  void eachChapterAndItsJavadocLeadToEachOther() {
    List<Path> chapters =
        pages.keySet().stream()
            .filter(file -> file.endsWith("README.html") && !file.getParent().equals(SITE))
            .toList();
    assertThat(chapters).hasSizeGreaterThanOrEqualTo(10);
    for (Path chapter : chapters) {
      Path javadoc = targetOf(chapter, "main a[href$=package-summary.html]");
      assertThat(targetOf(javadoc, "a[href$=README.html]")).isEqualTo(chapter);
      assertThat(pages.get(javadoc).getElementById("search-input")).isNotNull();
    }
  }

  private Path targetOf(Path page, String selector) {
    return page.resolveSibling(pages.get(page).expectFirst(selector).attr("href")).normalize();
  }
}
