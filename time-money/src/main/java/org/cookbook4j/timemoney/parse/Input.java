package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.cookbook4j.timemoney.words.Language;
import org.cookbook4j.timemoney.words.Lexer;
import org.cookbook4j.timemoney.words.Token;
import org.cookbook4j.timemoney.words.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A text that is being read, with the options for it. */
final class Input {
  final String text;
  final Settings settings;
  final Language language;
  private @Nullable LocalDateTime reference;

  Input(String text, Settings settings, int longest) {
    this.text = text;
    this.settings = settings;
    language = Language.of(settings.locale());
    reference = settings.reference();
    if (text.length() > longest) {
      throw error(longest, "the text is longer than " + longest + " characters");
    }
  }

  Token firstToken(Vocabulary words) {
    return Lexer.first(text, words, settings.zones());
  }

  LocalDateTime reference() {
    if (reference == null) {
      reference = LocalDateTime.now(ZoneOffset.UTC);
    }
    return reference;
  }

  /** Returns the year that ends in these two digits, from 50 before the reference to 49 after. */
  int nearReference(int twoDigits) {
    int earliest = reference().getYear() - 50;
    return earliest + Math.floorMod(twoDigits - earliest, 100);
  }

  /** Returns the order that the caller chose, or else the locale's. */
  Order order() {
    String layout = language.layout();
    if (settings.order() != Order.UNDECIDED || layout.isEmpty()) {
      return settings.order();
    }
    int day = layout.indexOf("{d}");
    if (layout.indexOf("{y}") < day) {
      return Order.YEAR_FIRST;
    }
    return day < layout.indexOf("{M}") ? Order.DAY_FIRST : Order.MONTH_FIRST;
  }

  boolean isIn(String languageCode) {
    return settings.locale().getLanguage().equals(languageCode);
  }

  DateTimeParseException error(int index, String cause) {
    return new DateTimeParseException(
        "Cannot read " + quote(text) + " at index " + index + ": " + cause, text, index);
  }
}
