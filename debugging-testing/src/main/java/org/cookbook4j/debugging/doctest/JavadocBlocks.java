package org.cookbook4j.debugging.doctest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the transcripts in Javadoc: in {@code pre} elements, snippet tags and Markdown comments.
 */
final class JavadocBlocks {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?<tag>(?:<pre[^>]*>\\s*)?\\{@code\\b|\\{@snippet[^:}]*:)|<pre[^>]*>(?:\\s*<code[^>]*>)?");
  private static final Pattern HTML_CLOSING = Pattern.compile("(?:</code>\\s*)?</pre>|\\z");
  private static final Pattern ESCAPE =
      Pattern.compile("&(?:#(\\d{1,6})|(lt|gt|amp|quot));|\\{@(?:literal|code) ([^}]*)}");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"");

  private JavadocBlocks() {}

  static List<List<Line>> in(String source) {
    DocComments comments = new DocComments(source);
    List<List<Line>> blocks =
        new ArrayList<>(MarkdownBlocks.transcriptsAmong(MarkdownBlocks.in(comments.markdown())));
    comments.traditional().forEach(comment -> blocks.addAll(inComment(comment)));
    blocks.removeIf(List::isEmpty);
    blocks.sort(Comparator.comparingInt(block -> block.get(0).number()));
    return blocks;
  }

  private static List<List<Line>> inComment(List<Line> comment) {
    String text = comment.stream().map(Line::text).collect(Collectors.joining("\n"));
    List<List<Line>> blocks = new ArrayList<>();
    Matcher opening = OPENING.matcher(text);
    int end = 0;
    while (opening.find(end)) {
      boolean verbatim = opening.group("tag") != null;
      end = verbatim ? closingBrace(text, opening.end()) : closingTag(text, opening.end());
      List<Line> block = slice(comment, text, opening.end(), end);
      if (!verbatim) {
        block.replaceAll(
            line -> line.withText(ESCAPE.matcher(line.text()).replaceAll(JavadocBlocks::unescape)));
      }
      // A one-line code tag only mentions the prompt.
      if (block.size() > 1 && block.stream().anyMatch(Transcript::isPrompt)) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  private static int closingBrace(String text, int start) {
    int depth = 1;
    for (int index = start; index < text.length(); index++) {
      depth += text.charAt(index) == '{' ? 1 : text.charAt(index) == '}' ? -1 : 0;
      if (depth == 0) {
        return index;
      }
    }
    return text.length();
  }

  private static int closingTag(String text, int start) {
    Matcher closing = HTML_CLOSING.matcher(text);
    return closing.find(start) ? closing.start() : text.length();
  }

  private static List<Line> slice(List<Line> comment, String text, int start, int end) {
    int index = (int) text.chars().limit(start).filter(c -> c == '\n').count();
    List<Line> block = new ArrayList<>();
    for (String part : text.substring(start, end).split("\n", -1)) {
      block.add(comment.get(index++).withText(part));
    }
    return block;
  }

  private static String unescape(MatchResult escape) {
    if (escape.group(1) != null) {
      return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1))));
    }
    return Matcher.quoteReplacement(
        escape.group(2) == null ? escape.group(3) : ENTITIES.getOrDefault(escape.group(2), ""));
  }
}
