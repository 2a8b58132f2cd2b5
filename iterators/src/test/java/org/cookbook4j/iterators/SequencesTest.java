package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequencesTest {
  @Test
  void closesAnIterableThatCanBeClosed(@TempDir Path folder) throws IOException {
    var entries = Files.newDirectoryStream(folder);
    Sequences.stream(entries).close();
    assertThatIllegalStateException().isThrownBy(entries::iterator).withMessageContaining("closed");
  }

  @Test
  void testsOrderAsSortingWould() {
    Random random = new Random(31);
    for (int run = 0; run < 500; run++) {
      List<Integer> items = random.ints(random.nextInt(5), 0, 4).boxed().toList();
      assertThat(Sequences.isSorted(items, (a, b) -> 7 * (a - b)))
          .isEqualTo(items.equals(items.stream().sorted().toList()));
      assertThat(Sequences.isStrictlySorted(items, (a, b) -> 7 * (a - b)))
          .isEqualTo(items.equals(items.stream().sorted().distinct().toList()));
    }
    Probe probe = Probe.endless();
    assertThat(Sequences.isSorted(probe.source(), Comparator.comparing(n -> n % 3))).isFalse();
    assertThat(probe.pulls).hasValue(4);
  }

  @Test
  void givesEachDuplicateOnceWhenItIsSeenAgain() {
    assertThat(Sequences.duplicates(Arrays.asList(1, null, 2, null, 1, 1, 1, 3)))
        .containsExactly(null, 1);
    assertThat(Sequences.duplicates(List.of("ant", "bee", "wasp", "fly"), String::length))
        .containsExactly("bee");
  }
}
