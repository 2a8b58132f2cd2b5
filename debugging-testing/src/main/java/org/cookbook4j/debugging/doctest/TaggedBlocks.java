package org.cookbook4j.debugging.doctest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the blocks that tags mark: {@code pre} elements, snippet tags and long code tags. */
final class TaggedBlocks {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?<pre>(?i:<pre\\b[^<>]*+>(?:\\s*+<code\\b[^<>]*+>)?))"
              + "|(?<snippet>\\{@snippet\\b(?:[^:}\"']++|\"[^\"]*+\"|'[^']*+')*+:)"
              + "|\\{@(?:code|literal)\\b");

  private static final Pattern PRE_CLOSING = Pattern.compile("(?i)(?:</code>\\s*+)?</pre>|\\z");
  private static final Pattern CODE_TAG = Pattern.compile("\\s*+\\{@code\\b");
  private static final Pattern LANGUAGE =
      Pattern.compile("(?i)\\blang(?:uage)?(?:-|\\s*+=\\s*+[\"']?)([\\w+#]++)");
  private static final Pattern IGNORE = Pattern.compile("\\bignore\\b");

  private final List<Line> lines;
  private final String text;
  private final int[] lineStarts;
  private final List<CodeBlock> blocks = new ArrayList<>();

  TaggedBlocks(List<Line> lines) {
    this.lines = lines;
    text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    lineStarts = new int[lines.size()];
    for (int i = 1; i < lines.size(); i++) {
      lineStarts[i] = lineStarts[i - 1] + lines.get(i - 1).text().length() + 1;
    }
  }

  /** Returns the blocks of a comment that is written with asterisks. */
  static List<CodeBlock> in(List<Line> comment) {
    TaggedBlocks tags = new TaggedBlocks(comment);
    Matcher opening = OPENING.matcher(tags.text);
    for (int end = 0; opening.find(end); ) {
      end = tags.read(opening);
    }
    return tags.blocks;
  }

  /**
   * Adds the block whose tag opens at this place to {@code found}, and returns the index of the
   * line on which it ends, or -1 if it is never closed.
   */
  int readAt(int line, int column, List<CodeBlock> found) {
    int start = lineStarts[line];
    Matcher opening = OPENING.matcher(text).region(start + column, text.length());
    int end = opening.lookingAt() ? read(opening) : start;
    found.addAll(blocks);
    blocks.clear();
    return end == text.length() ? -1 : lineAt(end);
  }

  private int lineAt(int index) {
    int found = Arrays.binarySearch(lineStarts, index);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns where the block ends. */
  private int read(Matcher opening) {
    int start = opening.end();
    if (opening.group("pre") != null) {
      return readPre(opening.group(), start);
    }
    int end = InlineTags.closingBrace(text, start);
    String code = text.substring(start, end);
    if (opening.group("snippet") != null || isSetApart(code)) {
      add(opening.group(), start, code);
    }
    return end;
  }

  private int readPre(String tag, int start) {
    Matcher code = CODE_TAG.matcher(text).region(start, text.length());
    int codeEnd = code.lookingAt() ? InlineTags.closingBrace(text, code.end()) : start;
    Matcher closing = PRE_CLOSING.matcher(text);
    int end = closing.find(codeEnd) ? closing.start() : text.length();
    String html = text.substring(start, end);
    if (codeEnd > start && text.substring(codeEnd, end).matches("}?\\s*+")) {
      add(tag, code.end(), text.substring(code.end(), codeEnd));
    } else {
      // What looks like HTML in a transcript is more likely to be its output.
      add(tag, start, html.contains("jshell") ? InlineTags.decode(html) : InlineTags.asText(html));
    }
    return end;
  }

  /** A code tag in a sentence may be wrapped over lines too, but it holds no statements. */
  private static boolean isSetApart(String code) {
    String[] parts = code.split("\n", -1);
    return parts.length > 1
        && (parts[parts.length - 1].isBlank() || code.contains(";") || code.contains("jshell>"));
  }

  private void add(String tag, int start, String code) {
    List<Line> block = new ArrayList<>();
    for (String part : code.split("\n", -1)) {
      block.add(lines.get(lineAt(start) + block.size()).withText(part));
    }
    Matcher language = LANGUAGE.matcher(tag);
    String label = language.find() ? language.group(1) : "";
    boolean hasPrompt = block.stream().anyMatch(Transcript::isPrompt);
    // A single line only mentions the prompt.
    if (!code.isBlank() && !IGNORE.matcher(tag).find() && (!hasPrompt || block.size() > 1)) {
      blocks.add(CodeBlock.labelled(hasPrompt ? "jshell" : label, block));
    }
  }
}
