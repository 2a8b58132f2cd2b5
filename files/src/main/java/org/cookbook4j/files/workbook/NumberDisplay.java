package org.cookbook4j.files.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Shows numbers in one of Excel's formats, as ECMA-376 part 1, 18.8.31 describes them, with the
 * decimal point and separators of US English. This class picks the section and the sign. POI hands
 * a code to {@code DecimalFormat}, which reads its literals and percent signs by other rules.
 */
final class NumberDisplay {
  /** A quoted text, a bracket, an escaped, padding or filling character, a word, or any other. */
  private static final Pattern PIECE =
      Pattern.compile("(?is)\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|general|standard|e[-+]|.");

  private static final Pattern CONDITION =
      Pattern.compile("\\[(<>|[<>]=?|=) *+([-+]?\\d*\\.?\\d{1,30}(?:[eE][-+]?\\d{1,3})?) *+]");

  /** A fourth section is for text. */
  private static final int MOST_SECTIONS = 3;

  private final List<Section> sections = new ArrayList<>();

  private record Section(@Nullable Condition condition, DigitPattern pattern) {}

  private record Condition(String operator, BigDecimal bound) {
    boolean holds(BigDecimal value) {
      int order = value.compareTo(bound);
      return operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }
  }

  NumberDisplay(String code) {
    List<List<String>> parts = split(code);
    for (int i = 0; i < parts.size(); i++) {
      Condition condition = writtenCondition(parts.get(i));
      // The last section takes whatever is left.
      if (condition == null && i < parts.size() - 1) {
        String operator = i == 1 ? "<" : parts.size() == 2 ? ">=" : ">";
        condition = new Condition(operator, BigDecimal.ZERO);
      }
      sections.add(new Section(condition, new DigitPattern(parts.get(i))));
    }
  }

  String of(BigDecimal value) {
    for (Section section : sections) {
      if (section.condition == null || section.condition.holds(value)) {
        BigDecimal size = value.abs();
        boolean needsMinus =
            value.signum() < 0 && !isForNegatives(section) && section.pattern.showsNonZero(size);
        return (needsMinus ? "-" : "") + section.pattern.of(size).strip();
      }
    }
    return value.toPlainString();
  }

  /** The section for all negative numbers shows their sign in its own way, such as by a colour. */
  private boolean isForNegatives(Section section) {
    Condition own = section.condition;
    if (own != null) {
      int bound = own.bound.signum();
      boolean takesOnlyNegatives = !own.operator.contains(">") && bound <= 0;
      return takesOnlyNegatives && (bound == 0 || section.pattern.hasOwnSign());
    }
    Condition first = sections.get(0).condition;
    return sections.size() == 2
        && first != null
        && first.operator.startsWith(">")
        && first.bound.signum() == 0;
  }

  /** Cuts a code at its semicolons, and returns the pieces of the sections for numbers. */
  private static List<List<String>> split(String code) {
    List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
      if (piece.group().equals(";")) {
        parts.add(new ArrayList<>());
      } else {
        parts.get(parts.size() - 1).add(piece.group());
      }
    }
    return parts.stream().limit(MOST_SECTIONS).filter(part -> !part.contains("@")).toList();
  }

  private static @Nullable Condition writtenCondition(List<String> pieces) {
    return pieces.stream()
        .map(CONDITION::matcher)
        .filter(Matcher::matches)
        .map(found -> new Condition(found.group(1), new BigDecimal(found.group(2))))
        .findFirst()
        .orElse(null);
  }
}
