package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import kotlin.coroutines.Continuation;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.reactivestreams.Publisher;
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.support.GenericApplicationContext;

/** Decorated objects among Spring, Kotlin, reactive libraries and a log. */
class NeighboursTest {
  public static class Bean {
    int calls;

    @Memoize
    @Retry(delayMillis = 0)
    public int get() {
      return 6 / (++calls - 1);
    }
  }

  @Test
  void springCanAdviseADecoratedBean() {
    try (GenericApplicationContext spring = new GenericApplicationContext()) {
      BeanNameAutoProxyCreator proxies = new BeanNameAutoProxyCreator();
      proxies.setProxyTargetClass(true);
      proxies.setBeanNames("bean");
      proxies.setInterceptorNames("advice");
      spring.registerBean(BeanNameAutoProxyCreator.class, () -> proxies);
      spring.registerBean("advice", MethodInterceptor.class, () -> call -> call.proceed());
      spring.registerBean("bean", Bean.class, () -> Decorators.create(Bean.class));
      spring.refresh();
      Bean bean = spring.getBean(Bean.class);
      assertThat(AopUtils.isCglibProxy(bean)).isTrue();
      assertThat(List.of(bean.get(), bean.get())).containsOnly(6);
      Decorators.forget(bean);
      assertThat(bean.get()).isEqualTo(3);
      assertThat(Decorators.classOf(bean)).isEqualTo(Bean.class);
    }
  }

  abstract static class Source<T> {
    @Timeout(millis = 1)
    T open() {
      return null;
    }
  }

  static class Refused extends Source<SubmissionPublisher<String>> {
    @Retry
    Publisher<String> fetch() {
      return null;
    }

    @Memoize
    Object load(Continuation<? super String> next) {
      return null;
    }
  }

  @Test
  void aPolicyThatNeedsTheEndOfALaterCallIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.create(Refused.class))
        .withMessageContainingAll(
            "@Timeout on Source.open() cannot work: its SubmissionPublisher ends after it returns",
            "@Retry on Refused.fetch() cannot work",
            "@Memoize on Refused.load(Continuation) cannot work: a suspend function");
  }

  static class Accepted {
    @Memoize
    @Synchronized
    Flow.Publisher<String> events() {
      return new SubmissionPublisher<>();
    }

    @Logged(Level.TRACE)
    Object load(@Fresh(StringBuilder.class) StringBuilder text, Continuation<? super String> next) {
      return text;
    }
  }

  @Test
  void otherDecoratorsWorkThere() {
    Accepted accepted = Decorators.create(Accepted.class);
    assertThat(accepted.events()).isSameAs(accepted.events());
    assertThat(accepted.load(null, null)).isNotNull();
  }

  interface Accounts {
    String logIn(String user, @Secret String password, int pin);
  }

  static class RealAccounts implements Accounts {
    @Override
    @Secret
    public String logIn(String user, String password, @Secret int pin) {
      return "token";
    }
  }

  @Test
  void aSecretStaysOutOfTheLogWhereverItIsMarked() {
    for (boolean wrapped : List.of(true, false)) {
      System.Logger logger = mock();
      when(logger.isLoggable(any())).thenReturn(true);
      DecoratorSet set = DecoratorSet.standard().around(Interceptors.logged(logger, Level.INFO));
      Accounts accounts =
          wrapped ? set.wrap(Accounts.class, new RealAccounts()) : set.create(RealAccounts.class);
      assertThat(accounts.logIn("ada", "hunter2", 1234)).isEqualTo("token");
      verify(logger)
          .log(
              Level.INFO,
              (wrapped ? "" : "Real") + "Accounts.logIn(\"ada\", ***, ***) returned ***");
    }
    Accounts picky =
        Decorators.wrap(
            Accounts.class, new RealAccounts(), Retrying.ofAttempts(1).whenResult(any -> true));
    assertThatThrownBy(() -> picky.logIn("ada", "", 0)).hasMessageEndingWith("unwanted result ***");
  }
}
