package org.cookbook4j.files.rewrite;

import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.io.Writer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Copies a text with changes. Its kinds are plain classes, which any serializer can carry. */
public interface Rewrite extends Serializable {
  /** Returns the number of changes made. */
  long copy(Reader in, Writer out) throws IOException;

  /** Replaces a text, which may span lines. */
  static Rewrite literal(String target, String replacement) {
    return new LiteralRewrite(target, replacement);
  }

  /** Replaces the matches in each line. */
  static Rewrite matches(Pattern pattern, String replacement) {
    return new PatternRewrite(pattern, replacement);
  }

  /** Edits each line. */
  static Rewrite lines(UnaryOperator<String> edit) {
    return new FunctionRewrite(edit);
  }
}
