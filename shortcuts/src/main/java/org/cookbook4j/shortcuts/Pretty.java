package org.cookbook4j.shortcuts;

import static org.cookbook4j.common.Arguments.requireNonNegative;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serial;
import java.io.Serializable;
import org.cookbook4j.shortcuts.pretty.Outliner;
import org.cookbook4j.shortcuts.pretty.Typesetter;
import org.jspecify.annotations.Nullable;

/**
 * Shows any object for a person to read, on one line if it fits and else indented.
 *
 * <pre>{@code
 * jshell> record Order(int id, String[] items) {}
 * jshell> System.out.println(Pretty.standard().withWidth(30).format(new Order(7, new String[] {"tea", "jam"})))
 * Order[
 *   id=7,
 *   items=["tea", "jam"]
 * ]
 * }</pre>
 *
 * <p>Collections, maps, multimaps, arrays, optionals, records and plain objects are opened, and
 * strings are quoted. An object whose class has its own {@code toString} shows that, since it may
 * hide a secret on purpose, unless {@link #showingFields} is set. An object inside itself shows as
 * {@code <cycle>}, and what a limit leaves out as {@code ...}. Control characters are escaped. A
 * lazy proxy or collection of Hibernate that is not loaded stays so, and shows as {@code unloaded}.
 *
 * <p>Depth costs no stack. A part that several paths reach is shown at each, so set limits for a
 * large graph. A printer is immutable and thread-safe.
 *
 * @since 0.2.0
 */
public final class Pretty implements Serializable {
  @Serial private static final long serialVersionUID = 1;
  private static final Pretty STANDARD =
      new Pretty(80, Integer.MAX_VALUE, Integer.MAX_VALUE, false);

  private final int width;
  private final int maxDepth;
  private final int maxItems;
  private final boolean showsFields;

  private Pretty(int width, int maxDepth, int maxItems, boolean showsFields) {
    this.width = width;
    this.maxDepth = maxDepth;
    this.maxItems = maxItems;
    this.showsFields = showsFields;
  }

  /** Returns the printer that fits lines into 80 columns and leaves nothing out. */
  public static Pretty standard() {
    return STANDARD;
  }

  /** Returns a copy that fits lines into {@code width} code points. A single value is never cut. */
  public Pretty withWidth(int width) {
    return new Pretty(requirePositive(width, "width"), maxDepth, maxItems, showsFields);
  }

  /** Returns a copy that opens only {@code depth} levels. */
  public Pretty withMaxDepth(int depth) {
    return new Pretty(width, requireNonNegative(depth, "depth"), maxItems, showsFields);
  }

  /** Returns a copy that shows, and reads, only the first {@code items} of each container. */
  public Pretty withMaxItems(int items) {
    return new Pretty(width, maxDepth, requireNonNegative(items, "items"), showsFields);
  }

  /**
   * Returns a copy that opens objects from outside the JDK even if they have a {@code toString}.
   */
  public Pretty showingFields() {
    return new Pretty(width, maxDepth, maxItems, true);
  }

  /**
   * Returns the text, with LF between its lines and none at its end.
   *
   * @throws IllegalArgumentException if the text would be too large for the heap
   */
  public String format(@Nullable Object value) {
    return Typesetter.set(new Outliner(maxDepth, maxItems, showsFields).outline(value), width);
  }
}
