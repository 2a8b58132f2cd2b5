package org.cookbook4j.files.tree;

import static org.cookbook4j.common.Messages.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Parses a pattern of Bash's syntax into a graph, in which braces branch and join again. */
final class PathSyntax {
  enum Kind {
    CHAR,
    SLASH,
    STAR,
    /** Leads to each of its successors, and matches nothing itself. */
    BRANCH,
    END
  }

  /** A step of the pattern; {@code next} has the indexes of those that can follow it. */
  record Node(Kind kind, CharTest test, List<Integer> next) {}

  private record Group(int branch, int close, List<Integer> ends) {}

  private static final int LONGEST_SEQUENCE = 10_000;
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "\\{(?:(-?\\d{1,18})\\.\\.(-?\\d{1,18})|([a-zA-Z])\\.\\.([a-zA-Z]))(?:\\.\\.-?(\\d{1,18}))?}");
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("alpha", "AZaz"),
          Map.entry("digit", "09"),
          Map.entry("alnum", "09AZaz"),
          Map.entry("upper", "AZ"),
          Map.entry("lower", "az"),
          Map.entry("xdigit", "09AFaf"),
          Map.entry("space", "\t\r  "),
          Map.entry("blank", "\t\t  "),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("cntrl", "\0\37\177\177"),
          Map.entry("print", " ~"),
          Map.entry("graph", "!~"),
          Map.entry("word", "09AZ__az"));
  private static final Pattern CLASS = Pattern.compile("\\[:([a-z]{4,6}):]");

  private final String text;
  private final List<Node> nodes = new ArrayList<>();
  private final Deque<Group> groups = new ArrayDeque<>();

  /** The braces and commas that are special. */
  private final BitSet braceMarks = new BitSet();

  private int last;

  /** Where the search for a closing bracket last ended in vain, so that it is not repeated. */
  private int noSetBefore;

  private PathSyntax(String text) {
    this.text = text;
    nodes.add(new Node(Kind.BRANCH, CharTest.ANY, new ArrayList<>()));
  }

  /** Returns the nodes, of which the first is the start. */
  static List<Node> parse(String pattern) {
    return new PathSyntax(pattern).parse();
  }

  private List<Node> parse() {
    Map<Integer, Integer> closes = bracesWithCommas();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      Group group = groups.peek();
      Integer close = closes.get(i);
      if (close != null) {
        append(Kind.BRANCH, CharTest.ANY);
        groups.push(new Group(last, close, new ArrayList<>()));
        i++;
      } else if (group != null && braceMarks.get(i)) {
        group.ends.add(last);
        last = group.branch;
        if (i++ == group.close) {
          join(groups.pop().ends);
        }
      } else {
        i = c == '{' ? sequence(i) : c == '[' ? set(i) : single(i);
      }
    }
    append(Kind.END, CharTest.ANY);
    return nodes;
  }

  /** As in Bash, a brace is special only if it is closed and has a comma directly inside. */
  private Map<Integer, Integer> bracesWithCommas() {
    Map<Integer, Integer> closes = new HashMap<>();
    Deque<List<Integer>> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '{') {
        open.push(new ArrayList<>(List.of(i)));
      } else if (c == ',' && !open.isEmpty()) {
        open.element().add(i);
      } else if (c == '}' && !open.isEmpty()) {
        List<Integer> marks = open.pop();
        if (marks.size() > 1) {
          closes.put(marks.get(0), i);
          marks.forEach(braceMarks::set);
          braceMarks.set(i);
        }
      }
    }
    return closes;
  }

  private int single(int index) {
    boolean isEscaped = text.charAt(index) == '\\' && index + 1 < text.length();
    int c = text.codePointAt(isEscaped ? index + 1 : index);
    if (c == '/') {
      append(Kind.SLASH, CharTest.of(c));
    } else if (!isEscaped && (c == '*' || c == '?')) {
      append(c == '*' ? Kind.STAR : Kind.CHAR, CharTest.ANY);
    } else {
      append(Kind.CHAR, CharTest.of(c));
    }
    return index + Character.charCount(c) + (isEscaped ? 1 : 0);
  }

  private int set(int open) {
    boolean isNegated = text.startsWith("!", open + 1) || text.startsWith("^", open + 1);
    int first = open + (isNegated ? 2 : 1);
    IntStream.Builder bounds = IntStream.builder();
    int i = first;
    while (open >= noSetBefore
        && i < text.length()
        && text.charAt(i) != '/'
        && !braceMarks.get(i)) {
      if (text.charAt(i) == ']' && i > first) {
        append(Kind.CHAR, new CharTest(isNegated, bounds.build().toArray()));
        return i + 1;
      }
      i = member(i, bounds);
    }
    noSetBefore = Math.max(noSetBefore, i - 1);
    return single(open);
  }

  /** Adds a character, a range or a class such as {@code [:digit:]}, and returns its end. */
  private int member(int index, IntStream.Builder bounds) {
    Matcher named = CLASS.matcher(text).region(index, text.length());
    if (named.lookingAt() && CLASSES.containsKey(named.group(1))) {
      CLASSES.get(named.group(1)).chars().forEach(bounds);
      return named.end();
    }
    int low = skipEscape(index);
    int end = text.offsetByCodePoints(low, 1);
    boolean isRange =
        text.startsWith("-", end)
            && end + 1 < text.length()
            && text.charAt(end + 1) != ']'
            && !braceMarks.get(end + 1);
    int high = isRange ? skipEscape(end + 1) : low;
    bounds.add(text.codePointAt(low)).add(text.codePointAt(high));
    return text.offsetByCodePoints(high, 1);
  }

  private int skipEscape(int index) {
    return text.charAt(index) == '\\' && index + 1 < text.length() ? index + 1 : index;
  }

  /** Reads {@code {1..9}}, {@code {01..12}}, {@code {a..f}} or {@code {0..100..5}}. */
  private int sequence(int open) {
    Matcher range = SEQUENCE.matcher(text).region(open, text.length());
    if (!range.lookingAt()) {
      return single(open);
    }
    boolean isLetters = range.group(1) == null;
    long from = isLetters ? range.group(3).charAt(0) : Long.parseLong(range.group(1));
    long to = isLetters ? range.group(4).charAt(0) : Long.parseLong(range.group(2));
    long step = range.group(5) == null ? 1 : Math.max(1, Long.parseLong(range.group(5)));
    long count = Math.abs(to - from) / step + 1;
    if (count > LONGEST_SEQUENCE) {
      throw new IllegalArgumentException(
          quote(range.group()) + " has more than the limit of " + LONGEST_SEQUENCE + " items");
    }
    boolean isPadded =
        !isLetters && (range.group(1).matches("-?0\\d+") || range.group(2).matches("-?0\\d+"));
    String format =
        isPadded ? "%0" + Math.max(range.group(1).length(), range.group(2).length()) + "d" : "%d";
    append(Kind.BRANCH, CharTest.ANY);
    int branch = last;
    List<Integer> ends = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      long value = from + (from <= to ? i : -i) * step;
      String item =
          isLetters ? Character.toString((int) value) : String.format(Locale.ROOT, format, value);
      last = branch;
      item.chars().forEach(c -> append(Kind.CHAR, CharTest.of(c)));
      ends.add(last);
    }
    join(ends);
    return range.end();
  }

  private void append(Kind kind, CharTest test) {
    nodes.get(last).next.add(nodes.size());
    last = nodes.size();
    nodes.add(new Node(kind, test, new ArrayList<>(1)));
  }

  private void join(List<Integer> ends) {
    last = nodes.size();
    nodes.add(new Node(Kind.BRANCH, CharTest.ANY, new ArrayList<>(1)));
    ends.forEach(end -> nodes.get(end).next.add(last));
  }
}
