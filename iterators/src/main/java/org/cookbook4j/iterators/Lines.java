package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.iterators.lines.BlockDecoder;
import org.cookbook4j.iterators.lines.LineSplitter;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;

/**
 * Makes lines out of blocks of data, and paragraphs or logical lines out of lines.
 *
 * <pre>{@code
 * jshell> Lines.fromText(Stream.of("one\r", "\ntw", "o\n\nthree")).toList()
 * [one, two, , three]
 * jshell> Lines.paragraphs(Stream.of("one", "two", "", "three")).toList()
 * [[one, two], [three]]
 * }</pre>
 *
 * <p>Lines have no line ends, as in {@code Files.lines} and {@code String.lines}. Only the line or
 * paragraph being built is held, with the current block.
 */
public final class Lines {
  private Lines() {}

  /** Returns the runs of lines between blank ones. */
  public static Stream<List<String>> paragraphs(Stream<? extends CharSequence> lines) {
    return paragraphs(lines, String::isBlank);
  }

  /** Returns the runs of lines between separators, which are dropped. No paragraph is empty. */
  public static Stream<List<String>> paragraphs(
      Stream<? extends CharSequence> lines, Predicate<? super String> isSeparator) {
    requireNonNull(isSeparator, "isSeparator");
    Feed<CharSequence> feed = new Feed<>(requireNonNull(lines, "lines"));
    return Derived.stream(
        List.of(feed),
        action -> {
          List<String> paragraph = new ArrayList<>();
          while (feed.advance()) {
            String line = text(feed);
            if (!isSeparator.test(line)) {
              paragraph.add(line);
            } else if (!paragraph.isEmpty()) {
              break;
            }
          }
          if (!paragraph.isEmpty()) {
            action.accept(Collections.unmodifiableList(paragraph));
          }
          return !paragraph.isEmpty();
        });
  }

  /** Joins each line that ends in a backslash to the next, without the backslash. */
  public static Stream<String> joinContinued(Stream<? extends CharSequence> lines) {
    return joinContinued(lines, "");
  }

  /**
   * Joins each line whose very last character is a backslash to the next, with {@code joiner} in
   * place of the backslash. As in C, doubling the backslash does not escape it. If the last line
   * ends in a backslash, it is given without it.
   */
  public static Stream<String> joinContinued(
      Stream<? extends CharSequence> lines, CharSequence joiner) {
    String between = requireNonNull(joiner, "joiner").toString();
    Feed<CharSequence> feed = new Feed<>(requireNonNull(lines, "lines"));
    return Derived.stream(
        List.of(feed),
        action -> {
          if (!feed.advance()) {
            return false;
          }
          StringBuilder joined = new StringBuilder();
          String line = text(feed);
          while (line.endsWith("\\")) {
            joined.append(line, 0, line.length() - 1);
            if (feed.advance()) {
              joined.append(between);
              line = text(feed);
            } else {
              line = "";
            }
          }
          action.accept(joined.isEmpty() ? line : joined.append(line).toString());
          return true;
        });
  }

  /**
   * Returns the lines in blocks of text that were cut anywhere. A line ends at LF, CR or CRLF, and
   * is given as soon as its end arrives. The last line needs no end.
   */
  public static Stream<String> fromText(Stream<? extends CharSequence> blocks) {
    Feed<CharSequence> feed = new Feed<>(requireNonNull(blocks, "blocks"));
    return Derived.stream(List.of(feed), new LineSplitter(feed));
  }

  /**
   * Returns the lines in blocks of bytes that were cut anywhere, even inside a character. A leading
   * byte order mark is dropped. After the lines that come before it, a bad or unfinished character
   * throws an {@code UncheckedIOException} that gives its offset.
   */
  public static Stream<String> fromBytes(Stream<byte[]> blocks, Charset charset) {
    requireNonNull(charset, "charset");
    Feed<byte[]> feed = new Feed<>(requireNonNull(blocks, "blocks"));
    return fromText(Derived.stream(List.of(feed), new BlockDecoder(feed, charset)));
  }

  private static String text(Feed<CharSequence> feed) {
    return requireNonNull(feed.item(), "lines has null").toString();
  }
}
