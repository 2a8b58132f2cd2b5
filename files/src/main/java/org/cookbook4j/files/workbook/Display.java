package org.cookbook4j.files.workbook;

import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.jspecify.annotations.Nullable;

/** Shows a number in its format, as Excel does in US English. */
final class Display {
  /** The short date and the short date with a time, which follow the reader's own system. */
  private static final Set<Integer> SYSTEM_DATES = Set.of(14, 22);

  private final DataFormatter formatter = new DataFormatter(Locale.US);
  private final boolean from1904;

  Display(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Returns the cell's own text where the file does not settle the form, or POI cannot make it. */
  String of(Cell cell, double value, int format, @Nullable String definedCode) {
    String code = definedCode != null ? definedCode : BuiltinFormats.getBuiltinFormat(format);
    if (code == null
        || code.startsWith("reserved")
        || code.equalsIgnoreCase("General")
        || code.equals("@")
        || (definedCode == null && SYSTEM_DATES.contains(format))
        || (cell.kind() == Cell.Kind.DATE && value < 0)) {
      return cell.text();
    }
    try {
      return formatter.formatRawCellContents(value, format, code, from1904).strip();
    } catch (RuntimeException unknownFormat) {
      return cell.text();
    }
  }
}
