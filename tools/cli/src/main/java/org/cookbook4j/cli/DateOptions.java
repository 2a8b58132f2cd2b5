package org.cookbook4j.cli;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.cookbook4j.timemoney.DateParser;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How a command reads dates. */
final class DateOptions {
  static final class Order {
    @Option(names = "--day-first", description = "Read 03/04/2021 as 3 April.")
    boolean dayFirst;

    @Option(names = "--month-first", description = "Read 03/04/2021 as March 4.")
    boolean monthFirst;

    @Option(names = "--year-first", description = "Read 21/03/04 as 4 March 2021.")
    boolean yearFirst;

    /** Returns what sets the chosen order, or null if none was chosen. */
    @Nullable UnaryOperator<DateParser> given() {
      if (dayFirst || monthFirst) {
        return dayFirst ? DateParser::dayFirst : DateParser::monthFirst;
      }
      return yearFirst ? DateParser::yearFirst : null;
    }
  }

  static final class Side {
    @Option(names = "--prefer-past", description = "Put a date with no year before the reference.")
    boolean past;

    @Option(names = "--prefer-future", description = "Put a date with no year after the reference.")
    boolean future;
  }

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @ArgGroup private Order order = new Order();
  @ArgGroup private Side side = new Side();

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "Also read this language, in its order of day and month.")
  private @Nullable Locale locale;

  @Option(
      names = "--reference",
      paramLabel = "DATE",
      description = "What \"today\" and missing fields mean (default: now).")
  private @Nullable String reference;

  /**
   * Returns a parser in the chosen order or, with no choice, the order that fits all of {@code
   * texts}.
   */
  DateParser parserFor(DateParser start, List<String> texts) {
    DateParser parser = start.withReference(LocalDateTime.now(ZoneId.systemDefault()).withNano(0));
    parser = locale == null ? parser : parser.withLocale(locale);
    UnaryOperator<DateParser> given = order.given();
    parser = given == null ? parser.withOrderOf(texts) : given.apply(parser);
    try {
      parser =
          reference == null
              ? parser
              : parser.withReference(parser.parse(reference).toLocalDateTime());
    } catch (DateTimeException e) {
      throw misuse("--reference", e);
    }
    return side.past ? parser.preferPast() : side.future ? parser.preferFuture() : parser;
  }

  /** Reports a value that an option of the command can never take. */
  ParameterException misuse(String option, RuntimeException cause) {
    return new ParameterException(
        requireNonNull(command).commandLine(),
        Flags.inPlaceOfMethods(option + ": " + cause.getMessage(), command));
  }
}
