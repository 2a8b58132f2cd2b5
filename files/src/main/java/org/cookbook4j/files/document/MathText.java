package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;

/**
 * Writes an equation of Office Math or MathML on one line, as {@code (a+b)/2} or {@code 10^3}. The
 * caller feeds it elements by their local names.
 */
final class MathText {
  private static final Set<String> SETTINGS = Set.of("chr", "begChr", "endChr", "sepChr", "type");
  private static final Set<String> RUNS = Set.of("", "r", "t", "mi", "mn", "mo", "mtext");
  private static final Pattern ATOM =
      Pattern.compile("\\d++(?:[.,]\\d++)?|\\p{L}++|.|\\([^()]*+\\)|\\[[^\\[\\]]*+]");
  private static final int MOST_DEPTH = 1000;

  /** A part's objects take about as much memory as so many characters do while a text is built. */
  private static final int PART_AS_CHARACTERS = 16;

  private final Deque<Frame> open = new ArrayDeque<>();

  private final Allowance heap = MemoryUse.BUILT_TEXT.allowance();
  private long characters;

  private record Part(String name, String text) {}

  private record Frame(String name, Map<String, String> settings, List<Part> parts) {
    List<String> all(String part) {
      return parts.stream().filter(each -> each.name.equals(part)).map(Part::text).toList();
    }

    String named(String part) {
      return String.join("", all(part));
    }

    String at(int index) {
      return index < parts.size() ? parts.get(index).text : "";
    }

    String joined(String separator) {
      return parts.stream().map(Part::text).collect(Collectors.joining(separator));
    }

    String setting(String key, String absent) {
      return settings.getOrDefault(key, absent);
    }
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  void start(String name, Map<String, String> attributes) throws IOException {
    if (open.size() >= MOST_DEPTH) {
      throw new IOException("has an equation nested beyond the limit of " + MOST_DEPTH + " levels");
    }
    count(0);
    open.push(new Frame(name, new HashMap<>(attributes), new ArrayList<>()));
  }

  void text(String text) throws IOException {
    count(text.length());
    // MathML marks multiplication and the like with invisible characters.
    open.element().parts.add(new Part("", text.replaceAll("[\u2061-\u2064]", "")));
  }

  private void count(int length) throws IOException {
    characters += PART_AS_CHARACTERS + length;
    heap.require(characters, "an equation");
  }

  /** Ends an element, and returns the whole equation if that was the outermost, or else nothing. */
  String end() {
    Frame frame = open.pop();
    Frame parent = open.peek();
    if (parent == null) {
      characters = 0;
      return render(frame);
    }
    if (SETTINGS.contains(frame.name)) {
      parent.settings.put(frame.name, frame.setting("val", frame.joined("")));
    } else if (frame.name.endsWith("Pr")) {
      frame.settings.forEach(parent.settings::putIfAbsent);
    } else if (!frame.name.startsWith("annotation")) {
      parent.parts.add(new Part(frame.name, render(frame)));
    }
    return "";
  }

  private static String render(Frame f) {
    return switch (f.name) {
      case "f" ->
          f.setting("type", "").equals("noBar")
              ? f.named("num") + "¦" + f.named("den")
              : fraction(f.named("num"), f.named("den"));
      case "mfrac" -> fraction(f.at(0), f.at(1));
      case "sSup", "sSub", "sSubSup" ->
          group(f.named("e")) + scripts(f.named("sub"), f.named("sup"));
      case "sPre" -> scripts(f.named("sub"), f.named("sup")) + " " + f.named("e");
      case "msub", "munder", "msubsup", "munderover" -> group(f.at(0)) + scripts(f.at(1), f.at(2));
      case "msup", "mover" -> group(f.at(0)) + scripts("", f.at(1));
      case "limLow" -> group(f.named("e")) + scripts(f.named("lim"), "");
      case "limUpp" -> group(f.named("e")) + scripts("", f.named("lim"));
      case "rad" -> root(f.named("deg"), f.named("e"));
      case "msqrt" -> root("", sequence(f));
      case "mroot" -> root(f.at(1), f.at(0));
      case "nary" ->
          f.setting("chr", "∫") + scripts(f.named("sub"), f.named("sup")) + " " + f.named("e");
      case "d" ->
          f.setting("begChr", "(")
              + String.join(f.setting("sepChr", "|"), f.all("e"))
              + f.setting("endChr", ")");
      case "mfenced" ->
          f.setting("open", "(") + f.joined(f.setting("separators", ",")) + f.setting("close", ")");
      case "func" -> f.named("fName") + (f.named("e").startsWith("(") ? "" : " ") + f.named("e");
      case "acc" -> group(f.named("e")) + f.setting("chr", "\u0302");
      case "bar" -> group(f.named("e")) + "\u0305";
      case "mr", "mtr" -> f.joined(", ");
      case "m", "mtable", "eqArr", "oMathPara" -> f.joined("; ");
      default -> sequence(f);
    };
  }

  /** A space keeps 1 and ½ from reading as 11/2, and x² and y as x^2y. */
  private static String sequence(Frame frame) {
    StringBuilder text = new StringBuilder();
    boolean afterRun = true;
    for (Part part : frame.parts) {
      if (part.text.isEmpty()) {
        continue;
      }
      boolean isRun = RUNS.contains(part.name);
      boolean touches =
          !text.isEmpty()
              && Character.isLetterOrDigit(text.codePointBefore(text.length()))
              && Character.isLetterOrDigit(part.text.codePointAt(0));
      text.append(touches && !(isRun && afterRun) ? " " : "").append(part.text);
      afterRun = isRun;
    }
    return text.toString();
  }

  static String fraction(String above, String below) {
    return group(above) + "/" + operand(below);
  }

  static String root(String degree, String radicand) {
    return (degree.isEmpty() ? "√" : "√[" + degree + "]") + operand(radicand);
  }

  static String scripts(String below, String above) {
    return (below.isEmpty() ? "" : "_" + operand(below))
        + (above.isEmpty() ? "" : "^" + operand(above));
  }

  /** After an operator, {@code ab} needs brackets too. */
  private static String operand(String text) {
    boolean isWord =
        text.codePointCount(0, text.length()) > 1
            && text.codePoints().allMatch(Character::isLetter);
    return isWord ? "(" + text + ")" : group(text);
  }

  private static String group(String text) {
    return text.isEmpty() || ATOM.matcher(text).matches() ? text : "(" + text + ")";
  }
}
