package org.cookbook4j.files.rewrite;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.cookbook4j.files.io.Io;

/** Replaces a text, in memory for one block. */
final class LiteralRewrite implements Rewrite {
  private static final long serialVersionUID = 1L;

  private final String target;
  private final String replacement;

  LiteralRewrite(String target, String replacement) {
    this.target = target;
    this.replacement = replacement;
  }

  @Override
  public long copy(Reader in, Writer out) throws IOException {
    char[] block = new char[Io.BUFFER_SIZE];
    String undecided = "";
    long matches = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      String text = undecided.concat(new String(block, 0, count));
      int done = 0;
      for (int at = text.indexOf(target); at >= 0; at = text.indexOf(target, done)) {
        out.write(text, done, at - done);
        out.write(replacement);
        done = at + target.length();
        matches++;
      }
      int decided = Math.max(done, text.length() - target.length() + 1);
      out.write(text, done, decided - done);
      undecided = text.substring(decided);
    }
    out.write(undecided);
    return target.equals(replacement) ? 0 : matches;
  }
}
