package org.cookbook4j.benchmarks;

import com.google.inject.Guice;
import com.google.inject.matcher.Matchers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.cookbook4j.decorators.DecoratorSet;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The interceptor keeps each call's arguments, so that the compiler cannot remove the call. */
@Target(
    workload = "1,000 calls through an interceptor that reads the arguments",
    peer = "Guice AOP")
public class Intercept extends Workload {
  private final @Nullable Object[] audit = new Object[2];
  private Service decorated;
  private Service advised;
  private List<String> words;

  public static class Service {
    public long add(long total, String word) {
      return total + word.length();
    }
  }

  @Setup
  public void prepare() throws IOException {
    decorated =
        DecoratorSet.standard()
            .around(
                call -> {
                  audit[0] = call.argument(0);
                  audit[1] = call.argument(1);
                  return call.proceed();
                })
            .create(Service.class);
    advised =
        advised(
            Service.class,
            call -> {
              audit[0] = call.getArguments()[0];
              audit[1] = call.getArguments()[1];
              return call.proceed();
            });
    words = Debian.words().subList(0, 1_000);
    requireSame(List.of(ours(), Arrays.toString(audit)), List.of(peer(), Arrays.toString(audit)));
  }

  static <T> T advised(Class<T> type, MethodInterceptor interceptor) {
    return Guice.createInjector(
            binder -> binder.bindInterceptor(Matchers.only(type), Matchers.any(), interceptor))
        .getInstance(type);
  }

  private long drive(Service service) {
    long total = 0;
    for (String word : words) {
      total = service.add(total, word);
    }
    return total;
  }

  @Benchmark
  public long ours() {
    return drive(decorated);
  }

  @Benchmark
  public long peer() {
    return drive(advised);
  }
}
