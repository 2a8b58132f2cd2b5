package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LazyTest {
  @Test
  void lazyComputesOnceAcrossThreadsUntilReset() throws Exception {
    Lazy<Integer> lazy = Lazy.of(new AtomicInteger()::incrementAndGet);
    assertThat(lazy).hasToString("Lazy[not computed]");
    assertThat(Fixtures.inParallel(8, lazy::get)).containsOnly(1);
    lazy.reset();
    assertThat(lazy.isComputed()).isFalse();
    assertThat(lazy.get()).isEqualTo(2);
  }

  @Test
  void lazyRemembersNullButNoFailure() {
    AtomicInteger runs = new AtomicInteger();
    Lazy<String> lazy = Lazy.of(() -> 1 / runs.getAndIncrement() == 1 ? null : "again");
    assertThatThrownBy(lazy::get).isInstanceOf(ArithmeticException.class);
    assertThat(Arrays.asList(lazy.get(), lazy.get())).containsOnlyNulls();
  }

  @Test
  void lazyRefusesToDependOnItself() {
    AtomicReference<Lazy<String>> self = new AtomicReference<>();
    self.set(Lazy.of(() -> self.get().get()));
    assertThatIllegalStateException().isThrownBy(self.get()::get);
  }

  @Test
  void twoLazyValuesThatNeedEachOtherFailInBothThreads() throws Exception {
    CompletableFuture<Void> go = new CompletableFuture<>();
    List<Lazy<String>> pair = new ArrayList<>();
    for (int other : List.of(1, 0)) {
      pair.add(
          Lazy.of(
              () -> {
                go.join();
                return pair.get(other).get();
              }));
    }
    var tasks = pair.stream().map(lazy -> Fixtures.startedUntilIdle(lazy::get)).toList();
    go.complete(null);
    tasks.forEach(task -> assertThatThrownBy(task::get).hasMessageContaining("cycle"));
  }

  @Test
  void aSupplierMayResetItsOwnValue() {
    AtomicReference<Lazy<String>> self = new AtomicReference<>();
    self.set(
        Lazy.of(
            () -> {
              self.get().reset();
              return "made";
            }));
    assertThat(self.get().get()).isEqualTo("made");
    assertThat(self.get().isComputed()).isTrue();
    assertThat(self.get()).hasToString("Lazy[made]");
  }
}
