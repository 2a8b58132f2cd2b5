package org.cookbook4j.files.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipSplitReadOnlySeekableByteChannel;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cookbook4j.files.io.ByteSource;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/**
 * A zip whose layout {@link ZipDirectory} does not know, such as one that is split into parts, as
 * Commons Compress lists it. The content is read past the library, whose channel an interrupt would
 * close.
 */
final class OddZip implements Closeable {
  private final SeekableByteChannel channel;
  private final List<ByteSource> parts = new ArrayList<>();
  private boolean isReleased;

  private OddZip(SeekableByteChannel channel) {
    this.channel = channel;
  }

  static OddZip of(byte[] bytes) {
    OddZip zip = new OddZip(new SeekableInMemoryByteChannel(bytes));
    zip.parts.add(ByteSource.of(bytes));
    return zip;
  }

  /** Opens {@code name.zip}, after {@code name.z01} and the other parts that lie beside it. */
  static OddZip open(Path lastPart, int earlierParts) throws IOException {
    String stem = String.valueOf(lastPart.getFileName()).replaceFirst("\\.[^.]*$", "");
    List<Path> files = new ArrayList<>();
    for (int i = 1; i <= earlierParts; i++) {
      String number = (i < 10 ? "0" : "") + i;
      Path usual = lastPart.resolveSibling(stem + ".z" + number);
      Path inCapitals = lastPart.resolveSibling(stem + ".Z" + number);
      files.add(Io.regular(Files.exists(inCapitals) ? inCapitals : usual));
    }
    files.add(lastPart);
    OddZip zip =
        new OddZip(ZipSplitReadOnlySeekableByteChannel.forPaths(files.toArray(Path[]::new)));
    try {
      for (Path file : files) {
        zip.parts.add(ByteSource.open(file));
      }
    } catch (IOException e) {
      Io.closeAfter(e, zip);
      throw e;
    }
    return zip;
  }

  List<ZipItem> items(@Nullable Charset legacy, EntryNames names) throws IOException {
    List<ZipItem> items = new ArrayList<>();
    List<ZipArchiveEntry> entries;
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      entries = Collections.list(zip.getEntries());
    }
    for (ZipArchiveEntry entry : entries) {
      ByteBuffer extra =
          ByteBuffer.wrap(entry.getCentralDirectoryExtra()).order(ByteOrder.LITTLE_ENDIAN);
      String name =
          ZipDirectory.decodeName(
              entry.getRawName(), entry.getGeneralPurposeBit().usesUTF8ForNames(), extra, legacy);
      boolean fromUnix = entry.getPlatform() == ZipArchiveEntry.PLATFORM_UNIX;
      // The library reads a time with no zone in the default one.
      Instant local = Instant.ofEpochMilli(entry.getTime());
      Instant modified =
          ZipDirectory.unixTime(extra)
              .orElse(
                  local.atZone(ZoneId.systemDefault()).toLocalDateTime().toInstant(ZoneOffset.UTC));
      long start = entry.getDataOffset();
      long length = entry.getCompressedSize();
      items.add(
          new ZipItem(
              ZipItem.describe(
                  names.note(name, entry.getRawName()),
                  fromUnix,
                  entry.getUnixMode(),
                  entry.getSize(),
                  modified),
              entry.getUnixMode(),
              entry.getRawFlag(),
              entry.getMethod(),
              entry.getCrc(),
              length,
              () -> content(start, length)));
    }
    return items;
  }

  /** Returns a range of the parts, counted as if they were one file. */
  private InputStream content(long start, long length) throws IOException {
    List<InputStream> pieces = new ArrayList<>();
    long offset = start;
    long left = length;
    for (ByteSource part : parts) {
      long count = Math.min(left, part.size() - offset);
      if (count > 0) {
        pieces.add(part.stream(offset, count));
        left -= count;
      }
      offset = Math.max(0, offset - part.size());
    }
    return new SequenceInputStream(Collections.enumeration(pieces));
  }

  /** Hands the open parts over to the caller, who must close them. */
  Closeable release() {
    isReleased = true;
    return this::closeParts;
  }

  private void closeParts() throws IOException {
    for (ByteSource part : parts) {
      part.close();
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (!isReleased) {
        closeParts();
      }
    }
  }
}
