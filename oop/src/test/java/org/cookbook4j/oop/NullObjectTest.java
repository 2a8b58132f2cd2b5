package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Month;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TransferQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NullObjectTest {
  interface Source<T> {
    T get();

    T[] all();

    Source<T> next();

    Source<List<T>> batches();
  }

  interface Names extends Source<String> {}

  interface Builder<B extends Builder<B>> {
    B with(String option);
  }

  private interface Service {
    void run() throws IOException;

    char letter();

    Long count();

    Optional<String> name();

    NavigableMap<String, String> map();

    LinkedList<String> list();

    Stream<String> stream();

    CompletableFuture<Set<String>> later();

    Source<Integer> numbers();

    Service self();

    <T extends Comparable<T>> T any();

    Shape shape();

    default String greet(String... names) {
      return "hello " + names.length + count();
    }
  }

  sealed interface Shape permits Dot {}

  record Dot() implements Shape {}

  interface Loose {
    Object value();
  }

  interface Tight {
    String value();
  }

  interface Both extends Loose, Tight {}

  interface BothReversed extends Tight, Loose {}

  public interface Published extends Service {
    Names names();
  }

  @Test
  void givesEmptyValues() throws IOException {
    Service service = NullObject.of(Service.class);
    service.run();
    assertEquals(
        List.of('\0', 0L, Optional.empty(), Map.of(), Set.of()),
        List.of(
            service.letter(),
            service.count(),
            service.name(),
            service.map(),
            service.later().join()));
    service.list().add("dropped");
    assertThat(service.list()).isEmpty();
    assertEquals(0, service.stream().count() + service.stream().count());
    assertThat(service.self())
        .isSameAs(service)
        .hasToString("NullObject(Service)")
        .isNotEqualTo(NullObject.of(Names.class));
    assertThat(service.shape()).isNull();
    assertThat(service.<String>any()).isNull();
  }

  @Test
  void followsTypeArguments() {
    Names names = NullObject.of(Names.class);
    assertEquals("", names.next().next().get());
    String[] all = names.all();
    assertThat(all).isEmpty();
    assertThat(names.batches().batches().get()).isEmpty();
    assertEquals(0, NullObject.of(Service.class).numbers().get());
    assertThat(NullObject.of(Source.class).get()).isNull();
    assertThat(NullObject.of(Source.class).next()).isSameAs(NullObject.of(Source.class));
    assertThat(NullObject.of(Builder.class).with("a")).isSameAs(NullObject.of(Builder.class));
    assertEquals("", ((Loose) NullObject.of(Both.class)).value());
    assertEquals("", ((Loose) NullObject.of(BothReversed.class)).value());
  }

  @Test
  void runsDefaultMethodsOfHiddenInterfaces() {
    assertEquals("hello 20", NullObject.of(Service.class).greet("a", "b"));
    assertEquals("hello 00", NullObject.of(Published.class).greet());
  }

  @Test
  void returnsAHiddenTypeFromAPublicInterface() {
    assertEquals("", NullObject.of(Published.class).names().get());
  }

  @Test
  void worksForInterfacesOfTheJdk() throws Exception {
    assertThat(NullObject.of(java.sql.Connection.class).createStatement().executeQuery("x").next())
        .isFalse();
    assertEquals(0, NullObject.of(List.class).stream().count());
    assertThat(NullObject.of(Path.class).getParent().toString()).isEqualTo("NullObject(Path)");
    assertEquals(0, NullObject.of(Comparator.class).reversed().compare(1, 2));
  }

  @Test
  void refusesWhatCannotBeImplemented() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NullObject.of(String.class))
        .withMessageContaining("not an interface");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NullObject.of(Shape.class))
        .withMessageContaining("sealed");
  }

  interface Kitchen {
    EnumMap<Month, String> menus();

    EnumSet<Month> closed();

    EnumSet<?> unknown();

    ConcurrentMap<Object, Object> cooks();

    TransferQueue<String> orders();

    ArrayBlockingQueue<String> plates();

    RunnableFuture<String> stew();

    FutureTask<String> soup();

    ForkJoinTask<Integer> bill();

    SQLException failure();
  }

  interface Menu extends List<String> {}

  @Test
  void containersAreModifiableAndFuturesAreDone() throws Exception {
    Kitchen kitchen = NullObject.of(Kitchen.class);
    assertThat(kitchen.menus().put(Month.MAY, "eel")).isNull();
    assertThat(kitchen.closed().add(Month.MAY)).isTrue();
    assertThat(kitchen.cooks().putIfAbsent(new Object(), 1)).isNull();
    for (Queue<String> queue : List.of(kitchen.orders(), kitchen.plates())) {
      queue.add("tea");
      assertThat(queue).containsExactly("tea");
    }
    assertThat(List.<Future<?>>of(kitchen.stew(), kitchen.soup(), kitchen.bill()))
        .allMatch(Future::isDone);
    assertThat(kitchen.soup().get() + kitchen.bill().get()).isEqualTo("0");
    assertThat(new Object[] {kitchen.unknown(), kitchen.failure()}).containsOnlyNulls();
    assertThat(NullObject.of(Menu.class).toArray(new String[] {"a", "b"}))
        .containsExactly(null, "b");
    assertThat(NullObject.of(Menu.class).toArray(String[]::new)).isEmpty();
  }
}
