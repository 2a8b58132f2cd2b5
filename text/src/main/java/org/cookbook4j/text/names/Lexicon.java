package org.cookbook4j.text.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.text.names.Word.Kind;

/** The legal forms, common words and synonyms of {@code names.words}. */
final class Lexicon {
  static final Lexicon STANDARD = new Lexicon(readLines());

  // Spellings are kept without their spaces.
  private final Map<String, Word> words = new HashMap<>();
  private final Set<String> phrases = new HashSet<>();
  private final Set<String> phraseStarts = new HashSet<>();
  private final List<String> endings = new ArrayList<>();

  private Lexicon(List<String> lines) {
    Kind kind = Kind.UNLISTED;
    for (String line : lines) {
      if (line.startsWith("[")) {
        String heading = line.substring(1, line.length() - 1);
        kind = Kind.valueOf(heading.replace(' ', '_').toUpperCase(Locale.ROOT));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        add(List.of(line.split(", ")), kind);
      }
    }
  }

  private static List<String> readLines() {
    try (InputStream in = requireNonNull(Lexicon.class.getResourceAsStream("names.words"))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(List<String> spellings, Kind kind) {
    String meaning = spellings.get(0).replace(" ", "");
    for (String spelling : spellings) {
      String text = spelling.replace(" ", "");
      Word word = new Word(text, meaning, kind);
      words.put(text, word);
      if (kind == Kind.ENDINGS) {
        endings.add(text);
      } else if (word.isLegalForm() || !text.equals(spelling)) {
        phrases.add(text);
        for (int end = 1; end < text.length(); end++) {
          phraseStarts.add(text.substring(0, end));
        }
      }
    }
  }

  /** Parts a word such as {@code hauptstrasse} from its ending, and leaves any other whole. */
  List<String> split(String piece) {
    for (String ending : endings) {
      if (piece.length() > ending.length() + 2 && piece.endsWith(ending)) {
        return List.of(piece.substring(0, piece.length() - ending.length()), ending);
      }
    }
    return List.of(piece);
  }

  Word wordOf(List<String> pieces) {
    String text = String.join("", pieces);
    Word listed = words.get(text);
    return listed == null ? Word.unlisted(text) : listed;
  }

  /** Returns the end of the longest run of pieces from {@code start} that spells one word. */
  int endOfWord(List<String> pieces, int start) {
    int longest = start + 1;
    String run = pieces.get(start);
    for (int next = start + 1; next < pieces.size() && phraseStarts.contains(run); next++) {
      run = run.concat(pieces.get(next));
      longest = phrases.contains(run) ? next + 1 : longest;
    }
    return longest;
  }
}
