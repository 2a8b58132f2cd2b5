package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every pair of built-in decorators, in both orders, with a failure at each step of a transaction.
 * What is stored must be exactly what the calls that reported success wrote.
 */
@Timeout(300)
class PolicyPairsTest extends DatabaseTest {
  private static final int FALLBACK = -1;

  interface Work {
    int plain(List<String> notes) throws SQLException;

    CompletableFuture<Integer> later(List<String> notes) throws SQLException;
  }

  enum Fault {
    NONE,
    CONNECT("getConnection[]"),
    BEGIN("setAutoCommit[false]"),
    BODY("body"),
    COMMIT("commit[]"),
    ROLLBACK("body", "rollback[]"),
    RESET("setAutoCommit[true]"),
    CLOSE("close[]");

    final List<String> steps;

    Fault(String... steps) {
      this.steps = List.of(steps);
    }
  }

  private final BlockingQueue<Runnable> completions = new LinkedBlockingQueue<>();
  private final AtomicInteger runs = new AtomicInteger();
  private final AtomicBoolean bodyFails = new AtomicBoolean();

  /** Each run writes its own number, and returns it. */
  private final Work work =
      new Work() {
        @Override
        public int plain(List<String> notes) throws SQLException {
          database.insert(runs.incrementAndGet());
          if (bodyFails.getAndSet(false)) {
            throw new SQLException("body");
          }
          return runs.get();
        }

        @Override
        public CompletableFuture<Integer> later(List<String> notes) throws SQLException {
          int run = runs.incrementAndGet();
          database.insert(run);
          CompletableFuture<Integer> result = new CompletableFuture<>();
          completions.add(
              bodyFails.getAndSet(false)
                  ? () -> result.completeExceptionally(new SQLException("body"))
                  : () -> result.complete(run));
          return result;
        }
      };

  private final Map<String, Interceptor> decorators =
      new TreeMap<>(
          Map.of(
              "fallback", FallingBack.to(FALLBACK),
              "memoize", Interceptors.memoized(),
              "retry", Retrying.ofAttempts(2).withDelay(Duration.ZERO),
              "retryResult",
                  Retrying.ofAttempts(3)
                      .withDelay(Duration.ZERO)
                      .whenResult((Integer run) -> run == 1),
              "synchronized", Interceptors.synchronizedOnTarget(),
              "transaction", database.transactions,
              "timeout", TimeLimit.of(Duration.ofHours(1)),
              "logged", Interceptors.logged(System.getLogger("pairs"), Level.TRACE),
              "timed", Interceptors.timed((method, time) -> {}),
              "fresh", Interceptors.freshDefault(0, ArrayList::new)));

  PolicyPairsTest(Setup setup) {
    super(setup);
  }

  /** A pair with no transaction in it gets one, on either side. */
  private List<List<String>> orders() {
    List<List<String>> orders = new ArrayList<>();
    for (String outer : decorators.keySet()) {
      for (String inner : decorators.keySet()) {
        if (outer.equals("transaction") != inner.equals("transaction")) {
          orders.add(List.of(outer, inner));
        } else if (!outer.equals(inner)) {
          orders.add(List.of("transaction", outer, inner));
          orders.add(List.of(outer, inner, "transaction"));
        }
      }
    }
    return orders;
  }

  @ParameterizedTest
  @EnumSource
  void inOneSet(Fault fault) throws Exception {
    for (List<String> order : orders()) {
      Work decorated =
          Decorators.wrap(
              Work.class, work, order.stream().map(decorators::get).toArray(Interceptor[]::new));
      List<Integer> answers = check(order, fault, () -> decorated.plain(null));
      assertThat(check(order, fault, () -> complete(decorated.later(null))))
          .as("%s", order)
          .isEqualTo(answers);
      // A fallback does not move out past an argument rule, and then misses a failed commit.
      if ((order.contains("fallback") && !order.contains("fresh")) || order.contains("retry")) {
        assertThat(answers).as("%s", order).hasSize(2);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void inWrappersAroundEachOther(Fault fault) throws Exception {
    List<List<String>> refused = new ArrayList<>();
    for (List<String> order : orders()) {
      try {
        Work decorated = wrapped(order);
        check(order, fault, () -> decorated.plain(null));
        check(order, fault, () -> complete(decorated.later(null)));
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageContaining("Work.plain(List) cannot have @");
        refused.add(order);
      }
    }
    assertThat(refused)
        .containsExactlyElementsOf(
            orders().stream()
                .filter(
                    order ->
                        String.join(" ", order)
                            .matches(
                                ".*((memoize|retry\\w*) fallback|retryResult memoize|(retryResult|timeout).* transaction).*"))
                .toList());
  }

  @ParameterizedTest
  @EnumSource
  void inLongChainsAndInsideACallersTransaction(Fault fault) throws Exception {
    Random random = new Random(fault.ordinal());
    for (int round = 0; round < 40; round++) {
      List<String> order = new ArrayList<>(decorators.keySet());
      order.removeIf(name -> !name.equals("transaction") && random.nextInt(3) == 0);
      // An argument rule would keep a fallback inside a cache or a retry, which is refused.
      order.remove(random.nextBoolean() ? "fresh" : "fallback");
      Collections.shuffle(order, random);
      Interceptor[] chain = order.stream().map(decorators::get).toArray(Interceptor[]::new);
      Work alone = Decorators.wrap(Work.class, work, chain);
      Work nested = Decorators.wrap(Work.class, work, chain);

      check(order, fault, () -> alone.plain(null));
      check(order, fault, () -> complete(alone.later(null)));
      check(order, fault, Decorators.callable(() -> nested.plain(null), database.transactions));
    }
  }

  private Work wrapped(List<String> order) {
    Work decorated = work;
    for (int i = order.size() - 1; i >= 0; i--) {
      decorated = Decorators.wrap(Work.class, decorated, decorators.get(order.get(i)));
    }
    return decorated;
  }

  /** Makes two calls, and returns their answers. */
  private List<Integer> check(List<String> order, Fault fault, Callable<Integer> call)
      throws Exception {
    database.clear();
    runs.set(0);
    bodyFails.set(fault.steps.contains("body"));
    fault.steps.forEach(step -> database.failOnce(step, new SQLException(step)));
    List<Integer> answers = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      try {
        answers.add(call.call());
      } catch (SQLException | ExecutionException | IllegalStateException failure) {
        assertThat(fault)
            .as("%s threw %s", order, failure)
            .isNotIn(Fault.NONE, Fault.RESET, Fault.CLOSE);
      }
    }
    assertThat(database.rows())
        .as("%s", order)
        .isEqualTo(answers.stream().filter(run -> run != FALLBACK).distinct().toList());
    assertThat(answers).as("%s", order).isNotEmpty();
    return answers;
  }

  private int complete(CompletableFuture<Integer> result) throws Exception {
    result.whenComplete((value, failure) -> completions.add(() -> {}));
    while (!result.isDone()) {
      completions.take().run();
    }
    return result.get();
  }
}
