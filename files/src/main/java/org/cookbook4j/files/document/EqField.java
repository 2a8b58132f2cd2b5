package org.cookbook4j.files.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shows the code of Word's EQ field, in which doc and RTF files keep fractions, roots, and the
 * reading above an East Asian word. A call is written as {@code \f(1,2)}.
 */
final class EqField {
  private static final Pattern FORMATTING =
      Pattern.compile("\\\\\\*\\s*+(?:\"[^\"]*+\"|\\w++)\\s*+");

  /** A call's switches, each with its number or its character, as in {@code \b\bc\[(}. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?i)(?:\\\\(?:[lrb]c|[fv]c)\\s*+\\\\.|\\\\[a-z]{1,2}+\\s*+-?\\d*+\\s*+)++\\(");

  private static final Pattern BRACKET = Pattern.compile("\\\\([lrb])c\\s*+\\\\(.)");
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";

  /** An open call, or plain brackets if it has no switches. */
  private record Call(String switches, List<StringBuilder> arguments) {
    Call(String switches) {
      this(switches, new ArrayList<>(List.of(new StringBuilder())));
    }

    StringBuilder last() {
      return arguments.get(arguments.size() - 1);
    }

    String at(int index) {
      return index < arguments.size() ? arguments.get(index).toString().strip() : "";
    }
  }

  private EqField() {}

  /** Returns the text on one line, as equations of other kinds are written. */
  static String shown(String field) {
    String code = FORMATTING.matcher(field).replaceAll("");
    Matcher call = CALL.matcher(code);
    Deque<Call> open = new ArrayDeque<>(List.of(new Call("")));
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      if (call.region(i, code.length()).lookingAt()) {
        open.push(new Call(call.group().toLowerCase(Locale.ROOT)));
        i = call.end() - 1;
      } else if (c == '(') {
        open.push(new Call(""));
      } else if (c == ')' && open.size() > 1) {
        close(open);
      } else if ((c == ',' || c == ';') && !open.element().switches.isEmpty()) {
        open.element().arguments.add(new StringBuilder());
      } else {
        open.element().last().append(c == '\\' && i + 1 < code.length() ? code.charAt(++i) : c);
      }
    }
    while (open.size() > 1) {
      close(open);
    }
    return open.element().at(0);
  }

  private static void close(Deque<Call> open) {
    Call call = open.pop();
    StringBuilder text = open.element().last();
    // A space keeps 1 and a half from reading as 11/2.
    boolean touches = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    text.append(touches && call.switches.startsWith("\\f") ? " " : "").append(render(call));
  }

  private static String render(Call call) {
    String switches = call.switches;
    if (switches.isEmpty()) {
      return "(" + call.at(0) + ")";
    }
    boolean hasTwo = call.arguments.size() > 1;
    return switch (switches.charAt(1)) {
      case 'f' -> MathText.fraction(call.at(0), call.at(1));
      case 'r' -> hasTwo ? MathText.root(call.at(0), call.at(1)) : MathText.root("", call.at(0));
      case 's' ->
          switches.contains("\\do")
              ? MathText.scripts(call.at(0), "")
              : MathText.scripts(call.at(1), call.at(0));
      case 'i' ->
          (switches.contains("\\su") ? "∑" : switches.contains("\\pr") ? "∏" : "∫")
              + MathText.scripts(call.at(0), call.at(1))
              + " "
              + call.at(2);
      case 'b' -> bracketed(call);
      // What is raised over a word is its reading, which other formats leave out too.
      case 'o' ->
          hasTwo && call.at(0).startsWith("^") && !call.at(1).startsWith("_")
              ? call.at(1)
              : String.join("", call.arguments);
      default -> String.join(", ", call.arguments);
    };
  }

  private static String bracketed(Call call) {
    Matcher bracket = BRACKET.matcher(call.switches);
    String left = "";
    String right = "";
    while (bracket.find()) {
      String sign = bracket.group(2);
      int pair = OPENING.indexOf(sign);
      left = bracket.group(1).equals("r") ? left : sign;
      right =
          switch (bracket.group(1)) {
            case "r" -> sign;
            case "b" -> pair < 0 ? sign : CLOSING.substring(pair, pair + 1);
            default -> right;
          };
    }
    return (left + right).isEmpty() ? "(" + call.at(0) + ")" : left + call.at(0) + right;
  }
}
