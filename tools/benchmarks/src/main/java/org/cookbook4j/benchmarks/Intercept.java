package org.cookbook4j.benchmarks;

import com.google.inject.Guice;
import com.google.inject.matcher.Matchers;
import java.util.List;
import java.util.stream.IntStream;
import org.aopalliance.intercept.MethodInvocation;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.DecoratorSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "1,000 calls through one interceptor", peer = "Guice AOP", ratio = 2)
public class Intercept extends Workload {
  @Param({"two numbers", "one object"})
  public String shape = "";

  private Service decorated;
  private Service advised;
  private int[] numbers;
  private String[] words;

  public static class Service {
    public long add(long total, int next) {
      return total + next;
    }

    public String trim(String text) {
      return text.length() > 20 ? "" : text;
    }
  }

  @Setup
  public void prepare() {
    decorated = DecoratorSet.standard().around(Call::proceed).create(Service.class);
    advised =
        Guice.createInjector(
                binder ->
                    binder.bindInterceptor(
                        Matchers.only(Service.class), Matchers.any(), MethodInvocation::proceed))
            .getInstance(Service.class);
    numbers = random.ints(1_000L * scale).toArray();
    words = IntStream.of(numbers).mapToObj(Integer::toString).toArray(String[]::new);
    requireSame(
        List.of(ours(), decorated.getClass() != Service.class),
        List.of(peer(), advised.getClass() != Service.class));
  }

  private long drive(Service service) {
    long total = 0;
    if (shape.equals("two numbers")) {
      for (int number : numbers) {
        total = service.add(total, number);
      }
    } else {
      for (String word : words) {
        total += service.trim(word).length();
      }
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
