package org.cookbook4j.debugging.syntax;

import static org.cookbook4j.debugging.syntax.Token.ELLIPSIS;
import static org.cookbook4j.debugging.syntax.Token.GAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gets past a syntax error as a reader does: it adds a missing semicolon, and otherwise takes what
 * it cannot read for a gap, which is the inside of parentheses or else a line.
 */
final class Repairs {
  /** Parentheses hold arguments, parameters or the header of a loop. Each is tried in turn. */
  private static final List<List<String>> FILLINGS =
      List.of(List.of(GAP), List.of(GAP, GAP), List.of(";", ";"));

  private final List<Token> tokens;
  private final Set<Integer> omissions;

  /** Each line that loses something is added to {@code omissions}. */
  Repairs(List<Token> tokens, Set<Integer> omissions) {
    this.tokens = tokens;
    this.omissions = omissions;
  }

  /** Returns the tokens with this error mended, or with less of them left. */
  List<Token> mend(SyntaxError error) {
    int at = Math.min(error.token(), tokens.size() - 1);
    int opening = Brackets.openAfter(tokens, at);
    if (error.lacksSemicolon() && (opening < 0 || tokens.get(opening).is("{"))) {
      return replaceLine(at + 1, tokens.get(at), ";");
    } else if (tokens.get(0).is("@") && opening < 0 && at == tokens.size() - 1) {
      // An annotation that is shown alone needs something to annotate.
      return replace(at + 1, at + 1, tokens.get(at), List.of(GAP, GAP, ";"));
    }
    return inParentheses(at).orElseGet(() -> inLine(at));
  }

  private Optional<List<Token>> inParentheses(int at) {
    int opening = Brackets.openAfter(tokens, at - 1);
    while (opening >= 0 && tokens.get(opening).is("[")) {
      opening = Brackets.openAfter(tokens, opening - 1);
    }
    if (opening < 0 || !tokens.get(opening).is("(")) {
      return Optional.empty();
    }
    int closing = Brackets.closing(tokens, opening);
    List<String> inside = tokens.subList(opening + 1, closing).stream().map(Token::text).toList();
    int next = FILLINGS.indexOf(inside) + 1;
    return next == FILLINGS.size()
        ? Optional.empty()
        : Optional.of(replace(opening + 1, closing, tokens.get(opening), FILLINGS.get(next)));
  }

  /** What follows an equals sign or an arrow is often a result in the author's own notation. */
  private List<Token> inLine(int at) {
    int start = at;
    while (start > 0 && tokens.get(start - 1).line() == tokens.get(at).line()) {
      start--;
      if (tokens.get(start).is(")") && tokens.get(start + 1).is("=", "==", "->", "--", "#")) {
        return replaceLine(start + 1, tokens.get(at), ";");
      } else if (startsValueOfVariable(start)) {
        return replaceLine(start + 1, tokens.get(at), ELLIPSIS);
      }
    }
    return replaceLine(start, tokens.get(at), ELLIPSIS);
  }

  /** A variable keeps its type though its value is a placeholder, such as {@code <your key>}. */
  private boolean startsValueOfVariable(int at) {
    return at >= 2
        && tokens.get(at).is("=")
        && !tokens.get(at + 1).is(GAP)
        && tokens.get(at - 1).isWord()
        && tokens.get(at - 2).mayEndType();
  }

  /** Replaces the rest of a line, but keeps the brackets whose partners stand elsewhere. */
  private List<Token> replaceLine(int start, Token onLine, String replacement) {
    List<String> kept = new ArrayList<>(List.of(replacement));
    int end = start;
    for (; end < tokens.size() && tokens.get(end).line() == onLine.line(); end++) {
      Token token = tokens.get(end);
      int closing = token.opens() ? Brackets.closing(tokens, end) : end;
      boolean spansLines = tokens.get(closing).line() != onLine.line();
      if (token.closes() || (token.is("{") && spansLines)) {
        kept.add(token.text());
      } else {
        end = closing;
      }
    }
    return replace(start, end, onLine, kept);
  }

  private List<Token> replace(int start, int end, Token onLine, List<String> texts) {
    if (end > start) {
      omissions.add(onLine.line());
    }
    List<Token> out = new ArrayList<>(tokens.subList(0, start));
    texts.forEach(text -> out.add(onLine.beside(text)));
    out.addAll(tokens.subList(end, tokens.size()));
    return Gaps.filled(out);
  }
}
