package org.cookbook4j.files.table;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cookbook4j.common.records.Names;
import org.cookbook4j.files.workbook.MergedRanges;
import org.cookbook4j.files.workbook.SheetRows;
import org.cookbook4j.files.workbook.Workbook;
import org.cookbook4j.files.workbook.Workbook.Sheet;

/** Opens the table of a workbook, having found its sheet and header. */
public final class SheetTables {
  /** The second size is for a header far down a sheet; it is tried only if the first fails. */
  private static final int[] SAMPLE_ROWS = {200, 5000};

  private static final int MOST_SAMPLE_CELLS = 200_000;

  /** Long cells must not fill a small heap while the header is looked for. */
  private static final int MOST_SAMPLE_CHARS = 2_000_000;

  private final Workbook workbook;
  private final Request request;
  private final Map<Sheet, MergedRanges> merged = new HashMap<>();

  private record Found(Sheet sheet, List<SampleRow> sample, SampleRow header) {
    /** A full sample may end at the header of a sheet that goes on. */
    boolean hasRows() {
      return sample.size() >= SAMPLE_ROWS[0]
          || sample.get(sample.size() - 1).line() > header.line();
    }
  }

  private SheetTables(Workbook workbook, Request request) {
    this.workbook = workbook;
    this.request = request;
  }

  /** Opens the table; closing it closes the workbook. */
  public static Body open(Workbook workbook, Request request) throws IOException {
    return new SheetTables(workbook, request).open();
  }

  private Body open() throws IOException {
    HeaderSearch search = new HeaderSearch(request);
    List<Sheet> candidates = candidates(workbook.sheets(), request);
    for (int most : SAMPLE_ROWS) {
      Found chosen = null;
      for (Sheet sheet : candidates) {
        List<SampleRow> sample = sample(sheet, most);
        SampleRow header = search.find(sample, Header.rowPrefix(sheet.name()));
        Found found = header == null ? null : new Found(sheet, sample, header);
        // A sheet with the right headings and nothing below them is a template.
        if (found != null && (found.hasRows() || !search.isSettledByNames())) {
          return open(found, search, candidates);
        }
        chosen = chosen == null ? found : chosen;
      }
      if (chosen != null) {
        return open(chosen, search, candidates);
      }
    }
    throw search.failure();
  }

  private Body open(Found found, HeaderSearch search, List<Sheet> candidates) throws IOException {
    Body body = open(found.sheet, found.header);
    body.noteHeader(found.sample, search.isSettledByNames());
    noteOtherSheets(body, found.sheet, candidates);
    return body;
  }

  private Body open(Sheet sheet, SampleRow header) throws IOException {
    SheetSource rows = new SheetSource(rows(sheet, MergedRanges::repeatIn), header.size());
    try {
      return new SheetBody(request, new Header(header, sheet.name()), rows, workbook);
    } catch (IOException | RuntimeException e) {
      rows.close();
      throw e;
    }
  }

  private SheetRows rows(Sheet sheet, BiFunction<MergedRanges, SheetRows, SheetRows> repeat)
      throws IOException {
    if (request.repeatsMergedCells() && !merged.containsKey(sheet)) {
      merged.put(sheet, MergedRanges.of(workbook, sheet));
    }
    SheetRows rows = workbook.rows(sheet, Workbook.Detail.VALUES);
    MergedRanges ranges = merged.get(sheet);
    return ranges == null ? rows : repeat.apply(ranges, rows);
  }

  private static List<Sheet> candidates(List<Sheet> sheets, Request request) throws IOException {
    String wanted = request.sheet();
    if (wanted == null) {
      return sheets.stream().sorted(Comparator.comparing(Sheet::hidden)).toList();
    }
    List<String> names = sheets.stream().map(Sheet::name).toList();
    List<Integer> matching = Names.matching(names, wanted);
    if (matching.size() != 1) {
      throw new IOException(
          "has no sheet " + quote(wanted) + "; its sheets are " + Headings.list(names));
    }
    return List.of(sheets.get(matching.get(0)));
  }

  private List<SampleRow> sample(Sheet sheet, int most) throws IOException {
    List<SampleRow> sample = new ArrayList<>();
    try (SheetSource rows = new SheetSource(rows(sheet, MergedRanges::repeatDownIn), 0)) {
      long previous = 0;
      int cells = 0;
      long chars = 0;
      while (sample.size() < most
          && cells < MOST_SAMPLE_CELLS
          && chars < MOST_SAMPLE_CHARS
          && rows.next()) {
        SampleRow row = SampleRow.of(rows, rows.line() > previous + 1);
        if (row.filled() > 0 && row.line() >= request.headerLine()) {
          sample.add(row);
          previous = row.line();
          cells += row.size();
          chars += row.cells().stream().mapToLong(String::length).sum();
        }
      }
    }
    return sample;
  }

  private static void noteOtherSheets(Body body, Sheet chosen, List<Sheet> candidates) {
    List<String> others =
        candidates.stream()
            .filter(sheet -> !sheet.hidden() && !sheet.equals(chosen))
            .map(Sheet::name)
            .toList();
    if (!others.isEmpty()) {
      body.notes.add(
          "only sheet "
              + quote(chosen.name())
              + " was read, not "
              + Headings.list(others)
              + " (see TableReader.withSheet)");
    }
  }
}
