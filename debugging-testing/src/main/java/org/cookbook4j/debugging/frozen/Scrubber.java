package org.cookbook4j.debugging.frozen;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.Spelling;

/**
 * Replaces what differs from run to run, in the texts and fields of a value, before it is sorted.
 *
 * @param numbered the replacements that tell which of the things they stand for were equal
 */
public record Scrubber(List<Rule> rules, List<FieldRule> fields, List<String> numbered) {
  public static final Scrubber NONE = new Scrubber(List.of(), List.of(), List.of());

  public static final Pattern TIMES = Times.LATEST;

  public static final Pattern UUIDS =
      Pattern.compile("\\b\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\b");

  /** Where Unicode's two planes for private use start. */
  private static final int PRIVATE_USE = 0xF0000;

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
    return new Scrubber(plus(rules, new Rule(pattern, replacement)), fields, numbered);
  }

  /** Returns a copy with one more rule, which wins over an earlier one for the same field. */
  public Scrubber and(FieldRule rule) {
    return new Scrubber(rules, plus(fields, rule), numbered);
  }

  /** Returns a copy that numbers a replacement, which one of its rules must have. */
  public Scrubber numbering(String replacement) {
    List<String> known =
        Stream.concat(
                rules.stream().map(Rule::replacement),
                fields.stream().flatMap(rule -> rule.mask().stream()))
            .toList();
    if (!known.contains(replacement)) {
      throw new IllegalArgumentException(
          "no scrubber or mask that was set before writes "
              + Messages.quote(replacement)
              + Spelling.hint(replacement, known));
    }
    return new Scrubber(rules, fields, plus(numbered, replacement));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  Optional<FieldRule> ruleFor(Object holder, String field) {
    return fields.stream()
        .filter(rule -> rule.type().isInstance(holder) && rule.name().equals(field))
        .reduce((earlier, later) -> later);
  }

  boolean hidesAFieldOf(Object holder) {
    return fields.stream().anyMatch(rule -> rule.type().isInstance(holder));
  }

  /** Returns the text scrubbed, and then passed through {@code escape}. */
  String apply(String text, Version version, UnaryOperator<String> escape) {
    // One character stands in for each identifier, so that later rules and escapes leave it alone.
    PrimitiveIterator.OfInt spare =
        IntStream.rangeClosed(PRIVATE_USE, Character.MAX_CODE_POINT)
            .filter(c -> text.indexOf(c) < 0)
            .iterator();
    Map<String, String> standIns = new HashMap<>();
    String scrubbed = text;
    for (Rule rule : rules) {
      boolean isOld = rule.pattern == TIMES && version == Version.TWO;
      Matcher matches = (isOld ? Times.OF_VERSION_TWO : rule.pattern).matcher(scrubbed);
      scrubbed =
          numbered.contains(rule.replacement)
              ? matches.replaceAll(
                  match ->
                      standIns.computeIfAbsent(
                          Numbering.mark(rule.replacement, match.group()), mark -> next(spare)))
              : matches.replaceAll(Matcher.quoteReplacement(rule.replacement));
    }
    return standIns.isEmpty()
        ? escape.apply(scrubbed)
        : withMarks(escape.apply(scrubbed), standIns);
  }

  private static String next(PrimitiveIterator.OfInt spare) {
    if (!spare.hasNext()) {
      throw new IllegalArgumentException("cannot number over 130,000 identifiers in one text");
    }
    return Character.toString(spare.nextInt());
  }

  private static String withMarks(String text, Map<String, String> standIns) {
    Map<String, String> marks = new HashMap<>();
    standIns.forEach((mark, standIn) -> marks.put(standIn, mark));
    return text.codePoints()
        .mapToObj(Character::toString)
        .map(character -> marks.getOrDefault(character, character))
        .collect(Collectors.joining());
  }
}
