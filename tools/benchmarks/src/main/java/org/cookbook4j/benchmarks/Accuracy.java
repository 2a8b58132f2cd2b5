package org.cookbook4j.benchmarks;

import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.BreakIterator;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.algorithms.ExactSum;
import org.cookbook4j.text.CloseMatches;
import org.cookbook4j.text.Graphemes;
import org.cookbook4j.timemoney.DateParser;

/** Counts right, refused and wrong answers beside a peer's, where the truth is known without us. */
public final class Accuracy {
  private static final int SAMPLE = 1_000;

  private final Random random = new Random(1);

  private record Case<T>(T input, Object truth) {}

  private Accuracy() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) throws IOException {
    System.out.println("| Job | Cases | By | Right | Refused | Wrong |\n|---|---|---|---|---|---|");
    new Accuracy().onDates();
    new Accuracy().onMisspellings();
    new Accuracy().onEmoji();
    new Accuracy().onSums();
  }

  private void onDates() {
    List<FormatStyle> styles = List.of(FormatStyle.values());
    List<Case<String>> cases = new ArrayList<>();
    for (int i = 0; i < SAMPLE; i++) {
      LocalDateTime time =
          LocalDateTime.ofEpochSecond(60L * random.nextInt(30_000_000), 0, ZoneOffset.UTC);
      FormatStyle style = styles.get(random.nextInt(styles.size()));
      FormatStyle clock = random.nextBoolean() ? FormatStyle.SHORT : FormatStyle.MEDIUM;
      cases.add(
          new Case<>(
              DateTimeFormatter.ofLocalizedDateTime(style, clock)
                  .withLocale(Locale.US)
                  .format(time),
              time));
    }
    // The century of a two-digit year depends on the reference.
    DateParser parser =
        DateParser.standard().monthFirst().withReference(LocalDateTime.of(2026, 1, 1, 0, 0));
    var peer =
        com.github.sisyphsu.dateparser.DateParser.newBuilder().preferMonthFirst(true).build();
    String job = "Read a date and time in the JDK's US styles";
    report(job, cases, "`DateParser`", text -> parser.parse(text).toLocalDateTime());
    report(
        job,
        cases,
        "sisyphsu dateparser",
        text -> peer.parseOffsetDateTime(text).toLocalDateTime());
  }

  private void onMisspellings() throws IOException {
    List<String> words = Debian.lowerCaseWords();
    Set<String> known = Set.copyOf(words);
    List<Case<String>> all = new ArrayList<>();
    for (Map.Entry<String, String> slip : new TreeMap<>(Debian.misspellings()).entrySet()) {
      if (known.contains(slip.getValue()) && !known.contains(slip.getKey())) {
        all.add(new Case<>(slip.getKey(), slip.getValue()));
      }
    }
    Collections.shuffle(all, random);
    List<Case<String>> cases = all.subList(0, SAMPLE);
    CloseMatches matches = CloseMatches.among(words);
    String job = "Name the word that a real misspelling meant";
    report(job, cases, "`CloseMatches`", typo -> matches.best(typo, 1).get(0));
    report(
        job, cases, "Commons Text, least distance", typo -> MatchingWorkloads.nearest(typo, words));
  }

  private void onEmoji() {
    List<Case<String>> cases = new ArrayList<>();
    new UnicodeSet("[:RGI_Emoji:]").forEach(emoji -> cases.add(new Case<>(emoji, emoji)));
    cases.sort(Comparator.comparing(Case::input));
    BreakIterator breaks = BreakIterator.getCharacterInstance(Locale.ROOT);
    String job = "Cut text after one of Unicode's emoji";
    report(job, cases, "`Graphemes`", emoji -> Graphemes.truncate(emoji + "a", 1));
    report(
        job,
        cases,
        "the JDK's `BreakIterator`",
        emoji -> {
          breaks.setText(emoji + "a");
          return (emoji + "a").substring(0, breaks.next());
        });
  }

  private void onSums() {
    List<Case<double[]>> cases =
        Stream.generate(
                () -> random.ints(1_000, -100_000, 100_000).mapToDouble(n -> n / 100.0).toArray())
            .limit(SAMPLE)
            .map(
                values ->
                    new Case<>(
                        values,
                        Arrays.stream(values)
                            .mapToObj(BigDecimal::new)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .doubleValue()))
            .toList();
    String job = "Add 1,000 signed doubles, right to the last bit";
    report(job, cases, "`ExactSum`", ExactSum::of);
    report(job, cases, "`DoubleStream.sum`", values -> Arrays.stream(values).sum());
  }

  private enum Outcome {
    RIGHT,
    REFUSED,
    WRONG
  }

  private static <T> void report(
      String job, List<Case<T>> cases, String side, Function<T, Object> answer) {
    Map<Outcome, Long> counts =
        cases.stream()
            .collect(Collectors.groupingBy(each -> outcome(each, answer), Collectors.counting()));
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %d | %d | %d |%n",
        job,
        cases.size(),
        side,
        counts.getOrDefault(Outcome.RIGHT, 0L),
        counts.getOrDefault(Outcome.REFUSED, 0L),
        counts.getOrDefault(Outcome.WRONG, 0L));
  }

  private static <T> Outcome outcome(Case<T> each, Function<T, Object> answer) {
    try {
      return each.truth().equals(answer.apply(each.input())) ? Outcome.RIGHT : Outcome.WRONG;
    } catch (RuntimeException refused) {
      return Outcome.REFUSED;
    }
  }
}
