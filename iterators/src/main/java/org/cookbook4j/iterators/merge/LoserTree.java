package org.cookbook4j.iterators.merge;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A k-way merge by a tournament (Knuth, TAOCP 5.4.1). Source s is the leaf k + s of an implicit
 * binary tree, and each inner node remembers who lost there. Replacing the winner replays one path,
 * at one comparison a level, where a heap needs two.
 */
public final class LoserTree<T extends @Nullable Object> extends Derived<T> implements Consumer<T> {
  /** Stands for a source that has ended, and loses to every other. */
  private static final int NOBODY = -1;

  private final Spliterator<? extends T>[] sources;
  private final Comparator<? super T> order;
  private final @Nullable Object[] heads;
  private final int[] losers;

  /** The source whose head was given out last, and so the one to pull from next. */
  private int winner = NOBODY;

  private boolean started;

  /** Merges sources that are each in this order. */
  @SuppressWarnings("unchecked") // an array of a generic type cannot be made directly
  public LoserTree(List<Feed<T>> feeds, Comparator<? super T> order) {
    super(feeds);
    this.sources = (Spliterator<? extends T>[]) new Spliterator<?>[feeds.size()];
    Arrays.setAll(sources, source -> feeds.get(source).unread());
    this.order = order;
    this.heads = new Object[sources.length];
    this.losers = new int[sources.length];
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action, "action");
    int next = winner == NOBODY ? start() : replace(winner);
    winner = next;
    if (next == NOBODY) {
      return false;
    }
    action.accept(head(next));
    return true;
  }

  @Override
  public void accept(T item) {
    heads[winner] = item;
  }

  private int replace(int source) {
    int parent = (sources.length + source) >>> 1;
    if (sources[source].tryAdvance(this)) {
      return climb(source, parent);
    }
    heads[source] = null;
    // The first live rival on the path goes through unopposed.
    for (int node = parent; node > 0; node >>>= 1) {
      int rival = losers[node];
      if (rival != NOBODY) {
        losers[node] = NOBODY;
        return climb(rival, node >>> 1);
      }
    }
    return NOBODY;
  }

  /** Plays the matches from node {@code from} up to the root, and returns the winner. */
  private int climb(int source, int from) {
    int[] losers = this.losers;
    @Nullable Object[] heads = this.heads;
    Comparator<? super T> order = this.order;
    int best = source;
    T bestHead = Slots.read(heads[best]);
    for (int node = from; node > 0; node >>>= 1) {
      int rival = losers[node];
      if (rival != NOBODY) {
        T rivalHead = Slots.read(heads[rival]);
        int comparison = order.compare(rivalHead, bestHead);
        if (comparison < 0 || (comparison == 0 && rival < best)) {
          losers[node] = best;
          best = rival;
          bestHead = rivalHead;
        }
      }
    }
    return best;
  }

  /** Pulls every source's first item, and plays the whole tournament; once only. */
  private int start() {
    int count = sources.length;
    if (started || count == 0) {
      return NOBODY;
    }
    started = true;
    int[] winners = new int[2 * count];
    try {
      for (int source = 0; source < count; source++) {
        winner = source;
        winners[count + source] = sources[source].tryAdvance(this) ? source : NOBODY;
      }
    } finally {
      winner = NOBODY;
    }
    for (int node = count - 1; node > 0; node--) {
      int earlier = Math.min(winners[2 * node], winners[2 * node + 1]);
      int later = Math.max(winners[2 * node], winners[2 * node + 1]);
      boolean earlierWins = earlier != NOBODY && order.compare(head(earlier), head(later)) <= 0;
      winners[node] = earlierWins ? earlier : later;
      losers[node] = earlierWins ? later : earlier;
    }
    return winners[1];
  }

  private T head(int source) {
    return Slots.read(heads[source]);
  }
}
