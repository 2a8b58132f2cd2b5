package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.text.Collator;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;

class CopiesTest {
  static class Box {
    Object content;

    Box(Object content) {
      this.content = content;
    }
  }

  static final class Account extends Box {
    static int constructed;
    private final long id;
    private final transient int[] scratch = {1};
    private final String content = "shadows";

    Account(long id) {
      super(new StringBuilder("x"));
      this.id = id;
      constructed++;
    }
  }

  record Pair(Object left, Object right) {}

  record Bumped(int count, List<String> notes) {
    Bumped {
      count++;
    }
  }

  @Test
  void copiesEveryFieldAndRunsNoConstructor() {
    Account original = new Account(7);
    int before = Account.constructed;
    Account copy = Copies.deep(original);
    assertThat(Account.constructed).isEqualTo(before);
    assertThat(copy.id).isEqualTo(7);
    assertThat(copy.scratch).containsExactly(1).isNotSameAs(original.scratch);
    assertThat(((Box) copy).content).hasToString("x").isNotSameAs(((Box) original).content);
  }

  @Test
  void keepsSharedReferences() {
    int[] shared = {1};
    Pair copy = Copies.deep(new Pair(shared, new Object[][] {{shared}}));
    assertThat(copy.left).isNotSameAs(shared).isSameAs(((Object[][]) copy.right)[0][0]);
  }

  @Test
  void sharesWhatIsImmutable() {
    for (Object value :
        Arrays.asList(
            null,
            "a",
            1,
            DayOfWeek.MONDAY,
            LocalDate.EPOCH,
            Duration.ZERO,
            BigDecimal.TEN,
            ZoneId.of("Europe/Paris"),
            Path.of("a"),
            Locale.ROOT,
            String.class,
            Optional.empty(),
            List.of(1, 2, 3),
            Map.of(1, Set.of(2)),
            new Pair(1000, "b"),
            Collections.emptyList(),
            Comparator.comparing(String::length).reversed().thenComparing(String::compareTo))) {
      assertThat(Copies.deep(value)).isSameAs(value);
    }
  }

  @Test
  void copiesMutableJdkValues() {
    for (Object value :
        List.of(
            new Date(5),
            new GregorianCalendar(2020, 1, 2),
            BitSet.valueOf(new long[] {5}),
            EnumSet.noneOf(DayOfWeek.class),
            new SimpleDateFormat("yyyy"),
            TimeZone.getTimeZone("CET"),
            new DecimalFormat("#.0"),
            Collator.getInstance(Locale.FRENCH),
            new AbstractMap.SimpleEntry<>(1, 2),
            ByteBuffer.wrap(new byte[] {1, 2}))) {
      assertThat(Copies.deep(value)).isEqualTo(value).isNotSameAs(value).hasSameClassAs(value);
    }
    LongAdder adder = new LongAdder();
    adder.add(4);
    for (Object value :
        List.of(
            adder,
            new AtomicInteger(1),
            new AtomicLong(2),
            new AtomicBoolean(true),
            new StringBuffer("a"),
            new AtomicReferenceArray<>(new String[] {"a"}),
            new StringBuilder("b"))) {
      assertThat(Copies.deep(value)).hasToString(value.toString()).isNotSameAs(value);
    }
    Random random = new Random(1);
    assertThat(Copies.deep(random).nextLong()).isEqualTo(random.nextLong());
    assertThat(Copies.deep(new ReentrantLock(true)).isFair()).isTrue();
  }

  @Test
  void lambdasCaptureCopies() {
    int[] counter = {0};
    Supplier<Integer> next = () -> ++counter[0];
    Pair copy = Copies.deep(new Pair(next, counter));
    assertThat(((Supplier<?>) copy.left).get()).isEqualTo(1);
    assertThat((int[]) copy.right).containsExactly(1);
    assertThat(counter).containsExactly(0);
  }

  @Test
  void composedComparatorsCaptureCopies() {
    Map<String, Integer> ranks = new HashMap<>(Map.of("a", 1, "b", 2));
    Comparator<String> order =
        Comparator.nullsFirst(Comparator.<String, Integer>comparing(ranks::get).reversed())
            .thenComparing(Comparator.naturalOrder());
    Comparator<String> copy = Copies.deep(order);
    ranks.put("a", 3);
    assertThat(order.compare("a", "b")).isNegative();
    assertThat(copy.compare("a", "b")).isPositive();
  }

  static final class Failure extends IOException {
    final transient Box detail;

    Failure(Box detail) {
      super("failed", new IllegalStateException("why"));
      this.detail = detail;
    }
  }

  @Test
  void copiesExceptions() {
    Failure original = new Failure(new Box(null));
    original.detail.content = original;
    Failure copy = Copies.deep(original);
    assertThat(copy).hasMessage("failed").hasRootCauseMessage("why");
    assertThat(copy.getStackTrace()).isEqualTo(original.getStackTrace());
    assertThat(copy.detail.content).isSameAs(copy);
  }

  @Test
  void copiesProxies() {
    int[] calls = {0};
    Runnable proxy =
        (Runnable)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Runnable.class},
                (self, method, arguments) -> calls[0]++);
    Pair copy = Copies.deep(new Pair(proxy, calls));
    ((Runnable) copy.left).run();
    assertThat(List.of(calls[0], ((int[]) copy.right)[0])).containsExactly(0, 1);
  }

  @Test
  void namesThePathToWhatCannotBeCopied() {
    Box original = new Box(new HashMap<>(Map.of("k", List.of(1, new Pair(0, new Thread())))));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(original))
        .withMessageContaining("java.lang.Thread at root.content[\"k\"][1].right")
        .withMessageEndingWith("(see Copier.sharing or withHook)");
    for (Object opaque :
        List.of(new Thread() {}, getClass().getClassLoader(), System.in, Stream.of(1))) {
      assertThatIllegalArgumentException().isThrownBy(() -> Copies.deep(opaque));
    }
  }

  @Test
  void refusesARecordThatItsConstructorWouldChange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(new Bumped(1, new ArrayList<>())))
        .withMessageContaining("changes count");
  }

  @Test
  void hooksRunOnceAnObjectAndTheLatestWins() {
    Box box = new Box(1);
    Copier copier =
        Copier.standard()
            .sharing(Thread.class)
            .sharing(Box.class)
            .withHook(Box.class, old -> new Box(2));
    List<Object> copy = copier.deep(List.of(box, box, Thread.currentThread()));
    assertThat(((Box) copy.get(0)).content).isEqualTo(2);
    assertThat(copy.get(1)).isSameAs(copy.get(0));
    assertThat(copy.get(2)).isSameAs(Thread.currentThread());
  }

  @Test
  void aShallowCopySharesContentsButNotStructure() {
    List<String> inner = new ArrayList<>();
    assertThat(Copies.shallow(new Box(inner)).content).isSameAs(inner);
    for (List<Object> list :
        List.of(
            new ArrayList<Object>(List.of(inner)),
            Arrays.<Object>asList(inner),
            Collections.synchronizedList(new LinkedList<Object>(List.of(inner))))) {
      assertThat(Copies.shallow(list).set(0, "other")).isSameAs(inner);
      assertThat(list.get(0)).isSameAs(inner);
    }
  }

  @Test
  void needsNoFlagPrintsNoWarningAndUsesNoStack() throws Exception {
    assertThat(ChildJvm.of(DeepChain.class).withFlags("-XX:+UseSerialGC", "-Xmn400m").run())
        .isEqualTo(new ChildJvm.Result(0, "1000000", ""));
  }

  static final class DeepChain {
    public static void main(String[] arguments) {
      Box last = new Box(null);
      Object chain = last;
      for (int i = 1; i < 1_000_000; i++) {
        chain = i % 3 == 0 ? new Pair(chain, 0) : i % 3 == 1 ? List.of(chain) : new Box(chain);
      }
      last.content = chain;
      Object start = Copies.deep(chain);
      Object link = start;
      int length = 0;
      do {
        link =
            link instanceof Pair pair
                ? pair.left
                : link instanceof Box box ? box.content : ((List<?>) link).get(0);
        length++;
      } while (link != start);
      System.out.print(start == chain ? -1 : length);
    }
  }
}
