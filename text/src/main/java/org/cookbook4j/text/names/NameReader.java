package org.cookbook4j.text.names;

import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.text.names.Word.Kind;
import org.cookbook4j.text.unicode.Texts;

/** Cuts a name that has lost its case and accents into words. */
final class NameReader {
  private static final String APOSTROPHES = "'`‘’ʼ";

  /** An acute accent is often typed for an apostrophe, and folding turns it into this. */
  private static final String FOLDED_ACUTE = " \u0301";

  private NameReader() {}

  /** A name of nothing but optional words, such as The Limited, needs them all. */
  static List<Word> wordsOf(String name) {
    List<String> pieces = piecesOf(name);
    List<Word> words = new ArrayList<>();
    int start = 0;
    while (start < pieces.size()) {
      int end = Lexicon.STANDARD.endOfWord(pieces, start);
      Word word = Lexicon.STANDARD.wordOf(pieces.subList(start, end));
      if (word.kind() == Kind.CLOSING_LEGAL_FORMS && (start == 0 || !closes(pieces, end))) {
        word = end - start == 1 ? word.asCommonWord() : Word.unlisted(pieces.get(start));
        end = start + 1;
      }
      words.add(word);
      start = end;
    }
    return words.stream().allMatch(Word::isOptional)
        ? words.stream().map(word -> Word.unlisted(word.meaning())).toList()
        : words;
  }

  /** Tells whether the name ends at {@code index}, or goes on with a legal form. */
  private static boolean closes(List<String> pieces, int index) {
    if (index == pieces.size()) {
      return true;
    }
    int end = Lexicon.STANDARD.endOfWord(pieces, index);
    return Lexicon.STANDARD.wordOf(pieces.subList(index, end)).isLegalForm();
  }

  /** Returns the runs of letters and digits. An ideograph stands alone, since no space marks it. */
  private static List<String> piecesOf(String name) {
    StringBuilder spaced = new StringBuilder();
    for (int c : name.replace(FOLDED_ACUTE, "'").codePoints().toArray()) {
      if (Character.isIdeographic(c)) {
        spaced.append(' ').appendCodePoint(c).append(' ');
      } else if (APOSTROPHES.indexOf(c) < 0) {
        spaced.appendCodePoint(Character.isLetterOrDigit(c) || Texts.isMark(c) ? c : ' ');
      }
    }
    List<String> pieces = Texts.words(spaced.toString());
    return pieces.isEmpty()
        ? Texts.words(name)
        : pieces.stream().flatMap(piece -> Lexicon.STANDARD.split(piece).stream()).toList();
  }
}
