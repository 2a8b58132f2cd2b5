package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.grammar.Grammar;
import org.cookbook4j.timemoney.grammar.Rule;
import org.jspecify.annotations.Nullable;

/** A running text, cut into the spans that the {@link SpanGrammar} accepts. */
final class Prose {
  private static final int LONGEST = 1_000_000;
  private static final List<Span.Kind> KINDS = List.of(Span.Kind.values());
  private static final List<Meaning> TELLING =
      List.of(
          Meaning.MONTH,
          Meaning.WEEKDAY,
          Meaning.NAMED_DAY,
          Meaning.NAMED_HOUR,
          Meaning.PART_OF_DAY,
          Meaning.NOW,
          Meaning.DAYS,
          Meaning.MONTHS,
          Meaning.ANCHOR);
  private static final List<Rule<Window>> RULES = compile();

  final List<Span> spans = new ArrayList<>();

  private final String text;
  private final Settings settings;
  private final Language language;
  private final Token first;
  private final Window window;

  Prose(String text, Settings settings) {
    this.text = text;
    this.settings = settings;
    language = Language.of(settings.locale());
    if (text.length() > LONGEST) {
      throw draft().error(LONGEST, "the text is longer than " + LONGEST + " characters");
    }
    first = Lexer.tokenize(text, language);
    window = new Window(text, settings, language);
    for (Token token = first; !token.isEdge(); ) {
      Span span = mayStartSpan(token) ? longestSpan(window, token) : null;
      if (span != null) {
        spans.add(span);
      }
      token = span == null ? token.next : span.after();
    }
  }

  private static List<Rule<Window>> compile() {
    Grammar<Window> grammar = new Grammar<>(SpanGrammar.TEXT, Terminals::named);
    return KINDS.stream().map(kind -> grammar.rule(kind.name())).toList();
  }

  /** Spares the grammar most of a text: "the", "in" or "7" starts no span before plain words. */
  private boolean mayStartSpan(Token token) {
    if (token.isUnknownWord()) {
      return Shift.isUnit(token.next)
          || token.next.means(Meaning.ANCHOR)
          || token.next.means(Meaning.MONTH)
          || token.next.next.means(Meaning.MONTH);
    }
    if (!token.isWord() && !token.isNumber()) {
      return token.isAnyOf("+-~") && !token.glued && !token.next.isUnknownWord();
    }
    return (token.isWord() && isTelling(token))
        || token.digits >= 8
        || !token.next.isUnknownWord()
        || token.means(Meaning.AT)
        || (token.means(Meaning.CARDINAL) && Shift.isUnit(token.next.next))
        || (token.isNumber() && (isTelling(token.next.next) || !window.language.isEnglish()));
  }

  private static boolean isTelling(Token token) {
    return token.isNumber() || token.phrase != null || TELLING.stream().anyMatch(token::means);
  }

  private static @Nullable Span longestSpan(Window window, Token start) {
    window.moveTo(start);
    Span longest = null;
    int end = Window.START;
    for (int i = 0; i < RULES.size(); i++) {
      long ends = RULES.get(i).ends(window, 1L << Window.START);
      int last = Long.SIZE - 1 - Long.numberOfLeadingZeros(ends);
      if (last > end) {
        end = last;
        longest = new Span(KINDS.get(i), start, window.get(last - 1).next);
      }
    }
    return longest;
  }

  Draft draft() {
    return new Draft(text, settings, language);
  }

  /** Notes the fields of some spans in one draft, as if they stood side by side. */
  Draft read(Draft draft, Span... parts) {
    for (Span span : parts) {
      if (span.kind() == Span.Kind.UNCLEAR) {
        throw error(span, "is a range, or no exact date");
      }
      DateReader.readTokens(Lexer.excerpt(span.first(), span.after()), draft);
    }
    return draft;
  }

  /** Returns what the whole text says, if it is one day of a month and nothing else. */
  @Nullable Reading asOneDate() {
    boolean known =
        text.length() <= DateReader.LONGEST_DATE
            && Stream.iterate(first, token -> !token.isEdge(), token -> token.next)
                .noneMatch(
                    t ->
                        t.isUnknownWord() || (t.term.zone != null && !Terminals.isZone(window, t)));
    if (!known) {
      return null;
    }
    try {
      Draft draft = draft();
      DateReader.readTokens(first, draft);
      boolean plain = draft.has(Field.MONTH) && draft.has(Field.DAY) && draft.shift == null;
      return plain && (draft.has(Field.YEAR) || draft.has(Field.HOUR))
          ? Resolver.resolve(draft)
          : null;
    } catch (DateTimeParseException moreThanADate) {
      return null;
    }
  }

  void survey(OrderSurvey survey) {
    for (Span span : spans) {
      if (span.kind() == Span.Kind.DAY) {
        Draft draft = draft();
        draft.survey = survey;
        read(draft, span);
      }
    }
  }

  DateTimeParseException error(Span span, String predicate) {
    return draft()
        .error(span.start(), quote(text.substring(span.start(), span.end())) + " " + predicate);
  }

  DateTimeParseException noDate() {
    return draft().error(0, "there is no date in it" + Phrases.advice(language));
  }
}
