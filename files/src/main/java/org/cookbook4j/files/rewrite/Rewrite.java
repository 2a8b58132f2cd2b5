package org.cookbook4j.files.rewrite;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.io.Io;

/** Copies a text with changes. */
public interface Rewrite {
  /** Returns the number of changes made. */
  long copy(Reader in, Writer out) throws IOException;

  /** Writes one changed line, and returns the number of changes in it. */
  interface LineEdit {
    /** Writes the line. */
    long write(String line, Writer out) throws IOException;
  }

  /** Replaces a text, which may span lines. */
  static Rewrite literal(String target, String replacement) {
    return (in, out) -> {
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
    };
  }

  /** Replaces the matches in each line. */
  static Rewrite matches(Pattern pattern, String replacement) {
    return (in, out) -> {
      Matcher matcher = pattern.matcher("");
      return byLine(in, out, (line, to) -> replaceAll(matcher.reset(line), replacement, to));
    };
  }

  /** Edits each line. */
  static Rewrite lines(UnaryOperator<String> edit) {
    LineEdit counted =
        (line, out) -> {
          String edited = requireNonNull(edit.apply(line), "edited line");
          out.write(edited);
          return edited.equals(line) ? 0 : 1;
        };
    return (in, out) -> byLine(in, out, counted);
  }

  private static long replaceAll(Matcher matcher, String replacement, Writer out)
      throws IOException {
    StringBuilder edited = new StringBuilder();
    long changes = 0;
    for (int done = 0; matcher.find(); done = matcher.end()) {
      int start = edited.length() + matcher.start() - done;
      try {
        matcher.appendReplacement(edited, replacement);
      } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "bad replacement " + quote(replacement) + ": " + e.getMessage(), e);
      }
      changes += matcher.group().equals(edited.substring(start)) ? 0 : 1;
    }
    out.append(matcher.appendTail(edited));
    return changes;
  }

  private static long byLine(Reader in, Writer out, LineEdit edit) throws IOException {
    char[] block = new char[Io.BUFFER_SIZE];
    StringBuilder line = new StringBuilder();
    boolean afterReturn = false;
    long changes = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      int start = 0;
      for (int i = 0; i < count; i++) {
        char c = block[i];
        if (c == '\r' || c == '\n') {
          if (c == '\r' || !afterReturn) {
            changes += edit.write(line.append(block, start, i - start).toString(), out);
            line.setLength(0);
          }
          out.write(c);
          start = i + 1;
        }
        afterReturn = c == '\r';
      }
      line.append(block, start, count - start);
    }
    return line.isEmpty() ? changes : changes + edit.write(line.toString(), out);
  }
}
