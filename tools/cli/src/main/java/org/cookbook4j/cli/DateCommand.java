package org.cookbook4j.cli;

import java.io.IOException;
import java.io.Reader;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.files.TextFiles;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.FoundDate;
import org.cookbook4j.timemoney.FoundRange;
import org.cookbook4j.timemoney.ParsedDate;
import org.cookbook4j.timemoney.ParsedRange;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "date", description = "Read dates in any format, and print them as ISO 8601.")
final class DateCommand extends Subcommand {
  // So much input is held to settle the order of day and month; the rest streams.
  private static final int ORDER_LINES = 100_000;
  private static final int ORDER_CHARS = 4_000_000;

  @Parameters(
      paramLabel = "TEXT",
      description = "One date each (default: one on each line of standard input).")
  private List<String> texts = new ArrayList<>();

  @Mixin private DateOptions options = new DateOptions();

  static final class Search {
    @Option(names = "--fuzzy", description = "Find the one date inside other text.")
    boolean fuzzy;

    @Option(
        names = "--all",
        description =
            "List every date in the text: its line, its value and its words, parted by tabs.")
    boolean all;
  }

  @ArgGroup private Search search = new Search();

  @Option(names = "--range", description = "Read ranges and periods, and print each as FIRST/LAST.")
  private boolean range;

  @Option(
      names = "--full-date",
      description = "Refuse a date that does not state its year, its month and its day.")
  private boolean fullDate;

  @Option(
      names = "--zone",
      paramLabel = "NAME=ZONE",
      description = "Say what an abbreviation means: IST=Asia/Kolkata.")
  private Map<String, String> zones = new HashMap<>();

  @Override
  public Integer call() throws IOException {
    if (!texts.isEmpty()) {
      return print(texts, new DateLines(Reader.nullReader()));
    }
    return naming(STANDARD_INPUT, this::printInput);
  }

  private int printInput() throws IOException {
    try (Reader in = TextFiles.open(streams().in())) {
      DateLines lines = new DateLines(in);
      List<String> first = new ArrayList<>();
      long chars = 0;
      String line;
      while (first.size() < ORDER_LINES && chars < ORDER_CHARS && (line = lines.next()) != null) {
        first.add(line);
        chars += line.length();
      }
      return print(first, lines);
    }
  }

  private int print(List<String> first, DateLines rest) throws IOException {
    DateParser parser = parserFor(first);
    boolean aligned = first.size() > 1 && !search.all;
    int status = SUCCESS;
    for (long index = 0; ; index++) {
      String text = index < first.size() ? first.get((int) index) : rest.next();
      if (text == null) {
        return status;
      }
      String result = "";
      try {
        if (search.all) {
          printAll(parser, text, index + 1);
        } else if (!texts.isEmpty() || !text.isBlank()) {
          result = range ? format(parser.parseRange(text)) : format(parser.parse(text));
        }
      } catch (DateTimeException e) {
        warn((texts.isEmpty() ? "line " + (index + 1) + ": " : "") + Failures.describe(e));
        status = FAILURE;
      }
      // An empty line keeps the results beside their rows.
      if (!result.isEmpty() || aligned) {
        println(result);
      }
    }
  }

  private void printAll(DateParser parser, String text, long line) throws IOException {
    if (range) {
      for (FoundRange found : parser.findRanges(text)) {
        printFound(line, format(found.range()), text.substring(found.start(), found.end()));
      }
    } else {
      for (FoundDate found : parser.findAll(text)) {
        printFound(line, format(found.date()), text.substring(found.start(), found.end()));
      }
    }
  }

  private void printFound(long line, String value, String words) throws IOException {
    println(line + "\t" + value + "\t" + words.replaceAll("[\\t\\v]", " "));
  }

  private DateParser parserFor(List<String> column) {
    DateParser parser =
        search.fuzzy || search.all ? DateParser.standard().fuzzy() : DateParser.standard();
    for (Map.Entry<String, String> zone : zones.entrySet()) {
      try {
        parser = parser.withZoneAbbreviation(zone.getKey(), ZoneId.of(zone.getValue()));
      } catch (DateTimeException | IllegalArgumentException e) {
        throw options.misuse("--zone", e);
      }
    }
    parser = options.parserFor(parser, column);
    return fullDate ? parser.requiringFullDate() : parser;
  }

  private static String format(ParsedRange range) {
    return format(range.first()) + "/" + format(range.last());
  }

  private static String format(ParsedDate date) {
    LocalDateTime local = date.toLocalDateTime();
    if (!date.hasTime()
        && date.offset().isEmpty()
        && local.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return date.toLocalDate().toString();
    }
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local)
        + date.offset().map(ZoneOffset::getId).orElse("");
  }
}
