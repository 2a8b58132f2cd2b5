package org.cookbook4j.common.sql;

import java.util.ArrayList;
import java.util.List;

/** Cuts SQL into statements, and leaves out their comments, quoted text and punctuation. */
final class SqlWords {
  private final String sql;
  private final boolean mysql;
  private final List<String> statements = new ArrayList<>(1);
  private final StringBuilder words = new StringBuilder();
  private int at;

  private SqlWords(String sql, boolean mysql) {
    this.sql = sql;
    this.mysql = mysql;
  }

  /** Returns each statement's words in capitals, with a space after each. */
  static List<String> of(String sql, boolean mysql) {
    SqlWords reader = new SqlWords(sql, mysql);
    while (reader.at < sql.length()) {
      reader.readToken();
    }
    reader.endStatement();
    return reader.statements;
  }

  private void readToken() {
    char first = sql.charAt(at);
    if (isWordStart(first)) {
      readWord();
      return;
    }
    int start = at++;
    switch (first) {
      case ';' -> endStatement();
      case '\'', '"' -> skipQuoted(first, mysql || isEscapeString(start));
      case '`' -> skipQuoted(first, false);
      case '$' -> skipDollarQuoted(start);
      case '#' -> skipLineIf(mysql);
      case '-' -> skipLineIf(accept("-") && (!mysql || isBlankAt(at)));
      case '/' -> skipSlashComment();
      default -> {}
    }
  }

  private void readWord() {
    for (; at < sql.length() && (isWordStart(sql.charAt(at)) || sql.charAt(at) == '$'); at++) {
      words.append(Character.toUpperCase(sql.charAt(at)));
    }
    words.append(' ');
  }

  private void endStatement() {
    if (!words.isEmpty()) {
      statements.add(words.toString());
      words.setLength(0);
    }
  }

  /** PostgreSQL writes a string with backslashes as {@code E'...'}. */
  private boolean isEscapeString(int quote) {
    return sql.regionMatches(true, quote - 1, "E'", 0, 2)
        && (quote == 1 || !isWordStart(sql.charAt(quote - 2)));
  }

  private void skipQuoted(char quote, boolean backslashes) {
    do {
      while (at < sql.length() && sql.charAt(at) != quote) {
        at += backslashes && sql.charAt(at) == '\\' ? 2 : 1;
      }
      at++;
    } while (accept(String.valueOf(quote)));
  }

  /** PostgreSQL and H2 quote a routine's body as {@code $tag$...$tag$}. */
  private void skipDollarQuoted(int start) {
    while (at < sql.length() && isWordStart(sql.charAt(at))) {
      at++;
    }
    if (!mysql && accept("$")) {
      String tag = sql.substring(start, at);
      int end = sql.indexOf(tag, at);
      at = end < 0 ? sql.length() : end + tag.length();
    }
  }

  private void skipLineIf(boolean isComment) {
    while (isComment && at < sql.length() && sql.charAt(at) != '\n' && sql.charAt(at) != '\r') {
      at++;
    }
  }

  private void skipSlashComment() {
    if (mysql && (accept("*!") || accept("*M!"))) { // The server runs these, after a version.
      while (at < sql.length() && Character.isDigit(sql.charAt(at))) {
        at++;
      }
    } else if (accept("*")) {
      skipBlockComment();
    } else {
      skipLineIf(!mysql && accept("/"));
    }
  }

  private void skipBlockComment() {
    for (int depth = 1; depth > 0 && at < sql.length(); ) {
      if (accept("*/")) {
        depth--;
      } else if (!mysql && accept("/*")) {
        depth++;
      } else {
        at++;
      }
    }
  }

  private boolean accept(String text) {
    boolean found = sql.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private boolean isBlankAt(int index) {
    return index >= sql.length() || sql.charAt(index) <= ' ';
  }

  private static boolean isWordStart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }
}
