package org.cookbook4j.debugging.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cookbook4j.debugging.doctest.Line;

/** Cuts any text into Java's tokens. A literal keeps only its type, so that none is malformed. */
final class Lexer {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z))"
              + "|(?<string>\"\"\"(?:[^\"\\\\]++|\\\\(?s:.)|\"(?!\"\"))*+\"\"\""
              + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\")"
              + "|(?<character>'(?:[^'\\\\\\n]|\\\\(?:u++\\p{XDigit}{4}|\\d{1,3}|.))')"
              + "|(?<ellipsis>\\.{2,}+|\\.(?: \\.){2,}+|…)"
              + "|\\.?\\d(?:[eEpP][-+]\\d|\\w|\\.(?!\\.))*+"
              + "|non-sealed|\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+"
              + "|(?:<<|>>>?|[-+*/%&|^!=<>])=|&&|\\|\\||\\+\\+|--|->|::|<<|>>>?"
              + "|[-+*/%&|^!=<>~?:;,.@(){}\\[\\]]"
              + "|(?<foreign>[^\\s\\p{Z}])");

  private Lexer() {}

  /**
   * Adds to {@code omissions} each line with a comment or an ellipsis, which may stand for code.
   */
  static List<Token> tokens(List<Line> lines, Set<Integer> omissions) {
    String text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    List<Token> tokens = new ArrayList<>();
    int index = 0;
    int lineEnd = lines.isEmpty() ? 0 : lines.get(0).text().length();
    boolean followsComment = false;
    for (Matcher found = TOKEN.matcher(text); found.find(); ) {
      while (found.start() > lineEnd) {
        lineEnd += lines.get(++index).text().length() + 1;
      }
      Token token = new Token(textOf(found), lines.get(index).number());
      boolean isComment = found.group("comment") != null;
      if (isComment || token.is(Token.ELLIPSIS)) {
        omissions.add(token.line());
      }
      if (!isComment) {
        if (followsComment && lacksValueBefore(token, tokens)) {
          tokens.add(token.beside(Token.ELLIPSIS));
        }
        tokens.add(token);
      }
      followsComment = isComment;
    }
    return tokens;
  }

  private static boolean lacksValueBefore(Token next, List<Token> tokens) {
    return !tokens.isEmpty()
        && tokens.get(tokens.size() - 1).is("(", ",", "=")
        && next.is(")", ",", ";");
  }

  private static String textOf(Matcher found) {
    if (found.group("string") != null) {
      return "\"\"";
    } else if (found.group("character") != null) {
      return "'c'";
    } else if (found.group("ellipsis") != null) {
      return Token.ELLIPSIS;
    }
    return found.group("foreign") == null ? found.group() : "#";
  }
}
