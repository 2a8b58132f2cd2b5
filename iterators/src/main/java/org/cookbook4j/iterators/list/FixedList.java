package org.cookbook4j.iterators.list;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The base of result lists: unmodifiable, cheap to make, and serialized as a plain list. */
public abstract class FixedList<T extends @Nullable Object> extends AbstractList<T>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public final Iterator<T> iterator() {
    // Unlike the inherited one it has no modification checks, so it compiles to a counted loop.
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size();
      }

      @Override
      public T next() {
        if (next >= size()) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }

  /** Leaves behind whatever storage this list shares with others. */
  protected final Object writeReplace() {
    return Collections.unmodifiableList(new ArrayList<>(this));
  }
}
