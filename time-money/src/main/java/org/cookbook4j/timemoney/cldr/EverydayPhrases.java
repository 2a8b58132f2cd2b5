package org.cookbook4j.timemoney.cldr;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Common ways to put a relative date that CLDR, which lists one way for each, leaves out. */
final class EverydayPhrases {
  /** A language; its words for "about" and "and"; more frames for the past; and for the future. */
  private static final String TABLE =
      """
      ar | حوالي,و                      | منذ _             | بعد _
      be | каля,і                       | _ назад,_ таму назад |
      bg | около,и                      |                   |
      bn | প্রায়,এবং                     | _ পূর্বে            | _ পরে
      cs | asi,přibližně,a              |                   |
      da | cirka,ca,og                  | _ siden           |
      de | etwa,ungefähr,rund,ca,und    |                   |
      es | cerca de,unos,unas,aproximadamente,y | _ atrás   | en _
      fr | environ,et                   |                   | d'ici _
      hi | लगभग,और                      | _ पूर्व             | _ बाद
      id | sekitar,dan                  | _ lalu            | _ lagi
      it | circa,e                      |                   | fra _
      ja | 約                           | _ 前              | _ 後
      ko | 약                           | _ 전              | _ 후,_ 뒤
      nl | ongeveer,en                  |                   |
      pl | około,i                      |                   |
      pt | cerca de,aproximadamente,e   | _ atrás,faz _     | dentro de _,daqui a _
      ru | около,примерно,и             | _ тому назад      |
      sv | cirka,ungefär,och            | _ sedan           |
      th | ประมาณ,และ                    | _ ที่แล้ว            | อีก _
      tr | yaklaşık,ve                  | _ evvel           | _ içinde,_ içerisinde
      uk | близько,приблизно,і,та       |                   |
      zh | 约,約,大约,大約                | _ 以前,_ 之前      | _ 以后,_ 之后,_ 以後,_ 之後
      """;

  /** A language; its phrases for half an hour ago; and for half an hour from now. */
  private static final String HALF_HOURS =
      """
      de | vor einer halben Stunde  | in einer halben Stunde
      es | hace media hora          | dentro de media hora,en media hora
      fr | il y a une demi-heure    | dans une demi-heure
      it | mezz'ora fa              | tra mezz'ora,fra mezz'ora
      nl | een half uur geleden     | over een half uur
      pl | pół godziny temu         | za pół godziny
      pt | há meia hora             | em meia hora,daqui a meia hora
      ru | полчаса назад            | через полчаса
      tr | yarım saat önce          | yarım saat sonra
      zh | 半小时前,半小時前          | 半小时后,半小時後
      """;

  private static final Set<String> WITHOUT_ONE = Set.of("be", "bg", "cs", "pl", "ru", "sk", "uk");

  private EverydayPhrases() {}

  /** Tells whether the language says "hour ago" for "an hour ago". */
  static boolean dropsOne(String language) {
    return WITHOUT_ONE.contains(language);
  }

  static void addTo(Phrasebook book, String language) {
    book.unit("h", Unit.HOUR, false);
    book.unit("min", Unit.MINUTE, false);
    for (String[] cells : rows(HALF_HOURS, language)) {
      Stream.of(cells[1].split(",", -1)).forEach(text -> book.pattern(text, -1, 30, Unit.MINUTE));
      Stream.of(cells[2].split(",", -1)).forEach(text -> book.pattern(text, 1, 30, Unit.MINUTE));
    }
    for (String[] cells : rows(TABLE, language)) {
      for (String filler : cells[1].split(",", -1)) {
        book.filler(filler);
      }
      addFrames(book, cells[2], -1);
      addFrames(book, cells[3], 1);
    }
    addSingleWords(book, language);
  }

  private static List<String[]> rows(String table, String language) {
    return table
        .lines()
        .filter(row -> row.startsWith(language + " "))
        .map(row -> row.split("\\|", -1))
        .toList();
  }

  private static void addSingleWords(Phrasebook book, String language) {
    switch (language) {
      case "ja" -> {
        book.unit("ヶ月", Unit.MONTH, false);
        book.unit("カ月", Unit.MONTH, false);
      }
      case "zh" -> {
        book.unit("星期", Unit.WEEK, false);
        book.unit("个星期", Unit.WEEK, false);
        book.unit("个小时", Unit.HOUR, false);
        book.unit("日", Unit.DAY, false);
        book.day("大前天", -3);
        book.day("大后天", 3);
      }
      case "bn" -> book.unit("ঘন্টা", Unit.HOUR, false);
      case "fr" -> book.unit("année", Unit.YEAR, false);
      case "tr" -> book.unit("sene", Unit.YEAR, false);
      case "th" -> book.day("เมื่อวานนี้", -1);
      case "ar" -> book.pattern("منذ يومين", -1, 2, Unit.DAY);
      case "it" -> book.number("un'", 1);
      case "es" -> {
        book.period("la semana que viene", 1, Unit.WEEK);
        book.period("el mes que viene", 1, Unit.MONTH);
        book.period("el año que viene", 1, Unit.YEAR);
      }
      case "pt" -> {
        book.period("semana que vem", 1, Unit.WEEK);
        book.period("mês que vem", 1, Unit.MONTH);
        book.period("ano que vem", 1, Unit.YEAR);
      }
      case "de" -> {
        for (DayOfWeek weekday : DayOfWeek.values()) {
          String name = weekday.getDisplayName(TextStyle.FULL, Locale.GERMAN);
          book.weekday("vergangenen " + name, -1, weekday.getValue());
          book.weekday("kommenden " + name, 1, weekday.getValue());
        }
        book.period("vorige Woche", -1, Unit.WEEK);
        book.period("vergangene Woche", -1, Unit.WEEK);
        book.period("kommende Woche", 1, Unit.WEEK);
      }
      default -> {}
    }
  }

  private static void addFrames(Phrasebook book, String frames, int direction) {
    for (String frame : frames.split(",", -1)) {
      String[] sides = frame.split("_", -1);
      if (sides.length == 2) {
        book.frame(sides[0], sides[1], direction);
      }
    }
  }
}
