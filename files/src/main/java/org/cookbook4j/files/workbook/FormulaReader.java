package org.cookbook4j.files.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.CellFormula;
import org.cookbook4j.files.CellFormula.Range;

/** Finds the cells that a formula's text refers to, and whether it only adds them up. */
final class FormulaReader {
  /** How a format writes the place of a cell, with a group for its row and one for its column. */
  private enum Notation {
    A1("(?<column#>\\$?[A-Z]{1,3})(?<row#>\\$?\\d{1,8})"),
    R1C1("R(?<row#>\\[-?\\d{1,8}]|\\d{0,8})C(?<column#>\\[-?\\d{1,5}]|\\d{0,5})");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    final Pattern token;

    Notation(String cell) {
      String range = cell.replace("#", "1") + "(?::" + cell.replace("#", "2") + ")?(?![\\w(!.\\[])";
      String text = "\"[^\"]*+\"|(?:'[^']*+'|[\\p{L}\\w.]++)++![\\w$:\\[\\]-]*+";
      String table = "(?<table>[\\p{L}\\w.]*+\\[[^\\]@#]++])";
      token =
          Pattern.compile(
              text + "|(?<call>[\\w.]*+)\\(|" + range + "|" + table + "|[\\p{L}\\w.]++|\\S");
    }
  }

  /** An open bracket, with the function before it and the argument that is being read. */
  private static final class Call {
    final String name;
    final int rangesBefore;
    int argument;

    Call(String name, int rangesBefore) {
      this.name = name;
      this.rangesBefore = rangesBefore;
    }

    /** Tells whether the argument is a condition, a number of digits or a code. */
    boolean isAside() {
      return switch (name) {
        case "SUBTOTAL" -> argument == 0;
        case "SUMIF" -> argument == 1;
        case "SUMIFS", "ROUND" -> argument > 0;
        default -> false;
      };
    }
  }

  /** Deeper nesting than Excel's own limit of 64 is not followed. */
  private static final int DEEPEST = 64;

  private final Notation notation;
  private final long line;
  private final int column;
  private final long linesMoved;
  private final int columnsMoved;
  private final Deque<Call> calls = new ArrayDeque<>();
  private final List<Range> ranges = new ArrayList<>();
  private boolean onlyAdds = true;
  private boolean callsSum;

  private FormulaReader(
      Notation notation, long line, int column, long linesMoved, int columnsMoved) {
    this.notation = notation;
    this.line = line;
    this.column = column;
    this.linesMoved = linesMoved;
    this.columnsMoved = columnsMoved;
  }

  /** Takes a formula such as {@code SUM(B2:B5)}, which other cells may share with its own. */
  static Formula ofA1(String text, long ownLine, int ownColumn) {
    return (line, column) ->
        new FormulaReader(Notation.A1, line, column, line - ownLine, column - ownColumn).read(text);
  }

  /** Takes a formula such as {@code =SUM(R[-4]C:R[-1]C)}. */
  static Formula ofR1C1(String text) {
    if (text.startsWith("of:")) { // LibreOffice writes its own notation in any format of XML.
      return ofOpenDocument(text);
    }
    return (line, column) -> new FormulaReader(Notation.R1C1, line, column, 0, 0).read(text);
  }

  /** Takes a formula such as {@code of:=SUM([.B2:.B5])}. */
  static Formula ofOpenDocument(String text) {
    return (line, column) -> {
      String plain =
          text.substring(text.indexOf('=') + 1)
              .replaceAll("\\[\\.([\\w$]++)(?:(:)\\.([\\w$]++))?]", "$1$2$3")
              .replaceAll("\\[[^\\]]*+]", "?")
              .replace(';', ',');
      return ofA1(plain, line, column).at(line, column);
    };
  }

  private CellFormula read(String text) {
    Matcher token =
        notation.token.matcher(text).region(text.startsWith("=") ? 1 : 0, text.length());
    while (calls.size() <= DEEPEST && token.find()) {
      if (token.group("call") != null) {
        open(token.group("call").toUpperCase(Locale.ROOT));
      } else if (token.group().equals(")")) {
        calls.poll();
      } else if (token.group().equals(",")) {
        nextArgument();
      } else if (isAside()) {
        onlyAdds &= !isIn("SUBTOTAL") || token.group().matches("9|109");
      } else {
        take(token);
      }
    }
    boolean isSum = onlyAdds && calls.isEmpty() && ranges.size() > (callsSum ? 0 : 1);
    return new CellFormula(ranges, isSum);
  }

  private void open(String name) {
    boolean sums = name.matches("SUM|SUBTOTAL|SUMIFS?");
    if (!isAside()) {
      callsSum |= sums;
      onlyAdds &= sums || name.isEmpty() || name.equals("ROUND");
    }
    calls.push(new Call(name, ranges.size()));
  }

  /** The first range of a SUMIF is only tested, if a third argument gives another to add. */
  private void nextArgument() {
    Call call = calls.peek();
    if (call != null && ++call.argument == 2 && call.name.equals("SUMIF")) {
      ranges.subList(call.rangesBefore, ranges.size()).clear();
    }
  }

  private boolean isAside() {
    return calls.stream().anyMatch(Call::isAside);
  }

  private boolean isIn(String function) {
    return !calls.isEmpty() && calls.peek().name.equals(function);
  }

  private void take(Matcher token) {
    if (token.group("row1") != null) {
      String last = token.group("row2") == null ? "1" : "2";
      long top = row(token.group("row1"));
      long bottom = row(token.group("row" + last));
      int left = column(token.group("column1"));
      int right = column(token.group("column" + last));
      ranges.add(
          new Range(
              Math.min(top, bottom),
              Math.max(top, bottom),
              Math.min(left, right),
              Math.max(left, right)));
    } else if (token.group("table") != null && isIn("SUBTOTAL")) {
      // This is how Excel writes the total row of a table, whose column ends just above it.
      ranges.add(new Range(1, line - 1, column, column));
    } else {
      onlyAdds &= token.group().equals("+");
    }
  }

  private long row(String written) {
    if (notation == Notation.R1C1) {
      return offset(written, line);
    }
    return Long.parseLong(written.replace("$", "")) + (written.startsWith("$") ? 0 : linesMoved);
  }

  private int column(String written) {
    if (notation == Notation.R1C1) {
      return (int) offset(written, column + 1L) - 1;
    }
    int number = written.replace("$", "").chars().reduce(0, (sum, c) -> sum * 26 + (c & 0x1F));
    return number - 1 + (written.startsWith("$") ? 0 : columnsMoved);
  }

  private static long offset(String written, long own) {
    if (written.startsWith("[")) {
      return own + Long.parseLong(written.substring(1, written.length() - 1));
    }
    return written.isEmpty() ? own : Long.parseLong(written);
  }
}
