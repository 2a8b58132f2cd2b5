package org.cookbook4j.shortcuts.pretty;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.objects.JdkObjects;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading;
import org.cookbook4j.shortcuts.format.Quoting;
import org.cookbook4j.shortcuts.pretty.Token.Role;
import org.jspecify.annotations.Nullable;

/** Walks one object depth first, with a stack in place of recursion, and writes it on one line. */
public final class Outliner {
  // What a token and a character take, with their shares of the flat text and of the result.
  private static final int BYTES_PER_TOKEN = 96;
  private static final long BYTES_PER_CHAR = 6;

  private final int maxDepth;
  private final int maxItems;
  private final boolean showsFields;
  private final StringBuilder flat = new StringBuilder();
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Group> path = new ArrayDeque<>();
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Allowance heap = MemoryUse.PRETTY_TOKENS.allowance();

  private static final class Group {
    final Object value;
    final Shape shape;
    final Token opening;
    int itemsShown;

    /** The entry whose key has been outlined and whose value has not. */
    Map.@Nullable Entry<?, ?> pending;

    Group(Object value, Shape shape, Token opening) {
      this.value = value;
      this.shape = shape;
      this.opening = opening;
    }
  }

  /** Takes the limits of {@code Pretty}. */
  public Outliner(int maxDepth, int maxItems, boolean showsFields) {
    this.maxDepth = maxDepth;
    this.maxItems = maxItems;
    this.showsFields = showsFields;
  }

  /** Writes {@code root}, and returns this outliner, which serves once. */
  public Outliner outline(@Nullable Object root) {
    start(0, root, false);
    while (!path.isEmpty()) {
      advance(path.element());
    }
    return this;
  }

  String flat() {
    return flat.toString();
  }

  List<Token> tokens() {
    return tokens;
  }

  private void advance(Group group) {
    Shape.Style style = group.shape.style();
    Map.Entry<?, ?> pending = group.pending;
    if (pending != null) {
      group.pending = null;
      start(flat.append('=').length() - 1, pending.getValue(), true);
      return;
    } else if (!group.shape.items().hasNext()) {
      close(group);
      return;
    }
    int start = (group.itemsShown == 0 ? flat : flat.append(',').append(' ')).length();
    if (group.itemsShown++ == maxItems && style != Shape.Style.FIELDS) {
      flat.append("...");
      add(Role.ATOM, start, false);
      close(group);
    } else if (style == Shape.Style.VALUES) {
      start(start, group.shape.items().next(), false);
    } else {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) group.shape.items().next();
      group.opening.isPackable = false;
      if (style == Shape.Style.FIELDS) {
        flat.append(entry.getKey()).append('=');
        start(start, entry.getValue(), false);
      } else if (isConstant(entry.getKey())) { // Such a key is only a label, and needs no token.
        write(entry.getKey());
        flat.append('=');
        start(start, entry.getValue(), false);
      } else {
        group.pending = entry;
        start(start, entry.getKey(), false);
      }
    }
  }

  /** Begins an item, whose label has been written from {@code start} on. */
  private void start(int start, @Nullable Object given, boolean followsKey) {
    if (given == null || isConstant(given)) {
      write(given);
      add(Role.ATOM, start, followsKey);
      return;
    }
    Object value = LazyLoading.peek(given);
    boolean isCycle = open.contains(value);
    Shape shape = isCycle ? null : Shape.of(value, showsFields);
    if (isCycle) {
      flat.append("<cycle>");
    } else if (shape == null) {
      write(value);
    } else if (path.size() >= maxDepth || !shape.items().hasNext()) {
      flat.append(shape.opening())
          .append(shape.items().hasNext() ? "..." : "")
          .append(shape.closing());
    } else {
      flat.append(shape.opening());
      open.add(value);
      path.push(new Group(value, shape, add(Role.OPENING, start, followsKey)));
      return;
    }
    add(Role.ATOM, start, followsKey);
  }

  private void close(Group group) {
    int start = flat.length();
    flat.append(group.shape.closing());
    add(Role.CLOSING, start, false);
    group.opening.itemEnd = flat.length();
    group.opening.tokensEnd = tokens.size();
    open.remove(group.value);
    path.pop();
    if (!path.isEmpty()) {
      path.element().opening.isPackable = false;
    }
  }

  /** Makes a token of all that has been written from {@code start} on. */
  private Token add(Role role, int start, boolean followsKey) {
    if (!heap.trySpend(BYTES_PER_TOKEN + BYTES_PER_CHAR * (flat.length() - start))) {
      throw new IllegalArgumentException(
          "the text would be too large for the heap: set withMaxDepth or withMaxItems");
    }
    Token token = new Token(role, followsKey, start, flat.length(), tokens.size());
    tokens.add(token);
    return token;
  }

  private void write(@Nullable Object value) {
    if (value instanceof Number number && isWhole(number)) {
      flat.append(number.longValue());
    } else if (value instanceof CharSequence) {
      Quoting.appendAsJava(value.toString(), '"', flat);
    } else if (value instanceof Character) {
      Quoting.appendAsJava(value.toString(), '\'', flat);
    } else {
      flat.append(
          value == null ? "null" : Messages.visible(JdkObjects.text(value)).replace("\n", "\\n"));
    }
  }

  private static boolean isConstant(@Nullable Object value) {
    return value == null
        || value instanceof String
        || isWhole(value)
        || Kind.of(value.getClass()) == Kind.CONSTANT;
  }

  private static boolean isWhole(Object value) {
    return value instanceof Integer || value instanceof Long;
  }
}
