package org.cookbook4j.common;

import java.io.IOException;
import java.io.InputStream;

/**
 * How many units of a {@link MemoryUse} one reader may hold. It keeps the budget under which it was
 * made, so a lazy reader makes it on opening. Its failures follow the input's name.
 */
public final class Allowance {
  /** A little less than the longest array, which leaves room for one more block. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - (1 << 16);

  /** The headers of a string and its array, and a reference to it in a list that has grown. */
  private static final int BYTES_AROUND_TEXT = 52;

  private final MemoryUse use;
  private final MemoryBudget budget;
  private final long most;
  private long spent;

  Allowance(MemoryUse use, MemoryBudget budget) {
    this.use = use;
    this.budget = budget;
    most = Math.min(use.ceiling, (long) (budget.bytes() / use.bytesEach));
  }

  /** Returns how many units may be held in one array or string. */
  public int most() {
    return (int) Math.min(most, LONGEST_ARRAY);
  }

  /** Says why an input is refused. More memory is advised only where it would help. */
  public String refusal() {
    return most == use.ceiling
        ? "is too large: the limit is " + most + " " + use.unit + "s"
        : budget.refusal();
  }

  /** Refuses {@code what}, such as "a line", if it has too many units. */
  public void require(long units, String what) throws IOException {
    if (units > most()) {
      throw new IOException("has " + what + " that " + refusal());
    }
  }

  /** Counts units, and tells whether all so far have room. */
  public boolean trySpend(long units) {
    spent += units;
    return spent <= most;
  }

  /** Counts units, and refuses the input once they have no room. */
  public void spend(long units) throws IOException {
    if (!trySpend(units)) {
      throw new IOException(refusal());
    }
  }

  /** Counts the bytes that a string takes, and returns it. */
  public String keep(String text) throws IOException {
    int bytesPerChar = 1;
    for (int i = 0; i < text.length() && bytesPerChar == 1; i++) {
      bytesPerChar = text.charAt(i) > 0xFF ? 2 : 1;
    }
    spend(BYTES_AROUND_TEXT + (long) bytesPerChar * text.length());
    return text;
  }

  /** Returns the rest of a stream, which stays open. A refusal starts with {@code subject}. */
  public byte[] readAll(InputStream in, String subject) throws IOException {
    byte[] bytes = in.readNBytes(most() + 1);
    if (bytes.length > most()) {
      throw new IOException(subject + refusal());
    }
    return bytes;
  }
}
