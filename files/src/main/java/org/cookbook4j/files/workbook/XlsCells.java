package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pulls the cells of an xls sheet in the order in which they are stored. */
final class XlsCells implements Closeable {
  /** A cell with its row and column, both from 0. */
  record Placed(int row, int column, Cell cell) {}

  private static final int INTEGER_2 = 0x02;
  private static final int NUMBER_2 = 0x03;
  private static final int LABEL_2 = 0x04;
  private static final int TRUTH_OR_ERROR_2 = 0x05;
  private static final int FORMULA = 0x06;
  private static final int FORMULA_TEXT_2 = 0x07;
  private static final int SHORT_NUMBERS = 0xBD;
  private static final int RICH_LABEL = 0xD6;
  private static final int MERGED_RANGES = 0xE5;
  private static final int SHARED_LABEL = 0xFD;
  private static final int NUMBER = 0x203;
  private static final int LABEL = 0x204;
  private static final int TRUTH_OR_ERROR = 0x205;
  private static final int FORMULA_3 = 0x206;
  private static final int FORMULA_TEXT = 0x207;
  private static final int ROW_INDEX = 0x20B;
  private static final int SHORT_NUMBER = 0x27E;
  private static final int FORMULA_4 = 0x406;
  private static final int SHARED_FORMULA = 0x4BC;
  private static final long JEXCEL_RESULT = Double.doubleToLongBits(4);
  private static final long EMPTY_TEXT_RESULT = 0xFFFF000000000003L;
  private static final int CALCULATE_ON_LOAD = 2;

  private final XlsWorkbook workbook;
  private final BiffRecords records;
  private final long offset;
  private final Workbook.Detail detail;
  private final Deque<Placed> ready = new ArrayDeque<>();
  private final Results results = new Results();
  private final Map<Integer, Formula> shared = new HashMap<>();

  /** Takes the merged ranges, if they are wanted. */
  @Nullable MergedRanges merged;

  private int lastShared;
  private boolean started;
  private int depth;
  private boolean hasRowIndex;
  private boolean hasPlaceholders;

  XlsCells(XlsWorkbook workbook, long offset, Workbook.Detail detail) throws IOException {
    this.workbook = workbook;
    this.offset = offset;
    this.detail = detail;
    records = workbook.records(offset);
  }

  /** Returns the next cell, or null after the last. */
  @Nullable Placed next() throws IOException {
    try {
      if (!started) {
        started = true;
        records.skipTo(offset);
        records.next();
        if (!records.isStart()) {
          throw new IOException("is damaged: a sheet is not where the workbook says");
        }
        depth = 1;
      }
      while (ready.isEmpty() && depth > 0) {
        int type = records.nextInside();
        if (records.isStart()) { // A chart on the sheet has cells of its own.
          depth++;
        } else if (type == BiffRecords.END) {
          depth--;
        } else if (depth == 1) {
          read(type);
        }
      }
      return ready.poll();
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw BiffRecords.damaged(e);
    }
  }

  /**
   * Takes the formulas' results for what an earlier pass over the same sheet has shown them to be.
   */
  void learnFrom(XlsCells survey) {
    hasPlaceholders = survey.results.arePlaceholders();
  }

  @Override
  public void close() throws IOException {
    workbook.back(records);
  }

  private void read(int type) throws IOException {
    switch (type) {
      case ROW_INDEX -> hasRowIndex = true;
      case SHARED_FORMULA -> shared.put(lastShared, BiffFormula.of(tokens(8)));
      case MERGED_RANGES -> readMergedRanges();
      case SHORT_NUMBERS -> {
        int row = records.unsignedShort();
        for (int column = records.unsignedShort(); records.data().remaining() > 2; column++) {
          int format = workbook.formats().formatOf(records.unsignedShort());
          ready.add(new Placed(row, column, value(SHORT_NUMBER, format)));
        }
      }
      case INTEGER_2, NUMBER_2, LABEL_2, TRUTH_OR_ERROR_2 -> readCell(type, true);
      case FORMULA -> readCell(type, workbook.version() == 2);
      case NUMBER,
          SHORT_NUMBER,
          LABEL,
          RICH_LABEL,
          SHARED_LABEL,
          TRUTH_OR_ERROR,
          FORMULA_3,
          FORMULA_4 ->
          readCell(type, false);
      default -> {}
    }
  }

  private void readMergedRanges() throws IOException {
    if (merged == null) {
      return;
    }
    for (int left = records.unsignedShort(); left > 0; left--) {
      int top = records.unsignedShort();
      int height = records.unsignedShort() - top + 1;
      int first = records.unsignedShort();
      merged.add(top + 1L, first, height, records.unsignedShort() - first + 1L);
    }
  }

  private void readCell(int type, boolean ofVersion2) throws IOException {
    int row = records.unsignedShort();
    int column = records.unsignedShort();
    int format =
        ofVersion2
            ? records.bytes(3)[1] & 0x3F
            : workbook.formats().formatOf(records.unsignedShort());
    ready.add(new Placed(row, column, value(type, format)));
  }

  private Cell value(int type, int format) throws IOException {
    ByteBuffer data = records.data();
    return switch (type) {
      case INTEGER_2 -> number(records.unsignedShort(), format);
      case NUMBER_2, NUMBER -> number(data.getDouble(), format);
      case SHORT_NUMBER -> number(shortNumber(data.getInt()), format);
      case LABEL_2, FORMULA_TEXT_2 -> Cells.text(workbook.text(records, records.unsignedByte()));
      case LABEL, RICH_LABEL, FORMULA_TEXT ->
          Cells.text(workbook.text(records, records.unsignedShort()));
      case SHARED_LABEL -> Cells.text(workbook.sharedString(data.getInt()));
      case TRUTH_OR_ERROR_2, TRUTH_OR_ERROR -> {
        int code = records.unsignedByte();
        yield data.get() == 0 ? Cells.truth(code != 0) : error(code);
      }
      default -> {
        Formula formula = formula();
        yield Cells.calculated(result(data.getLong(), records.unsignedByte(), format), formula);
      }
    };
  }

  /** Earlier versions lay their tokens out otherwise, so their formulas refer to nothing here. */
  private Formula formula() {
    byte[] tokens = workbook.version() == 8 ? tokens(20) : new byte[0];
    if (tokens.length != 5 || tokens[0] != 1) {
      return BiffFormula.of(tokens);
    }
    // The cell names the first of those that share its formula, which follows that one's record.
    int first = ByteBuffer.wrap(tokens).getInt(1);
    lastShared = first;
    return (line, column) -> shared.getOrDefault(first, BiffFormula.of(tokens)).at(line, column);
  }

  /** Copies the tokens that follow their length at an index of the record, if it has them all. */
  private byte[] tokens(int index) {
    ByteBuffer data = records.data();
    int room = data.limit() - index - 2;
    int length = room < 0 ? 0 : Short.toUnsignedInt(data.getShort(index));
    byte[] tokens = new byte[length <= room ? length : 0];
    data.get(Math.min(index + 2, data.limit()), tokens);
    return tokens;
  }

  /** A formula's result is a number, or another kind of value in the bits of a NaN. */
  private Cell result(long bits, int flags, int format) throws IOException {
    // POI and WriteExcel store 0, and JExcelApi 4. Only xlwt does not ask for a calculation.
    boolean isXlwt = !hasRowIndex && bits == EMPTY_TEXT_RESULT && flags == 0;
    boolean isUsual = isXlwt || bits == 0 || bits == JEXCEL_RESULT;
    boolean isText = bits >>> 48 == 0xFFFF && (bits & 0xFF) == 0;
    results.add(bits, isUsual, isText || (!isXlwt && (flags & CALCULATE_ON_LOAD) == 0));
    if (hasPlaceholders) {
      return Cells.uncalculated("");
    }
    if (bits >>> 48 != 0xFFFF) {
      return number(Double.longBitsToDouble(bits), format);
    }
    int code = (int) (bits >> 16 & 0xFF);
    return switch ((int) (bits & 0xFF)) {
      case 0 -> textResult();
      case 1 -> Cells.truth(code != 0);
      case 2 -> error(code);
      default -> Cell.EMPTY;
    };
  }

  /**
   * The text is in the next record, or after one that defines an array, table or shared formula.
   */
  private Cell textResult() throws IOException {
    for (int i = 0; i < 2; i++) {
      int type = records.next();
      if (type == FORMULA_TEXT || type == FORMULA_TEXT_2) {
        return value(type, 0);
      }
    }
    throw new IOException("is damaged: the text that a formula gave is missing");
  }

  private Cell number(double value, int format) {
    return workbook.formats().cell(value, format, detail);
  }

  /** An "RK" number: 30 bits of an integer or of a double, perhaps in hundredths. */
  private static double shortNumber(int bits) {
    double value = (bits & 2) != 0 ? bits >> 2 : Double.longBitsToDouble((long) (bits & ~3) << 32);
    return (bits & 1) != 0 ? value / 100 : value;
  }

  private static Cell error(int code) {
    return Cells.error(
        switch (code) {
          case 0x00 -> "#NULL!";
          case 0x07 -> "#DIV/0!";
          case 0x17 -> "#REF!";
          case 0x1D -> "#NAME?";
          case 0x24 -> "#NUM!";
          case 0x2A -> "#N/A";
          default -> "#VALUE!";
        });
  }
}
