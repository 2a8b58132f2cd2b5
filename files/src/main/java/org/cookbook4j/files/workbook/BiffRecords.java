package org.cookbook4j.files.workbook;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.cookbook4j.files.format.Password;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.io.Rereadable;
import org.jspecify.annotations.Nullable;

/**
 * Pulls the records of an xls stream, as [MS-XLS] lays them out. POI's record classes know only the
 * last of the five versions, whose cell records differ little, so they are read here.
 */
final class BiffRecords implements Closeable {
  static final int END = 0x0A;
  static final int CONTINUE = 0x3C;
  private static final int HEADER_BYTES = 4;

  private final InputStream in;
  private final Password password;
  private final byte[] bytes = new byte[0xFFFF];
  private final ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private @Nullable BiffCipher cipher;

  private long position;
  private int type;

  BiffRecords(Rereadable source, Password password) throws IOException {
    this.password = password;
    in = new BufferedInputStream(source.open());
  }

  /** Moves to the next record, and returns its type. A stream must not end before its last. */
  int next() throws IOException {
    try {
      if (cipher == null) {
        fill(HEADER_BYTES);
        type = unsignedShort();
        fill(unsignedShort());
      } else {
        type = cipher.next(data);
      }
      position += HEADER_BYTES + data.limit();
      return type;
    } catch (RuntimeException e) { // POI reports a broken container so.
      throw damaged(e);
    }
  }

  /** Moves on within a sheet or the workbook's settings, where zeros show a lost sector. */
  int nextInside() throws IOException {
    if (next() == 0 && data.limit() == 0) {
      throw lostSector();
    }
    return type;
  }

  static IOException lostSector() {
    return new IOException("is damaged: a part of it has been overwritten with zeros");
  }

  long position() {
    return position;
  }

  /** Tells whether the record starts a sheet, a chart or the workbook, in any version. */
  boolean isStart() {
    return (type & ~0x0E00) == 0x09 && Integer.bitCount(type) <= 3;
  }

  /** Decrypts what follows the current record, which says how. */
  void startDecrypting() throws IOException {
    Libraries.POI.require("Reading a protected xls workbook");

    cipher = new BiffCipher(in, Arrays.copyOf(bytes, data.limit()), position, password);
  }

  /** Moves on until the next record is the one at this offset. */
  void skipTo(long offset) throws IOException {
    while (position < offset) {
      if (next() == XlsWorkbook.PASSWORD && cipher == null) {
        startDecrypting();
      }
    }
  }

  ByteBuffer data() {
    return data;
  }

  int unsignedByte() {
    return Byte.toUnsignedInt(data.get());
  }

  int unsignedShort() {
    return Short.toUnsignedInt(data.getShort());
  }

  /** Reads the text of versions before 8, which is in a code page. */
  byte[] bytes(int length) {
    byte[] text = new byte[length];
    data.get(text);
    return text;
  }

  /** Reads the text of version 8, which may run on through further records and change its width. */
  String unicode(int length) throws IOException {
    if (length == 0 && !data.hasRemaining()) {
      return "";
    }
    int flags = unsignedByte();
    long formatting = (flags & 8) == 0 ? 0 : 4L * unsignedShort();
    long phonetics = (flags & 4) == 0 ? 0 : Integer.toUnsignedLong(data.getInt());
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      if (continueAtEnd()) {
        flags = unsignedByte();
      }
      text[i] = (flags & 1) == 0 ? (char) unsignedByte() : data.getChar();
    }
    for (long left = formatting + phonetics; left > 0; ) {
      continueAtEnd();
      int step = (int) Math.min(left, data.remaining());
      data.position(data.position() + step);
      left -= step;
    }
    return new String(text);
  }

  private boolean continueAtEnd() throws IOException {
    if (data.hasRemaining()) {
      return false;
    }
    if (next() != CONTINUE) {
      throw new IOException("is damaged: a text ends too soon");
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  static IOException damaged(Exception cause) {
    return new IOException("is cut short or damaged", cause);
  }

  private void fill(int length) throws IOException {
    if (in.readNBytes(bytes, 0, length) < length) {
      throw new IOException("is cut short");
    }
    data.clear().limit(length);
  }
}
