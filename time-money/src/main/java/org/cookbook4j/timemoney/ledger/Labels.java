package org.cookbook4j.timemoney.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the label in a cell. A word counts in full only if the cell says nothing else. */
final class Labels {
  /** Reports stress a word by spacing it out, as in T O T A L. */
  private static final Pattern SPACED_LETTERS = Pattern.compile("\\p{L}(?: \\p{L})++");

  /** A name has a capital in its later words too, and a phrase has none. */
  private static final Pattern PHRASE = Pattern.compile("\\P{L}*\\p{Lu}\\p{Ll}[^\\p{Lu}]*");

  private static final int MOST_CACHED = 4_096;

  private final Map<String, Label> cache = new HashMap<>();

  Label of(CharSequence cell) {
    if (!LabelFilter.mayBeLabel(cell)) {
      return Label.NONE;
    }
    if (cache.size() == MOST_CACHED) {
      cache.clear();
    }
    return cache.computeIfAbsent(cell.toString(), Labels::read);
  }

  /** Reads a cell below a group's rows, where "East Total" is that group's name and a label. */
  Label below(String group, CharSequence cell) {
    Label label = of(cell);
    if (label == Label.NONE
        || label.weight > Label.HINT.weight
        || !cell.toString().contains(group)) {
      return label;
    }
    String text = " " + Cells.strip(cell).replace(':', ' ') + " ";
    Label rest = of(text.replace(" " + group + " ", " "));
    return rest.isTotal() || rest == Label.HINT ? rest : label;
  }

  private static Label read(String cell) {
    String folded = Vocabulary.fold(cell);
    String text = SPACED_LETTERS.matcher(folded).matches() ? folded.replace(" ", "") : folded;
    List<String> words = List.of(text.split(" ", -1));
    List<String> said = without(Vocabulary.FILLERS, words);
    List<String> core = without(Vocabulary.THINGS, said);
    if (core.size() == 1 && said.size() > 1 && Vocabulary.ALL.contains(core.get(0))) {
      return Label.TOTAL;
    }
    Label whole = phrase(words).orStronger(phrase(core)).orStronger(ending(text));
    if (whole != Label.NONE) {
      return whole;
    }
    List<String> rest = without(Vocabulary.KINDS_OF_BALANCE, said);
    return phrase(rest).isBalance() ? Label.SURE_BALANCE : inName(cell, words);
  }

  private static Label inName(String cell, List<String> words) {
    Label label = atEitherEnd(words);
    if (label.isBalance()) {
      return label.isSure() ? Label.BALANCE : Label.BALANCE_IN_NAME;
    }
    if (label.isSure() || (label.isTotal() && PHRASE.matcher(cell).matches())) {
      return Label.HINT;
    }
    return label.isTotal() ? Label.TOTAL_IN_NAME : label == Label.NONE ? label : Label.HINT_IN_NAME;
  }

  private static Label atEitherEnd(List<String> words) {
    int size = words.size();
    Label label = Label.NONE;
    for (int length = 1; length <= Math.min(2, size); length++) {
      label = label.orStronger(phrase(words.subList(0, length)));
      label = label.orStronger(phrase(words.subList(size - length, size)));
    }
    return label;
  }

  private static Label phrase(List<String> words) {
    return Vocabulary.PHRASES.getOrDefault(String.join(" ", words), Label.NONE);
  }

  private static Label ending(String text) {
    Label label = Label.NONE;
    for (int from = 0; from < text.length(); from++) {
      label = label.orStronger(Vocabulary.ENDINGS.getOrDefault(text.substring(from), label));
    }
    return label;
  }

  private static List<String> without(Set<String> unwanted, List<String> words) {
    return words.stream().filter(word -> !unwanted.contains(word)).toList();
  }
}
