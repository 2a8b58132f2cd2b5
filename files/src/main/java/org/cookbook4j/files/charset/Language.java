package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the characters of one language cost: roughly, minus the log of their probability.
 * docs/encodings.md says where each number comes from.
 */
final class Language {
  enum Writing {
    LATIN(7.5),
    OTHER_ALPHABET(5.5),
    EAST_ASIAN(7),
    ANY(11);

    /** What a byte outside ASCII costs on average, at most, in a text that is read rightly. */
    final double poorByte;

    Writing(double poorByte) {
      this.poorByte = poorByte;
    }
  }

  private static final double FOREIGN_LETTER = 11;
  private static final double NEIGHBOURS_LETTER = 8.5;
  private static final double RARE_IDEOGRAPH = 13;
  private static final String COUNTED = counted();

  /** Stands for every language, as a Unicode encoding must. */
  static final Language ANY = new Language(Writing.ANY, "", letter -> FOREIGN_LETTER);

  /** A list of names or places, which mixes the Western languages. */
  private static final Language MIXED_WESTERN =
      new Language(
          Writing.LATIN,
          "",
          letter -> "éèëüöäßáíóúñçãøåôâêï".indexOf(Character.toLowerCase(letter)) >= 0 ? 5.8 : 8);

  static final List<Language> WESTERN =
      Stream.concat(
              latin(
                  "éèàêçôîùâûœëïü",
                  "üäöß",
                  "óáíéñúü",
                  "ãçáéíóõêúâàô",
                  "àèùòéì",
                  "äåöé",
                  "åøæé",
                  "äöšž",
                  "ëéïèöü",
                  "óéàíèòçúïü",
                  "áðíþóæúöéý",
                  "äõüöšž")
                  .stream(),
              Stream.of(MIXED_WESTERN))
          .toList();
  static final List<Language> CENTRAL =
      latin(
          "łężąóśćńź",
          "íáěéřžýčšůúňťďó",
          "áíéčýžúšľťóňôäďĺŕ",
          "áéóöőíüúű",
          "čšžćđ",
          "ăţîşâ",
          "ățîșâ");
  static final List<Language> TURKISH = latin("ıüşçğöİâî");

  /** Maltese, Esperanto and Turkish. */
  static final List<Language> SOUTHERN = latin("ħġżċàèòùì", "ĉŭĝŝĵĥ", "ıüşçğöİâî");

  /** Its code page writes most tones as marks that combine. */
  static final List<Language> VIETNAMESE = latin("\u0323\u0301\u0309\u0300êđôưâơàá\u0303ăíóúùé");

  static final List<Language> BALTIC = latin("ėšųžįąūčę", "āēīšūļņžķģč", "äõüöšž", "łężąóśćńź");
  static final List<Language> CYRILLIC = alphabets("ru", "uk", "bg", "sr", "be");
  static final List<Language> GREEK = alphabets("el");
  static final List<Language> HEBREW = alphabets("he");
  static final List<Language> ARABIC = alphabets("ar", "fa");
  static final List<Language> THAI = alphabets("th");

  static final Language JAPANESE =
      eastAsian("Shift_JIS", 0x889F, 0x9872, 8.2, "のいにをはしてすまたでなとるがんかれりっきせらーンルストイ");
  static final Language SIMPLIFIED_CHINESE =
      eastAsian(
          "GB2312",
          0xB0A1,
          0xD7F9,
          8.4,
          "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用行所然家文好无名");
  static final Language TRADITIONAL_CHINESE =
      eastAsian(
          "Big5",
          0xA440,
          0xC67E,
          8.6,
          "的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用行所然家文好無名");
  static final Language KOREAN =
      eastAsian("EUC-KR", 0xB0A1, 0xC8FE, 7.6, "이다는의에을를하가고지니한로서기사은도리수자시대어인일나습요있정해합없아스들그");

  final Writing writing;
  private final String frequent;
  private final RareCost rareCost;

  private interface RareCost {
    double of(char letter);
  }

  private Language(Writing writing, String frequent, RareCost rareCost) {
    this.writing = writing;
    this.frequent = frequent;
    this.rareCost = rareCost;
  }

  /** Returns the cost of a letter outside ASCII, whatever its case. */
  double cost(char letter) {
    int rank = Math.max(frequent.indexOf(letter), frequent.indexOf(Character.toLowerCase(letter)));
    if (rank < 0) {
      return rareCost.of(letter);
    }
    return writing == Writing.LATIN ? 4 + 0.2 * rank : 4.5;
  }

  /** Each string lists a language's letters outside ASCII, the most frequent first. */
  private static List<Language> latin(String... letters) {
    return Stream.of(letters)
        .map(each -> new Language(Writing.LATIN, each, letter -> FOREIGN_LETTER - 2))
        .toList();
  }

  /** Reads the counted costs of some languages: a letter and its cost in tenths, and so on. */
  private static List<Language> alphabets(String... codes) {
    List<Map<Character, Double>> tables = new ArrayList<>();
    Set<Character> script = new HashSet<>();
    for (String line : COUNTED.split("\\R", -1)) {
      String[] cells = line.split("[\t ]", -1);
      if (List.of(codes).contains(cells[0])) {
        Map<Character, Double> costs = new HashMap<>();
        for (int i = 1; i < cells.length; i++) {
          costs.put(cells[i].charAt(0), Integer.parseInt(cells[i].substring(1)) / 10.0);
        }
        tables.add(costs);
        script.addAll(costs.keySet());
      }
    }
    List<Language> languages = new ArrayList<>();
    for (Map<Character, Double> costs : tables) {
      script.forEach(letter -> costs.putIfAbsent(letter, NEIGHBOURS_LETTER));
      languages.add(
          new Language(
              Writing.OTHER_ALPHABET,
              "",
              letter -> costs.getOrDefault(Character.toLowerCase(letter), FOREIGN_LETTER)));
    }
    return languages;
  }

  private static String counted() {
    try (InputStream in = Language.class.getResourceAsStream("letters.tsv")) {
      return new String(requireNonNull(in, "letters.tsv").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each national standard puts its everyday characters in one range of two-byte codes. */
  private static Language eastAsian(
      String standard, int first, int last, double everydayCost, String frequent) {
    BitSet everyday = new BitSet();
    if (Charset.isSupported(standard)) {
      ByteBuffer codes = ByteBuffer.allocate(3 * (last - first + 1));
      for (int code = first; code <= last; code++) {
        codes.putShort((short) code).put((byte) '\n');
      }
      Charset.forName(standard).decode(codes.flip()).chars().forEach(everyday::set);
    }
    boolean usesKana = standard.equals("Shift_JIS");
    return new Language(
        Writing.EAST_ASIAN,
        frequent,
        letter -> {
          if (usesKana && letter >= 'ぁ' && letter <= 'ー') {
            return 5.5;
          }
          if (usesKana && letter >= 'ｦ' && letter <= 'ﾟ') {
            return 6.5;
          }
          return letter >= '々' && everyday.get(letter) ? everydayCost : RARE_IDEOGRAPH;
        });
  }
}
