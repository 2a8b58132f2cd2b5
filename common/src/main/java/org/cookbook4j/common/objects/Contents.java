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
import java.util.stream.BaseStream;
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

  /** Lists the elements, or the keys and values, through the container's public methods. */
  public Contents(Object container, Inspector inspector) {
    this.inspector = inspector;
    this.container = container;
    if (container instanceof Map<?, ?> map) {
      addEntries(map.entrySet().iterator());
    } else if (container instanceof Collection<?> collection) {
      collection.forEach(members::add);
    } else {
      addByMethods();
    }
    members.remove(null);
  }

  /** Returns a container's view of itself as a map, which multimaps and caches offer. */
  public static @Nullable Map<?, ?> asMap(Object container, Inspector inspector) {
    return inspector.ask(container, "asMap") instanceof Map<?, ?> map ? map : null;
  }

  /** Returns the items of an iterable or a stream, and null for anything else. */
  public static @Nullable Iterator<?> iterate(@Nullable Object items) {
    if (items instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    return items instanceof BaseStream<?, ?> stream ? stream.iterator() : null;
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

  private void addByMethods() {
    Iterator<?> entries = iterate(inspector.ask(container, "entries"));
    Map<?, ?> map = entries == null ? asMap(container, inspector) : null;
    if (entries != null) {
      addEntries(entries);
    } else if (map != null) {
      addEntries(map.entrySet().iterator());
    }
    for (String view : List.of("keySet", "values")) {
      Iterator<?> items = iterate(inspector.ask(container, view));
      if (items != null) {
        items.forEachRemaining(members::add);
      }
    }
    if (container instanceof Iterable<?> iterable) {
      iterable.forEach(members::add);
    }
  }

  private void addEntries(Iterator<?> entries) {
    entries.forEachRemaining(
        item -> {
          if (item instanceof Map.Entry<?, ?> entry) {
            members.add(entry.getKey());
            members.add(entry.getValue());
          } else {
            members.add(item);
          }
        });
  }

  @SuppressWarnings("ReferenceEquality") // A link back to the container is not storage.
  private void addFirstParts(Object holder, List<Object> parts) {
    Iterator<?> all = holder == container ? Collections.emptyIterator() : partsOf(holder);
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
