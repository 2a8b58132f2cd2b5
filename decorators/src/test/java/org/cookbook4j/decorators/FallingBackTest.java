package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class FallingBackTest {
  interface Prices {
    String price(Exception failure) throws Exception;
  }

  static class Shop implements Prices {
    int runs;

    @Override
    @Memoize
    @Retry(delayMillis = 0)
    @Fallback("guess")
    public String price(Exception failure) throws Exception {
      runs++;
      throw failure;
    }

    private static String guess(Object argument, IOException failure) {
      return "offline";
    }

    private String guess(FileNotFoundException failure) {
      return "unlisted";
    }
  }

  static class Remote {
    @Fallback(value = "stored", on = IOException.class)
    CompletableFuture<String> fetch(CompletableFuture<String> answer) throws IOException {
      if (answer == null) {
        throw new IOException();
      }
      return answer;
    }

    String stored() {
      return "stored";
    }
  }

  @Test
  void theNearestOverloadAnswersAfterTheLastAttemptAndIsNotRemembered() throws Exception {
    Shop shop = Decorators.create(Shop.class);
    IOException down = new IOException();
    assertThat(List.of(shop.price(down), shop.price(down), shop.runs))
        .containsExactly("offline", "offline", 6);
    assertThat(Decorators.wrap(Prices.class, new Shop()).price(new FileNotFoundException()))
        .isEqualTo("unlisted");
    assertThatThrownBy(() -> shop.price(new SQLException())).isInstanceOf(SQLException.class);
  }

  @Test
  void answersForAFutureWithAValueOrAnotherFuture() throws Exception {
    Remote remote = Decorators.create(Remote.class);
    CompletableFuture<String> pending = new CompletableFuture<>();
    CompletableFuture<String> result = remote.fetch(pending);
    pending.completeExceptionally(new IOException());
    assertThat(List.of(result, remote.fetch(null))).allMatch(each -> each.join().equals("stored"));
    assertThat(remote.fetch(CompletableFuture.failedFuture(new SQLException())))
        .isCompletedExceptionally();
    assertThat(
            Decorators.supplier(() -> pending, FallingBack.using((call, failure) -> result)).get())
        .isCompletedWithValue("stored");
  }

  @Test
  void neverAnswersForARequestToStop() {
    Prices failing =
        Decorators.wrap(
            Prices.class,
            failure -> {
              throw failure;
            },
            FallingBack.to("any").when(failure -> true));
    assertThatThrownBy(() -> failing.price(new InterruptedException()))
        .isInstanceOf(InterruptedException.class);
    assertThat(
            Decorators.supplier(CompletableFuture::new, FallingBack.to("any")).get().cancel(true))
        .isTrue();
  }

  @Test
  void aFailingHandlerKeepsTheFirstFailure() {
    IOException first = new IOException();
    Callable<String> failing =
        () -> {
          throw first;
        };
    assertThatThrownBy(
            Decorators.callable(
                    failing,
                    FallingBack.using(
                        (call, failure) -> {
                          throw new SQLException();
                        }))
                ::call)
        .isInstanceOf(SQLException.class)
        .hasSuppressedException(first);
    assertThatThrownBy(
            Decorators.callable(
                    failing,
                    FallingBack.using(
                        (call, failure) -> {
                          throw failure;
                        }))
                ::call)
        .isSameAs(first)
        .hasNoSuppressedExceptions();
  }

  static class Misfit {
    @Fallback("size")
    int size(String name) {
      return 0;
    }

    String size() {
      return "another type";
    }

    int size(int other) {
      return 0;
    }

    int size(String name, String noFailure) {
      return 0;
    }
  }

  @Test
  void refusesANameThatFitsNoOtherMethod() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.create(Misfit.class))
        .withMessageContaining(
            "@Fallback on Misfit.size(String) cannot work: there is no method \"size\"");
  }

  static class Sender {
    final List<String> notes = new ArrayList<>();

    @Fallback(value = "note", on = IOException.class)
    void send(Exception failure) throws Exception {
      throw failure;
    }

    boolean note(Exception argument) {
      return notes.add("noted");
    }

    @Fallback("nothing")
    String read() {
      throw new IllegalStateException();
    }

    <T> T nothing() {
      return null;
    }
  }

  @Test
  void aVoidMethodTakesAnyFallbackAndOnlyForTheNamedFailures() throws Exception {
    Sender sender = Decorators.create(Sender.class);
    sender.send(new IOException());
    assertThatThrownBy(() -> sender.send(new SQLException())).isInstanceOf(SQLException.class);
    assertThat(sender.notes).containsExactly("noted");
    assertThat(sender.read()).isNull();
  }

  static class Quotes {
    @Fallback("guess")
    CompletableFuture<String> price() {
      return CompletableFuture.failedFuture(new IOException());
    }

    int guess(IOException failure) {
      return 0;
    }

    CompletableFuture<Integer> guess(Exception failure) {
      return CompletableFuture.completedFuture(0);
    }

    CompletableFuture<String> guess() {
      return CompletableFuture.completedFuture("unknown");
    }

    @Fallback("note")
    CompletableFuture<Void> send() {
      return CompletableFuture.failedFuture(new IOException());
    }

    void note() {}
  }

  @Test
  void passesOverAnOverloadWhoseValueTheFutureCannotHold() {
    Quotes quotes = Decorators.create(Quotes.class);
    assertThat(quotes.price()).isCompletedWithValue("unknown");
    assertThat(quotes.send()).isCompletedWithValue(null);
  }

  @Test
  void doesNotAnswerForARetryThatWasInterrupted() {
    Callable<String> interrupted =
        () -> {
          Thread.currentThread().interrupt();
          throw new IOException();
        };
    assertThatThrownBy(
            Decorators.callable(interrupted, FallingBack.to("any"), Retrying.ofAttempts(2))::call)
        .isInstanceOf(IOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Retry(delayMillis = 0)
  static class Page {
    int renderings;

    String render() throws IOException {
      String banner = banner();
      if (++renderings < 3) {
        throw new IOException("busy");
      }
      return banner;
    }

    @Fallback("blank")
    String banner() throws IOException {
      throw new IOException("down");
    }

    String blank() {
      return "blank";
    }
  }

  @Test
  void aFailureThatWasAnsweredCostsTheCallerNoAttempts() throws IOException {
    assertThat(Decorators.create(Page.class).render()).isEqualTo("blank");
  }
}
