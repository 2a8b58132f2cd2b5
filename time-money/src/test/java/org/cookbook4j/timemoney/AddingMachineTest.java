package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.testing.Mutations;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;

class AddingMachineTest {
  @Test
  void runsATape() throws IOException {
    StringBuilder out = new StringBuilder();
    List<String> problems = new ArrayList<>();
    String tape = "$1,000.10 +\r\n0.10-\n\n0 /\nten +\n5\n€1 +\n1e99999 *\n0.7 /\n-7 *\nq\n1 +\n";
    assertThat(AddingMachine.create().run(new StringReader(tape), out, problems::add)).isEqualTo(5);
    assertThat(out).hasToString("1000.00 subtotal\n-10000.00 total\n");
    assertThat(problems.get(0)).isEqualTo("line 4: division by zero");
  }

  @Test
  void divisionIsExact() {
    AddingMachine machine = AddingMachine.of(Locale.GERMANY);
    Stream.of("1 +", "3 /", "0,5 +", "14 /", "84 *").forEach(machine::enter);
    assertThat(machine.total()).isEqualByComparingTo("5");
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class,
        3_000,
        List.of("1.5 +", "3 /", "(2) *", "1e3 -"),
        line -> AddingMachine.create().enter(line));
  }

  @Test
  void aCopyKeepsTheExactTotalAndTheCurrency() {
    AddingMachine machine = AddingMachine.create();
    machine.enter("$1 +");
    machine.enter("3 /");
    AddingMachine copy = Serialization.roundTrip(machine);
    assertThat(copy.enter("3 *")).isEqualTo("1");
    assertThatThrownBy(() -> copy.enter("€1 +")).hasMessageContaining("is not in $");
  }
}
