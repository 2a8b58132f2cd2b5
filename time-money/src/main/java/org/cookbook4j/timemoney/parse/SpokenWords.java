package org.cookbook4j.timemoney.parse;

import java.time.ZoneOffset;
import java.util.Locale;

/** Small words that people put in dates, and that the JDK's locale data lacks. */
final class SpokenWords {
  private final Vocabulary words;

  private SpokenWords(Vocabulary words) {
    this.words = words;
  }

  /** Adds the words of the locale's language. */
  static void addTo(Vocabulary words, Locale locale) {
    SpokenWords add = new SpokenWords(words);
    switch (locale.getLanguage()) {
      case "de" -> {
        add.links("den,der,dem").at("um").hours("uhr").days("gestern|heute|morgen");
        add.nouns("vormittag", "nachmittag,abend", "nacht")
            .today("heute morgen,heute früh", "heute abend");
        add.periods("morgens,vormittags,früh", "nachmittags,abends", "nachts")
            .ranges("bis,bis zum,und,oder");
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
        add.periods("du matin", "de l'après-midi,du soir", "de la nuit").ranges("au,et,ou");
        add.nouns("matin", "après-midi,soir", "nuit").today("ce matin", "cet après-midi,ce soir");
        add.noonAndMidnight("midi|minuit");
        words.term("tu").zone = new ZoneName.Exact(ZoneOffset.UTC);
      }
      case "es" ->
          add.links("de,del,el")
              .at("a las,a la")
              .hours("horas,hs")
              .suffixes("o,ro")
              .days("ayer|hoy|mañana")
              .ranges("al,y,hasta,hasta el")
              .fillers("en")
              .today("esta mañana", "esta tarde,esta noche")
              .periods(
                  "de la mañana,por la mañana,de la madrugada",
                  "de la tarde,por la tarde",
                  "de la noche,por la noche")
              .noonAndMidnight("mediodía|medianoche");
      case "pt" -> {
        add.links("de,em").at("às,à").hours("horas").suffixes("o").days("ontem|hoje|amanhã");
        add.periods("da manhã,de manhã", "da tarde,à tarde", "da noite,à noite").ranges("até,e,ou");
        add.noonAndMidnight("meio-dia|meia-noite");
        // Without these, "em 3 horas" would be three o'clock where ICU is absent.
        words.define(Meaning.SPAN_PREFIX, 1, "em");
        words.define(Meaning.SECONDS, 3600, "hora,horas");
      }
      case "it" ->
          add.links("il,del")
              .at("alle,alle ore,ore")
              .suffixes("o")
              .days("ieri|oggi|domani")
              .ranges("al,e")
              .nouns("mattina", "pomeriggio,sera", "notte")
              .today("stamattina", "stasera")
              .periods("di mattina,del mattino", "del pomeriggio,di sera", "di notte")
              .noonAndMidnight("mezzogiorno|mezzanotte");
      default -> addOther(add, locale);
    }
  }

  private static void addOther(SpokenWords add, Locale locale) {
    Vocabulary words = add.words;
    switch (locale.getLanguage()) {
      case "ca" -> add.links("de,del,d'").at("a les,a la");
      case "nl" ->
          add.links("op")
              .at("om")
              .hours("uur,u")
              .suffixes("e,ste,de")
              .days("gisteren|vandaag|morgen")
              .ranges("tot,tot en met,en")
              .periods("ochtends,morgens", "middags,avonds", "nachts");
      case "sv" -> add.links("den").at("kl,klockan").days("igår,i går|idag,i dag|imorgon,i morgon");
      case "da", "no", "nb", "nn" -> add.links("den,d").at("kl").days("i går|i dag|i morgen");
      case "fi" -> add.at("klo").days("eilen|tänään|huomenna");
      case "pl" -> add.links("r,roku,dnia").at("o,godz,o godz").days("wczoraj|dziś,dzisiaj|jutro");
      case "cs", "sk" -> add.links("dne").at("v,ve,o");
      case "ro" -> add.at("la,ora");
      case "ru" ->
          add.links("г,года,год,го")
              .at("в")
              .days("вчера|сегодня|завтра")
              .ranges("по,до,и")
              .periods("утра,утром", "дня,днём,вечера,вечером", "ночи,ночью")
              .hours("часов,часа");
      case "uk" -> add.links("р,року").at("о,об").days("вчора|сьогодні|завтра");
      case "be" -> add.links("г,года").at("у,ў,а").hours("гадзін,гадзіны");
      case "hr", "bs", "sr" -> add.links("godine,године").at("u,у").noonAndMidnight("podne|ponoć");
      case "ka" -> add.links("წ,წლის");
      case "bn" -> add.links("সাল").suffixes("লা,রা,ঠা,শে,ই");
      case "bg" -> add.links("г").at("в").hours("ч");
      case "el" -> add.at("στις");
      case "tr" -> add.at("saat").days("dün|bugün|yarın");
      case "id" -> add.at("pukul");
      case "vi" -> {
        add.links("ngày,năm").at("lúc");
        words.defineSeries(
            Meaning.MONTH,
            1,
            "một|hai|ba|tư|năm|sáu|bảy|tám|chín|mười|mười một|mười hai"
                .replaceAll("[^|]+", "tháng $0"));
      }
      case "hi" -> {
        add.links("को,पर").hours("बजे").periods("पूर्वाह्न", "अपराह्न", "रात");
        words.define(Meaning.MONTH, 2, "फरवरी");
        words.define(Meaning.MONTH, 10, "अक्टूबर,अक्टू॰");
      }
      case "ar" -> add.at("في,الساعة");
      case "he", "iw" -> add.at("בשעה");
      case "th" -> {
        add.links("ที่,เดือน").at("เวลา").hours("น,นาฬิกา");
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

  private SpokenWords days(String yesterdayTodayTomorrow) {
    words.defineSeries(Meaning.NAMED_DAY, -1, yesterdayTodayTomorrow);
    return this;
  }

  private SpokenWords ranges(String list) {
    words.define(Meaning.RANGE, list);
    return this;
  }

  private SpokenWords fillers(String list) {
    words.define(Meaning.FILLER, list);
    return this;
  }

  private SpokenWords periods(String morning, String afternoon, String night) {
    words.define(Meaning.DAY_PERIOD, DayPeriod.AM.index(), morning);
    words.define(Meaning.DAY_PERIOD, DayPeriod.PM.index(), afternoon);
    words.define(Meaning.DAY_PERIOD, DayPeriod.NIGHT.index(), night);
    words.define(Meaning.PART_OF_DAY, String.join(",", morning, afternoon, night));
    return this;
  }

  private SpokenWords nouns(String morning, String afternoon, String night) {
    words.define(Meaning.BARE_PART_OF_DAY, String.join(",", morning, afternoon, night));
    return periods(morning, afternoon, night);
  }

  private SpokenWords today(String thisMorning, String laterToday) {
    words.define(Meaning.NAMED_DAY, 0, thisMorning + "," + laterToday);
    words.define(Meaning.DAY_PERIOD, DayPeriod.AM.index(), thisMorning);
    words.define(Meaning.DAY_PERIOD, DayPeriod.PM.index(), laterToday);
    return this;
  }

  private void noonAndMidnight(String both) {
    String[] names = both.split("\\|", -1);
    words.define(Meaning.NAMED_HOUR, 12, names[0]);
    words.define(Meaning.NAMED_HOUR, 0, names[1]);
  }
}
