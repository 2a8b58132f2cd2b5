package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private final Allowance allowance = new Allowance(MemoryUse.PRETTY_TOKENS, new MemoryBudget(220));

  @Test
  void wideTextCostsTwiceAsMuch() throws IOException {
    assertThat(allowance.keep("é".repeat(58))).hasSize(58);
    assertThat(allowance.trySpend(1)).isFalse();
    assertThatIOException()
        .isThrownBy(
            () ->
                new Allowance(MemoryUse.PRETTY_TOKENS, new MemoryBudget(220)).keep("я".repeat(30)))
        .withMessage("is too large for the MemoryLimit of 220 bytes");
  }

  @Test
  void takesExactlyAsMuchAsItAllows() throws IOException {
    allowance.require(110, "a line");
    assertThatIOException()
        .isThrownBy(() -> allowance.require(111, "a line"))
        .withMessageStartingWith("has a line that is too large");
    assertThat(allowance.readAll(new ByteArrayInputStream(new byte[110]), "it ")).hasSize(110);
    assertThatIOException()
        .isThrownBy(() -> allowance.readAll(new ByteArrayInputStream(new byte[111]), "it "))
        .withMessageStartingWith("it is too large");
  }

  @Test
  void anInnerBudgetCanOnlyLowerTheOuter() throws IOException {
    MemoryBudget small = new MemoryBudget(10);
    MemoryBudget large = new MemoryBudget(20);
    assertThat(small.call(() -> large.call(MemoryBudget::current))).isEqualTo(small);
    assertThat(large.call(() -> small.call(MemoryBudget::current))).isEqualTo(small);
    assertThat(MemoryBudget.current().refusal()).contains("-Xmx");
  }
}
