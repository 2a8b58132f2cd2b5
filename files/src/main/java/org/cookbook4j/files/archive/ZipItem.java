package org.cookbook4j.files.archive;

import static org.cookbook4j.common.Messages.quote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.io.BlockInputStream;
import org.cookbook4j.files.io.ByteSource;

/** Where and how one entry of a zip is stored. */
record ZipItem(
    ArchiveEntry entry,
    int mode,
    boolean encrypted,
    int method,
    long crc,
    long offset,
    long storedSize) {
  static final int LOCAL_HEADER = 0x04034B50;
  private static final int LOCAL_HEADER_BYTES = 30;

  /** Returns the content, which fails unless it has the declared size and checksum. */
  InputStream open(ByteSource source) throws IOException {
    if (encrypted) {
      throw failure("is encrypted");
    }
    if (method != ZipEntry.STORED && method != ZipEntry.DEFLATED) {
      throw failure("uses compression method " + method + "; only stored and deflated are read");
    }
    ByteBuffer header = source.read(offset, LOCAL_HEADER_BYTES);
    if (header.getInt(0) != LOCAL_HEADER) {
      throw failure("is damaged: its header is missing");
    }
    long start =
        offset
            + LOCAL_HEADER_BYTES
            + ZipDirectory.unsignedShort(header, 26)
            + ZipDirectory.unsignedShort(header, 28);
    return new Content(source.stream(start, storedSize));
  }

  private ZipException failure(String reason) {
    return new ZipException("entry " + quote(entry.name()) + " " + reason);
  }

  private final class Content extends BlockInputStream {
    private final Inflater inflater = new Inflater(true);
    private final CRC32 actualCrc = new CRC32();
    private final InputStream in;
    private long size;

    Content(InputStream stored) {
      in = method == ZipEntry.STORED ? stored : new InflaterInputStream(stored, inflater, 8192);
    }

    @Override
    protected int readBlock(byte[] bytes, int from, int length) throws IOException {
      int count;
      try {
        count = in.read(bytes, from, length);
      } catch (ZipException | EOFException e) {
        throw failure("is damaged: " + e.getMessage());
      }
      if (count > 0) {
        actualCrc.update(bytes, from, count);
        size += count;
      }
      if (size > entry.size()
          || (count < 0 && (size < entry.size() || actualCrc.getValue() != crc))) {
        throw failure("is damaged: its size or checksum is wrong");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      inflater.end();
      in.close();
    }
  }
}
