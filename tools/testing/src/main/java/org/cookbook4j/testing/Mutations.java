package org.cookbook4j.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Feeds a parser damaged copies of valid input. */
public final class Mutations {
  private static final long SEED = 20_050_318;
  private static final List<String> NOISE =
      List.of(
          " ",
          "\t",
          "\n",
          "\r",
          "\0",
          "\\",
          "\"",
          "'",
          "-",
          "+",
          ".",
          ",",
          ":",
          ";",
          "/",
          "*",
          "%",
          "$",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "0",
          "9",
          "e",
          "é",
          "İ",
          "٣",
          "😀",
          "\ud800",
          "\u00a0",
          "2147483648",
          "99999999999999999999");

  private Mutations() {}

  /** Fails, showing the input, if {@code parser} throws anything but {@code documented}. */
  public static void assertThrowsOnly(
      Class<? extends Throwable> documented,
      int count,
      List<String> valid,
      Consumer<String> parser) {
    SplittableRandom random = new SplittableRandom(SEED);
    for (int i = 0; i < count; i++) {
      String input = mutate(valid, random);
      try {
        parser.accept(input);
      } catch (RuntimeException | StackOverflowError thrown) {
        if (!documented.isInstance(thrown)) {
          throw new AssertionError("undocumented failure on <" + input + ">", thrown);
        }
      }
    }
  }

  private static String mutate(List<String> valid, SplittableRandom random) {
    StringBuilder text = new StringBuilder(pick(valid, random));
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(4));
      switch (random.nextInt(5)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.replace(start, end, pick(NOISE, random));
        case 2 -> text.insert(start, text.substring(start, end).repeat(random.nextInt(1, 20)));
        case 3 -> text.insert(start, pick(valid, random));
        default -> text.setLength(start);
      }
    }
    return text.toString();
  }

  private static String pick(List<String> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }
}
