package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.charset.Labels;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.office.OfficePackage;

/** Extracts the chapters of an EPUB book in the order of its spine. */
final class EpubText {
  static final String CONTAINER = "META-INF/container.xml";

  private EpubText() {}

  static String read(OfficePackage parts, Reading reading) throws IOException {
    Libraries.JSOUP.require("Reading an EPUB book");
    List<String> roots = values(parts, CONTAINER, ":rootfile", "full-path", reading);
    if (roots.isEmpty()) {
      throw new IOException("is damaged: it names no list of chapters");
    }
    Set<String> encrypted = new HashSet<>();
    for (String part :
        values(parts, "META-INF/encryption.xml", ":CipherReference", "URI", reading)) {
      encrypted.add(OfficePackage.resolve("", part));
    }
    Layout layout = reading.newLayout();
    for (String chapter : spine(parts, roots.get(0), reading)) {
      if (encrypted.contains(chapter)) {
        throw new IOException("is encrypted against copying");
      }
      if (parts.has(chapter)) {
        byte[] page = reading.budget().readAll(parts.open(chapter), MemoryUse.HTML_PAGE);
        HtmlBody.writeXhtml(Labels.decodeShown(page, Labels.declaredIn(page)), layout);
      } else {
        layout.appendBlock(Layout.unread("missing chapter", chapter));
      }
      layout.separate();
    }
    return layout.finish();
  }

  private static List<String> spine(OfficePackage parts, String root, Reading reading)
      throws IOException {
    Map<String, String> items = new HashMap<>();
    Set<String> pictures = new HashSet<>();
    List<String> order = new ArrayList<>();
    reading.xml(
        parts.open(root),
        element -> {
          if (element.name().equals(":item")) {
            items.put(
                element.get("id"),
                OfficePackage.resolve(root, element.get("href").replaceFirst("#.*", "")));
            if (element.get("media-type").matches("image/(?!svg).*")) {
              pictures.add(element.get("id"));
            }
          } else if (element.name().equals(":itemref")) {
            order.add(element.get("idref"));
          }
          return true;
        });
    return order.stream()
        .filter(id -> !pictures.contains(id))
        .map(id -> items.getOrDefault(id, id))
        .distinct()
        .toList();
  }

  private static List<String> values(
      OfficePackage parts, String part, String name, String attribute, Reading reading)
      throws IOException {
    List<String> values = new ArrayList<>();
    reading.xml(
        parts,
        part,
        element -> !element.name().endsWith(name) || values.add(element.get(attribute)));
    return values;
  }
}
