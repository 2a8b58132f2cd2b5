package org.cookbook4j.files.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.charset.Labels;
import org.cookbook4j.files.format.Password;
import org.cookbook4j.files.io.Rereadable;

/** An xls workbook of Excel 2 to 2003, whose versions of the format are called BIFF 2 to 8. */
final class XlsWorkbook implements Workbook {
  static final int PASSWORD = 0x2F;
  static final int SHEET = 0x85;
  private static final int DATE_SYSTEM = 0x22;
  private static final int CODE_PAGE = 0x42;
  private static final int SHARED_STRINGS = 0xFC;
  private static final int FORMAT_2 = 0x1E;
  private static final int FORMAT = 0x41E;
  private static final int STYLE_3 = 0x243;
  private static final int STYLE_4 = 0x443;
  private static final int STYLE = 0xE0;
  private static final int WHOLE_WORKBOOK = 0x05;
  private static final int LONE_SHEET = 0x10;

  /** A sector of 512 zeros reads as 170 empty strings, and shifts those after it. */
  private static final int MOST_EMPTY_STRINGS = 100;

  private final Rereadable stream;
  private final Closeable container;
  private final Password password;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Long> offsets = new ArrayList<>();
  private final List<String> sharedStrings = new ArrayList<>();
  private final NumberFormats formats = new NumberFormats();
  private final Allowance heap = MemoryUse.OBJECTS.allowance();
  private final Parked<BiffRecords> parked = new Parked<>();
  private int version;
  private int codePage;

  XlsWorkbook(Rereadable stream, Closeable container, Password password) throws IOException {
    this.password = password;
    this.stream = stream;
    this.container = container;
    try (BiffRecords records = new BiffRecords(stream, password)) {
      readStart(records);
      int type = records.next();
      while (type != BiffRecords.END) {
        type = type == SHARED_STRINGS ? readSharedStrings(records) : readSetting(type, records);
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw BiffRecords.damaged(e);
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  @Override
  public SheetRows rows(Sheet sheet, Detail detail) throws IOException {
    return XlsRows.open(this, offsets.get(sheet.index()), detail);
  }

  @Override
  public void close() throws IOException {
    try (container) {
      parked.close();
    }
  }

  /** Lends a reader that has not passed an offset, until it is given {@link #back}. */
  BiffRecords records(long offset) throws IOException {
    Parked.Stop<BiffRecords> stop = parked.take(offset);
    return stop == null ? new BiffRecords(stream, password) : stop.reader();
  }

  void back(BiffRecords records) throws IOException {
    parked.park(records, records.position());
  }

  int version() {
    return version;
  }

  NumberFormats formats() {
    return formats;
  }

  String sharedString(int index) {
    return sharedStrings.get(index);
  }

  /** Reads a text of this many characters in the way of the workbook's version. */
  String text(BiffRecords records, int length) throws IOException {
    return version == 8 ? records.unicode(length) : decode(records.bytes(length));
  }

  private void readStart(BiffRecords records) throws IOException {
    int type = records.next();
    if (!records.isStart()) {
      throw new IOException("is damaged: its workbook does not start as one");
    }
    int declared = records.unsignedShort();
    version =
        switch (type >> 8) {
          case 0 -> 2;
          case 2 -> 3;
          case 4 -> 4;
          default -> declared == 0x600 ? 8 : 5;
        };
    int content = records.unsignedShort();
    if (content == LONE_SHEET) {
      addSheet("Sheet1", false, 0);
    } else if (content != WHOLE_WORKBOOK) {
      throw new IOException(
          "is an Excel 4 chart, macro or workspace file, which cannot be read; save it as xlsx");
    }
  }

  /** Returns the type of the record after this one. */
  private int readSetting(int type, BiffRecords records) throws IOException {
    ByteBuffer data = records.data();
    switch (type) {
      case PASSWORD -> {
        if (version < 8) {
          throw Workbooks.encrypted();
        }
        records.startDecrypting();
      }
      case CODE_PAGE -> codePage = records.unsignedShort();
      case DATE_SYSTEM -> {
        if (data.get() == 1) {
          formats.countFrom1904();
        }
      }
      case FORMAT_2, FORMAT -> {
        int declared = type == FORMAT ? records.unsignedShort() : 0;
        int length = version == 8 ? records.unsignedShort() : records.unsignedByte();
        formats.define(
            version >= 5 ? declared : formats.definedCount(), heap.keep(text(records, length)));
      }
      case STYLE_3, STYLE_4 -> formats.addStyle(Byte.toUnsignedInt(data.get(1)));
      case STYLE -> formats.addStyle(Short.toUnsignedInt(data.getShort(2)));
      case SHEET -> {
        long offset = Integer.toUnsignedLong(data.getInt());
        boolean hidden = (data.get() & 3) != 0;
        if (data.get() == 0) { // The other kinds are charts and macros.
          addSheet(text(records, records.unsignedByte()), hidden, offset);
        }
      }
      default -> {}
    }
    return records.nextInside();
  }

  /** Returns the type of the record after the strings, whose declared count is often wrong. */
  private int readSharedStrings(BiffRecords records) throws IOException {
    records.data().getInt();
    int declared = records.data().getInt();
    int empty = 0;
    while (true) {
      while (records.data().remaining() > 2
          || (records.data().hasRemaining() && sharedStrings.size() < declared)) {
        String text = heap.keep(records.unicode(records.unsignedShort()));
        sharedStrings.add(text);
        empty += text.isEmpty() ? 1 : 0;
      }
      int type = records.nextInside();
      if (empty > MOST_EMPTY_STRINGS && sharedStrings.size() > declared) {
        throw BiffRecords.lostSector();
      }
      if (type != BiffRecords.CONTINUE) {
        return type;
      }
    }
  }

  private void addSheet(String name, boolean hidden, long offset) throws IOException {
    sheets.add(new Sheet(sheets.size(), heap.keep(name), hidden));
    offsets.add(offset);
  }

  private String decode(byte[] text) throws IOException {
    if (codePage == 0) { // Scripts that write this format by hand name none, and often use UTF-8.
      String asUtf8 = new String(text, UTF_8);
      if (asUtf8.indexOf('\ufffd') < 0) {
        return asUtf8;
      }
    }
    int standardNumber =
        switch (codePage) {
          case 0, 367, 1200, 32769 -> 1252;
          case 32768 -> 10_000;
          default -> codePage;
        };
    return new String(text, Labels.ofCodePage(standardNumber));
  }
}
