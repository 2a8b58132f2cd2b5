package org.cookbook4j.files.archive;

import java.io.Closeable;
import java.io.IOException;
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
import org.jspecify.annotations.Nullable;

/**
 * A zip whose layout {@link ZipDirectory} does not know, such as one that is split into parts, as
 * Commons Compress lists it.
 */
final class OddZip implements Closeable {
  private final ZipFile zip;

  private OddZip(SeekableByteChannel channel) throws IOException {
    try {
      zip = ZipFile.builder().setSeekableByteChannel(channel).get();
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  static OddZip of(byte[] bytes) throws IOException {
    return new OddZip(new SeekableInMemoryByteChannel(bytes));
  }

  static OddZip open(Path file) throws IOException {
    return new OddZip(Files.newByteChannel(file));
  }

  /** Opens {@code name.zip} together with {@code name.z01} and the rest, which lie beside it. */
  static OddZip openSplit(Path lastPart) throws IOException {
    return new OddZip(
        ZipSplitReadOnlySeekableByteChannel.buildFromLastSplitSegment(lastPart.toAbsolutePath()));
  }

  List<ZipItem> items(@Nullable Charset legacy, EntryNames names) throws IOException {
    List<ZipItem> items = new ArrayList<>();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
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
              entry.getCompressedSize(),
              () -> zip.getRawInputStream(entry)));
    }
    return items;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
