package org.cookbook4j.files.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.cookbook4j.common.MemoryUse;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The only class that links to XZ for Java, so that the other compressions work without it. */
final class XzStreams {
  /** Level 6 with its usual 8 MiB dictionary would need a heap of 94 MiB; this needs 25. */
  private static final int DICTIONARY_BYTES = 2 << 20;

  private XzStreams() {}

  static OutputStream compressing(OutputStream out) throws IOException {
    LZMA2Options options = new LZMA2Options();
    options.setDictSize(DICTIONARY_BYTES);
    return new XZOutputStream(out, options);
  }

  /** Fails, rather than run out of memory, on a dictionary that the heap cannot hold. */
  static InputStream decompressing(InputStream in) throws IOException {
    return new XZInputStream(in, MemoryUse.XZ_DICTIONARY.allowance().most() / 1024);
  }

  /** Reads LZMA as a zip stores it: a version, a length, the settings, and then the data. */
  static InputStream zipLzma(InputStream in, long size) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(9)).order(ByteOrder.LITTLE_ENDIAN);
    if (header.limit() < 9) {
      throw new EOFException();
    }
    int dictionary = header.getInt(5);
    MemoryUse.XZ_DICTIONARY
        .allowance()
        .require(Integer.toUnsignedLong(dictionary), "an LZMA dictionary");
    return new LZMAInputStream(in, size, header.get(4), dictionary);
  }
}
