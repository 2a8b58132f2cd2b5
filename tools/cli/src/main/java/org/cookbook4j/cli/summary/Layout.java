package org.cookbook4j.cli.summary;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.CharSet;
import org.cookbook4j.text.TextWrapper;
import org.cookbook4j.text.Unicode;

/**
 * Where a file's table starts, and how its cells are parted. The header is the first row that,
 * under some separator, has both of the wanted headings, so titles and notes above it need no rule
 * of their own.
 *
 * @param line the header's line, counted from 1
 */
record Layout(char separator, long line, List<String> headings) {
  private static final int SAMPLE_CHARS = 1 << 18;
  private static final String USUAL_SEPARATORS = ",;\t|:~^ ";
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[^\\p{L}\\p{N}\\r\\n]*\\R");

  /** Looks at the start of {@code in}, and leaves it unread. */
  static Layout find(BufferedReader in, List<String> wanted) throws IOException {
    String sample = peek(in);
    Matcher declared = DECLARED.matcher(sample);
    List<Layout> rows = new ArrayList<>();
    for (char separator :
        (declared.lookingAt() ? declared.group(1) : USUAL_SEPARATORS).toCharArray()) {
      rows.addAll(rowsOf(sample, separator));
    }
    // Spaces part a title's words too, so they are the last resort.
    return rows.stream()
        .filter(row -> row.missing(wanted).isEmpty())
        .min(
            Comparator.comparing((Layout row) -> row.separator == ' ')
                .thenComparingLong(Layout::line))
        .orElseThrow(() -> noHeader(rows, wanted));
  }

  private static String peek(BufferedReader in) throws IOException {
    CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARS);
    in.mark(SAMPLE_CHARS + 1);
    while (sample.hasRemaining() && in.read(sample) >= 0) {
      // Each read may bring only a part.
    }
    in.reset();
    return sample.flip().toString();
  }

  private static List<Layout> rowsOf(String sample, char separator) {
    List<Layout> rows = new ArrayList<>();
    try {
      records(new StringReader(sample), separator)
          .forEach(
              row -> rows.add(new Layout(separator, row.getStartingLineNumber(), row.getFields())));
    } catch (CsvParseException wrongSeparatorOrCutOff) {
      return rows;
    }
    return rows;
  }

  static CsvReader<CsvRecord> records(Reader in, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(separator > ' ')
        .allowUnclosedQuote(false)
        .ofCsvRecord(in);
  }

  private static IOException noHeader(List<Layout> rows, List<String> wanted) {
    Comparator<Layout> likeliest =
        Comparator.comparing((Layout row) -> row.separator == ' ' || row.headings.size() < 2)
            .thenComparingInt(row -> row.missing(wanted).size())
            .thenComparingInt(row -> -row.headings.size())
            .thenComparingLong(Layout::line);
    return rows.stream()
        .filter(row -> row.headings.stream().anyMatch(cell -> !cell.isBlank()))
        .min(likeliest)
        .map(
            row ->
                new IOException(
                    "no column "
                        + quoted(row.missing(wanted))
                        + "; line "
                        + row.line
                        + " has "
                        + quoted(row.headings)))
        .orElseGet(() -> new IOException("has no rows"));
  }

  private static String quoted(List<String> names) {
    return TextWrapper.ofWidth(300)
        .shorten(names.stream().map(Messages::quote).collect(Collectors.joining(", ")), " ...");
  }

  private List<String> missing(List<String> wanted) {
    return wanted.stream()
        .filter(name -> headings.stream().noneMatch(heading -> same(heading, name)))
        .toList();
  }

  /**
   * Returns the one column with this heading; of several that look alike, the one spelled exactly
   * so.
   */
  int indexOf(String name) throws IOException {
    List<Integer> alike =
        IntStream.range(0, headings.size())
            .filter(i -> same(headings.get(i), name))
            .boxed()
            .toList();
    List<Integer> found =
        alike.size() == 1
            ? alike
            : alike.stream().filter(i -> headings.get(i).equals(name)).toList();
    if (found.size() != 1) {
      throw new IOException(
          "line "
              + line
              + ": columns "
              + (alike.get(0) + 1)
              + " and "
              + (alike.get(1) + 1)
              + " are both called "
              + Messages.quote(name));
    }
    return found.get(0);
  }

  static boolean same(String heading, String name) {
    return key(heading).equals(key(name));
  }

  private static String key(String heading) {
    return CharSet.whitespace().remove(Unicode.normalizeForSearch(heading)).replace("_", "");
  }
}
