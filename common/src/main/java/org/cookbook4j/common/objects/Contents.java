package org.cookbook4j.common.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a user has put into a container, as opposed to the storage that the container built. */
public final class Contents {
  /**
   * Storage leads to a member soon: through a table, a chain's first node, and perhaps a wrapper on
   * each side. The limits keep a search from following a link out into the whole program.
   */
  private static final int SEARCH_DEPTH = 4;

  private static final int SEARCH_BREADTH = 16;

  private final Inspector inspector;
  private final Object container;
  private final Set<@Nullable Object> members = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Takes the elements, or the keys and values, of {@code container}. */
  public Contents(Object container, Collection<?> members, Inspector inspector) {
    this.inspector = inspector;
    this.container = container;
    this.members.addAll(members);
    this.members.remove(null);
  }

  /** Returns a map's keys and values or a collection's elements, and nothing for anything else. */
  public static List<@Nullable Object> listedBy(Object container) {
    List<@Nullable Object> listed = new ArrayList<>();
    if (container instanceof Map<?, ?> map) {
      map.forEach((key, value) -> Collections.addAll(listed, key, value));
    } else if (container instanceof Collection<?> collection) {
      collection.forEach(listed::add);
    }
    return listed;
  }

  /** Tells whether this very object is an element, a key or a value. */
  public boolean isMember(@Nullable Object object) {
    return members.contains(object);
  }

  /** Tells whether {@code part} is no member itself, but holds members. */
  public boolean areStoredIn(Object part) {
    if (members.isEmpty() || isMember(part)) {
      return false;
    }
    List<Object> level = List.of(part);
    for (int depth = 0; depth < SEARCH_DEPTH; depth++) {
      List<Object> next = new ArrayList<>();
      for (Object holder : level) {
        addFirstParts(holder, next);
      }
      if (next.stream().anyMatch(members::contains)) {
        return true;
      }
      level = next.subList(0, Math.min(next.size(), SEARCH_BREADTH));
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality") // A link back to the container is not storage.
  private void addFirstParts(Object holder, List<Object> parts) {
    Iterator<?> all =
        holder == container ? Collections.emptyIterator() : partsOf(LazyLoading.peek(holder));
    for (int taken = 0; taken < SEARCH_BREADTH && all.hasNext(); ) {
      Object part = all.next();
      if (part != null) {
        parts.add(part);
        taken++;
      }
    }
  }

  private Iterator<?> partsOf(Object holder) {
    Class<?> type = holder.getClass();
    if (holder instanceof Object[] array) {
      return Arrays.asList(array).iterator();
    } else if (holder instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    } else if (holder instanceof Collection<?> collection) {
      return collection.iterator();
    } else if (type.isArray() || Kind.of(type) == Kind.CONSTANT) {
      return Collections.emptyIterator();
    } else if (Classes.isJdk(type)) {
      return JdkObjects.held(holder).values().iterator();
    }
    return inspector.fields(type).stream().map(field -> inspector.read(field, holder)).iterator();
  }
}
