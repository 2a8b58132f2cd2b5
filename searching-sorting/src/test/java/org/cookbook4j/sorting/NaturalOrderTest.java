package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.SerializableTester;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NaturalOrderTest {
  private static final NaturalOrder STANDARD = NaturalOrder.standard();
  private static final List<String> PIECES =
      List.of(
          "0",
          "00",
          "1",
          "7",
          "10",
          "٧",
          "9".repeat(254),
          "-",
          "+",
          "~",
          ".",
          ".",
          "/",
          "a",
          "A",
          "é",
          "É",
          "Û",
          " ",
          "\0",
          "\uffff",
          "😀",
          "\ud83d",
          "𐐀",
          "𐐨",
          "shared-prefix");

  static Stream<CaseTable.Row> table() {
    return CaseTable.rows("natural-sort");
  }

  @ParameterizedTest
  @MethodSource
  void table(CaseTable.Row row) {
    assertThat(STANDARD.sorted(row.list("items"))).isEqualTo(row.list("sorted"));
    assertThat(row.list("items").stream().sorted(STANDARD)).isEqualTo(row.list("sorted"));
  }

  private static void assertOrder(NaturalOrder order, String... expected) {
    List<String> items = new ArrayList<>(List.of(expected));
    for (int direction = 0; direction < 2; direction++) {
      assertThat(order.sorted(items)).containsExactly(expected);
      assertThat(items.stream().sorted(order)).containsExactly(expected);
      Collections.reverse(items);
    }
  }

  @Test
  void ordersNumbersOfAnyLengthAndBreaksTiesOneWay() {
    assertOrder(STANDARD, "", "07", "7", "٧", "7a", "07b", "\uffff", "😀");
    assertOrder(STANDARD, "log.11.14", "log.12.0", "n2", "n9999999999", "n" + "1".repeat(300));
    assertThat(STANDARD.sorted(List.of())).isEmpty();
  }

  @Test
  void optionsChangeHowTextIsRead() {
    assertOrder(STANDARD.ignoringCase(), "A2", "a2", "a10", "B1");
    assertOrder(STANDARD.signed(), "t-10", "t-2", "t0", "t+1", "t2", "t-");
    assertOrder(
        STANDARD.signed().decimal(),
        "-1.5",
        "-1.25",
        "-1",
        "1",
        "1.0",
        "1.",
        "1.05",
        "1.5",
        "1.50");
    assertOrder(STANDARD.paths(), "a", "a/z", "a.txt", "a2/x", "a (1).txt", "a b/c");
    assertThat(SerializableTester.reserialize(STANDARD.paths()))
        .isEqualTo(STANDARD.paths())
        .isNotEqualTo(STANDARD);
  }

  /** Each order is that of sort -V in GNU coreutils 9.1. */
  @Test
  void versionsComeBeforeTheirParts() {
    NaturalOrder versions = STANDARD.versions();
    assertOrder(
        versions, "3 Setup.md", "3.1 Linux.md", "3.1.1 Debian.md", "3.10 Mac.md", "10 End.md");
    assertOrder(
        versions, "lib-2.0~rc1.tar.gz", "lib-2.0.tar.gz", "lib-2.0.zip", "lib-2.0.1.tar.gz");
    assertOrder(versions, "", ".", "..", ".git", ".2", "1", "B", "a", "ab", "a-b", "aé");
    assertOrder(versions, "a0.txt", "a.txt", "a2.txt", "a (1).txt", "a.", "a..txt");
    assertOrder(versions.ignoringCase(), "a-1.2.jar", "A-1.2.1.jar", "B.jar");
  }

  private static List<String> randomStrings(int count, Random random) {
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(6), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }

  @Test
  void underEveryOptionTheOrderIsTotalAndBothWaysOfSortingAgree() {
    for (int options = 0; options < 32; options++) {
      NaturalOrder order = (options & 1) == 0 ? STANDARD : STANDARD.ignoringCase();
      order = (options & 2) == 0 ? order : order.signed();
      order = (options & 4) == 0 ? order : order.decimal();
      order = (options & 8) == 0 ? order : order.paths();
      order = (options & 16) == 0 ? order : order.versions();
      List<String> items = randomStrings(3000, new Random(options));
      List<String> sorted = order.sorted(items);
      assertThat(sorted).isEqualTo(items.stream().sorted(order).toList());
      // An order that agrees with positions in a list on every pair obeys all the laws.
      List<String> some = sorted.stream().distinct().skip(options * 50).limit(120).toList();
      for (int i = 0; i < some.size(); i++) {
        for (int j = 0; j < some.size(); j++) {
          assertThat(Integer.signum(order.compare(some.get(i), new StringBuilder(some.get(j)))))
              .isEqualTo(Integer.compare(i, j));
        }
      }
    }
  }

  @Test
  void agreesWithSplittingIntoTextAndBigIntegers() {
    List<String> sorted = STANDARD.sorted(randomStrings(3000, new Random(99)));
    for (int i = 1; i < sorted.size(); i++) {
      assertThat(naiveCompare(sorted.get(i - 1), sorted.get(i))).isNotPositive();
    }
  }

  private static int naiveCompare(String left, String right) {
    Pattern boundary = Pattern.compile("(?U)(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)");
    String[] a = boundary.split("x" + left);
    String[] b = boundary.split("x" + right);
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      int order =
          i % 2 == 1
              ? new BigInteger(a[i]).compareTo(new BigInteger(b[i]))
              : Arrays.compare(a[i].codePoints().toArray(), b[i].codePoints().toArray());
      if (order != 0) {
        return order;
      }
    }
    return a.length != b.length ? a.length - b.length : left.compareTo(right);
  }

  @Test
  void ordersWithTheSameOptionsAreEqual() {
    assertThat(NaturalOrder.standard().signed().paths())
        .isEqualTo(NaturalOrder.standard().paths().signed())
        .hasSameHashCodeAs(NaturalOrder.standard().paths().signed())
        .isNotEqualTo(NaturalOrder.standard());
  }
}
