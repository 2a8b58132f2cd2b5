package org.cookbook4j.timemoney.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** Reads a {@code .words} file. The head of {@code any.words} explains the notation. */
final class WordFile {
  /** A word, and how many bars stand before it. */
  private record Word(String text, int step) {}

  private WordFile() {}

  /** Adds the words of a file, if there is one of this name. */
  static void addTo(Vocabulary words, String name) {
    try (InputStream in = WordFile.class.getResourceAsStream(name + ".words")) {
      String text = in == null ? "" : new String(in.readAllBytes(), UTF_8);
      for (String line :
          text.replace("\r", "").replace("\n  |", "|").replace("\n  ", " ").split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("//")) {
          addLine(words, line);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tells whether a language has a file of all its relative phrases, and so needs no ICU4J. */
  static boolean isComplete(String language) {
    return List.of("de", "en", "es", "fr", "zh").contains(language);
  }

  private static void addLine(Vocabulary words, String line) {
    int equals = line.indexOf(" = ");
    if (equals >= 0) {
      List<Word> english = expand(line.substring(equals + 3));
      for (Word phrase : expand(line.substring(0, equals))) {
        words.translate(phrase.text.strip(), english.get(phrase.step).text);
      }
      return;
    }
    int colon = line.indexOf(": ");
    String[] head = line.substring(0, colon).split(" ", 2);
    List<Word> listed = expand(line.substring(colon + 2));
    listed.removeIf(word -> word.text.isBlank());
    for (String name : head[0].split("\\+", -1)) {
      Kind kind = Kind.valueOf(name);
      int first = head.length == 1 || line.startsWith("ZONE") ? 0 : Integer.parseInt(head[1]);
      for (Word word : listed) {
        words.define(kind, first + word.step, word.text.strip());
        if (kind == Kind.ZONE) {
          words.term(word.text.strip()).zone = zone(head[1]);
        }
      }
    }
  }

  private static ZoneName zone(String name) {
    if (name.contains("/")) {
      return new ZoneName.Region(name);
    }
    return name.contains(" or ")
        ? new ZoneName.Ambiguous(name)
        : new ZoneName.Exact(ZoneOffset.of(name));
  }

  /** Spells out a list, in which each pair of braces holds a list of its own. */
  private static List<Word> expand(String list) {
    List<Word> all = new ArrayList<>();
    List<Word> stems = List.of(new Word("", 0));
    int step = 0;
    int from = 0;
    for (int at = 0; at <= list.length(); at++) {
      char c = at < list.length() ? list.charAt(at) : ',';
      if (c == ',' || c == '|') {
        all.addAll(join(stems, List.of(new Word(list.substring(from, at), step))));
        stems = List.of(new Word("", 0));
        step += c == '|' ? 1 : 0;
        from = at + 1;
      } else if (c == '{') {
        int close = list.indexOf('}', at);
        stems = join(stems, List.of(new Word(list.substring(from, at), 0)));
        stems = join(stems, expand(list.substring(at + 1, close)));
        from = close + 1;
        at = close;
      }
    }
    return all;
  }

  private static List<Word> join(List<Word> stems, List<Word> endings) {
    List<Word> joined = new ArrayList<>();
    for (Word stem : stems) {
      for (Word ending : endings) {
        joined.add(new Word(stem.text + ending.text, stem.step + ending.step));
      }
    }
    return joined;
  }
}
