package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CloseMatchesTest {
  @ParameterizedTest
  @CsvSource({
    "teh, ten|tech|the, the",
    "comit, comet|vomit|commit, commit",
    "sise, side|size, size",
    "sapa, saga|sopa, sopa",
    "ZURICH, zuric|Zürich, Zürich",
    "Polish, polish|Polish, Polish",
    "summ, sort|summary, summary",
    "мосвка, миска|Москва, Москва",
    "bat, cat|bar, bar",
    "cap, camp|cape, cape",
    "bat, bar|bag, bar"
  })
  void theCommonerSlipWins(String query, String words, String best) {
    CloseMatches matches = CloseMatches.among(List.of(words.split("\\|")));
    assertThat(Serialization.roundTrip(matches).best(query, 1)).containsExactly(best);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abcdя", "aeio", "aecskdt"})
  void findsExactlyTheWordsThatAScanFinds(String letters) {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(() -> EditDistanceTest.word(random, letters, random.nextInt(11)))
            .limit(600)
            .toList();
    CloseMatches matches = CloseMatches.among(words);
    for (int run = 0; run < 200; run++) {
      String query = EditDistanceTest.word(random, letters, random.nextInt(11));
      List<String> close = words.stream().distinct().filter(word -> isClose(query, word)).toList();
      List<String> all = matches.best(query, Integer.MAX_VALUE);
      assertThat(all).containsExactlyInAnyOrderElementsOf(close);
      for (int count = 0; count < 4; count++) {
        assertThat(matches.best(query, count)).isEqualTo(all.stream().limit(count).toList());
      }
    }
  }

  @Test
  void scoresFallWithTheSlipsAndACutoffDropsTheLowOnes() {
    CloseMatches matches = CloseMatches.among(List.of("comet", "commit", "Comit", "vomit"));
    List<CloseMatch> scored = matches.scored("comit", 9);
    assertThat(scored).map(CloseMatch::text).containsExactly("Comit", "commit", "comet", "vomit");
    assertThat(scored)
        .map(CloseMatch::score)
        .startsWith(1.0)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(score -> score > 0);
    CloseMatches strict = Serialization.roundTrip(matches.withCutoff(scored.get(1).score()));
    assertThat(strict.best("comit", 9)).containsExactly("Comit", "commit");
    assertThat(matches.cutoff()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 85, Double.NaN})
  void aCutoffIsFromZeroToOne(double cutoff) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CloseMatches.among(List.of()).withCutoff(cutoff))
        .withMessage("cutoff must be from 0 to 1: " + cutoff);
  }

  private static boolean isClose(String query, String word) {
    int distance = EditDistanceTest.naive(query, word, true);
    int longer = Math.max(query.length(), word.length());
    int gap = Math.abs(query.length() - word.length());
    return 5 * distance <= 2 * longer || (distance == gap && 2 * gap <= longer);
  }
}
