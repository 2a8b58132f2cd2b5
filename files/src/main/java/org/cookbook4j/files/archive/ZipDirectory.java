package org.cookbook4j.files.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.cookbook4j.common.Messages.quote;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.cookbook4j.files.io.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads the central directory of a zip, as PKWARE's APPNOTE.TXT lays it out. The JDK's reader needs
 * a file on disk and shows neither modes nor links, and documents must open with no library.
 */
final class ZipDirectory {
  private static final int END = 0x06054B50;
  private static final int END_BYTES = 22;
  private static final int END64 = 0x06064B50;
  private static final int END64_BYTES = 56;
  private static final int END64_LOCATOR = 0x07064B50;
  private static final int LOCATOR_BYTES = 20;
  private static final int HEADER = 0x02014B50;
  private static final int HEADER_BYTES = 46;
  private static final long IN_ZIP64_FIELD = 0xFFFFFFFFL;
  private static final int ZIP64_FIELD = 0x0001;
  private static final int UNIX_TIME_FIELD = 0x5455;
  private static final int UNICODE_NAME_FIELD = 0x7075;

  private static final int UTF8_FLAG = 1 << 11;
  private static final int UNIX_HOST = 3;

  private final ByteSource source;
  private final @Nullable Charset legacy;
  private final EntryNames names;
  private long declaredEntries;
  private int lastDisk;

  ZipDirectory(ByteSource source, @Nullable Charset legacy, EntryNames names) {
    this.source = source;
    this.legacy = legacy;
    this.names = names;
  }

  List<ZipItem> read() throws IOException {
    long end = findEnd(source);
    ByteBuffer record = source.read(end, END_BYTES);
    declaredEntries = unsignedShort(record, 10);
    long length = unsignedInt(record, 12);
    long offset = unsignedInt(record, 16);
    if (end >= LOCATOR_BYTES && source.read(end - LOCATOR_BYTES, 4).getInt() == END64_LOCATOR) {
      // The locator's offset is wrong after a prefix, but the record is nearly always next to it.
      long adjacent = end - LOCATOR_BYTES - END64_BYTES;
      boolean isAdjacent = adjacent >= 0 && source.read(adjacent, 4).getInt() == END64;
      end = isAdjacent ? adjacent : source.read(end - LOCATOR_BYTES, LOCATOR_BYTES).getLong(8);
      record = source.read(end, END64_BYTES);
      requireSound(record.getInt(0) == END64);
      declaredEntries = record.getLong(32);
      requireUnsplit(record.getInt(16));
      length = record.getLong(40);
      offset = record.getLong(48);
    } else {
      requireUnsplit(unsignedShort(record, 4));
    }
    long prefix = end - length - offset; // Such as the program of a self-extracting archive.
    requireSound(prefix >= 0);
    List<ZipItem> items = new ArrayList<>();
    InputStream in = new BufferedInputStream(source.stream(end - length, length));
    for (long done = 0; done < length; ) {
      ByteBuffer header = next(in, HEADER_BYTES);
      requireSound(header.getInt(0) == HEADER);
      byte[] name = next(in, unsignedShort(header, 28)).array();
      ByteBuffer extra = next(in, unsignedShort(header, 30));
      ByteBuffer comment = next(in, unsignedShort(header, 32));
      done += HEADER_BYTES + name.length + extra.limit() + comment.limit();
      boolean isMarkedUtf8 = (unsignedShort(header, 8) & UTF8_FLAG) != 0;
      String decoded = names.note(decodeName(name, isMarkedUtf8, extra, legacy), name);
      items.add(item(header, names.keep(decoded), extra, prefix));
    }
    // The count of entries wraps around in archivers that know no Zip64.
    requireSound((items.size() - declaredEntries) % 0x10000 == 0 || items.size() > declaredEntries);
    return items;
  }

  /** Returns how many entries the end record declares, if {@link #read} got so far. */
  long declaredEntries() {
    return declaredEntries;
  }

  /** Returns how many files come before this one, if the archive is split. */
  int lastDisk() {
    return lastDisk;
  }

  private void requireUnsplit(int disk) throws ZipException {
    lastDisk = disk;
    if (disk != 0) {
      throw new ZipException("is one part of a split zip archive");
    }
  }

  private static long findEnd(ByteSource source) throws IOException {
    int length = (int) Math.min(source.size(), END_BYTES + 0xFFFF);
    ByteBuffer tail = source.read(source.size() - length, length);
    for (int i = length - END_BYTES; i >= 0; i--) {
      if (tail.getInt(i) == END && i + END_BYTES + unsignedShort(tail, i + 20) <= length) {
        return source.size() - length + i;
      }
    }
    boolean startsAsZip = length >= 4 && source.read(0, 4).getInt() == ZipItem.LOCAL_HEADER;
    throw new ZipException(
        startsAsZip ? "is cut short: the zip directory is missing" : "is not a zip archive");
  }

  private ZipItem item(ByteBuffer header, String name, ByteBuffer extra, long prefix)
      throws IOException {
    ByteBuffer zip64 = field(extra, ZIP64_FIELD);
    long size = widen(unsignedInt(header, 24), zip64);
    long storedSize = widen(unsignedInt(header, 20), zip64);
    long offset = widen(unsignedInt(header, 42), zip64);
    boolean fromUnix = header.get(5) == UNIX_HOST;
    int mode = fromUnix ? unsignedShort(header, 40) : Extraction.NO_MODE;
    return new ZipItem(
        ZipItem.describe(
            name, fromUnix, mode, size, unixTime(extra).orElseGet(() -> dosTime(header))),
        mode,
        unsignedShort(header, 8),
        unsignedShort(header, 10),
        unsignedInt(header, 16),
        storedSize,
        () -> stored(name, prefix + offset, storedSize));
  }

  private InputStream stored(String name, long offset, long size) throws IOException {
    ByteBuffer header = source.read(offset, ZipItem.LOCAL_HEADER_BYTES);
    if (header.getInt(0) != ZipItem.LOCAL_HEADER) {
      throw new ZipException("entry " + quote(name) + " is damaged: its header is missing");
    }
    long start = offset + header.limit() + unsignedShort(header, 26) + unsignedShort(header, 28);
    return source.stream(start, size);
  }

  static String decodeName(
      byte[] name, boolean isMarkedUtf8, ByteBuffer extra, @Nullable Charset given) {
    if (isMarkedUtf8) {
      return EntryNames.decode(name, UTF_8, requireNonNullElse(given, UTF_8));
    }
    ByteBuffer unicode = field(extra, UNICODE_NAME_FIELD);
    if (unicode.limit() > 5) {
      CRC32 crc = new CRC32();
      crc.update(name);
      if (unsignedInt(unicode, 1) == crc.getValue()) {
        byte[] stored = new byte[unicode.limit() - 5];
        unicode.get(5, stored);
        return EntryNames.decode(stored, UTF_8);
      }
    }
    // Unix and macOS tools often write UTF-8 and leave the flag out.
    return EntryNames.decode(
        name, requireNonNullElse(given, UTF_8), UTF_8, Charset.forName("IBM437"));
  }

  static Optional<Instant> unixTime(ByteBuffer extra) {
    ByteBuffer unix = field(extra, UNIX_TIME_FIELD);
    return unix.limit() >= 5 && (unix.get(0) & 1) != 0
        ? Optional.of(Instant.ofEpochSecond(unsignedInt(unix, 1)))
        : Optional.empty();
  }

  private static Instant dosTime(ByteBuffer header) {
    int time = unsignedShort(header, 12);
    int date = unsignedShort(header, 14);
    // Adding the fields tolerates the zero months and days that some tools write.
    return LocalDateTime.of(1980 + (date >> 9), 1, 1, 0, 0)
        .plusMonths((date >> 5 & 15) - 1L)
        .plusDays((date & 31) - 1L)
        .plusSeconds((time >> 11) * 3600L + (time >> 5 & 63) * 60L + (time & 31) * 2L)
        .toInstant(ZoneOffset.UTC);
  }

  private static long widen(long value, ByteBuffer zip64) throws IOException {
    long wide =
        value == IN_ZIP64_FIELD && zip64.remaining() >= Long.BYTES ? zip64.getLong() : value;
    requireSound(wide >= 0);
    return wide;
  }

  /** Returns the data of an extra field, which is empty if the field is missing. */
  private static ByteBuffer field(ByteBuffer extra, int id) {
    for (int at = 0; at + 4 <= extra.limit(); at += 4 + unsignedShort(extra, at + 2)) {
      if (unsignedShort(extra, at) == id) {
        int length = Math.min(unsignedShort(extra, at + 2), extra.limit() - at - 4);
        return extra.slice(at + 4, length).order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    return extra.slice(0, 0);
  }

  private static ByteBuffer next(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    requireSound(bytes.length == length);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void requireSound(boolean sound) throws ZipException {
    if (!sound) {
      throw new ZipException("the zip directory is damaged");
    }
  }

  static int unsignedShort(ByteBuffer buffer, int index) {
    return Short.toUnsignedInt(buffer.getShort(index));
  }

  private static long unsignedInt(ByteBuffer buffer, int index) {
    return Integer.toUnsignedLong(buffer.getInt(index));
  }
}
