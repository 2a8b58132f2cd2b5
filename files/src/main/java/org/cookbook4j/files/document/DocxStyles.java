package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cookbook4j.files.document.ListCounter.Level;
import org.cookbook4j.files.office.Xml;
import org.cookbook4j.files.office.Xml.Element;

/** Reads a docx's styles and numbering, to label list items and to know what is hidden. */
final class DocxStyles implements Xml.Handler {
  private static final int MAX_INHERITANCE = 20;

  /** A newer form of numbering, and the stories that a flat file has beside its styles. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "mc:Choice",
          "w:body",
          "w:hdr",
          "w:ftr",
          "w:footnotes",
          "w:endnotes",
          "w:comments",
          "w:docPr");

  private final Map<String, Map<String, String>> styles = new HashMap<>();
  private final Map<String, Map<Integer, Level>> definitions = new HashMap<>();
  private final Map<String, ListCounter> counters = new HashMap<>();
  private final Map<String, Numbering> numberings = new HashMap<>();
  private Map<String, String> properties = new HashMap<>();
  private Map<Integer, Level> levels = new HashMap<>();
  private Numbering numbering = new Numbering();
  private int overriddenLevel;

  /** A use of a list definition. Uses of one definition count on together, unless they restart. */
  private static final class Numbering {
    final Map<Integer, Level> levels = new HashMap<>();
    final Map<Integer, Integer> restarts = new HashMap<>();
    String definition = "";
  }

  static boolean isOn(String value) {
    return !value.equals("0") && !value.equals("false") && !value.equals("off");
  }

  @Override
  public boolean start(Element element) throws IOException {
    switch (element.name()) {
      case "w:style" ->
          properties = styles.computeIfAbsent(element.get("styleId"), id -> new HashMap<>());
      case "w:abstractNum", "w:listDef" ->
          levels =
              definitions.computeIfAbsent(
                  element.get("abstractNumId") + element.get("listDefId"), id -> new HashMap<>());
      case "w:num", "w:list" ->
          numbering =
              numberings.computeIfAbsent(
                  element.get("numId") + element.get("ilfo"), id -> new Numbering());
      case "w:abstractNumId", "w:ilst" -> {
        numbering.definition = element.get("val");
        levels = numbering.levels;
        levels.putAll(definitions.getOrDefault(numbering.definition, Map.of()));
      }
      case "w:lvlOverride" -> overriddenLevel = element.number("ilvl", 0);
      case "w:startOverride" -> numbering.restarts.put(overriddenLevel, element.number("val", 1));
      case "w:lvl" -> properties = new HashMap<>();
      case "w:start" -> properties.put("w:start", Integer.toString(element.number("val", 1)));
      case "w:basedOn", "w:numId", "w:ilvl", "w:vanish", "w:numFmt", "w:lvlText" ->
          properties.put(element.name(), element.get("val"));
      case "w:ilfo" -> properties.put("w:numId", element.get("val"));
      case "w:nfc" -> properties.put("w:nfc", Integer.toString(element.number("val", 0)));
      case "w:rFonts" -> properties.put("w:rFonts", element.get("ascii"));
      default -> {}
    }
    return !PASSED_OVER.contains(element.name());
  }

  @Override
  public void end(Element element) throws IOException {
    if (element.name().equals("w:lvl")) {
      levels.put(element.number("ilvl", 0), level());
    }
  }

  /** Word's XML of 2003 gives a level's style as a code, and later versions as a name. */
  private Level level() {
    String pattern = properties.getOrDefault("w:lvlText", "");
    int start = Integer.parseInt(properties.getOrDefault("w:start", "0"));
    String name = properties.get("w:numFmt");
    if (name == null) {
      return Level.ofCode(Integer.parseInt(properties.getOrDefault("w:nfc", "0")), pattern, start);
    }
    return name.equals("bullet")
        ? Level.BULLET
        : new Level(NumberStyle.named(name), pattern, start);
  }

  /** Returns a style's own or inherited property, such as {@code w:numId}. */
  Optional<String> property(String style, String name) {
    Map<String, String> current = styles.get(style);
    for (int depth = 0; current != null && depth < MAX_INHERITANCE; depth++) {
      if (current.containsKey(name)) {
        return Optional.of(current.get(name));
      }
      current = styles.get(current.get("w:basedOn"));
    }
    return Optional.empty();
  }

  /** Counts an item of a list, and returns its label. */
  String nextLabel(String list, String level) {
    Numbering used = numberings.get(list);
    if (used == null) {
      return "";
    }
    ListCounter counter = counters.computeIfAbsent(used.definition, id -> new ListCounter());
    used.restarts.forEach(counter::restart);
    used.restarts.clear();
    return counter.next(level.matches("[0-9]") ? Integer.parseInt(level) : 0, used.levels);
  }
}
