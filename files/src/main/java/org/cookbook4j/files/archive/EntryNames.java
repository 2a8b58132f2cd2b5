package org.cookbook4j.files.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the names in one archive so that no byte is lost, and notices when different bytes give
 * the same name.
 */
final class EntryNames {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** A map's node and the headers of a name and its bytes. */
  private static final int STORED_NAME_BYTES = 100;

  /** An entry's objects, with its places in a list and a map. */
  private static final int ENTRY_BYTES = 220;

  private final Map<String, byte[]> storedAs = new HashMap<>();
  private final Allowance heap = MemoryUse.OBJECTS.allowance();
  private @Nullable String clash;

  /** Reads bytes in the first of some charsets in which they are valid, or else as Western. */
  static String decode(byte[] name, Charset... charsets) {
    for (Charset charset : charsets) {
      String text = new String(name, charset);
      if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(charset), name)) {
        return text;
      }
    }
    String western = new String(name, WINDOWS_1252);
    return western.indexOf('\uFFFD') < 0 ? western : new String(name, ISO_8859_1);
  }

  /** Notes how a name was stored, and returns it. */
  String note(String name, byte[] stored) throws IOException {
    if (name.chars().anyMatch(c -> c >= 0x80)) {
      heap.spend(STORED_NAME_BYTES + 3L * stored.length);
      byte[] earlier = storedAs.putIfAbsent(name, stored);
      clash = earlier != null && !Arrays.equals(earlier, stored) ? name : clash;
    }
    return name;
  }

  /** Counts an entry that is kept in memory, and refuses the archive before the heap is full. */
  String keep(String name) throws IOException {
    heap.spend(ENTRY_BYTES);
    return heap.keep(name);
  }

  /** Refuses an archive in which one file would replace another of a different stored name. */
  void requireDistinct() throws IOException {
    if (clash != null) {
      throw new IOException(
          "has two entries whose names are in different encodings, and both read " + quote(clash));
    }
  }
}
