package org.cookbook4j.files.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.cookbook4j.files.io.BlockInputStream;
import org.cookbook4j.files.io.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * The library's tar reader, with its gaps closed. It would take a cut between two entries or a
 * header of zeros for the end, and would replace the bytes of a name that is not UTF-8.
 */
final class TarEntries extends TarArchiveInputStream {
  private static final int LONGEST_HEADER = 16 << 20;

  private final ByteArrayOutputStream paxHeader = new ByteArrayOutputStream();
  private final Map<String, byte[]> paxValues = new HashMap<>();
  private boolean sawEndMarker;
  private long headerBytes;
  private int records;

  /** Latin-1 keeps every byte of a name. */
  TarEntries(InputStream in) {
    super(neverShort(in), ISO_8859_1.name());
  }

  /** The library takes a short read, as from a pipe, for the end of a piece of a sparse file. */
  private static InputStream neverShort(InputStream in) {
    return new BlockInputStream() {
      @Override
      protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
        int count = in.readNBytes(bytes, offset, length);
        return count == 0 ? -1 : count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }

  /** Returns the next entry, or null at the end. */
  @Nullable TarArchiveEntry next() throws IOException {
    paxHeader.reset();
    paxValues.clear();
    headerBytes = 0;
    records = 0;
    TarArchiveEntry entry;
    try {
      entry = getNextEntry();
    } catch (IOException e) {
      // The library wants an entry after a global header, but an empty archive has none.
      if (sawEndMarker && records == 1 && paxHeader.size() == 0) {
        return null;
      }
      throw e;
    }
    readPaxValues(paxHeader.toString(ISO_8859_1));
    return entry;
  }

  byte[] storedName(TarArchiveEntry entry) {
    byte[] name = paxValues.getOrDefault("GNU.sparse.name", paxValues.get("path"));
    return name != null ? name : bytesOf(entry.getName());
  }

  byte[] storedLink(TarArchiveEntry entry) {
    return paxValues.getOrDefault("linkpath", bytesOf(entry.getLinkName()));
  }

  private static byte[] bytesOf(String name) {
    return name.getBytes(name.chars().allMatch(c -> c <= 0xFF) ? ISO_8859_1 : UTF_8);
  }

  /** Each record is "length key=value\n", and the library has checked that. */
  private void readPaxValues(String header) {
    Matcher record = Pattern.compile("(\\d{1,8}) ([^=]*+)=").matcher(header);
    for (int at = 0; at < header.length() && record.region(at, header.length()).lookingAt(); ) {
      at += Math.max(1, Integer.parseInt(record.group(1)));
      if (record.end() < at - 1 && at <= header.length()) {
        paxValues.put(record.group(2), header.substring(record.end(), at - 1).getBytes(ISO_8859_1));
      }
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    TarArchiveEntry entry = getCurrentEntry();
    int count = super.read(bytes, offset, length);
    if (entry != null && count > 0 && isHeader(entry)) {
      headerBytes += count;
      if (headerBytes > LONGEST_HEADER) {
        throw new IOException("has a header above the limit of " + Sizes.binary(LONGEST_HEADER));
      }
      if (entry.isPaxHeader()) {
        paxHeader.write(bytes, offset, count);
      }
    }
    return count;
  }

  private static boolean isHeader(TarArchiveEntry entry) {
    return entry.isPaxHeader()
        || entry.isGlobalPaxHeader()
        || entry.isGNULongNameEntry()
        || entry.isGNULongLinkEntry();
  }

  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    byte[] record = super.readRecord();
    if (record == null && !sawEndMarker) {
      throw new EOFException();
    }
    if (sawEndMarker || !isEOFRecord(record)) {
      records += sawEndMarker ? 0 : 1;
      return record;
    }
    requireNoMoreEntries();
    sawEndMarker = true;
    return new byte[getRecordSize()];
  }

  /**
   * Reads the rest after a record of zeros, and so also any compressor's checksum. An archive ends
   * with two such records. POSIX allows any bytes after those, but bytes that lead up to a second
   * end were entries.
   */
  private void requireNoMoreEntries() throws IOException {
    int zeros = 1;
    boolean sawData = false;
    for (byte[] record = super.readRecord(); record != null; record = super.readRecord()) {
      boolean isZeros = isEOFRecord(record);
      if (isZeros ? sawData && zeros > 0 : !sawData && zeros == 1) {
        throw new IOException(
            "has entries after a header of zeros: it is damaged, or is several archives joined");
      }
      sawData |= !isZeros;
      zeros = isZeros ? Math.min(zeros + 1, 2) : 0;
    }
  }
}
