package org.cookbook4j.files.rewrite;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces the matches of a regular expression in each line. */
final class PatternRewrite extends LineRewrite {
  private static final long serialVersionUID = 1L;

  /** Kryo cannot copy a compiled pattern, so its text and flags travel instead. */
  private final String regex;

  private final int flags;
  private final String replacement;
  private transient volatile @Nullable Pattern compiled;

  PatternRewrite(Pattern pattern, String replacement) {
    this.regex = pattern.pattern();
    this.flags = givenFlags(pattern);
    this.replacement = replacement;
    this.compiled = pattern;
  }

  @Override
  long write(String line, Writer out) throws IOException {
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(regex, flags);
      compiled = pattern;
    }
    try {
      return replaceAll(pattern.matcher(line), out);
    } catch (StackOverflowError e) {
      // The JDK matches each repeat of a group with a call, and has no other way to say so.
      throw new IOException(
          "the pattern overflows the stack on a line of "
              + line.length()
              + " characters; repeat a class such as [ab]*, not a group such as (a|b)*");
    }
  }

  private long replaceAll(Matcher matcher, Writer out) throws IOException {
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

  /** A pattern's flags include one that it sets halfway, as in {@code a(?i)b}. */
  private static int givenFlags(Pattern pattern) {
    try {
      return Pattern.compile(pattern.pattern()).flags() == pattern.flags() ? 0 : pattern.flags();
    } catch (IllegalArgumentException needsItsFlags) {
      return pattern.flags();
    }
  }
}
