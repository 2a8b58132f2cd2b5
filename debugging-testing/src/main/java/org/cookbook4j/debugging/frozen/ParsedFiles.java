package org.cookbook4j.debugging.frozen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the latest few record files, so that a check does not parse its file again. A file's time
 * and size vouch for its content only once the clock has moved on, since a change within one tick
 * leaves them as they are. Until then the bytes are compared. It is not thread-safe.
 */
final class ParsedFiles {
  private static final int MOST_FILES = 32;

  /** Windows has the longest tick among the systems that keep fractions, with 16 ms. */
  private static final Duration FINE_TICK = Duration.ofMillis(20);

  /** FAT has the longest among those that keep whole seconds. */
  private static final Duration COARSE_TICK = Duration.ofSeconds(2);

  @SuppressWarnings("ArrayRecordComponent") // Two of these are never compared.
  private record Parsed(byte[] bytes, Records records, @Nullable List<?> voucher) {}

  private final Map<Path, Parsed> files = new LinkedHashMap<>(MOST_FILES, 1, true);

  Records read(Path file) throws IOException {
    try {
      Instant now = Instant.now();
      BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
      Instant changed = seen.lastModifiedTime().toInstant();
      List<?> stamp = Arrays.asList(changed, seen.size(), seen.fileKey());
      Parsed known = files.get(file);
      if (known != null && stamp.equals(known.voucher)) {
        return known.records;
      }
      byte[] bytes = Files.readAllBytes(file);
      Records records =
          known != null && Arrays.equals(bytes, known.bytes) ? known.records : parse(bytes, file);
      boolean hasSettled =
          changed
              .plus(changed.get(ChronoField.NANO_OF_SECOND) == 0 ? COARSE_TICK : FINE_TICK)
              .isBefore(now);
      keep(file, new Parsed(bytes, records, hasSettled ? stamp : null));
      return records;
    } catch (NoSuchFileException absent) {
      return Records.NONE;
    }
  }

  /** Reads the bytes whatever the time and size say, as befits a file that is to be replaced. */
  Records readAfresh(Path file) throws IOException {
    files.computeIfPresent(file, (same, known) -> new Parsed(known.bytes, known.records, null));
    return read(file);
  }

  void noteWritten(Path file, byte[] bytes, Records records) {
    keep(file, new Parsed(bytes, records, null));
  }

  private void keep(Path file, Parsed parsed) {
    files.put(file, parsed);
    if (files.size() > MOST_FILES) {
      files.remove(files.keySet().iterator().next());
    }
  }

  private static Records parse(byte[] bytes, Path file) throws IOException {
    try {
      return RecordsFormat.read(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), file);
    } catch (CharacterCodingException e) {
      throw RecordsFormat.damaged(file, 1, "it is not UTF-8");
    }
  }
}
