package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cookbook4j.files.document.Xml.Element;

/** Extracts the text of a docx, following its relationships to find each part. */
final class DocxText {
  private DocxText() {}

  /** Returns the name of the main part, if this is an Office Open XML package of any kind. */
  static Optional<String> mainPart(Parts parts, Budget budget) throws IOException {
    return related(parts, "", budget).getOrDefault("officeDocument", List.of()).stream()
        .findFirst()
        .or(() -> Optional.of("word/document.xml").filter(parts::has));
  }

  /** Reads the body, its notes, and the headers and footers. */
  static String read(Parts parts, Budget budget) throws IOException {
    String main =
        mainPart(parts, budget)
            .filter(parts::has)
            .orElseThrow(() -> new IOException("is damaged: its main part is missing"));
    Map<String, List<String>> related = related(parts, main, budget);
    DocxStyles styles = new DocxStyles();
    for (String part : named(related, main, "styles", "numbering")) {
      Xml.read(parts, part, budget, styles);
    }
    Layout layout = new Layout(budget);
    DocxBody body = new DocxBody(layout, styles);
    Xml.read(parts, main, budget, body);
    for (String part : named(related, main, "footnotes", "endnotes", "header", "footer")) {
      Xml.read(parts, part, budget, body);
    }
    return layout.finish();
  }

  /**
   * Returns the parts of some types; one that no relationship names is sought at its usual place.
   */
  private static List<String> named(
      Map<String, List<String>> related, String main, String... types) {
    return Stream.of(types)
        .flatMap(
            type ->
                related.getOrDefault(type, List.of(folderOf(main) + type + ".xml")).stream()
                    .sorted())
        .toList();
  }

  /**
   * Returns the parts that {@code source} refers to, by the last word of the relationship's type.
   */
  private static Map<String, List<String>> related(Parts parts, String source, Budget budget)
      throws IOException {
    String folder = folderOf(source);
    Map<String, List<String>> byType = new HashMap<>();
    Xml.read(
        parts,
        folder + "_rels/" + source.substring(folder.length()) + ".rels",
        budget,
        (Element element) -> {
          String type = element.get("Type");
          String target = element.get("Target");
          byType
              .computeIfAbsent(type.substring(type.lastIndexOf('/') + 1), key -> new ArrayList<>())
              .add(target.startsWith("/") ? target.substring(1) : folder + target);
          return true;
        });
    return byType;
  }

  private static String folderOf(String part) {
    return part.substring(0, part.lastIndexOf('/') + 1);
  }
}
