package org.cookbook4j.debugging.syntax;

import static org.cookbook4j.debugging.syntax.Token.ELLIPSIS;
import static org.cookbook4j.debugging.syntax.Token.GAP;

import java.util.ArrayList;
import java.util.List;

/** Puts Java in the place of each ellipsis: nothing, a value of no known type, or such a member. */
final class Gaps {
  private Gaps() {}

  static List<Token> filled(List<Token> tokens) {
    List<Token> out = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      Token before = out.isEmpty() ? token.beside(";") : out.get(out.size() - 1);
      if (token.is(ELLIPSIS) && !marksVarargs(before, tokens, at)) {
        Token after = at + 1 < tokens.size() ? tokens.get(at + 1) : token.beside(";");
        filling(before, token, after).forEach(text -> out.add(token.beside(text)));
      } else if (token.is(".") && before.is(";", "{")) {
        out.addAll(List.of(token.beside(GAP), token));
      } else {
        out.add(token);
      }
    }
    return out;
  }

  private static boolean marksVarargs(Token before, List<Token> tokens, int at) {
    return before.mayEndType()
        && at + 2 < tokens.size()
        && tokens.get(at + 1).isWord()
        && tokens.get(at + 2).is(")");
  }

  private static List<String> filling(Token before, Token gap, Token after) {
    if (before.is(";", "{", "}", ":")) {
      boolean isValue = after.is(".", ",", ")") || (before.is(":") && after.is(";"));
      return isValue ? List.of(GAP) : List.of();
    } else if (after.is("{", ELLIPSIS) || before.is(GAP)) {
      return List.of();
    } else if (!endsValue(before)) {
      return List.of(GAP);
    }
    boolean leadsOn = after.isWord() && after.line() == gap.line();
    return leadsOn ? List.of(".", GAP, ".") : List.of(".", GAP);
  }

  private static boolean endsValue(Token token) {
    return token.isWord()
        ? !token.is("return", "throw", "new", "else", "case", "extends", "implements", "throws")
        : token.is(")", "]", "\"\"", "'c'") || Character.isDigit(token.text().charAt(0));
  }
}
