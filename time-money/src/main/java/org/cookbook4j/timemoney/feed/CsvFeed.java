package org.cookbook4j.timemoney.feed;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a table with a day in each row and a currency in each column. The ECB's is the whole file,
 * with a comma at the end of each line. Valet's is the block after the line "OBSERVATIONS".
 */
final class CsvFeed {
  private static final Pattern OBSERVATIONS = Pattern.compile("\"?OBSERVATIONS\"?,*\\s*");

  private CsvFeed() {}

  static void read(String text, Quotes quotes) throws IOException {
    boolean valet = text.lines().anyMatch(OBSERVATIONS.asMatchPredicate());
    Iterator<String> lines = text.lines().iterator();
    int number = 1;
    for (boolean inPreamble = valet; inPreamble; number++) {
      inPreamble = !OBSERVATIONS.matcher(lines.next()).matches();
    }
    String heading = lines.hasNext() ? lines.next() : "";
    if (!heading.matches("(?i)\"?date\"? *,.*")) {
      throw new IOException("it is in no known format; it starts " + quote(text));
    }
    List<String> header = cells(heading);
    while (lines.hasNext()) {
      String line = lines.next();
      number++;
      if (line.isBlank() && valet) {
        return;
      }
      try {
        readRow(line, header, valet, quotes);
      } catch (IOException bad) {
        throw new IOException("line " + number + ": " + bad.getMessage(), bad);
      }
    }
  }

  private static void readRow(String line, List<String> header, boolean valet, Quotes quotes)
      throws IOException {
    if (line.isBlank()) {
      return;
    }
    // This also catches a file that was cut short inside its last number.
    List<String> row = cells(line);
    if (row.size() != header.size()) {
      throw new IOException("expected " + header.size() + " cells but found " + row.size());
    }
    LocalDate day = Quotes.day(row.get(0));
    for (int column = 1; column < row.size(); column++) {
      if (valet) {
        quotes.addValet(day, header.get(column), row.get(column));
      } else if (!header.get(column).isEmpty() || !row.get(column).isEmpty()) {
        quotes.addEcb(day, header.get(column), row.get(column));
      }
    }
  }

  /** No date, code or rate holds a comma or a quote, so a cell with one is refused later. */
  private static List<String> cells(String line) throws IOException {
    String[] cells = line.split(",", Quotes.MOST_SERIES + 1);
    if (cells.length > Quotes.MOST_SERIES) {
      throw new IOException("a row has over " + Quotes.MOST_SERIES + " cells");
    }
    return Stream.of(cells).map(String::strip).map(CsvFeed::unquote).toList();
  }

  private static String unquote(String cell) {
    boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
  }
}
