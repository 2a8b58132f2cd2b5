package org.cookbook4j.debugging.syntax;

import java.util.List;
import java.util.stream.Collectors;

/** An import, a declaration or a statement that javac can parse. */
public record Piece(Form form, List<Token> tokens) {
  /** Where a piece may stand, with the code that puts it there. */
  public enum Form {
    IMPORT("", ""),
    STATEMENT("class $ { void $() {", "} }"),
    MEMBER("class $ {", "}");

    private final String opening;
    private final String closing;

    Form(String opening, String closing) {
      this.opening = opening;
      this.closing = closing;
    }
  }

  /** Returns the forms that the tokens may have, with the one to prefer first. */
  static List<Piece> readingsOf(List<Token> tokens) {
    List<Form> forms = List.of(Form.STATEMENT, Form.MEMBER);
    if (tokens.get(0).is("import", "package")) {
      forms = List.of(Form.IMPORT);
    } else if (tokens.stream().limit(2).anyMatch(Piece::startsType)) {
      forms = List.of(Form.MEMBER, Form.STATEMENT);
    }
    return forms.stream().map(form -> new Piece(form, tokens)).toList();
  }

  /** A type is better off as a member, which a later block may declare again. */
  private static boolean startsType(Token token) {
    return token.is("class", "interface", "enum", "record", "@");
  }

  /** Returns a file in which the first token stands on the second line. */
  String asFile() {
    return form.opening + "\n" + Token.source(tokens) + form.closing;
  }

  /** Returns what an import says after its first word, as in {@code static java.lang.Math.*}. */
  public String imported() {
    return tokens.subList(1, tokens.size() - 1).stream()
        .map(token -> token.is("static") ? "static " : token.text())
        .collect(Collectors.joining());
  }
}
