package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cookbook4j.testing.Serialization.roundTrip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollationTest {
  private static void assertOrders(KeyOrder<String> order, List<String> words) {
    List<String> backwards = new ArrayList<>(words);
    Collections.reverse(backwards);
    assertThat(roundTrip(order).sorted(backwards)).isEqualTo(words);
    assertThat(backwards.stream().sorted(order)).isEqualTo(words);
    assertThat(order.reversed().sorted(words)).isEqualTo(backwards);
    assertThat(words.stream().sorted(order.reversed())).isEqualTo(backwards);
  }

  @ParameterizedTest
  @CsvSource({
    "en, Łódź|Madrid|Zagreb",
    "en, van Dyke|Vance",
    "en, арбуз|Берёза|вода",
    "sv, Vy|Wa|Åland|Öland",
    "cs, hrad|chata|idea"
  })
  void followsTheAlphabet(String language, String words) {
    assertOrders(KeyOrder.collating(Locale.forLanguageTag(language)), List.of(words.split("\\|")));
  }

  @Test
  void readsNumbersOnlyWhenAsked() {
    assertOrders(NaturalOrder.ofAlphabet(Locale.FRENCH), List.of("Été 9", "ete 10", "Zinc 1"));
    assertOrders(KeyOrder.collating(Locale.FRENCH), List.of("ete 10", "Été 9"));
  }

  static class WithoutIcu {
    public static void main(String[] arguments) {
      KeyOrder<String> order = KeyOrder.collating(Locale.US);
      System.out.println(
          order.sorted(List.of("van Dyke", "Vance")) + " " + (order.compare("a", "B") < 0));
      System.out.println(NameIndex.of(Locale.US).group(List.of("A b", "A a")));
      for (Runnable call :
          List.<Runnable>of(
              () -> NaturalOrder.ofAlphabet(Locale.US), () -> KeyOrder.collating(Locale.GERMAN))) {
        try {
          call.run();
        } catch (IllegalStateException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }
  }

  @Test
  void aSmallRuntimeWithoutIcuUsesTheJdksRulesOrSaysWhatItLacks() throws Exception {
    ChildJvm.Result result =
        ChildJvm.of(WithoutIcu.class)
            .keepingOnClassPath(entry -> !entry.contains("icu4j"))
            .withFlags("--limit-modules", "java.se")
            .run();
    assertThat(result.out())
        .contains("[Vance, van Dyke] true", "{A=[A a], B=[A b]}")
        .contains("add the dependency com.ibm.icu:icu4j", "jdk.localedata");
  }

  @Test
  void theContainersSurviveSerialization() {
    SortedList<Integer> sorted = roundTrip(SortedList.of(Collections.nCopies(200, 5)));
    sorted.add(1);
    assertThat(sorted.rank(5)).isEqualTo(1);
    assertThat(roundTrip(IndexedList.of(List.of("a", "a"))).count("a")).isEqualTo(2);
    RankedMap<String, Integer> scores = RankedMap.highestFirst();
    scores.put("a", 1);
    scores = roundTrip(scores);
    scores.put("b", 2);
    assertThat(scores.keySet()).containsExactly("b", "a");
    StablePriorityQueue<String> queue = StablePriorityQueue.withOrder(KeyOrder.ignoringCase());
    queue.addAll(List.of("b", "A"));
    queue = roundTrip(queue);
    queue.add("a");
    assertThat(List.of(queue.poll(), queue.poll(), queue.poll())).containsExactly("A", "a", "b");
  }

  @Test
  void inAnAlphabetsNaturalOrderCaseAndLeadingZerosTie() {
    assertThat(NaturalOrder.ofAlphabet(Locale.GERMAN).compare("a1", "A01")).isZero();
    assertThat(NaturalOrder.standard().ignoringCase().compare("a1", "A01")).isNotZero();
  }
}
