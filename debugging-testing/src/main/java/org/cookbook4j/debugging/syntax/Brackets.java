package org.cookbook4j.debugging.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Pairs up the brackets among tokens. */
final class Brackets {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /**
   * More tokens than this are a table or a log, which is cut at its lines to keep repairs cheap.
   */
  private static final int LONG_STATEMENT = 300;

  private Brackets() {}

  /**
   * An open bracket.
   *
   * @param holdsStatements whether a semicolon may stand right inside it
   * @param isCondition whether a block that starts right inside it shows that it was left open
   */
  private record Open(String closer, boolean holdsStatements, boolean isCondition) {}

  /** Drops each bracket that closes nothing, and closes each open one after an ellipsis. */
  static List<Token> balanced(List<Token> tokens) {
    List<Token> out = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (token.closes() && open.stream().noneMatch(each -> token.is(each.closer))) {
        continue;
      }
      while (!open.isEmpty() && cannotHold(open.peek(), token)) {
        close(open.pop(), out);
      }
      if (token.is("{") && !open.isEmpty() && open.peek().isCondition && endsWith(out, ")")) {
        close(open.pop(), out);
      }
      if (token.opens()) {
        int kind = OPENERS.indexOf(token.text());
        open.push(
            new Open(
                CLOSERS.substring(kind, kind + 1),
                token.is("{") || endsWith(out, "for", "try"),
                token.is("(") && endsWith(out, "if", "while")));
      } else if (token.closes()) {
        open.pop();
      }
      out.add(token);
    }
    open.forEach(each -> close(each, out));
    return out;
  }

  private static boolean endsWith(List<Token> tokens, String... texts) {
    return !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(texts);
  }

  private static boolean cannotHold(Open open, Token token) {
    return token.closes() ? !token.is(open.closer) : token.is(";") && !open.holdsStatements;
  }

  private static void close(Open open, List<Token> out) {
    Token last = out.get(out.size() - 1);
    out.addAll(List.of(last.beside(Token.ELLIPSIS), last.beside(open.closer)));
  }

  /** Returns the index of the innermost bracket that is open just after {@code index}, or -1. */
  static int openAfter(List<Token> tokens, int index) {
    int depth = 0;
    for (int at = index; at >= 0; at--) {
      depth += tokens.get(at).closes() ? 1 : tokens.get(at).opens() ? -1 : 0;
      if (depth < 0) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the index of the bracket that closes the one at {@code opening}. */
  static int closing(List<Token> tokens, int opening) {
    int depth = 0;
    for (int at = opening; ; at++) {
      depth += tokens.get(at).opens() ? 1 : tokens.get(at).closes() ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
  }

  /** Cuts balanced tokens into their outermost statements and declarations. */
  static List<List<Token>> split(List<Token> tokens) {
    List<List<Token>> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < tokens.size(); at++) {
      if (at == start + 1 && tokens.get(at).is(":") && tokens.get(start).isWord()) {
        // A label is more often a heading, and no declaration may follow one.
        start = at + 1;
        continue;
      }
      at = tokens.get(at).opens() ? closing(tokens, at) : at;
      if (at + 1 == tokens.size()
          || ends(tokens.get(start), tokens.get(at), tokens.get(at + 1))
          || (at - start > LONG_STATEMENT && mayEnd(tokens.get(at), tokens.get(at + 1)))) {
        parts.add(tokens.subList(start, at + 1));
        start = at + 1;
      }
    }
    return parts;
  }

  private static boolean mayEnd(Token last, Token next) {
    return last.line() != next.line()
        && !next.is(".", "{")
        && !last.is(",", ".", "=", "->", "}", ";");
  }

  private static boolean ends(Token first, Token last, Token next) {
    boolean goesOn =
        next.is("else", "catch", "finally")
            || (first.is("do") && next.is("while"))
            || (last.is("}") && next.is(";", ".", ","));
    return last.is(";", "}") && !goesOn;
  }
}
