package org.cookbook4j.files.document;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.hwpf.usermodel.HWPFList;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.cookbook4j.files.document.ListCounter.Level;

/**
 * Labels the list items of a Word 97 file. POI's own labels know only Latin styles, and write every
 * level of {@code a.1.} in the style of the last.
 */
final class DocLists {
  private final Map<Integer, ListCounter> countersByDefinition = new HashMap<>();
  private final Map<Integer, Map<Integer, Level>> levelsByUse = new HashMap<>();

  /** Counts a paragraph that is an item of a list, and returns its label or an empty string. */
  String nextLabel(Paragraph paragraph) {
    if (!paragraph.isInList()) {
      return "";
    }
    try {
      HWPFList list = paragraph.getList();
      ListCounter counter =
          countersByDefinition.computeIfAbsent(list.getLsid(), id -> new ListCounter());
      Map<Integer, Level> levels =
          levelsByUse.computeIfAbsent(paragraph.getIlfo(), id -> startUse(list, counter));
      return counter.next(paragraph.getIlvl(), levels);
    } catch (RuntimeException noDefinition) {
      return ""; // Word shows such an item with no label.
    }
  }

  /** Uses of one definition count on together, unless they restart. */
  private static Map<Integer, Level> startUse(HWPFList list, ListCounter counter) {
    Map<Integer, Level> levels = new HashMap<>();
    for (char level = 0; level < list.getListData().numLevels(); level++) {
      int start = list.getStartAt(level);
      levels.put(
          (int) level,
          Level.ofCode(list.getNumberFormat(level), pattern(list.getNumberText(level)), start));
      if (list.isStartAtOverridden(level)) {
        counter.restart(level, start);
      }
    }
    return levels;
  }

  /** In the stored text, the characters 0 to 8 stand for the counts of those levels. */
  private static String pattern(String stored) {
    StringBuilder pattern = new StringBuilder();
    stored.chars().forEach(c -> pattern.append(c < '\t' ? "%" + (c + 1) : Character.toString(c)));
    return pattern.toString();
  }
}
