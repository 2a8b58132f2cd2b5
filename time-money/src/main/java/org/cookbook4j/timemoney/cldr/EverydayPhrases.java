package org.cookbook4j.timemoney.cldr;

import java.util.Set;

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

  private static final Set<String> WITHOUT_ONE = Set.of("be", "bg", "cs", "pl", "ru", "sk", "uk");

  private EverydayPhrases() {}

  /** Tells whether the language says "hour ago" for "an hour ago". */
  static boolean dropsOne(String language) {
    return WITHOUT_ONE.contains(language);
  }

  static void addTo(Phrasebook book, String language) {
    book.unit("h", Unit.HOUR, false);
    book.unit("min", Unit.MINUTE, false);
    for (String line : TABLE.lines().filter(row -> row.startsWith(language + " ")).toList()) {
      String[] cells = line.split("\\|", -1);
      for (String filler : cells[1].split(",", -1)) {
        book.filler(filler);
      }
      addFrames(book, cells[2], -1);
      addFrames(book, cells[3], 1);
    }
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
      }
      case "bn" -> book.unit("ঘন্টা", Unit.HOUR, false);
      case "fr" -> book.unit("année", Unit.YEAR, false);
      case "tr" -> book.unit("sene", Unit.YEAR, false);
      case "th" -> book.day("เมื่อวานนี้", -1);
      case "ar" -> book.pattern("منذ يومين", -1, 2, Unit.DAY);
      case "de" -> {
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
