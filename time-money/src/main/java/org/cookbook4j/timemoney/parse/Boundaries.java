package org.cookbook4j.timemoney.parse;

import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Tells whether a match starts or ends inside a word, a longer number, an amount or a path. */
final class Boundaries {
  private Boundaries() {}

  static boolean isInsideSomething(Match match) {
    // Beside a full date, a comma parts the fields of a record, and the г. of 2021г. is a label.
    boolean full = match.draft.has(Field.YEAR) && match.draft.has(Field.DAY);
    Token next = match.last.next();
    boolean opened = full && match.first.previous().isAnyOf(",");
    boolean closed =
        (full || match.draft.has(Field.SECOND)) && (next.isAnyOf(",") || Neighbours.isLink(next));
    return (!opened && startsInside(match)) || (!closed && endsInside(match));
  }

  /** Tells, before any rule is tried, that a token is a later part of 192.0.2.17 or the like. */
  static boolean startsNoDate(Token first) {
    return first.digits > 0
        && first.digits < 4
        && first.previous().isAnyOf(".")
        && first.next().isAnyOf(".")
        && continuesNumber(first);
  }

  private static boolean startsInside(Match match) {
    Token first = match.first;
    if (first.digits >= 8) {
      return isInVersion(first);
    }
    if (match.startsFirmly && first.digits != 6 && !first.is(Kind.LEVEL_MARK)) {
      // 1.2021.03.04 is a version, but db1.2021-03-04 is a file's name.
      return first.next().isAnyOf(".") && continuesNumber(first);
    }
    // DSA-2021-03 is an identifier.
    Token mark = first.previous();
    boolean afterName = first.touches() && mark.isAnyOf("-") && isLetters(mark.previous());
    return continuesLeft(first)
        || (afterName && mark.touches() && first.isNumber() && !match.draft.has(Field.DAY));
  }

  /** 1.3.20190203 and 4.7+git20201010 are versions. */
  private static boolean isInVersion(Token digits) {
    Token before = digits.previous();
    Token mark = digits.touches() && isLetters(before) ? before.previous() : before;
    return digits.touches()
        && (mark.isAnyOf("#+~")
            || (before.isAnyOf(".") && continuesNumber(digits))
            || (mark != before && before.touches() && mark.isNumber()));
  }

  private static boolean continuesLeft(Token first) {
    Token before = first.previous();
    if (!first.touches() || first.isUnspaced() || isUnspacedWord(before)) {
      return false;
    }
    return (isLetters(before) && !before.text().endsWith("."))
        || before.isNumber()
        || before.isAnyOf("$€£¥#%+~\\")
        || (first.isNumber() && continuesNumber(first))
        || (before.isAnyOf(".:") && before.touches() && isPathPart(before.previous(), before));
  }

  /** The first numbers of file.c:12:34 and fe80::12:34 are no hours. */
  private static boolean isPathPart(Token name, Token mark) {
    return mark.isAnyOf(".")
        ? isLetters(name) && mark.next().isNumber()
        : name.isAnyOf(":") || (name.touches() && name.previous().isAnyOf("."));
  }

  /** Tells whether a number is joined to the one before it, as the 5 of 3.5 is. */
  static boolean continuesNumber(Token number) {
    Token mark = number.previous();
    return number.touches()
        && mark.isAnyOf(".,:/-+~")
        && mark.touches()
        && mark.previous().isNumber();
  }

  /** Tells whether a number is joined to the one after it, as the 3 of 3.5 is. */
  static boolean isContinued(Token number) {
    Token mark = number.next();
    return mark.touches()
        && mark.isAnyOf(".,:/-")
        && mark.next().touches()
        && mark.next().isNumber();
  }

  private static boolean endsInside(Match match) {
    Token last = match.last;
    Token next = last.next();
    if (!next.touches() || last.isUnspaced() || isUnspacedWord(next)) {
      return false;
    }
    if (match.endsFirmly
        && last.digits != 8
        && !next.isNumber()
        && (match.draft.has(Field.SECOND) || !match.draft.has(Field.HOUR))) {
      return false;
    }
    if (!last.isNumber() && match.draft.input.text.charAt(last.end - 1) == '.') {
      return false;
    }
    Token after = next.next();
    boolean possessive =
        next.isAnyOf("'") && after.is(Kind.SECOND_LABEL) && Periods.isPeriod(match.end());
    boolean call = next.isAnyOf(".") && after.touches() && after.next().isAnyOf("(");
    return isLetters(next)
        || next.isNumber()
        || next.isAnyOf("%")
        || (isContinued(last) && (last.isNumber() || !next.isAnyOf(",")))
        || (next.isAnyOf("@+~") && after.touches() && isLetters(after))
        || possessive
        || call;
  }

  private static boolean isLetters(Token token) {
    return token.is(Kind.WORD) && !token.isUnspaced();
  }

  private static boolean isUnspacedWord(Token token) {
    return token.is(Kind.WORD) && token.isUnspaced();
  }
}
