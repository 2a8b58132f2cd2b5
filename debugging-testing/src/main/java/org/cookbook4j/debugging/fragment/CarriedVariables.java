package org.cookbook4j.debugging.fragment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cookbook4j.debugging.syntax.Fragment;
import org.cookbook4j.debugging.syntax.Piece;
import org.cookbook4j.debugging.syntax.Token;

/**
 * Knows when a reader has forgotten a variable. A long document uses a name such as {@code result}
 * again for something else, but a {@code gson} or a {@code mapper} stays what its name says.
 */
final class CarriedVariables {
  /** A variable outlives this many blocks in a row that do not mention it. */
  private static final int PATIENCE = 2;

  private final Map<String, Integer> blocksSinceMention = new TreeMap<>();

  /** Takes the next block, and returns the names that mean nothing after it. */
  List<String> forgottenAfter(Fragment block) {
    blocksSinceMention.replaceAll((name, blocks) -> blocks + 1);
    for (Piece piece : block.pieces()) {
      List<Token> code = piece.tokens();
      for (int at = 0; at + 1 < code.size(); at++) {
        if (!code.get(at + 1).is("(")) {
          blocksSinceMention.replace(code.get(at).text(), 0);
        }
      }
      noteDeclaration(code);
    }
    List<String> forgotten = new ArrayList<>(blocksSinceMention.keySet());
    forgotten.removeIf(name -> blocksSinceMention.getOrDefault(name, 0) <= PATIENCE);
    forgotten.forEach(blocksSinceMention::remove);
    return forgotten;
  }

  private void noteDeclaration(List<Token> code) {
    List<Token> head = code.stream().takeWhile(token -> !token.is("=", ";", "(", "{")).toList();
    int last = head.size() - 1;
    if (last < 1 || last + 1 == code.size() || !code.get(last + 1).is("=", ";")) {
      return;
    }
    Token name = head.get(last);
    if (name.isWord() && head.get(last - 1).mayEndType()) {
      blocksSinceMention.put(name.text(), 0);
      if (isNamedAfterType(name.text(), code)) {
        blocksSinceMention.remove(name.text());
      }
    }
  }

  private static boolean isNamedAfterType(String name, List<Token> declaration) {
    String lastWord = name.replaceFirst(".*(?=\\p{Lu}\\p{Ll})", "").toLowerCase(Locale.ROOT);
    return declaration.stream()
        .map(Token::text)
        .filter(text -> !text.equals(name) && Character.isUpperCase(text.charAt(0)))
        .limit(1)
        .anyMatch(type -> type.toLowerCase(Locale.ROOT).endsWith(lastWord));
  }
}
