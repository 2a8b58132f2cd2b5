package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.collections4.map.CaseInsensitiveMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.cookbook4j.iterators.Windows;
import org.cookbook4j.iterators.Zip;
import org.cookbook4j.shortcuts.OrderedMaps;
import org.cookbook4j.text.Affixes;
import org.cookbook4j.text.CaselessMap;
import org.cookbook4j.text.CharSet;
import org.cookbook4j.text.CloseMatches;
import org.cookbook4j.text.EditDistance;
import org.cookbook4j.text.Replacer;
import org.cookbook4j.text.Translator;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** The text chapter's rows on finding, replacing and comparing. */
final class MatchingWorkloads extends Workloads {
  private static final String PUNCTUATION = " .,;:()\"";

  @Row(work = "Strip punctuation from 2,000 lines", peer = "Guava `CharMatcher.trimFrom`")
  Race strip() {
    return each(
        lines(),
        CharSet.of(PUNCTUATION)::strip,
        CharMatcher.anyOf(PUNCTUATION).precomputed()::trimFrom);
  }

  @Row(work = "Look for a digit in 2,000 lines", peer = "Guava `CharMatcher.matchesAnyOf`")
  Race anyIn() {
    return each(
        lines(), CharSet.range('0', '9')::anyIn, CharMatcher.inRange('0', '9')::matchesAnyOf);
  }

  @Row(work = "Remove punctuation from 2,000 lines", peer = "Guava `CharMatcher.removeFrom`")
  Race remove() {
    return each(
        lines(),
        CharSet.of(PUNCTUATION)::remove,
        CharMatcher.anyOf(PUNCTUATION).precomputed()::removeFrom);
  }

  @Row(work = "Translate 26 letters in prose", peer = "Commons Lang `replaceChars`")
  Race translate() {
    String from = "abcdefghijklmnopqrstuvwxyz";
    String to = from.substring(13) + from.substring(0, 13);
    return each(
        List.of(prose()),
        Translator.of(from, to)::apply,
        text -> StringUtils.replaceChars(text, from, to));
  }

  @Row(work = "Test 5,000 paths for five endings", peer = "Commons Lang `endsWithAny`")
  Race endings() {
    String[] endings = {".gz", ".txt", ".html", ".so", ".png"};
    Affixes affixes = Affixes.of(endings);
    return each(
        paths(),
        path -> affixes.suffixOf(path).isPresent(),
        path -> org.apache.commons.lang3.Strings.CS.endsWithAny(path, endings));
  }

  @Row(work = "Count 10,000 words in a `CaselessMap`", peer = "Spring `LinkedCaseInsensitiveMap`")
  Race caselessFill() {
    List<String> words = words();
    BiConsumer<Map<String, Integer>, String> count =
        (map, word) -> map.put(word, map.getOrDefault(word, 0) + 1);
    return Race.of(
        () -> filled(CaselessMap.create(), words, count),
        () -> filled(new LinkedCaseInsensitiveMap<>(Locale.ROOT), words, count));
  }

  @Row(work = "Look up 10,000 words in a `CaselessMap`", peer = "Commons `CaseInsensitiveMap`")
  Race caselessGet() {
    Map<String, Integer> lengths = Maps.toMap(Debian.lowerCaseWords(), String::length);
    return each(words(), CaselessMap.of(lengths)::get, new CaseInsensitiveMap<>(lengths)::get);
  }

  @Row(work = "Replace three words in 2,000 lines", peer = "Commons Lang `replaceEach`")
  Race replaceFew() {
    String[] from = {"License", "copy", "work"};
    String[] to = {"Licence", "duplicate", "piece"};
    return each(
        lines(),
        Replacer.of(OrderedMaps.zip(List.of(from), List.of(to)))::apply,
        line -> StringUtils.replaceEach(line, from, to));
  }

  @Row(work = "Replace 500 words in prose", peer = "aho-corasick-double-array-trie")
  Race replaceMany() {
    List<String> words =
        new ArrayList<>(
            Debian.WORDS.stream().filter(word -> word.length() > 3).distinct().toList());
    Collections.shuffle(words, new Random(1));
    Map<String, String> pairs = new TreeMap<>();
    words.subList(0, 500).forEach(word -> pairs.put(word, word.toUpperCase(Locale.ROOT) + "!"));
    AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(pairs);
    return each(List.of(prose()), Replacer.of(pairs)::apply, text -> replaced(text, trie));
  }

  /** The peer reports every match by its end, so its hits are nearly in order already. */
  private static String replaced(String text, AhoCorasickDoubleArrayTrie<String> trie) {
    List<AhoCorasickDoubleArrayTrie.Hit<String>> hits = trie.parseText(text);
    hits.sort((a, b) -> a.begin != b.begin ? a.begin - b.begin : b.end - a.end);
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (AhoCorasickDoubleArrayTrie.Hit<String> hit : hits) {
      if (hit.begin >= copied) {
        out.append(text, copied, hit.begin).append(hit.value);
        copied = hit.end;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  @Row(work = "Edit distance of 5,000 pairs of words", peer = "Commons Text")
  Race editWords() {
    return editDistances(keys());
  }

  @Row(work = "Edit distance of 10 pairs of 1,000 characters", peer = "Commons Text")
  Race editPassages() {
    return editDistances(
        IntStream.rangeClosed(0, 10)
            .mapToObj(i -> Debian.PROSE.substring(i * 9_000, i * 9_000 + scaled(1_000)))
            .toList());
  }

  private static Race editDistances(List<String> texts) {
    return each(
        Windows.sliding(texts.stream(), 2).toList(),
        pair -> EditDistance.levenshtein(pair.get(0), pair.get(1)),
        pair -> LevenshteinDistance.getDefaultInstance().apply(pair.get(0), pair.get(1)));
  }

  /** The two rank differently, so the check is only that each suggests a word within two edits. */
  @Row(work = "20 suggestions from 50,000 words", peer = "a scan with Commons Text")
  Race suggest() {
    List<String> words = Debian.dictionary();
    CloseMatches matches = CloseMatches.among(words);
    List<String> typos =
        words.stream()
            .filter(word -> word.length() > 4)
            .limit(scaled(20))
            .map(this::mistyped)
            .toList();
    return each(typos, typo -> matches.best(typo, 1).get(0), typo -> nearest(typo, words))
        .eachPassing(
            found ->
                Zip.strict(typos, (List<?>) found, (a, b) -> EditDistance.countingSwaps(a, "" + b))
                    .allMatch(edits -> edits <= 2));
  }

  private String mistyped(String word) {
    int at = random.nextInt(1, word.length() - 1);
    String slip =
        switch (random.nextInt(3)) {
          case 0 -> word.substring(at + 1, at + 2);
          case 1 -> "" + word.charAt(at + 1) + word.charAt(at);
          default -> "x" + word.charAt(at + 1);
        };
    return word.substring(0, at) + slip + word.substring(at + 2);
  }

  /** The queries have a typo and their words in order, so that the peer can find them too. */
  @Row(work = "20 firms in 100,000 names", peer = "a scan with Commons Text")
  Race matchNames() {
    List<String> words = Debian.dictionary();
    List<String> endings = List.of("ltd", "inc", "services ltd", "group plc");
    List<String> names = some(100_000, () -> any(words) + " " + any(words) + " " + any(endings));
    CloseMatches matches = CloseMatches.ofNames(names);
    return each(
        names.stream().limit(20).map(name -> name.substring(0, 2) + name.substring(1)).toList(),
        query -> matches.best(query, 1).get(0),
        query -> nearest(query, names));
  }

  /** The threshold falls with each better word, which is the peer's quickest use. */
  static String nearest(String typo, List<String> words) {
    String best = "";
    LevenshteinDistance closer = new LevenshteinDistance(typo.length());
    for (String word : words) {
      int distance = closer.apply(typo, word);
      if (distance >= 0) {
        best = word;
        closer = new LevenshteinDistance(Math.max(0, distance - 1));
      }
    }
    return best;
  }
}
