package org.cookbook4j.timemoney.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Where the rules stand after some tokens. It follows every way of matching at once, as Thompson's
 * algorithm does, and remembers where each shape of token led. So a layout that has been seen costs
 * one look-up for each token, however many rules there are. It is thread-safe.
 *
 * @param <N> the notes that a match makes
 */
public final class State<N> {
  /** No match is longer, which keeps a search linear. */
  private static final int MOST_TOKENS = 64;

  /** Only hostile text has more ways to be read. The ways that the rules put last are dropped. */
  private static final int MOST_PATHS = 2_000;

  private final @Nullable State<N> before;
  private final int length;
  private final N lowering;
  private final List<Path<N>> paths;
  private final boolean dead;
  private final List<List<Step<N>>> matches = new ArrayList<>();

  /** The number of paths in all the states that have the same start. */
  private final AtomicInteger size;

  private final Map<List<Rule<N>>, State<N>> children = new HashMap<>();
  private volatile Table<N> table = new Table<>(1);

  private State(@Nullable State<N> before, List<Path<N>> paths, N lowering) {
    this.lowering = lowering;
    this.before = before;
    this.paths = paths;
    dead = paths.isEmpty();
    length = before == null ? 0 : before.length + 1;
    size = before == null ? new AtomicInteger() : before.size;
    size.addAndGet(paths.size() + 1);
    for (Path<N> path : new Walk<>(paths, new BitSet(), length).found) {
      matches.add(path.steps());
    }
    matches.sort(
        Comparator.comparingLong(
            steps -> steps.stream().filter(s -> s.note().equals(lowering)).count()));
  }

  static <N> State<N> startOf(Rule<N> rule, N lowering) {
    return new State<>(null, List.of(new Path<>(new Path.Within<>(rule, 0, null), null)), lowering);
  }

  /** Returns where a token of this shape leads, or null if that is still to be learnt. */
  public @Nullable State<N> after(int shape) {
    return table.get(shape);
  }

  /** Works out where a token leads. Tokens of one shape must have the same features. */
  public synchronized State<N> learn(int shape, BitSet features) {
    Walk<N> walk = new Walk<>(length < MOST_TOKENS ? paths : List.of(), features, length);
    State<N> child =
        children.computeIfAbsent(
            walk.found.isEmpty() ? List.of() : walk.passed,
            unused -> new State<>(this, walk.found.stream().limit(MOST_PATHS).toList(), lowering));
    size.incrementAndGet();
    table = table.with(shape, child);
    return child;
  }

  /** Tells whether no rule takes the tokens that led here. */
  public boolean isDead() {
    return dead;
  }

  /** Returns the notes of each way to match just these tokens, the best first. */
  public List<List<Step<N>>> matches() {
    return matches;
  }

  /** Returns the state before the last token, or null at the start. */
  public @Nullable State<N> before() {
    return before;
  }

  /** Returns a measure of the memory that all the states with this start hold. */
  public int size() {
    return size.get();
  }

  /** A hash table with open addressing that is copied to add an entry, so reading needs no lock. */
  private static final class Table<N> {
    private final int[] shapes;
    private final @Nullable State<N>[] states;
    private int count;

    @SuppressWarnings({"unchecked", "rawtypes"}) // The array never leaves this class.
    Table(int capacity) {
      shapes = new int[capacity];
      states = new State[capacity];
    }

    @Nullable State<N> get(int shape) {
      return states[slot(shape)];
    }

    private int slot(int shape) {
      int mask = shapes.length - 1;
      int slot = ((shape * 0x9E3779B9) >>> 16) & mask;
      while (states[slot] != null && shapes[slot] != shape) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    Table<N> with(int shape, State<N> state) {
      Table<N> more = new Table<>(Integer.highestOneBit(count + 1) * 4);
      for (int i = 0; i < shapes.length; i++) {
        more.put(shapes[i], states[i]);
      }
      more.put(shape, state);
      return more;
    }

    private void put(int shape, @Nullable State<N> state) {
      if (state != null) {
        int slot = slot(shape);
        shapes[slot] = shape;
        states[slot] = state;
        count++;
      }
    }
  }
}
