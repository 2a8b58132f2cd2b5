package org.cookbook4j.files.archive;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdUtils;
import org.cookbook4j.files.io.BlockInputStream;
import org.cookbook4j.files.io.Libraries;

/** Hands the compression methods that the JDK lacks to Commons Compress and XZ for Java. */
final class ZipMethods {
  private static final int SHRINK = 1;
  private static final int IMPLODE = 6;
  private static final int DEFLATE64 = 9;
  private static final int BZIP2 = 12;
  private static final int LZMA = 14;
  private static final int OLD_ZSTD = 20;
  private static final int ZSTD = 93;
  private static final int XZ = 95;

  /** The flags that hold a method's settings; for LZMA, the first says that it marks its end. */
  private static final int METHOD_FLAGS = 0b110;

  private static final int END_MARKED = 0b10;

  private ZipMethods() {}

  static InputStream open(ZipItem item) throws IOException {
    int method = item.method();
    if (method == LZMA || method == XZ) {
      Libraries.XZ.require("Zip compression method " + method);
    }
    boolean isZstd = method == ZSTD || method == OLD_ZSTD;
    if (isZstd && !ZstdUtils.isZstdCompressionAvailable()) {
      throw item.failure("uses the zstd method, which needs the library com.github.luben:zstd-jni");
    }
    InputStream in = new BufferedInputStream(item.stored().open());
    return switch (method) {
      case SHRINK, IMPLODE -> asOnlyEntry(item, in);
      case DEFLATE64 -> new Deflate64CompressorInputStream(in);
      case BZIP2 -> new BZip2CompressorInputStream(in);
      case LZMA ->
          XzStreams.zipLzma(in, (item.flags() & END_MARKED) != 0 ? -1 : item.entry().size());
      case XZ -> XzStreams.decompressing(in);
      case ZSTD, OLD_ZSTD -> new ZstdCompressorInputStream(in);
      default -> throw item.failure("uses compression method " + method + ", which cannot be read");
    };
  }

  /** The library offers its decoders for the oldest methods only behind an entry's header. */
  private static InputStream asOnlyEntry(ZipItem item, InputStream in) throws IOException {
    byte[] header = new byte[ZipItem.LOCAL_HEADER_BYTES];
    ByteBuffer.wrap(header)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(0, ZipItem.LOCAL_HEADER)
        .putShort(6, (short) (item.flags() & METHOD_FLAGS))
        .putShort(8, (short) item.method())
        .putInt(18, (int) item.storedSize())
        .putInt(22, (int) item.entry().size());
    ZipArchiveInputStream zip =
        new ZipArchiveInputStream(new SequenceInputStream(new ByteArrayInputStream(header), in));
    zip.getNextEntry();
    return new BlockInputStream() {
      private long left = item.entry().size();

      /** These methods do not mark their end, and decode the padding after it as data. */
      @Override
      protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
        int count = left == 0 ? -1 : zip.read(bytes, offset, (int) Math.min(length, left));
        left -= Math.max(0, count);
        return count;
      }
    };
  }
}
