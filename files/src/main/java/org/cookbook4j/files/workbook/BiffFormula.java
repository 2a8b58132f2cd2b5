package org.cookbook4j.files.workbook;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.NoSuchElementException;

/**
 * Writes the tokens of an Excel 97 formula, [MS-XLS] 2.5.198, as text for {@link FormulaReader}. It
 * keeps references, additions and the functions that sum; all else becomes a question mark.
 */
final class BiffFormula {
  private static final Map<Integer, String> FUNCTIONS =
      Map.of(4, "SUM", 27, "ROUND", 344, "SUBTOTAL", 345, "SUMIF");
  private static final int ROUND = 27;
  private static final int ROW_IS_RELATIVE = 0x8000;
  private static final int COLUMN_IS_RELATIVE = 0x4000;

  private final ByteBuffer tokens;
  private final Deque<String> operands = new ArrayDeque<>();

  private BiffFormula(byte[] tokens) {
    this.tokens = ByteBuffer.wrap(tokens).order(ByteOrder.LITTLE_ENDIAN);
  }

  static Formula of(byte[] tokens) {
    return (line, column) -> FormulaReader.ofR1C1(new BiffFormula(tokens).text()).at(line, column);
  }

  private String text() {
    boolean known = true;
    try {
      while (known && tokens.hasRemaining()) {
        int code = Byte.toUnsignedInt(tokens.get());
        // An operand's code comes in three classes, which differ in two bits.
        known = code < 0x20 ? readPlain(code) : readClassed((code & 0x1F) | 0x20);
      }
    } catch (BufferUnderflowException | NoSuchElementException | IllegalArgumentException damaged) {
      known = false;
    }
    return String.join("?", operands) + (known ? "" : "?");
  }

  private boolean readPlain(int code) {
    switch (code) {
      case 0x03 -> call("", 2, "+");
      case 0x04, 0x05, 0x06, 0x07, 0x08, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E -> call("", 2, "?");
      case 0x10 -> call("", 2, ",");
      case 0x12, 0x15 -> {} // A plus sign and brackets change nothing here.
      case 0x13, 0x14 -> call("OTHER", 1, ",");
      case 0x16 -> skip(0);
      case 0x17 -> skip(Byte.toUnsignedInt(tokens.get()) << (tokens.get() & 1));
      case 0x19 -> readAttribute(tokens.get(), tokens.getShort());
      case 0x1C, 0x1D -> skip(1);
      case 0x1E -> operands.push(String.valueOf(tokens.getShort()));
      case 0x1F -> operands.push(String.valueOf((long) tokens.getDouble()));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readAttribute(int kind, int data) {
    if ((kind & 0x10) != 0) {
      call("SUM", 1, ",");
    } else if ((kind & 0x04) != 0) { // The jumps of CHOOSE follow.
      tokens.position(tokens.position() + 2 * (data + 1));
    }
  }

  private boolean readClassed(int code) {
    switch (code) {
      case 0x21 -> {
        boolean isRound = tokens.getShort() == ROUND;
        call(isRound ? "ROUND" : "OTHER", isRound ? 2 : Math.min(1, operands.size()), ",");
      }
      case 0x22 -> {
        int count = tokens.get() & 0x7F;
        call(FUNCTIONS.getOrDefault((int) tokens.getShort(), "OTHER"), count, ",");
      }
      case 0x23 -> skip(4);
      case 0x24, 0x2C -> operands.push(cell(tokens.getShort(), tokens.getShort(), code == 0x2C));
      case 0x25, 0x2D -> {
        short top = tokens.getShort();
        short bottom = tokens.getShort();
        String first = cell(top, tokens.getShort(), code == 0x2D);
        operands.push(first + ":" + cell(bottom, tokens.getShort(), code == 0x2D));
      }
      case 0x39, 0x3A -> skip(6);
      case 0x3B -> skip(10);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** In a formula that cells share, a relative place is an offset from the cell. */
  private static String cell(short row, short column, boolean shared) {
    boolean rowMoves = shared && (column & ROW_IS_RELATIVE) != 0;
    boolean columnMoves = shared && (column & COLUMN_IS_RELATIVE) != 0;
    return (rowMoves ? "R[" + row + "]" : "R" + (Short.toUnsignedInt(row) + 1))
        + (columnMoves ? "C[" + (byte) column + "]" : "C" + ((column & 0xFF) + 1));
  }

  private void skip(int bytes) {
    tokens.position(tokens.position() + bytes);
    operands.push("?");
  }

  private void call(String function, int count, String between) {
    String[] arguments = new String[count];
    for (int i = count - 1; i >= 0; i--) {
      arguments[i] = operands.pop();
    }
    String joined = String.join(between, arguments);
    operands.push(function.isEmpty() ? joined : function + "(" + joined + ")");
  }
}
