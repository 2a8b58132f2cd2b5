package org.cookbook4j.cli;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.MemoryBudget;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Words a chapter's advice for the user of a command. A chapter ends a note or an error with the
 * methods that may help, as in {@code (see DateParser.dayFirst or withLocale)}. Each becomes its
 * flag, and is left out if the command has none.
 */
final class Flags {
  private static final Map<String, String> BY_METHOD =
      Map.ofEntries(
          entry("AddingMachine.of", "--locale"),
          entry("DateParser.dayFirst", "--day-first"),
          entry("DateParser.findAll", "--all"),
          entry("DateParser.findRanges", "--all"),
          entry("DateParser.fuzzy", "--fuzzy"),
          entry("DateParser.monthFirst", "--month-first"),
          entry("DateParser.parseRange", "--range"),
          entry("DateParser.withLocale", "--locale"),
          entry("DateParser.withZoneAbbreviation", "--zone"),
          entry("DateParser.yearFirst", "--year-first"),
          entry("Doctest.withClassPath", "--class-path"),
          entry("Doctest.withTimeout", "--timeout"),
          entry("ExtractOptions.overwriting", "--overwrite"),
          entry("FileReplacer.allowingBinary", "--binary"),
          entry("FileReplacer.withCharset", "--charset"),
          entry("Holidays.fromICalendar", "--holidays"),
          entry("RateFeed.withMaxAge", "--max-age"),
          entry("RateFeed.withTimeout", "--timeout"),
          entry("TableReader.withCharset", "--charset"),
          entry("TableReader.withHeaderLine", "--header-line"),
          entry("TableReader.withSeparator", "--separator"),
          entry("TableReader.withSheet", "--sheet"));

  /** Users' text is quoted or comes first, so what ends a message is the chapter's own. */
  private static final Pattern ADVICE =
      Pattern.compile(
          "(?<start> ?\\((?:or )?see )(?<tool>[A-Z][a-z]\\w*)\\."
              + "(?<methods>\\w+(?:(?:, | or )\\w+)*)(?:\\([\\w, ]+\\))?\\)$");

  private Flags() {}

  static String inPlaceOfMethods(String message, CommandSpec command) {
    if (message.endsWith(MemoryBudget.current().refusal())) {
      return message + ", as in COOKBOOK_OPTS=-Xmx8g";
    }
    Matcher advice = ADVICE.matcher(message);
    if (!advice.find()) {
      return message;
    }
    List<String> flags =
        Pattern.compile(", | or ")
            .splitAsStream(advice.group("methods"))
            .map(method -> BY_METHOD.get(advice.group("tool") + "." + method))
            .filter(Objects::nonNull)
            .filter(flag -> command.findOption(flag) != null)
            .toList();
    String cause = message.substring(0, advice.start());
    return flags.isEmpty() ? cause : cause + advice.group("start") + anyOf(flags) + ")";
  }

  private static String anyOf(List<String> flags) {
    int last = flags.size() - 1;
    return (last == 0 ? "" : String.join(", ", flags.subList(0, last)) + " or ") + flags.get(last);
  }
}
