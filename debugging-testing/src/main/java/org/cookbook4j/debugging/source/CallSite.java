package org.cookbook4j.debugging.source;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Quotes the argument of a call from its source text. */
public final class CallSite {
  private static final int MOST_LINES = 20;

  private CallSite() {}

  /**
   * Returns the argument of the call to {@code method} on the first of {@code lines}. A stack frame
   * does not say which of several calls on one line it means, so then the whole line is returned.
   */
  public static String argument(List<String> lines, String method) {
    String first = lines.get(0);
    List<MatchResult> calls =
        Pattern.compile("\\b" + method + "\\s*\\(").matcher(first).results().toList();
    if (calls.size() != 1) {
      return first.strip();
    }
    String text = String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES)));
    int start = calls.get(0).end();
    int end = closingParenthesis(text, start);
    return end < 0
        ? first.strip()
        : text.substring(start, end).strip().replaceAll("\\s*\n\\s*", " ");
  }

  private static int closingParenthesis(String text, int start) {
    int depth = 1;
    char quote = 0;
    for (int index = start; index < text.length(); index++) {
      char c = text.charAt(index);
      if (quote != 0) {
        index += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '(') {
        depth++;
      } else if (c == ')' && --depth == 0) {
        return index;
      }
    }
    return -1;
  }
}
