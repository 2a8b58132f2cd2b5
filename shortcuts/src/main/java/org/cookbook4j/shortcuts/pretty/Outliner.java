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

/** Walks one object depth first, with a stack in place of recursion, and measures each group. */
public final class Outliner {
  /** A token, its string and its share of the result take about this many bytes, and 4 a letter. */
  private static final int BYTES_PER_TOKEN = 128;

  private final int maxDepth;
  private final int maxItems;
  private final boolean showsFields;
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

  /** Returns the tokens of {@code root} in order. An outliner serves once. */
  public List<Token> outline(@Nullable Object root) {
    start("", root, false);
    while (!path.isEmpty()) {
      advance(path.element());
    }
    return tokens;
  }

  private void advance(Group group) {
    Shape.Style style = group.shape.style();
    Map.Entry<?, ?> pending = group.pending;
    if (pending != null) {
      group.pending = null;
      start("=", pending.getValue(), true);
    } else if (!group.shape.items().hasNext()) {
      close(group);
    } else if (group.itemsShown++ == maxItems && style != Shape.Style.FIELDS) {
      addAtom("...", false);
      close(group);
    } else if (style == Shape.Style.VALUES) {
      start("", group.shape.items().next(), false);
    } else {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) group.shape.items().next();
      group.opening.isPackable = false;
      if (style == Shape.Style.FIELDS) {
        start(entry.getKey() + "=", entry.getValue(), false);
      } else {
        group.pending = entry;
        start("", entry.getKey(), false);
      }
    }
  }

  private void start(String label, @Nullable Object given, boolean followsKey) {
    if (given == null || Kind.of(given.getClass()) == Kind.CONSTANT) {
      addAtom(label.isEmpty() ? textOf(given) : label.concat(textOf(given)), followsKey);
      return;
    }
    Object value = LazyLoading.peek(given);
    Shape shape = open.contains(value) ? null : Shape.of(value, showsFields);
    if (shape == null) {
      addAtom(label + (open.contains(value) ? "<cycle>" : textOf(value)), followsKey);
    } else if (path.size() >= maxDepth || !shape.items().hasNext()) {
      String inside = shape.items().hasNext() ? "..." : "";
      addAtom(label + shape.opening() + inside + shape.closing(), followsKey);
    } else {
      open.add(value);
      path.push(new Group(value, shape, add(Role.OPENING, label + shape.opening(), followsKey)));
    }
  }

  private void close(Group group) {
    group.opening.flatWidth += add(Role.CLOSING, group.shape.closing(), false).flatWidth;
    open.remove(group.value);
    path.pop();
    count(group.opening);
  }

  private void addAtom(String text, boolean followsKey) {
    count(add(Role.ATOM, text, followsKey));
  }

  /** Adds a finished item to the measures of the group around it. */
  private void count(Token item) {
    Group parent = path.peek();
    if (parent != null) {
      boolean hasComma = !item.followsKey && parent.itemsShown > 1;
      parent.opening.flatWidth += item.flatWidth + (hasComma ? ", ".length() : 0);
      parent.opening.isPackable &= item.role == Role.ATOM;
    }
  }

  private Token add(Role role, String text, boolean followsKey) {
    if (!heap.trySpend(BYTES_PER_TOKEN + 4L * text.length())) {
      throw new IllegalArgumentException(
          "the text would be too large for the heap: set withMaxDepth or withMaxItems");
    }
    Token token = new Token(role, text, followsKey);
    tokens.add(token);
    return token;
  }

  private static String textOf(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return Quoting.asJava(text.toString(), '"');
    } else if (value instanceof Character character) {
      return Quoting.asJava(character.toString(), '\'');
    }
    return value == null ? "null" : Messages.visible(JdkObjects.text(value)).replace("\n", "\\n");
  }
}
