package org.cookbook4j.text.html;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cookbook4j.common.html.Marks;
import org.cookbook4j.text.layout.TabStops;
import org.cookbook4j.text.unicode.Letters;
import org.cookbook4j.text.unicode.Texts;

/**
 * Gathers the text of one block: collapses its white space, drops its controls and marks its
 * styles.
 */
final class HtmlInline {
  static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final Style[] STYLES = Style.values();

  private final boolean styled;
  private final StringBuilder text = new StringBuilder();
  private final Map<Style, Integer> depths = new EnumMap<>(Style.class);
  private final Set<Style> shown = EnumSet.noneOf(Style.class);
  private boolean spacePending;
  private int column;
  private int last = '\n';
  private int bareScriptStart = -1;

  enum Style {
    BOLD("\u001B[1m", "\u001B[22m"),
    UNDERLINE("\u001B[4m", "\u001B[24m");

    private final String on;
    private final String off;

    Style(String on, String off) {
      this.on = on;
      this.off = off;
    }
  }

  HtmlInline(boolean styled) {
    this.styled = styled;
  }

  static boolean isShown(int codePoint) {
    return !Texts.steersTerminal(codePoint)
        && !Texts.isLoneSurrogate(codePoint)
        && codePoint != Texts.SOFT_HYPHEN
        && !isWhiteSpaceControl(codePoint);
  }

  private static boolean isWhiteSpaceControl(int codePoint) {
    return (codePoint >= '\t' && codePoint <= '\r') || codePoint == 0x2028 || codePoint == 0x2029;
  }

  /** Enters the style for a {@code change} of 1, and leaves it for -1. */
  void nest(Style style, int change) {
    depths.merge(style, change, Integer::sum);
  }

  /** Returns the character that the next text will follow. */
  int last() {
    return spacePending ? ' ' : last;
  }

  /** Adds the opening sign, and returns where the marked text starts. */
  int open(Marks marks) {
    addFlowing(marks.opening());
    return text.length();
  }

  void close(Marks marks, int start) {
    if (!marks.closing().isEmpty()) {
      // The sign belongs to the text before it, even if that ends in a space.
      boolean hadSpace = spacePending;
      spacePending = false;
      addFlowing(marks.closing());
      spacePending = hadSpace;
    } else if (marks.isBare() && start < text.length()) {
      bareScriptStart = start;
    }
  }

  /** In x^23 the 3 would be raised too, so the script gets brackets after all: x^(2)3. */
  private void endBareScript(int next) {
    if (bareScriptStart >= 0 && Marks.runsOn(last, next) && !spacePending) {
      text.insert(bareScriptStart, '(').append(')');
      column += 2;
    }
    bareScriptStart = -1;
  }

  void addFlowing(String words) {
    for (int at = 0; at < words.length(); ) {
      int codePoint = words.codePointAt(at);
      at += Character.charCount(codePoint);
      if (codePoint == ' ' || isWhiteSpaceControl(codePoint)) {
        spacePending = last != '\n';
      } else if (codePoint == Texts.SOFT_HYPHEN || codePoint == ZERO_WIDTH_SPACE) {
        text.append(spacePending || last == '\n' ? "" : Character.toString(codePoint));
      } else if (isShown(codePoint)) {
        add(codePoint);
        at = addPlainWords(words, at);
      }
    }
  }

  /** Copies what needs no change after a shown character, and returns where that ends. */
  private int addPlainWords(String words, int start) {
    int end = start;
    for (char before = '.'; end < words.length(); end++) {
      char c = words.charAt(end);
      // Only two spaces have this sum, and a test for one space would often be mispredicted.
      if (!Letters.isNarrow(c) || c + before == 2 * ' ') {
        break;
      }
      before = c;
    }
    end -= words.charAt(end - 1) == ' ' ? 1 : 0;
    if (end > start) {
      text.append(words.substring(start, end));
      last = words.charAt(end - 1);
      column += end - start;
    }
    return end;
  }

  /** Tabs are expanded here, where escape sequences cannot disturb the count of columns. */
  void addPreformatted(String lines) {
    for (int codePoint : lines.replace("\r\n", "\n").codePoints().toArray()) {
      if (codePoint == '\n' || codePoint == '\r') {
        breakLine();
      } else if (codePoint == '\t') {
        do {
          add(' ');
        } while (column % TabStops.USUAL_SIZE != 0);
      } else {
        add(codePoint);
      }
    }
  }

  void breakLine() {
    text.append('\n');
    last = '\n';
    column = 0;
    bareScriptStart = -1;
    spacePending = false;
  }

  private void add(int codePoint) {
    if (!isShown(codePoint)) {
      return;
    }
    endBareScript(codePoint);
    for (Style style : STYLES) {
      if (!wants(style) && shown.remove(style)) {
        text.append(style.off);
      }
    }
    text.append(spacePending ? " " : "");
    for (Style style : STYLES) {
      if (wants(style) && shown.add(style)) {
        text.append(style.on);
      }
    }
    text.appendCodePoint(codePoint);
    last = codePoint;
    column++;
    spacePending = false;
  }

  private boolean wants(Style style) {
    return styled && depths.getOrDefault(style, 0) > 0;
  }

  /** Returns the lines gathered so far, each cut up by {@code layout}, and starts a new block. */
  List<String> take(Function<String, List<String>> layout) {
    if (text.isEmpty()) {
      return List.of();
    }
    Set<Style> open = EnumSet.noneOf(Style.class);
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      int feed = text.indexOf("\n", start);
      end = feed < 0 ? text.length() : feed;
      for (String line : start == end ? List.of("") : layout.apply(text.substring(start, end))) {
        String shownLine =
            line.replace('\u00A0', ' ')
                .replace(String.valueOf(ZERO_WIDTH_SPACE), "")
                .stripTrailing();
        lines.add(styled ? selfContained(shownLine, open) : shownLine);
      }
    }
    breakLine();
    text.setLength(0);
    shown.clear();
    return lines;
  }

  /** Ends each style with its line, so that it cannot reach a margin or the next cell. */
  private static String selfContained(String line, Set<Style> open) {
    String result = line;
    for (Style style : STYLES) {
      if (!result.isEmpty()) {
        result = open.remove(style) ? style.on + result : result;
        if (result.lastIndexOf(style.on) > result.lastIndexOf(style.off)) {
          open.add(style);
          result += style.off;
        }
      }
    }
    return result;
  }
}
