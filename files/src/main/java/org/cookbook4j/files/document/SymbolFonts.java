package org.cookbook4j.files.document;

import java.util.Locale;

/** Turns the codes of symbol fonts, which look like letters or private characters, into Unicode. */
final class SymbolFonts {
  private static final int PRIVATE_BASE = 0xF000;

  /** Adobe's Symbol encoding from 0x20 to 0x7E, and from 0xA0 to 0xFE. */
  private static final String LOW =
      " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
          + "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";

  private static final String HIGH =
      "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"
          + "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

  /** The Wingdings that Word's own corrections and forms insert, and what they are in Unicode. */
  private static final String WINGDINGS_CODES =
      "(*JLlnoq\u00A7\u00A8\u00D8\u00DF\u00E0\u00E1\u00E2\u00E7\u00E8\u00F3\u00FB\u00FC\u00FD\u00FE";

  private static final String WINGDINGS = "☎✉☺☹●■□❑▪☐➢←→↑↓←→⇔✗✓☒☑";

  private SymbolFonts() {}

  static boolean isSymbolic(String font) {
    String name = font.strip().toLowerCase(Locale.ROOT);
    return name.equals("symbol") || name.startsWith("wingdings") || name.equals("webdings");
  }

  /** Returns a text as a font shows it. */
  static String map(String text, String font) {
    if (!isSymbolic(font)) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      shown.append(map(text.charAt(i), font));
    }
    return shown.toString();
  }

  /** Returns one character of a font; a symbol with no known equal stays a private character. */
  static char map(char c, String font) {
    int code = c >= PRIVATE_BASE && c <= PRIVATE_BASE + 0xFF ? c - PRIVATE_BASE : c;
    if (code > 0xFF || !isSymbolic(font)) {
      return c;
    }
    if (code <= ' ') {
      return (char) code;
    }
    if (font.strip().equalsIgnoreCase("Symbol")) {
      String half = code < 0xA0 ? LOW : HIGH;
      int index = code - (code < 0xA0 ? ' ' : 0xA0);
      return index < half.length() ? half.charAt(index) : (char) (PRIVATE_BASE + code);
    }
    int index = font.strip().equalsIgnoreCase("Wingdings") ? WINGDINGS_CODES.indexOf(code) : -1;
    return index >= 0 ? WINGDINGS.charAt(index) : (char) (PRIVATE_BASE + code);
  }
}
