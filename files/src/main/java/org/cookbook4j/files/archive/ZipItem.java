package org.cookbook4j.files.archive;

import static org.cookbook4j.common.Messages.quote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.io.BlockInputStream;
import org.cookbook4j.files.io.Libraries;

/**
 * How one entry of a zip is stored.
 *
 * @param flags the general-purpose bits of its header
 */
record ZipItem(
    ArchiveEntry entry, int mode, int flags, int method, long crc, long storedSize, Stored stored) {
  static final int LOCAL_HEADER = 0x04034B50;
  static final int LOCAL_HEADER_BYTES = 30;
  private static final int ENCRYPTED_FLAG = 1;
  private static final int SYMBOLIC_LINK_TYPE = 0xA;

  /** The entry's bytes as they lie in the archive. */
  interface Stored {
    InputStream open() throws IOException;
  }

  /** Archivers on Windows may part a name with backslashes. */
  static ArchiveEntry describe(
      String name, boolean fromUnix, int mode, long size, Instant modified) {
    String path = fromUnix ? name : name.replace('\\', '/');
    ArchiveEntry.Kind kind =
        path.endsWith("/")
            ? ArchiveEntry.Kind.FOLDER
            : mode >> 12 == SYMBOLIC_LINK_TYPE
                ? ArchiveEntry.Kind.SYMBOLIC_LINK
                : ArchiveEntry.Kind.FILE;
    return new ArchiveEntry(path, kind, size, modified);
  }

  /** Returns the content, which fails unless it has the declared size and checksum. */
  InputStream open() throws IOException {
    if ((flags & ENCRYPTED_FLAG) != 0) {
      throw failure("is encrypted");
    }
    if (method == ZipEntry.STORED || (entry.size() == 0 && storedSize == 0)) {
      return new Content(stored.open(), () -> {});
    }
    if (method == ZipEntry.DEFLATED) {
      InputStream deflated = stored.open();
      Inflater inflater = new Inflater(true);
      return new Content(new InflaterInputStream(deflated, inflater, 8192), inflater::end);
    }
    Libraries.COMPRESS.require("Zip compression method " + method);
    return new Content(ZipMethods.open(this), () -> {});
  }

  ZipException failure(String reason) {
    return new ZipException("entry " + quote(entry.name()) + " " + reason);
  }

  private final class Content extends BlockInputStream {
    private final CRC32 actualCrc = new CRC32();
    private final InputStream in;
    private final Runnable onClose;
    private long size;

    Content(InputStream in, Runnable onClose) {
      this.in = in;
      this.onClose = onClose;
    }

    @Override
    protected int readBlock(byte[] bytes, int from, int length) throws IOException {
      int count;
      try {
        count = in.read(bytes, from, length);
      } catch (ZipException | EOFException | RuntimeException e) {
        ZipException damage = failure("is damaged: " + e.getMessage());
        damage.initCause(e);
        throw damage;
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
      onClose.run();
      in.close();
    }
  }
}
