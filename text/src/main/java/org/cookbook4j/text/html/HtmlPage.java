package org.cookbook4j.text.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The finished lines, and the margins and blank lines that blocks put around new ones. */
final class HtmlPage {
  private final int width;
  private final List<String> lines = new ArrayList<>();
  private final List<Margin> margins = new ArrayList<>();
  private int indentation;
  private int marginsWithoutRoom;
  private @Nullable String pendingGap;

  /** {@code next} starts the coming line, such as a bullet, and {@code later} those after it. */
  private record Margin(String next, String later) {}

  HtmlPage(int width) {
    this.width = width;
  }

  int room() {
    return width - indentation;
  }

  /** Returns false if the margin is left out because it would take more than half the width. */
  boolean indent(String first, String later) {
    if (marginsWithoutRoom > 0 || indentation + later.length() > width / 2) {
      marginsWithoutRoom++;
      return false;
    }
    margins.add(new Margin(first, later));
    indentation += later.length();
    return true;
  }

  void outdent() {
    if (marginsWithoutRoom > 0) {
      marginsWithoutRoom--;
    } else {
      indentation -= margins.remove(margins.size() - 1).later().length();
    }
  }

  /**
   * Asks for one blank line before the next text. It gets the shallowest margin of those who asked.
   */
  void gap() {
    String margin = margin(Margin::later).stripTrailing();
    if (pendingGap == null || margin.length() < pendingGap.length()) {
      pendingGap = margin;
    }
  }

  /** Adds a line of flowing text, where any number of blank lines are one gap. */
  void add(String line) {
    if (line.isEmpty()) {
      gap();
    } else {
      addVerbatim(line);
    }
  }

  void addVerbatim(String line) {
    if (pendingGap != null && !lines.isEmpty()) {
      lines.add(pendingGap);
    }
    pendingGap = null;
    lines.add((margins.isEmpty() ? line : margin(Margin::next) + line).stripTrailing());
    margins.replaceAll(margin -> new Margin(margin.later(), margin.later()));
  }

  private String margin(Function<Margin, String> part) {
    return margins.isEmpty() ? "" : margins.stream().map(part).collect(Collectors.joining());
  }

  List<String> lines() {
    return lines;
  }
}
