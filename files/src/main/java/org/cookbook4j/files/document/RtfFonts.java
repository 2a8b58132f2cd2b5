package org.cookbook4j.files.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.files.charset.Labels;

/** The font table of an RTF file, which says in which code page each run of bytes is. */
final class RtfFonts {
  /** Windows's numbers for character sets, and their code pages. */
  private static final Map<Integer, Integer> CODE_PAGES =
      Map.ofEntries(
          Map.entry(0, 1252),
          Map.entry(77, 10_000),
          Map.entry(78, 932),
          Map.entry(79, 949),
          Map.entry(80, 936),
          Map.entry(81, 950),
          Map.entry(85, 10_006),
          Map.entry(88, 10_029),
          Map.entry(89, 10_007),
          Map.entry(128, 932),
          Map.entry(129, 949),
          Map.entry(130, 1361),
          Map.entry(134, 936),
          Map.entry(136, 950),
          Map.entry(161, 1253),
          Map.entry(162, 1254),
          Map.entry(163, 1258),
          Map.entry(177, 1255),
          Map.entry(178, 1256),
          Map.entry(186, 1257),
          Map.entry(204, 1251),
          Map.entry(222, 874),
          Map.entry(238, 1250),
          Map.entry(254, 437),
          Map.entry(255, 850));

  private static final int WESTERN = 1252;
  private static final int UTF_8 = 65_001;
  private static final int LONGEST_NAME = 64;

  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, Integer> codePages = new HashMap<>();
  private int documentCodePage = WESTERN;
  private int defined;

  /** Takes a control word of the file's head or of the table, and ignores any other. */
  void define(String word, int value) {
    switch (word) {
      case "mac" -> documentCodePage = 10_000;
      case "pc" -> documentCodePage = 437;
      case "pca" -> documentCodePage = 850;
      case "ansicpg" -> documentCodePage = value > 0 && value != 1200 ? value : documentCodePage;
      case "f" -> defined = value;
      case "fcharset" -> codePages.putIfAbsent(defined, CODE_PAGES.getOrDefault(value, 0));
      case "cpg" -> codePages.put(defined, value);
      default -> {}
    }
  }

  void addToName(char c) {
    String name = names.getOrDefault(defined, "");
    names.put(defined, c == ';' || name.length() > LONGEST_NAME ? name : name + c);
  }

  String nameOf(int font) {
    return names.getOrDefault(font, "");
  }

  /**
   * Decodes by the font's character set. Simple writers call every font Western and mean the
   * document's code page, so a Western font decides only if it was {@code chosen} for these bytes.
   */
  String decode(byte[] bytes, int font, boolean chosen) throws IOException {
    if (SymbolFonts.isSymbolic(nameOf(font))) {
      return SymbolFonts.map(new String(bytes, ISO_8859_1), nameOf(font));
    }
    int own = codePages.getOrDefault(font, 0);
    boolean decides = own == WESTERN ? chosen && documentCodePage != UTF_8 : own > 0;
    return new String(bytes, Labels.ofCodePage(decides ? own : documentCodePage));
  }
}
