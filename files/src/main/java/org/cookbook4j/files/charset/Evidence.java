package org.cookbook4j.files.charset;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * The part of a text that says something about its charset: the runs of bytes outside ASCII, with a
 * little context. It stays small however long the text is. A run that comes back between the same
 * letters, as a name or a currency sign does in a table, is no new evidence; and once there is
 * plenty, only a run with a byte not seen before is.
 */
final class Evidence {
  private static final int PLENTY = 4096;
  private static final int LONGEST_RUN = 1024;
  private static final int LONGEST_LATE_RUN = 64;
  private static final int CONTEXT_BYTES = 2;
  private static final int SMALLEST_ALPHABET = 5;

  /** French has an accent in about 30 characters, and a table of names in several hundred. */
  private static final int BYTES_FOR_AN_ACCENT = 60;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final Set<ByteBuffer> seenRuns = new HashSet<>();
  private final boolean[] seenBytes = new boolean[0x80];
  private int distinctBytes;
  private long allBytes;
  private long highBytes;
  private long wellFormed;
  private long malformed;
  private boolean hasUtf8Sign;

  void add(byte[] block, int from, int to) {
    allBytes += to - from;
    int copied = from;
    for (int start = from; start < to; start++) {
      if (block[start] >= 0) {
        continue;
      }
      int end = start;
      boolean hasNewByte = false;
      for (; end < to && block[end] < 0; end++) {
        if (!seenBytes[block[end] & 0x7F]) {
          seenBytes[block[end] & 0x7F] = true;
          distinctBytes++;
          hasNewByte = true;
        }
      }
      highBytes += end - start;
      countUtf8(block, start, end, to);
      hasUtf8Sign = hasUtf8Sign || CharsetDetector.indexOfUtf8(block, start, end) >= 0;
      if (kept.size() < PLENTY ? isNewRun(block, start, end, to) : hasNewByte) {
        int longest = kept.size() < PLENTY ? LONGEST_RUN : LONGEST_LATE_RUN;
        copied =
            keep(
                block, Math.max(copied, start - CONTEXT_BYTES), Math.min(end, start + longest), to);
      }
      start = end;
    }
  }

  private boolean isNewRun(byte[] block, int start, int end, int to) {
    int first = start > 0 && Character.isLetter(block[start - 1]) ? start - 1 : start;
    int last = end < to && Character.isLetter(block[end]) ? end + 1 : end;
    int length = Math.min(last - first, LONGEST_RUN);
    return !seenRuns.contains(ByteBuffer.wrap(block, first, length))
        && seenRuns.add(ByteBuffer.wrap(Arrays.copyOfRange(block, first, first + length)));
  }

  private int keep(byte[] block, int from, int end, int to) {
    int stop = Math.min(to, end + CONTEXT_BYTES);
    while (stop > end && block[stop - 1] < 0) {
      stop--; // That byte belongs to the next run.
    }
    kept.write(block, from, stop - from);
    if (stop == end && end < to && block[end] < 0) {
      kept.write(' '); // The run was cut, and must not join the next.
    }
    return stop;
  }

  private void countUtf8(byte[] block, int start, int end, int to) {
    for (int i = start; i < end; ) {
      int lead = block[i] & 0xFF;
      int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
      int next = i + 1;
      while (next < end && next < i + length && (block[next] & 0xC0) == 0x80) {
        next++;
      }
      wellFormed += next == i + length ? 1 : 0;
      malformed += next == i + length || (next == to && length > 0) ? 0 : 1;
      i = next;
    }
  }

  byte[] bytes() {
    return kept.toByteArray();
  }

  int size() {
    return kept.size();
  }

  int distinctBytes() {
    return distinctBytes;
  }

  /**
   * Tells whether the bytes outside ASCII are a language's letters. An odd sign between cells is
   * one byte over and over, and a few garbled names do not make a table unreadable.
   */
  boolean showsAnAlphabet() {
    return distinctBytes >= SMALLEST_ALPHABET && highBytes * BYTES_FOR_AN_ACCENT >= allBytes;
  }

  /** Returns how many sequences are characters of UTF-8. */
  long wellFormed() {
    return wellFormed;
  }

  long malformed() {
    return malformed;
  }

  /** Tells whether there is a UTF-8 accent or sign, which Windows-1252 never holds by chance. */
  boolean hasUtf8Sign() {
    return hasUtf8Sign;
  }
}
