package org.cookbook4j.text.layout;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.BitSet;
import org.cookbook4j.text.unicode.Glyphs;
import org.cookbook4j.text.unicode.Letters;
import org.cookbook4j.text.unicode.Texts;

/**
 * Where Unicode's line breaking (UAX 14) overrules spaces: in scripts that are written without
 * them, and at the characters that exist to allow a break. Elsewhere lines break as in Python,
 * which keeps {@code and/or} whole.
 */
final class UnicodeBreaks {

  /** The first script with no spaces is Thai. */
  private static final int FIRST_SPACELESS = 0x0E00;

  /** Glyphs before which a line may end, although no space is there. */
  final BitSet extra = new BitSet();

  /** Spaces at which no line may end, as after an opening bracket. */
  final BitSet glued = new BitSet();

  /** Takes the text and where each of its {@code size} glyphs starts. */
  UnicodeBreaks(String text, int[] offsets, int size) {
    StringBuilder visible = new StringBuilder(text.length());
    int[] starts = new int[size];
    for (int glyph = 0; glyph < size; glyph++) {
      starts[glyph] = visible.length();
      if (text.charAt(offsets[glyph]) != Glyphs.ESCAPE) {
        visible.append(text, offsets[glyph], offsets[glyph + 1]);
      }
    }
    BreakIterator icu = BreakIterator.getLineInstance(ULocale.ROOT);
    icu.setText(visible.toString());
    int boundary = 0;
    int last = -1;
    for (int glyph = 0; glyph < size; glyph++) {
      int base = text.codePointAt(offsets[glyph]);
      if (base == ' ' || base == Glyphs.ESCAPE) {
        continue;
      }
      while (boundary < starts[glyph]) {
        boundary = icu.next();
      }
      int before = last < 0 ? ' ' : text.codePointAt(offsets[last]);
      if (last >= 0 && (invitesBreak(before) || isSpaceless(before) || isSpaceless(base))) {
        boolean hasSpace = visible.charAt(starts[glyph] - 1) == ' ';
        if (!hasSpace && boundary == starts[glyph]) {
          extra.set(last + 1);
        } else if (hasSpace
            && boundary != starts[glyph]
            && isSpaceless(before) == isSpaceless(base)) {
          glued.set(last + 1, glyph);
        }
      }
      last = glyph;
    }
  }

  /** Tells, with no data of ICU's, whether the text may need these rules. */
  static boolean mayApplyTo(String text) {
    return text.chars()
        .anyMatch(
            c -> c == Texts.SOFT_HYPHEN || (c >= FIRST_SPACELESS && !Letters.isDashOrQuote(c)));
  }

  private static boolean invitesBreak(int c) {
    if (c < FIRST_SPACELESS || Letters.isDashOrQuote(c)) {
      return c == Texts.SOFT_HYPHEN;
    }
    int type = UCharacter.getIntPropertyValue(c, UProperty.LINE_BREAK);
    return type == UCharacter.LineBreak.ZWSPACE || type == UCharacter.LineBreak.BREAK_AFTER;
  }

  /** Korean and emoji are wide too, but stand between spaces as words do. */
  private static boolean isSpaceless(int c) {
    if (c < FIRST_SPACELESS) {
      return false;
    }
    return switch (UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH)) {
      case UCharacter.EastAsianWidth.WIDE,
          UCharacter.EastAsianWidth.FULLWIDTH,
          UCharacter.EastAsianWidth.HALFWIDTH ->
          UScript.getScript(c) != UScript.HANGUL
              && !UCharacter.hasBinaryProperty(c, UProperty.EMOJI_PRESENTATION);
      default -> {
        int type = UCharacter.getIntPropertyValue(c, UProperty.LINE_BREAK);
        yield type == UCharacter.LineBreak.COMPLEX_CONTEXT || type == UCharacter.LineBreak.AKSARA;
      }
    };
  }
}
