package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstantsTest {
  private final Constants constants = Constants.create();
  private final Constants.Key<Integer> port = Constants.key("port");

  @Test
  void exactlyOneRacingBindWins() {
    int[] winners =
        IntStream.range(0, 200)
            .parallel()
            .filter(
                value -> {
                  try {
                    constants.bind(port, value);
                    return true;
                  } catch (IllegalStateException lost) {
                    return false;
                  }
                })
            .toArray();
    assertThat(winners).containsExactly(constants.get(port));
  }

  @Test
  void aNamesakeOfAnotherTypeNeitherReadsNorRebinds() {
    assertThatThrownBy(() -> constants.get(port)).hasMessage("\"port\" is not bound");
    constants.bind(port, 80);
    Constants.Key<String> namesake = Constants.key("port");
    assertThatThrownBy(() -> constants.get(namesake)).hasMessageContaining("another key");
    assertThatIllegalStateException().isThrownBy(() -> constants.bind(namesake, "http"));
    assertEquals(Map.of("port", 80), constants.toMap());
  }

  @Test
  void showOnlyTheirNames() {
    Constants constants = Constants.create();
    Constants.Key<String> key = Constants.key("password");
    constants.bind(key, "secret");
    assertThat(constants + " " + key).isEqualTo("Constants[password] password");
  }
}
