package org.cookbook4j.debugging.frozen;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces what differs from run to run, in each text of a value, before it is written or sorted.
 */
public record Scrubber(List<Rule> rules) implements UnaryOperator<String> {
  public static final Scrubber NONE = new Scrubber(List.of());

  /** A date with a time, or a time with seconds, as ISO 8601, JDBC and logs write them. */
  public static final Pattern TIMES =
      Pattern.compile(
          "(?<![\\d:])(?:\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d(?::\\d\\d)?|\\d\\d:\\d\\d:\\d\\d)"
              + "(?:[.,]\\d{1,9})?(?:Z|[+-]\\d\\d:\\d\\d)?(?:\\[[\\w/+-]+])?(?!\\d)");

  public static final Pattern UUIDS =
      Pattern.compile("\\b\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\b");

  /** The replacement is plain text. */
  public record Rule(Pattern pattern, String replacement) {}

  /** Matches the folder's path with either separator, but not a longer name that starts alike. */
  public static Pattern folder(Path folder) {
    String path = folder.toAbsolutePath().normalize().toString();
    String withSlashes = path.replace(File.separatorChar, '/');
    return Pattern.compile(
        "(?:" + Pattern.quote(path) + "|" + Pattern.quote(withSlashes) + ")(?![\\w-])");
  }

  /** Returns a copy with one more rule, which runs last. */
  public Scrubber and(Pattern pattern, String replacement) {
    List<Rule> more = new ArrayList<>(rules);
    more.add(new Rule(pattern, replacement));
    return new Scrubber(List.copyOf(more));
  }

  @Override
  public String apply(String text) {
    String scrubbed = text;
    for (Rule rule : rules) {
      scrubbed =
          rule.pattern.matcher(scrubbed).replaceAll(Matcher.quoteReplacement(rule.replacement));
    }
    return scrubbed;
  }
}
