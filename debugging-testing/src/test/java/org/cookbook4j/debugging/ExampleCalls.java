package org.cookbook4j.debugging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the calls in {@code pre} elements and {@code java} fences for {@link FragmentSurvey}. It
 * goes by the text alone, so that the checker has no say in which calls it is measured on.
 */
final class ExampleCalls {
  private static final Pattern BLOCK =
      Pattern.compile("(?is)<pre\\b.*?(?:</pre>|\\*/)|```java\\b.*?```");
  private static final Pattern MARGIN = Pattern.compile("(?m)^[ \\t]*\\*");
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "\"[^\"\\n]*\"|&quot;.*?&quot;|'.'|//.*|\\{@link[^}]*}|</?(?:b|i|em|code|strong)>");
  private static final Pattern CALL = Pattern.compile("\\.\\s*([a-z]\\w*)\\(");
  private static final Pattern LAST_NAME =
      Pattern.compile("(\\w+)(?:(?:<|&lt;).*(?:>|&gt;))?\\s*$");
  private static final String TYPE_ARGUMENTS = "(?:(?:<|&lt;)[^=(){}\\n]*(?:>|&gt;))?";
  private static final List<String> JDK =
      List.of("lang", "io", "math", "nio.file", "time", "util", "util.concurrent", "util.stream");

  enum Receiver {
    /** A class of the library or the JDK, a new one, or a variable that the block declares so. */
    KNOWN,
    /** The result of a chain of calls that starts at a known receiver. */
    CHAINED,
    /** An undeclared variable, an invented type, or a call with no receiver. */
    OTHER
  }

  record Call(String name, int end, long line, Receiver receiver) {}

  private final String code;
  private final Set<String> types;

  private ExampleCalls(String code, Set<String> types) {
    this.code = code;
    this.types = types;
  }

  /** Returns the calls of each block. The types are the simple names of the library's classes. */
  static List<List<Call>> in(String source, Set<String> types) {
    List<List<Call>> blocks = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(source).results().toList()) {
      ExampleCalls example = new ExampleCalls(blank(NOT_CODE, blank(MARGIN, block.group())), types);
      List<Call> calls = new ArrayList<>();
      for (MatchResult call : CALL.matcher(example.code).results().toList()) {
        int end = block.start() + call.end(1);
        long line = source.substring(0, end).lines().count();
        calls.add(new Call(call.group(1), end, line, example.receiverBefore(call.start())));
      }
      blocks.add(calls);
    }
    return blocks;
  }

  private static String blank(Pattern pattern, String text) {
    return pattern.matcher(text).replaceAll(found -> " ".repeat(found.group().length()));
  }

  private Receiver receiverBefore(int dot) {
    String before = code.substring(0, dot).stripTrailing();
    boolean isResult = before.endsWith(")");
    String head = isResult ? before.substring(0, opening(before)) : before;
    Matcher last = LAST_NAME.matcher(head).region(head.lastIndexOf('\n') + 1, head.length());
    if (!last.find()) {
      return Receiver.OTHER;
    }
    String name = last.group(1);
    String rest = head.substring(0, last.start()).stripTrailing();
    if (rest.endsWith(".")) {
      return receiverBefore(rest.length() - 1) == Receiver.OTHER
          ? Receiver.OTHER
          : Receiver.CHAINED;
    }
    boolean isKnown =
        isResult
            ? rest.endsWith("new") && isType(name)
            : isType(name) || isType(typeOf(name, rest));
    return isKnown ? Receiver.KNOWN : Receiver.OTHER;
  }

  private static int opening(String endingInParenthesis) {
    int at = endingInParenthesis.length();
    int depth = 0;
    do {
      char c = endingInParenthesis.charAt(--at);
      depth += c == ')' ? 1 : c == '(' ? -1 : 0;
    } while (depth > 0 && at > 0);
    return at;
  }

  private static String typeOf(String variable, String before) {
    return Pattern.compile("\\b([A-Z]\\w*)" + TYPE_ARGUMENTS + "\\s+" + variable + "\\s*[=;:,)]")
        .matcher(before)
        .results()
        .map(declaration -> declaration.group(1))
        .reduce("", (earlier, later) -> later);
  }

  private boolean isType(String name) {
    return types.contains(name)
        || JDK.stream()
            .map(home -> "java." + home + "." + name)
            .anyMatch(full -> Class.forName(Object.class.getModule(), full) != null);
  }
}
