package org.cookbook4j.files.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.MemoryUse;

/** Opens a delimited text, having found its dialect and header from its first rows. */
public final class TextTables {
  /** What a failure to decode names, whether it comes in the head or in a later row. */
  public static final String CHARSET_OPTION = "TableReader.withCharset";

  private static final int HEAD_CHARS = 1 << 18;

  /** Few rows are tried first, since a fresh JVM pays for each one under each separator. */
  private static final int[] SAMPLE_ROWS = {8, 200, HEAD_CHARS / 8};

  private final Request request;
  private final HeaderSearch search;
  private final Reader in;
  private final String head;

  /** The head without a last line that is cut off. */
  private final String whole;

  private final boolean endsLinesWithCr;
  private String separators = Separators.USUAL;
  private long firstLine = 1;

  private TextTables(Reader in, Request request) throws IOException {
    this.request = request;
    this.in = in;
    search = new HeaderSearch(request);
    head = readHead(in);
    whole = head.length() < HEAD_CHARS ? head : withoutLastLine(head);
    endsLinesWithCr = endsLinesWithCr(head);
  }

  /** Opens the table; closing it closes {@code in}. */
  public static Body open(Reader in, Request request) throws IOException {
    return new TextTables(in, request).open();
  }

  private Body open() throws IOException {

    if (head.regionMatches(true, head.startsWith("\"") ? 1 : 0, "sep=", 0, 4)) {
      readDeclaredSeparator();
    }
    if (request.separator() != null) {
      separators = request.separator().toString();
    }
    long tableStart = firstLine;
    firstLine = Math.max(firstLine, request.headerLine());
    for (int i = search.isSettledByNames() ? 0 : 1; i < SAMPLE_ROWS.length; i++) {
      for (Sample sample : samples(SAMPLE_ROWS[i])) {
        // Spaces part a title's words too, so they are the last resort.
        boolean tooEarly = i == 0 && Separators.isWeak(sample.dialect().separator());
        HeaderSearch attempt = i == 0 ? new HeaderSearch(request) : search;
        SampleRow header = tooEarly ? null : attempt.find(sample.rows(), Header.rowPrefix(null));
        if (header != null) {
          return open(sample, header, tableStart);
        }
      }
    }
    if (request.headerLine() == Request.NO_HEADER && request.columns().isEmpty()) {
      return open(sample(Dialect.NO_SEPARATOR, 1), HeaderSearch.NONE, tableStart);
    }
    throw search.failure();
  }

  private Body open(Sample found, SampleRow chosen, long tableStart) throws IOException {
    boolean mayHaveNames = chosen.line() > 0 && !request.allowsExtraCells();
    SampleRow named = mayHaveNames ? RowNames.header(whole, found, chosen) : null;
    SampleRow header = named == null ? chosen : named;
    int width = found.widthBelow(header);
    // Few files have a backslash, and the search for one character is the quicker one.
    Sample sample =
        whole.indexOf('\\') >= 0 && whole.contains("\\\"")
            ? Sample.of(whole, found.dialect(), firstLine, HEAD_CHARS, width)
            : found;
    DelimitedRows rows = new DelimitedRows(head, head.length() < HEAD_CHARS, in, sample.dialect());
    rows.expect(width, Math.max(header.line() + 1, tableStart));
    if (header.line() == 0 && tableStart > 1) {
      rows.next();
    }

    TextBody body =
        new TextBody(
            request,
            new Header(header, null),
            rows,
            sample.dialect().separator(),
            sample.usualSizeBelow(header));
    body.noteHeader(sample.rows(), search.isSettledByNames());
    if (named != null) {
      body.notes.add(
          "the first column has no heading, and was taken as the names of the rows (see TableReader.allowingExtraCells)");
    }
    return body;
  }

  /** Excel takes the separator from a first line such as {@code sep=;}. */
  private void readDeclaredSeparator() {
    Matcher declared =
        Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[^\\p{L}\\p{N}\\r\\n]*+[\\r\\n]").matcher(head);
    if (declared.lookingAt()) {
      separators = declared.group(1);
      firstLine = 2;
    }
  }

  /** Returns the readings of the head, the likeliest first. */
  private List<Sample> samples(int rows) throws IOException {
    if (separators.length() == 1) {
      return List.of(sample(separators.charAt(0), rows));
    }
    record Scored(Sample sample, double score) {}
    List<Scored> ranked = new ArrayList<>();
    String strong = Separators.strongIn(whole);
    double enough = strong.length() > 1 ? Double.POSITIVE_INFINITY : Separators.BEST_WEAK;
    for (int i = 0; i <= separators.length(); i++) {
      char separator = i < separators.length() ? separators.charAt(i) : Dialect.NO_SEPARATOR;
      boolean isNone = separator == Dialect.NO_SEPARATOR;
      boolean isWeak = Separators.isWeak(separator);
      boolean isBeaten =
          !ranked.isEmpty()
              && (isNone || isWeak)
              && ranked.get(0).score() > (isNone ? Double.MIN_VALUE : Separators.BEST_WEAK);
      if ((search.nameCount() > 0 || !isBeaten)
          && (isNone || (isWeak ? whole : strong).indexOf(separator) >= 0)) {
        Sample sample = sample(separator, rows);
        double score = isNone ? Double.MIN_VALUE : Separators.score(sample, enough);
        int place = 0;
        while (place < ranked.size() && ranked.get(place).score() >= score) {
          place++;
        }
        ranked.add(place, new Scored(sample, score));
      }
    }
    List<Sample> samples = new ArrayList<>();
    for (Scored scored : ranked) {
      samples.add(scored.sample());
    }
    // Only a heading can overrule the likeliest separator; any of them yields a column 3.
    return search.nameCount() > 0 ? samples : samples.subList(0, 1);
  }

  /** Apostrophes are the quotes if most rows have them around a cell, and none has a stray one. */
  private Sample sample(char separator, int rows) throws IOException {
    Character given = request.quote();
    Sample usual = sample(separator, given == null ? '"' : given, rows);
    if (given != null || usual.quoted() > 0 || whole.indexOf('\'') < 0) {
      return usual;
    }
    Sample single = sample(separator, '\'', Math.max(rows, SAMPLE_ROWS[1]));
    boolean fits =
        single.repaired() == 0 && single.quoted() > Math.max(1, single.rows().size() / 2);
    return fits ? single : usual;
  }

  private Sample sample(char separator, char quote, int rows) throws IOException {
    Dialect dialect = new Dialect(separator, quote, endsLinesWithCr, false);
    Sample sample = Sample.of(whole, dialect, firstLine, rows, 0);
    // Which escapes a row has depends on the width, which the first reading shows.
    return sample.repaired() > 0
        ? Sample.of(whole, dialect, firstLine, rows, sample.width())
        : sample;
  }

  /** Reads on past the usual size until there are two lines, for a table of very many columns. */
  private static String readHead(Reader in) throws IOException {
    StringJoiner head = new StringJoiner("");
    char[] block = new char[HEAD_CHARS / 32];
    int longest = Math.max(HEAD_CHARS, MemoryUse.DELIMITED_HEAD.allowance().most());
    int lineEnds = 0;
    while (head.length() < (lineEnds < 4 ? longest : HEAD_CHARS)) {
      int count = in.read(block);
      if (count < 0) {
        break;
      }
      for (int i = 0; i < count && lineEnds < 4; i++) {
        lineEnds += block[i] == '\n' || block[i] == '\r' ? 1 : 0;
      }
      head.add(new String(block, 0, count));
    }
    return head.toString();
  }

  private static String withoutLastLine(String text) {
    int end = text.length() - 1;
    while (end >= 0 && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end--;
    }
    return end < 0 ? text : text.substring(0, end);
  }

  private static boolean endsLinesWithCr(String head) {
    int balance = 0;
    int seen = 0;
    boolean quoted = false;
    for (int i = 0; i < head.length() && seen < SAMPLE_ROWS[1]; i++) {
      char c = head.charAt(i);
      quoted ^= c == '"';
      boolean isBareCr =
          c == '\r' && !head.startsWith("\n", i + 1) && !head.startsWith("\r\n", i + 1);
      if (!quoted && (isBareCr || c == '\n')) {
        if (seen++ == 0 && !isBareCr) {
          return false;
        }
        balance += isBareCr ? 1 : -1;
      }
    }
    return seen == 0 ? head.indexOf('\n') < 0 : balance >= 0;
  }
}
