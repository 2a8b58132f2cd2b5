package org.cookbook4j.files.tree;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.files.tree.PathSyntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A pattern with Bash's braces and {@code globstar}. All its alternatives are followed at once, as
 * in Thompson's construction, so matching costs at most the pattern's length for each character.
 *
 * <p>Whether two stars make a whole name of the pattern depends on the alternatives taken around
 * them. A state is therefore a node and one of the modes below.
 */
public final class PathPattern {
  private static final int INSIDE_NAME = 0;
  private static final int AT_NAME = 1;
  private static final int AFTER_ONE_STAR = 2;
  private static final int AFTER_TWO_STARS = 3;

  /** At the slash or the end after two stars, which take any characters. */
  private static final int DEEP = 4;

  /** After a name that is a single dot, which is passed over with its slash. */
  private static final int AFTER_DOT = 5;

  private static final int MODES = 6;

  /** Bounds the memory of a pattern that reaches very many sets of states. */
  private static final int MOST_KEPT = 256;

  private static final int EDGES = 128;

  /**
   * A set of states, with the steps from it that have been worked out. Threads may race on those.
   */
  private static final class Position {
    final BitSet states;
    final boolean isDead;
    final @Nullable Edge[] edges;

    Position(BitSet states, int edgeCount) {
      this.states = states;
      this.isDead = states.isEmpty();
      this.edges = new Edge[edgeCount];
    }
  }

  private record Edge(int codePoint, Position to) {}

  private final Map<BitSet, Position> kept = new ConcurrentHashMap<>();
  private final Position start;
  private final List<Node> nodes;
  private final boolean ignoresCase;

  /** Parses a pattern. */
  public PathPattern(String pattern, boolean ignoresCase) {
    this.nodes = PathSyntax.parse(pattern);
    this.ignoresCase = ignoresCase;
    this.start = closureOf(new ArrayDeque<>(List.of(AT_NAME)));
  }

  /** Tells whether a path matches. A folder's may end with a slash. */
  public boolean matches(String path) {
    BitSet states = run(path);
    int end = (nodes.size() - 1) * MODES;
    boolean endsName = !path.isEmpty() && !path.endsWith("/");
    return states.get(end + AT_NAME)
        || (states.get(end + DEEP) && !path.isEmpty())
        || (endsName && states.get(end + INSIDE_NAME));
  }

  /** Tells whether anything inside a folder can match. */
  public boolean mayMatchInside(String folder) {
    BitSet states = run(folder + "/");
    return states.stream()
        .anyMatch(state -> state % MODES == DEEP || takesAName(nodes.get(state / MODES)));
  }

  private static boolean takesAName(Node node) {
    return node.kind() == PathSyntax.Kind.CHAR || node.kind() == PathSyntax.Kind.STAR;
  }

  private BitSet run(String path) {
    Position position = start;
    int i = 0;
    while (path.startsWith("./", i)) {
      i += 2;
    }
    while (i < path.length() && !position.isDead) {
      int c = path.codePointAt(i);
      i += Character.charCount(c);
      Edge known = position.edges[c & (position.edges.length - 1)];
      position = known != null && known.codePoint == c ? known.to : step(position, c);
    }
    return position.states;
  }

  private Position step(Position from, int c) {
    Deque<Integer> pending = new ArrayDeque<>();
    for (int state = from.states.nextSetBit(0);
        state >= 0;
        state = from.states.nextSetBit(state + 1)) {
      take(state, c, pending);
    }
    Position to = closureOf(pending);
    if (to.edges.length == EDGES) {
      from.edges[c & (from.edges.length - 1)] = new Edge(c, to);
    }
    return to;
  }

  /** Adds the states that a character leads to. */
  private void take(int state, int c, Deque<Integer> pending) {
    Node node = nodes.get(state / MODES);
    int mode = state % MODES;
    if (mode == DEEP) {
      pending.push(state);
    } else if (mode != INSIDE_NAME && mode != AT_NAME) {
      return;
    }
    switch (node.kind()) {
      case CHAR -> {
        if (c != '/' && node.test().accepts(c, ignoresCase)) {
          follow(node, INSIDE_NAME, pending);
        }
      }
      case STAR -> {
        if (c != '/') {
          pending.push(state - mode + INSIDE_NAME);
        }
      }
      case SLASH -> {
        if (c == '/') {
          follow(node, AT_NAME, pending);
        }
      }
      case BRANCH, END -> {}
    }
  }

  /** Returns the pending states, with all that they lead to without a character. */
  private Position closureOf(Deque<Integer> pending) {
    BitSet states = new BitSet();
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (!states.get(state)) {
        states.set(state);
        skip(state, pending);
      }
    }
    Position known =
        kept.size() < MOST_KEPT
            ? kept.computeIfAbsent(states, key -> new Position(key, EDGES))
            : kept.get(states);
    return known != null ? known : new Position(states, 1);
  }

  private void skip(int state, Deque<Integer> pending) {
    Node node = nodes.get(state / MODES);
    int mode = state % MODES;
    switch (node.kind()) {
      case BRANCH -> follow(node, mode, pending);
      case STAR -> {
        if (mode == INSIDE_NAME || mode == AT_NAME) {
          follow(node, INSIDE_NAME, pending);
        }
        if (mode == AT_NAME || mode == AFTER_ONE_STAR) {
          follow(node, mode + 1, pending);
        }
      }
      case CHAR -> {
        if (mode == AT_NAME && node.test().literal() == '.') {
          follow(node, AFTER_DOT, pending);
        }
      }
      case SLASH, END -> {
        if (mode == AFTER_TWO_STARS) {
          pending.push(state - mode + DEEP);
        }
        if (mode == AFTER_TWO_STARS || mode == AFTER_DOT) {
          follow(node, AT_NAME, pending);
        }
      }
    }
  }

  private static void follow(Node node, int mode, Deque<Integer> pending) {
    for (int next : node.next()) {
      pending.push(next * MODES + mode);
    }
  }
}
