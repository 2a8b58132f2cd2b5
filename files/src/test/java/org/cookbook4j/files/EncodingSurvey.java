package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import com.ibm.icu.text.CharsetMatch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Measures charset detection on translated text, and counts the letters that it rests on. It reads
 * a folder with a sub-folder for each language, such as /usr/share/locale or /usr/share/man.
 * docs/encodings.md gives the commands.
 */
final class EncodingSurvey {
  private static final String CHARSETS =
      """
      de windows-1252 IBM850 x-MacRoman|fr windows-1252 IBM850 x-MacRoman|es windows-1252\
      |pt_BR windows-1252|it windows-1252|sv windows-1252|da windows-1252|fi windows-1252\
      |pl windows-1250 ISO-8859-2 IBM852|cs windows-1250 ISO-8859-2|hu windows-1250|hr windows-1250\
      |tr windows-1254|lt windows-1257|ru windows-1251 KOI8-R IBM866 ISO-8859-5\
      |uk windows-1251 KOI8-U|bg windows-1251|sr windows-1251|be windows-1251\
      |el windows-1253 ISO-8859-7|he windows-1255|ar windows-1256|fa windows-1256|th x-windows-874\
      |ja Shift_JIS EUC-JP|zh_CN GB18030|zh_TW Big5|ko EUC-KR""";
  private static final List<String> ALPHABETS =
      List.of("ru", "uk", "bg", "sr", "be", "el", "he", "ar", "fa", "th");
  private static final int[] LENGTHS = {40, 200, 2000};
  private static final int SAMPLES = 40;

  private EncodingSurvey() {}

  /** Takes "score" or "count", and the folder. */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[1]);
    if (args[0].equals("count")) {
      for (String language : ALPHABETS) {
        System.out.println(language + "\t" + letterCosts(lines(root.resolve(language))));
      }
      return;
    }
    Map<String, int[]> tallies = new TreeMap<>();
    for (String row : CHARSETS.split("\\|")) {
      List<String> cells = List.of(row.split(" "));
      List<String> lines = lines(root.resolve(cells.get(0)));
      for (String charset : cells.subList(1, cells.size())) {
        score(lines, cells.get(0), Charset.forName(charset), tallies);
      }
    }
    System.out.println("chars\tsamples\tours\tICU\tjuniversalchardet");
    tallies.forEach(
        (kind, n) ->
            System.out.printf(
                Locale.ROOT,
                "%s\t%d\t%.1f\t%.1f\t%.1f%n",
                kind,
                n[0],
                100.0 * n[1] / n[0],
                100.0 * n[2] / n[0],
                100.0 * n[3] / n[0]));
  }

  private static void score(
      List<String> all, String language, Charset charset, Map<String, int[]> tallies) {
    CharsetEncoder encoder = charset.newEncoder();
    List<String> lines = all.stream().filter(encoder::canEncode).toList();
    Random random = new Random(1);
    for (int i = 0; lines.size() > 200 && i < SAMPLES * LENGTHS.length; i++) {
      int length = LENGTHS[i % LENGTHS.length];
      StringBuilder text = new StringBuilder();
      for (int at = random.nextInt(lines.size()); text.length() < length; at++) {
        text.append(lines.get(at % lines.size())).append('\n');
      }
      String sample = text.substring(0, length);
      String capitals = sample.toUpperCase(Locale.forLanguageTag(language));
      String kind = String.format(Locale.ROOT, "%4d", length);
      tally(sample, charset, tallies, kind);
      if (!language.matches("he|ar|fa|th|ja|zh.*|ko") && encoder.canEncode(capitals)) {
        tally(capitals, charset, tallies, kind + " capitals");
      }
    }
  }

  private static void tally(String text, Charset charset, Map<String, int[]> tallies, String kind) {
    byte[] bytes = text.getBytes(charset);
    if (text.chars().allMatch(c -> c < 0x80)) {
      return;
    }
    String ours;
    try {
      ours = TextFiles.read(new ByteArrayInputStream(bytes));
    } catch (IOException refused) {
      ours = "";
    }
    CharsetMatch icu = new com.ibm.icu.text.CharsetDetector().setText(bytes).detect();
    UniversalDetector mozilla = new UniversalDetector();
    mozilla.handleData(bytes);
    mozilla.dataEnd();
    int[] tally = tallies.computeIfAbsent(kind, unused -> new int[4]);
    tally[0]++;
    tally[1] += ours.equals(text) ? 1 : 0;
    tally[2] += icu != null && text.equals(decode(bytes, icu.getName())) ? 1 : 0;
    tally[3] += text.equals(decode(bytes, mozilla.getDetectedCharset())) ? 1 : 0;
    if (!ours.equals(text)) {
      System.err.println(kind + "\t" + charset + "\t" + quote(text) + "\t" + quote(ours));
    }
  }

  /** A detector that names nothing gets Windows-1252, as its users would fall back on that. */
  private static String decode(byte[] bytes, String name) {
    return new String(
        bytes, Charset.forName(name != null && Charset.isSupported(name) ? name : "windows-1252"));
  }

  /** Gives each letter with minus the log of its share, in tenths, the commonest first. */
  private static String letterCosts(List<String> lines) {
    Map<Character, Integer> counts = new TreeMap<>();
    int total = 0;
    // Windows-1256 writes the Persian yeh as the Arabic one.
    for (char c : String.join("", lines).toLowerCase(Locale.ROOT).replace('ی', 'ي').toCharArray()) {
      if (c >= 0x370
          && (Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK)) {
        counts.merge(c, 1, Integer::sum);
        total++;
      }
    }
    double all = total;
    return counts.entrySet().stream()
        .filter(letter -> letter.getValue() > all / 20_000)
        .sorted(Map.Entry.<Character, Integer>comparingByValue().reversed())
        .map(letter -> letter.getKey() + "" + Math.round(-10 * Math.log(letter.getValue() / all)))
        .collect(Collectors.joining(" "));
  }

  private static List<String> lines(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path file :
        Files.isDirectory(folder)
            ? FileWalker.standard().walk(folder).filter(Files::isRegularFile).toList()
            : List.<Path>of()) {
      // The ISO catalogues hold only names of places and languages.
      String name = file.getFileName().toString();
      String text =
          name.startsWith("iso")
              ? ""
              : name.endsWith(".mo") ? catalogue(file) : name.endsWith(".gz") ? manual(file) : "";
      text.lines()
          .map(String::strip)
          .filter(line -> line.length() > 3 && line.chars().noneMatch(c -> c < ' ' || c == 0xFFFD))
          .forEach(lines::add);
    }
    return lines;
  }

  /** Returns the translations in a GNU message catalogue, without its header. */
  private static String catalogue(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer data =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == (byte) 0xDE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < data.getInt(8); i++) {
      int entry = data.getInt(16) + 8 * i;
      text.append(new String(bytes, data.getInt(entry + 4), data.getInt(entry), UTF_8))
          .append('\n');
    }
    return text.toString().replace('\0', '\n');
  }

  /** Returns a manual page without its requests and changes of font. */
  private static String manual(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^[.'].*|\\\\f[BIRP]|\\\\&?", "");
    }
  }
}
