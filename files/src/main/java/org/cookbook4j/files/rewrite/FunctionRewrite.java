package org.cookbook4j.files.rewrite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;

/** Passes each line through the caller's function. */
final class FunctionRewrite extends LineRewrite {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // It is serializable only if the caller made it so.
  private final UnaryOperator<String> edit;

  FunctionRewrite(UnaryOperator<String> edit) {
    this.edit = edit;
  }

  @Override
  long write(String line, Writer out) throws IOException {
    String edited = requireNonNull(edit.apply(line), "edited line");
    out.write(edited);
    return edited.equals(line) ? 0 : 1;
  }
}
