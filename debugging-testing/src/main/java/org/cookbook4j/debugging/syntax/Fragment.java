package org.cookbook4j.debugging.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.debugging.doctest.Line;

/**
 * What could be read of a block.
 *
 * @param omissions the lines on which the author, or the reading, has left something out
 */
public record Fragment(List<Line> lines, List<Piece> pieces, Set<Integer> omissions) {
  /** Returns the tokens that were read. */
  public List<Token> tokens() {
    return pieces.stream().flatMap(piece -> piece.tokens().stream()).toList();
  }

  /**
   * Tells code from prose and output, of which some words parse by chance. Code has a call, or a
   * statement or a header that its author ended with a semicolon or a brace.
   */
  public boolean looksLikeJava() {
    Map<Integer, String> texts = new HashMap<>();
    lines.forEach(line -> texts.putIfAbsent(line.number(), line.text().stripTrailing()));
    List<Token> tokens = tokens();
    for (int at = 1; at < tokens.size(); at++) {
      Token before = tokens.get(at - 1);
      Token token = tokens.get(at);
      String written = texts.getOrDefault(token.line(), "");
      boolean isCall = before.isWord() && token.is("(") && written.contains(before.text() + "(");
      boolean isEnd =
          token.is(";", "{") && !before.is(";", "{", "}") && written.contains(token.text());
      if (isCall || isEnd) {
        return true;
      }
    }
    return false;
  }
}
