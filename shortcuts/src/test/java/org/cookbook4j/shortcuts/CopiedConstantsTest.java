package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Range;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.map.LinkedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What stays one object in a copy, and what only looks as if it should. */
class CopiedConstantsTest {
  static class Colour {
    static final Colour RED = new Colour();
    final List<String> names = List.of("red");
    final Map<String, String> words = Map.of("de", "rot");
  }

  static class Unit implements Serializable {
    static final Map<String, Unit> KNOWN = new HashMap<>();
    final String symbol;
    final List<String> aliases = new ArrayList<>();

    Unit(String symbol) {
      this.symbol = symbol;
      KNOWN.put(symbol, this);
    }

    private Object readResolve() {
      return KNOWN.get(symbol);
    }
  }

  static class Channel implements Serializable {
    static final Map<String, Channel> OPEN = new HashMap<>();
    final String name = "news";
    transient Thread writer = Thread.currentThread();

    private Object readResolve() {
      return OPEN.computeIfAbsent(name, absent -> this);
    }
  }

  static Stream<Object> constants() {
    return Stream.of(
        Colour.RED,
        new Unit("kg"),
        new Channel().readResolve(),
        MissingNode.getInstance(),
        ImmutableSet.of(),
        CharMatcher.whitespace(),
        ForkJoinPool.commonPool(),
        ByteOrder.LITTLE_ENDIAN,
        Logger.getLogger(""),
        Logger.getLogger("kitchen"));
  }

  @ParameterizedTest
  @MethodSource("constants")
  void aConstantStaysOneObject(Object constant) {
    assertThat(Copies.deep(new Object[] {constant})[0]).isSameAs(constant);
  }

  static class Tree {
    private static final Object VACANT = new Object();

    static class Branch {
      static final Branch NIL = new Branch();
      Branch left = NIL;
    }

    Branch root = new Branch();
    Branch[] spare = {Branch.NIL};
    Object[] slots = {VACANT};
    Object lock = new Object();
  }

  @Test
  void markersAndSentinelsAreKeptButLocksAreNot() {
    Tree tree = new Tree();
    Tree copy = Copies.deep(tree);
    assertThat(List.of(copy.root.left, copy.spare[0])).containsOnly(Tree.Branch.NIL);
    assertThat(copy.slots).isNotSameAs(tree.slots).containsExactly(Tree.VACANT);
    assertThat(copy.lock).isNotSameAs(tree.lock);
    assertThat(Copies.deep(Range.lessThan(3))).isEqualTo(Range.lessThan(3));
    LinkedMap<String, Integer> withNullKey = new LinkedMap<>();
    withNullKey.put(null, 1);
    assertThat(Copies.deep(withNullKey).get(null)).isEqualTo(1);
  }

  static class Settings implements Serializable {
    static final Settings DEFAULTS = new Settings();
    final List<String> paths = new ArrayList<>();
    transient List<String> recent = new ArrayList<>(List.of("a"));

    private Object readResolve() {
      recent = new ArrayList<>();
      return this;
    }
  }

  @Test
  void aPrototypeInAStaticFieldIsCopied() {
    Settings alone = Copies.deep(Settings.DEFAULTS);
    Settings held = Copies.deep(new Settings[] {new Settings(), Settings.DEFAULTS})[1];
    alone.paths.add("x");
    held.paths.add("y");
    assertThat(Settings.DEFAULTS.paths).isEmpty();
    assertThat(List.of(alone.recent, Settings.DEFAULTS.recent)).containsOnly(List.of("a"));
  }

  @Test
  void aHookOverridesAConstant() {
    Colour other = new Colour();
    Copier copier = Copier.standard().withHook(Colour.class, colour -> other);
    assertThat(copier.deep(List.of(Colour.RED))).containsExactly(other);
  }

  static Stream<Object> valuesWithNoSerialForm() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write('a');
    return Stream.of(
        IntStream.of(1, 4).summaryStatistics(),
        LongStream.of(1, 4).summaryStatistics(),
        DoubleStream.of(1, 4).summaryStatistics(),
        new StringWriter().append("a"),
        bytes,
        CharBuffer.wrap("abc", 1, 2),
        ShortBuffer.allocate(2).put((short) 1),
        IntBuffer.allocate(2).put(1),
        LongBuffer.allocate(2).put(1),
        FloatBuffer.allocate(2).put(1),
        DoubleBuffer.allocate(2).put(1));
  }

  @ParameterizedTest
  @MethodSource("valuesWithNoSerialForm")
  void copiesWhatTheJdkShowsInPublic(Object value) {
    assertThat(Copies.deep(value)).isNotSameAs(value).hasToString(value.toString());
  }

  @Test
  void copiesHoldersAndDigests() throws Exception {
    List<Integer> list = new ArrayList<>(List.of(1));
    var stamped = Copies.deep(new AtomicStampedReference<>(list, 7));
    assertThat(stamped.getReference()).isEqualTo(list).isNotSameAs(list);
    assertThat(stamped.getStamp()).isEqualTo(7);
    assertThat(Copies.deep(new AtomicMarkableReference<>(list, true)).isMarked()).isTrue();
    assertThat(Copies.deep(CompletableFuture.completedFuture(list)).join())
        .isEqualTo(list)
        .isNotSameAs(list);
    assertThat(Copies.deep(CompletableFuture.failedFuture(new Error("no"))))
        .isCompletedExceptionally();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(new CompletableFuture<>()))
        .withMessageContaining("not complete");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(CompletableFuture.completedFuture(Thread.currentThread())))
        .withMessageContaining("root.value");
    MessageDigest digest = MessageDigest.getInstance("SHA-1");
    digest.update((byte) 1);
    assertThat(Copies.deep(digest).digest()).isEqualTo(digest.digest());
  }

  static class Ring {
    private static final Link END = new Link();
    static final List<String> NO_TAGS = new ArrayList<>();
    static final Object[] NO_ITEMS = {};
    static final int[] ONE_SLOT = {0};
    static final Settings FALLBACK = new Settings();
    static final Object NOTHING = null;
    static Object latest = new Object();

    static class Link {
      Link next = END;
    }

    Link first = END;
    Link last = new Link() {};
    Object[] parts = {NO_TAGS, ONE_SLOT, FALLBACK, latest};
    Object[] items = NO_ITEMS;
  }

  @Test
  void ofAClassesMutableConstantsOnlyItsOwnSentinelIsKept() {
    Ring ring = new Ring();
    Ring copy = Copies.deep(ring);
    assertThat(List.of(copy.first, copy.last.next)).containsOnly(Ring.END);
    assertThat(copy.items).isSameAs(Ring.NO_ITEMS);
    for (int i = 0; i < ring.parts.length; i++) {
      assertThat(copy.parts[i]).isNotSameAs(ring.parts[i]);
    }
  }

  record Code(String text, List<String> notes) implements Serializable {
    static final Code NONE = new Code("", new ArrayList<>());

    private Object readResolve() {
      if (text.equals("bad")) {
        throw new IllegalStateException("not to be read from a stream");
      }
      return text.isEmpty() ? NONE : this;
    }
  }

  @Test
  void aRecordMayBeKeptUniqueToo() {
    assertThat(Copies.deep(Code.NONE)).isSameAs(Code.NONE);
    Code bad = new Code("bad", new ArrayList<>());
    assertThat(Copies.deep(bad)).isEqualTo(bad).isNotSameAs(bad);
  }
}
