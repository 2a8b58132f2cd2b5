package org.cookbook4j.timemoney.parse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;

/** The zone abbreviations in common use, and the identifiers of the time zone database. */
final class ZoneAbbreviations {
  /** The North American names have the meanings that RFC 5322 gives them. */
  private static final String OFFSETS =
      """
      Z z,z00'00',zulu,ut,utc,uct,gmt,wet,coordinated universal time,greenwich mean time
      +01 cet,met,mez,west,bst,wat
      +02 cest,mesz,mest,eet,sast,cat
      +03 eest,eat,idt,trt
      +03:30 irst
      +05 pkt
      +05:45 npt
      +07 ict,wib
      +08 hkt,sgt,awst,pht,myt,wita
      +09 jst,kst,wit
      +09:30 acst
      +10 aest,chst
      +10:30 acdt
      +11 aedt
      +12 nzst
      +13 nzdt
      -02 brst
      -02:30 ndt
      -03 adt,brt,art,clst
      -03:30 nst
      -04 edt,clt
      -05 est,cdt,cot,pet
      -06 cst,mdt
      -07 mst,pdt
      -08 pst,akdt
      -09 akst,hdt,hadt
      -10 hst,hast
      """;

  private static final Map<String, String> AMBIGUOUS =
      Map.of(
          "ist", "India, Ireland or Israel",
          "ast", "Atlantic or Arabia",
          "gst", "Gulf or South Georgia",
          "sst", "Samoa or Singapore",
          "amt", "Amazon or Armenia",
          "ect", "Ecuador or Central Europe");

  private static final Map<String, String> REGIONS =
      Map.of(
          "et,eastern,eastern time",
          "America/New_York",
          "ct,central,central time",
          "America/Chicago",
          "mt,mountain time",
          "America/Denver",
          "pt,pacific,pacific time",
          "America/Los_Angeles",
          "western european time",
          "Europe/Lisbon",
          "central european time",
          "Europe/Paris",
          "eastern european time",
          "Europe/Athens",
          "msk",
          "Europe/Moscow");

  private ZoneAbbreviations() {}

  static void addTo(Vocabulary words) {
    for (String line : OFFSETS.lines().toList()) {
      String[] offsetAndNames = line.split(" ", 2);
      define(words, offsetAndNames[1], new ZoneName.Exact(ZoneOffset.of(offsetAndNames[0])));
    }
    AMBIGUOUS.forEach((name, readings) -> define(words, name, new ZoneName.Ambiguous(readings)));
    REGIONS.forEach((names, id) -> define(words, names, new ZoneName.Region(id)));
    for (String id : ZoneId.getAvailableZoneIds()) {
      if (id.contains("/") || id.matches("[A-Z]{3}\\d[A-Z]{3}")) {
        define(words, id, new ZoneName.Region(id));
      }
    }
  }

  /** Gives an abbreviation the meaning that it has for the people of a locale. */
  static void addLocal(Vocabulary words, Locale locale) {
    if (locale.getLanguage().equals("zh")) {
      define(words, "cst", new ZoneName.Exact(ZoneOffset.ofHours(8)));
    } else if (locale.getCountry().equals("PH")) {
      define(words, "pst", new ZoneName.Exact(ZoneOffset.ofHours(8)));
    }
  }

  private static void define(Vocabulary words, String names, ZoneName zone) {
    for (String name : names.split(",", -1)) {
      words.term(name).zone = zone;
    }
  }
}
