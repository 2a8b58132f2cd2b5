package org.cookbook4j.debugging.doctest;

import java.util.ArrayList;
import java.util.List;

/** Finds the documentation comments of Java source, and is not fooled by literals that hold one. */
final class DocComments {
  private static final String TEXT_BLOCK = "\"\"\"";

  private final String source;
  private final List<List<Line>> traditional = new ArrayList<>();
  private final List<List<Line>> markdown = new ArrayList<>();
  private int position;
  private int line = 1;
  private int lastMarkdownLine = -1;

  /** Scans {@code source}, whose lines end in LF. */
  DocComments(String source) {
    this.source = source;
    while (position < source.length()) {
      advanceTo(readToken());
    }
  }

  /** Returns the lines of each comment that is written with asterisks. */
  List<List<Line>> traditional() {
    return traditional;
  }

  /** Returns the lines of each comment that is written with three slashes. */
  List<List<Line>> markdown() {
    return markdown;
  }

  private int readToken() {
    if (source.startsWith("//", position)) {
      int end = indexOrEnd("\n", position);
      if (source.startsWith("///", position)) {
        int lineStart = source.lastIndexOf('\n', position) + 1;
        if (line != lastMarkdownLine + 1) {
          markdown.add(new ArrayList<>());
        }
        lastMarkdownLine = line;
        markdown
            .get(markdown.size() - 1)
            .add(
                new Line(line, "", source.substring(lineStart, end))
                    .indented(position + 3 - lineStart));
      }
      return end;
    }
    if (source.startsWith("/*", position)) {
      int end = indexOrEnd("*/", position + 2);
      if (source.startsWith("/**", position) && end > position + 2) {
        traditional.add(withoutAsterisks(source.substring(position + 3, end)));
      }
      return end + 2;
    }
    if (source.startsWith(TEXT_BLOCK, position)) {
      return endOfLiteral(TEXT_BLOCK);
    }
    char first = source.charAt(position);
    return first == '"' || first == '\'' ? endOfLiteral(String.valueOf(first)) : position + 1;
  }

  private List<Line> withoutAsterisks(String comment) {
    List<Line> lines = new ArrayList<>();
    for (String text : comment.split("\n", -1)) {
      Line whole = new Line(line + lines.size(), "", text);
      lines.add(
          text.stripLeading().startsWith("*") ? whole.indented(whole.indentation() + 1) : whole);
    }
    return lines;
  }

  private int endOfLiteral(String quote) {
    int index = position + quote.length();
    while (index < source.length() && !source.startsWith(quote, index)) {
      index += source.charAt(index) == '\\' ? 2 : 1;
    }
    return index + quote.length();
  }

  private int indexOrEnd(String target, int from) {
    int index = source.indexOf(target, from);
    return index < 0 ? source.length() : index;
  }

  private void advanceTo(int end) {
    for (; position < Math.min(end, source.length()); position++) {
      if (source.charAt(position) == '\n') {
        line++;
      }
    }
  }
}
