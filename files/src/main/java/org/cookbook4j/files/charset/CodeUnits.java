package org.cookbook4j.files.charset;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;

/** The width and byte order of a charset's units: enough to find line ends without decoding. */
public record CodeUnits(int width, ByteOrder order) {
  /** Returns the units of a charset whose byte order is settled. */
  public static CodeUnits of(Charset charset) {
    String name = charset.name();
    int width = name.startsWith("UTF-32") ? 4 : name.startsWith("UTF-16") ? 2 : 1;
    return new CodeUnits(
        width, name.endsWith("BE") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the unit at {@code index} of a buffer that is in this byte order. */
  public int at(ByteBuffer buffer, int index) {
    return switch (width) {
      case 1 -> buffer.get(index);
      case 2 -> buffer.getChar(index);
      default -> buffer.getInt(index);
    };
  }

  /** Tells whether a new line starts between two units. */
  public static boolean startsLine(int previous, int unit) {
    return previous == '\n' || (previous == '\r' && unit != '\n');
  }
}
