package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.Spliterator;
import org.cookbook4j.sorting.tree.RankTree;
import org.jspecify.annotations.Nullable;

/**
 * A sequence that stays sorted as items arrive, with duplicates and with access by index.
 *
 * <pre>{@code
 * jshell> SortedList<Integer> times = SortedList.of(List.of(30, 10, 20, 10));
 * jshell> times + " " + times.get(2) + " " + times.rank(30)
 * "[10, 10, 20, 30] 20 3"
 * }</pre>
 *
 * <p>Items that tie keep their order of arrival, and none may be null. This is a {@link Collection}
 * because {@code List.add} promises to append; {@link #asList} is the {@code List} view, and the
 * one to compare with {@code equals}.
 *
 * <p>Adding, removing, {@link #get} and {@link #rank} take O(log n). Looking for an item also tries
 * {@code equals} on those that tie with it. Not thread-safe; iterators fail fast.
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
@DefaultSerializer(JavaSerializer.class)
public final class SortedList<E> extends AbstractCollection<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Comparator<? super E> comparator;
  private final RankTree<E> tree = new RankTree<>();
  private final View view = new View();

  private SortedList(Comparator<? super E> comparator) {
    this.comparator = comparator;
  }

  /** Returns an empty list in natural order. */
  public static <E extends Comparable<? super E>> SortedList<E> create() {
    return new SortedList<>(Comparator.<E>naturalOrder());
  }

  /** Returns a list of {@code items} in natural order. */
  public static <E extends Comparable<? super E>> SortedList<E> of(Collection<? extends E> items) {
    SortedList<E> list = create();
    list.addAll(items);
    return list;
  }

  /** Returns an empty list in the order of {@code comparator}. */
  public static <E> SortedList<E> withOrder(Comparator<? super E> comparator) {
    return new SortedList<>(requireNonNull(comparator, "comparator"));
  }

  /** Inserts {@code item} after those that tie with it. */
  @Override
  public boolean add(E item) {
    tree.insert(requireNonNull(item, "item"), comparator);
    view.changed();
    return true;
  }

  @Override
  public boolean addAll(Collection<? extends E> items) {
    return super.addAll(List.copyOf(requireNonNull(items, "items")));
  }

  /** Returns the item that has {@code index} items before it. */
  public E get(int index) {
    return tree.get(index);
  }

  /** Removes and returns the item at {@code index}. */
  public E removeAt(int index) {
    return view.remove(index);
  }

  /** Counts the items that are less than {@code item}, which need not be present. */
  public int rank(E item) {
    requireNonNull(item, "item");
    return tree.partitionPoint(other -> comparator.compare(other, item) < 0);
  }

  /** Counts the items that are less than {@code item} or tie with it. */
  public int rankAfter(E item) {
    requireNonNull(item, "item");
    return tree.partitionPoint(other -> comparator.compare(other, item) <= 0);
  }

  /** Returns a live view that can remove items, but not place them. */
  public List<E> asList() {
    return view;
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return view.contains(item);
  }

  @Override
  public boolean remove(@Nullable Object item) {
    return view.remove(item);
  }

  @Override
  public void clear() {
    view.clear();
  }

  @Override
  public int size() {
    return tree.size();
  }

  @Override
  public Iterator<E> iterator() {
    return view.iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return view.spliterator();
  }

  private final class View extends AbstractList<E> implements RandomAccess, Serializable {
    @Serial private static final long serialVersionUID = 1;

    void changed() {
      modCount++;
    }

    @Override
    public E get(int index) {
      return tree.get(index);
    }

    @Override
    public int size() {
      return tree.size();
    }

    @Override
    public E remove(int index) {
      E removed = tree.remove(index);
      changed();
      return removed;
    }

    @Override
    public boolean remove(@Nullable Object item) {
      int index = indexOf(item);
      if (index >= 0) {
        remove(index);
      }
      return index >= 0;
    }

    @Override
    public void clear() {
      tree.clear();
      changed();
    }

    @Override
    @SuppressWarnings("unchecked") // As in a TreeSet, the comparator rejects another type.
    public boolean contains(@Nullable Object item) {
      E tie = item == null ? null : tree.tieOf((E) item, comparator);
      return tie != null && (tie.equals(item) || indexOf(item) >= 0);
    }

    @Override
    @SuppressWarnings("unchecked") // As in a TreeSet, the comparator rejects another type.
    public int indexOf(@Nullable Object wanted) {
      if (wanted == null) {
        return -1;
      }
      E item = (E) wanted;
      for (int i = rank(item); i < size() && comparator.compare(get(i), item) == 0; i++) {
        if (item.equals(get(i))) {
          return i;
        }
      }
      return -1;
    }
  }
}
