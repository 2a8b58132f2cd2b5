package org.cookbook4j.timemoney.cldr;

/** Takes the phrases of one language. A direction is -1 for the past and 1 for the future. */
public interface Phrasebook {
  /** Stands for the number in a pattern. */
  char NUMBER = '#';

  /** Takes a whole pattern, such as "vor # Stunden". One with no number means {@code count}. */
  void pattern(String text, int direction, int count, Unit unit);

  /** Takes a word such as "gestern", which is so many days away. */
  void day(String text, int days);

  /** Takes a phrase such as "nächste Woche"; the direction of "this week" is 0. */
  void period(String text, int direction, Unit unit);

  /** Takes a phrase such as "letzten Freitag"; Monday is 1. */
  void weekday(String text, int direction, int weekday);

  /** Takes a phrase such as 下周五, which is the Friday of next week. */
  void weekdayOfWeek(String text, int direction, int weekday);

  /** Takes the word for "now". */
  void now(String text);

  /** Takes the words before and after a length, such as "vor" and "". */
  void frame(String before, String after, int direction);

  /** Takes a form of a unit's name. Some forms alone mean one of it, as in "час назад". */
  void unit(String text, Unit unit, boolean meansOne);

  /** Takes a number in words. */
  void number(String text, int value);

  /** Takes a word that adds nothing to a length, such as "etwa" or "und". */
  void filler(String text);
}
