package org.cookbook4j.timemoney.parse;

import java.time.ZoneOffset;
import java.util.Locale;

/** Small words that people put in dates, and that the JDK's locale data lacks. */
final class SpokenWords {
  private final Vocabulary words;

  private SpokenWords(Vocabulary words) {
    this.words = words;
  }

  /** Adds the words of a Western European language, or passes the locale on. */
  static void addTo(Vocabulary words, Locale locale) {
    SpokenWords add = new SpokenWords(words);
    switch (locale.getLanguage()) {
      case "de" -> {
        add.links("den,der,dem").at("um").hours("uhr").days("gestern|heute|morgen");
        words.define(Meaning.FILLER, "am");
        words.define(Meaning.MONTH, 1, "jänner,jän");
        words.define(Meaning.MONTH, 3, "mrz,maerz");
      }
      case "fr" -> {
        add.links("le")
            .at("à")
            .hours("heures,heure")
            .suffixes("er,e")
            .days("hier|aujourd'hui|demain");
        words.term("tu").zone = new ZoneName.Exact(ZoneOffset.UTC);
      }
      case "es" ->
          add.links("de,del,el")
              .at("a las,a la")
              .hours("horas,hs")
              .suffixes("o,ro")
              .days("ayer|hoy|mañana");
      case "pt" ->
          add.links("de,em").at("às,à").hours("horas").suffixes("o").days("ontem|hoje|amanhã");
      case "it" ->
          add.links("il,del").at("alle,alle ore,ore").suffixes("o").days("ieri|oggi|domani");
      case "ca" -> add.links("de,del,d'").at("a les,a la");
      case "nl" ->
          add.links("op")
              .at("om")
              .hours("uur,u")
              .suffixes("e,ste,de")
              .days("gisteren|vandaag|morgen");
      default -> addOther(add, locale);
    }
  }

  private static void addOther(SpokenWords add, Locale locale) {
    Vocabulary words = add.words;
    switch (locale.getLanguage()) {
      case "sv" -> add.links("den").at("kl,klockan").days("igår,i går|idag,i dag|imorgon,i morgon");
      case "da", "no", "nb", "nn" -> add.links("den,d").at("kl").days("i går|i dag|i morgen");
      case "fi" -> add.at("klo").days("eilen|tänään|huomenna");
      case "pl" -> add.links("r,roku,dnia").at("o,godz,o godz").days("wczoraj|dziś,dzisiaj|jutro");
      case "cs", "sk" -> add.links("dne").at("v,ve,o");
      case "ro" -> add.at("la,ora");
      case "ru" -> add.links("г,года,год,го").at("в").days("вчера|сегодня|завтра");
      case "uk" -> add.links("р,року").at("о,об").days("вчора|сьогодні|завтра");
      case "bg" -> add.links("г").at("в").hours("ч");
      case "el" -> add.at("στις");
      case "tr" -> add.at("saat").days("dün|bugün|yarın");
      case "id" -> add.at("pukul");
      case "vi" -> add.links("ngày,năm").at("lúc");
      case "hi" -> {
        add.links("को,पर").hours("बजे");
        words.define(Meaning.MONTH, 2, "फरवरी");
        words.define(Meaning.MONTH, 10, "अक्टूबर,अक्टू॰");
      }
      case "ar" -> add.at("في,الساعة");
      case "he", "iw" -> add.at("בשעה");
      case "th" -> {
        add.links("ที่").at("เวลา").hours("น,นาฬิกา");
        words.define(Meaning.LABEL, Field.MINUTE.index(), "นาที");
        words.define(Meaning.LABEL, Field.SECOND.index(), "วินาที");
        words.define(Meaning.ERA, Draft.BUDDHIST_ERA, "พ.ศ");
      }
      default -> {}
    }
  }

  private SpokenWords links(String list) {
    words.define(Meaning.LINK, list);
    return this;
  }

  private SpokenWords at(String list) {
    words.define(Meaning.AT, list);
    return this;
  }

  private SpokenWords hours(String list) {
    words.define(Meaning.LABEL, Field.HOUR.index(), list);
    return this;
  }

  private SpokenWords suffixes(String list) {
    words.define(Meaning.ORDINAL_SUFFIX, list);
    return this;
  }

  private void days(String yesterdayTodayTomorrow) {
    words.defineSeries(Meaning.NAMED_DAY, -1, yesterdayTodayTomorrow);
  }
}
