package org.cookbook4j.text.unicode;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.EastAsianWidth;
import com.ibm.icu.lang.UCharacter.HangulSyllableType;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;

/** The columns that one grapheme takes, after UAX #11 and, for emoji, UTS #51. */
final class GraphemeWidth {
  private static final int JOINER = 0x200D;
  private static final int KEYCAP = 0x20E3;
  private static final int EMOJI_STYLE = 0xFE0F;

  private GraphemeWidth() {}

  static int of(String text, int start, int end) {
    int base = text.codePointAt(start);
    int width = of(base);
    int previous = base;
    for (int index = start + Character.charCount(base); index < end; ) {
      int next = text.codePointAt(index);
      if (continuesEmoji(previous, next) && UCharacter.hasBinaryProperty(base, UProperty.EMOJI)) {
        return 2;
      }
      width += of(next);
      previous = next;
      index += Character.charCount(next);
    }
    return width;
  }

  private static boolean continuesEmoji(int previous, int next) {
    return next == EMOJI_STYLE
        || next == KEYCAP
        || UCharacter.hasBinaryProperty(next, UProperty.REGIONAL_INDICATOR)
        || (UCharacter.hasBinaryProperty(next, UProperty.EMOJI_MODIFIER)
            && UCharacter.hasBinaryProperty(previous, UProperty.EMOJI_MODIFIER_BASE))
        || (previous == JOINER
            && UCharacter.hasBinaryProperty(next, UProperty.EXTENDED_PICTOGRAPHIC));
  }

  private static int of(int codePoint) {
    if (takesNoRoom(codePoint)) {
      return 0;
    }
    int width = UCharacter.getIntPropertyValue(codePoint, UProperty.EAST_ASIAN_WIDTH);
    return width == EastAsianWidth.WIDE || width == EastAsianWidth.FULLWIDTH ? 2 : 1;
  }

  private static boolean takesNoRoom(int codePoint) {
    return switch (UCharacter.getType(codePoint)) {
      case UCharacterCategory.NON_SPACING_MARK,
          UCharacterCategory.ENCLOSING_MARK,
          UCharacterCategory.CONTROL,
          UCharacterCategory.LINE_SEPARATOR,
          UCharacterCategory.PARAGRAPH_SEPARATOR ->
          true;
      case UCharacterCategory.FORMAT ->
          codePoint != Texts.SOFT_HYPHEN
              && !UCharacter.hasBinaryProperty(codePoint, UProperty.PREPENDED_CONCATENATION_MARK);
      case UCharacterCategory.OTHER_LETTER -> completesHangulSyllable(codePoint);
      default -> false;
    };
  }

  private static boolean completesHangulSyllable(int codePoint) {
    int type = UCharacter.getIntPropertyValue(codePoint, UProperty.HANGUL_SYLLABLE_TYPE);
    return type == HangulSyllableType.VOWEL_JAMO || type == HangulSyllableType.TRAILING_JAMO;
  }
}
