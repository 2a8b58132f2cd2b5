package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugFlagsTest {
  @ParameterizedTest
  @CsvSource({
    "'',false",
    "net.dns,true",
    "net,false",
    "'sql,net.*',true",
    "* -net.*,false",
    "-net.dns net.*,true",
    "NET.DNS,false"
  })
  void theLastRuleThatAppliesWins(String rules, boolean on) {
    assertThat(DebugFlags.parse(rules).isOn("net.dns")).isEqualTo(on);
  }

  @Test
  void refusesAStarThatWouldNeverMatch() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DebugFlags.parse("*.dns"))
        .withMessageContaining("*.dns");
  }

  @Test
  void thePropertyWinsOverTheEnvironment() throws Exception {
    ProcessBuilder byVariable = ChildJvm.of(Traced.class).command();
    ProcessBuilder overridden = ChildJvm.of(Traced.class).withFlags("-Dcookbook.debug=").command();
    List.of(byVariable, overridden)
        .forEach(command -> command.environment().put("COOKBOOK_DEBUG", "trace"));
    assertThat(ChildJvm.run(byVariable).err()).contains("main: 6 * 7 = 42");
    assertThat(ChildJvm.run(overridden).err()).isEmpty();
  }

  static class Traced {
    public static void main(String[] arguments) {
      Trace.standard().value(6 * 7);
    }
  }
}
