package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.google.common.base.Suppliers;
import com.google.common.reflect.Reflection;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.matcher.Matchers;
import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeExecutor;
import java.beans.PropertyChangeSupport;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.cookbook4j.decorators.Accessors;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.DecoratorSet;
import org.cookbook4j.decorators.Decorators;
import org.cookbook4j.decorators.FallingBack;
import org.cookbook4j.decorators.Lazy;
import org.cookbook4j.decorators.Memoize;
import org.cookbook4j.decorators.Property;
import org.cookbook4j.decorators.Retry;
import org.cookbook4j.decorators.Retrying;
import org.cookbook4j.decorators.TimeLimit;
import org.cookbook4j.decorators.Transactions;
import org.cookbook4j.shortcuts.Unchecked;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.support.TransactionTemplate;

/** The rows of the decorators chapter. */
final class DecoratorWorkloads extends Workloads {
  public static class Plain {
    public int size(String word) {
      return word.length();
    }
  }

  public static class Speller {
    @Memoize
    public String shout(String word) {
      return word.toUpperCase(Locale.ROOT);
    }

    @Retry
    public int sizeAgain(String word) {
      return word.length();
    }
  }

  public interface Settings {
    String name();
  }

  static <T> T advised(Class<T> type, MethodInterceptor interceptor) {
    return Guice.createInjector(
            binder -> binder.bindInterceptor(Matchers.only(type), Matchers.any(), interceptor))
        .getInstance(type);
  }

  @Row(work = "10,000 calls through an interceptor that keeps the argument", peer = "Guice AOP")
  Race intercept() {
    @Nullable Object[] audit = new Object[1];
    Plain ours =
        DecoratorSet.standard()
            .around(
                call -> {
                  audit[0] = call.argument(0);
                  return call.proceed();
                })
            .create(Plain.class);
    Plain peer =
        advised(
            Plain.class,
            call -> {
              audit[0] = call.getArguments()[0];
              return call.proceed();
            });
    return each(words(), ours::size, peer::size);
  }

  @Row(work = "10,000 calls through a wrapped interface", peer = "Spring `ProxyFactory`")
  Race wrap() {
    OopWorkloads.Speller target = String::length;
    ProxyFactory spring =
        new ProxyFactory(OopWorkloads.Speller.class, (MethodInterceptor) MethodInvocation::proceed);
    spring.setTarget(target);
    return each(
        words(),
        Decorators.wrap(OopWorkloads.Speller.class, target, Call::proceed)::size,
        ((OopWorkloads.Speller) spring.getProxy())::size);
  }

  @Row(work = "Create 1,000 decorated objects", peer = "Guice AOP")
  Race create() {
    DecoratorSet decorators = DecoratorSet.standard().around(Call::proceed);
    Injector guice =
        Guice.createInjector(
            binder ->
                binder.bindInterceptor(
                    Matchers.only(Plain.class), Matchers.any(), MethodInvocation::proceed));
    return each(
        some(1_000, () -> "word"),
        w -> decorators.create(Plain.class).size(w),
        w -> guice.getInstance(Plain.class).size(w));
  }

  @Row(
      work = "Look up 10,000 remembered words by `@Memoize`",
      peer = "`ConcurrentHashMap.computeIfAbsent`")
  Race memoize() {
    Map<String, String> map = new ConcurrentHashMap<>();
    Function<String, String> shout = new Speller()::shout;
    return each(
        words(), Decorators.create(Speller.class)::shout, word -> map.computeIfAbsent(word, shout));
  }

  @Row(work = "10,000 retried calls of a lambda that succeeds", peer = "Resilience4j")
  Race retryLambda() {
    return each(
        words(),
        Decorators.function(String::length, Retrying.ofAttempts(3))::apply,
        resilient()::apply);
  }

  @Row(work = "10,000 retried calls, each of a new lambda", peer = "Resilience4j")
  Race retryNewLambda() {
    Retrying ours = Retrying.ofAttempts(3);
    var peer = io.github.resilience4j.retry.Retry.ofDefaults("size");
    return each(words(), w -> ours.call(w::length), w -> peer.executeSupplier(w::length));
  }

  @Row(work = "10,000 calls of a `@Retry` method that succeeds", peer = "Resilience4j")
  Race retryMethod() {
    return each(words(), Decorators.create(Speller.class)::sizeAgain, resilient()::apply);
  }

  private static Function<String, Integer> resilient() {
    var retry = io.github.resilience4j.retry.Retry.ofDefaults("size");
    return io.github.resilience4j.retry.Retry.decorateFunction(retry, String::length);
  }

  @Row(work = "10,000 calls with a fallback that is not needed", peer = "Failsafe")
  Race fallBack() {
    FailsafeExecutor<Integer> peer = Failsafe.with(dev.failsafe.Fallback.of(0));
    return each(
        words(),
        Decorators.function(String::length, FallingBack.to(0))::apply,
        w -> peer.get(w::length));
  }

  @Row(work = "1,000 calls with a time limit that is not reached", peer = "Failsafe")
  Race timeLimit() {
    Duration limit = Duration.ofSeconds(5);
    FailsafeExecutor<Integer> peer =
        Failsafe.with(dev.failsafe.Timeout.<Integer>builder(limit).withInterrupt().build());
    return each(
        words().subList(0, scaled(1_000)),
        Decorators.function(String::length, TimeLimit.of(limit))::apply,
        w -> peer.get(w::length));
  }

  @Row(work = "1,000 transactions of one query on H2", peer = "Spring `TransactionTemplate`")
  Race transactions() throws SQLException {
    DataSource pool =
        new SingleConnectionDataSource(DriverManager.getConnection("jdbc:h2:mem:"), true);
    Transactions ours = Transactions.of(pool);
    TransactionTemplate peer = new TransactionTemplate(new DataSourceTransactionManager(pool));
    return each(
        words().subList(0, scaled(1_000)),
        w -> ours.call(connection -> sizeIn(connection, w)),
        w ->
            peer.execute(
                status -> Unchecked.call(() -> sizeIn(DataSourceUtils.getConnection(pool), w))));
  }

  private static int sizeIn(Connection database, String word) throws SQLException {
    try (PreparedStatement query = database.prepareStatement("select length(?)")) {
      query.setString(1, word);
      ResultSet row = query.executeQuery();
      return row.next() ? row.getInt(1) : 0;
    }
  }

  @Row(work = "Read a `Lazy` 10,000 times", peer = "Guava `Suppliers.memoize`")
  Race lazy() {
    Lazy<String> ours = Lazy.of(this::prose);
    Supplier<String> peer = Suppliers.memoize(this::prose);
    return each(words(), w -> ours.get().length(), w -> peer.get().length());
  }

  @Row(work = "Set a watched `Property` 10,000 times", peer = "`PropertyChangeSupport`")
  Race property() {
    Digest heard = new Digest();
    Property<String> ours = Property.of("");
    ours.onChange((before, after) -> heard.add(after.length()));
    PropertyChangeSupport peer = new PropertyChangeSupport(this);
    peer.addPropertyChangeListener(change -> heard.add(change.getNewValue().toString().length()));
    String[] last = {""};
    List<String> words = words();
    Function<Consumer<String>, Long> changes =
        set -> {
          heard.reset();
          words.forEach(set);
          return heard.value();
        };
    return Race.of(
        () -> changes.apply(ours::set),
        () ->
            changes.apply(
                word -> {
                  peer.firePropertyChange("word", last[0], word);
                  last[0] = word;
                }));
  }

  @Row(work = "Read a map through `Accessors` 10,000 times", peer = "a JDK `Proxy`")
  Race accessors() {
    Map<String, Object> map = new HashMap<>(Map.of("name", "Ada"));
    Settings ours = Accessors.backedBy(Settings.class, map);
    Settings peer =
        Reflection.newProxy(Settings.class, (self, method, arguments) -> map.get(method.getName()));
    return each(words(), w -> ours.name(), w -> peer.name());
  }
}
