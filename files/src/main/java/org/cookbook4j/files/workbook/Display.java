package org.cookbook4j.files.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;

/** Shows a cell's value in its format. */
final class Display {
  /** The short date and the short date with a time, which follow the reader's own system. */
  private static final Set<Integer> SYSTEM_DATES = Set.of(14, 22);

  private final Map<String, NumberDisplay> numbersByCode = new HashMap<>();
  private final Map<String, DateDisplay> datesByCode = new HashMap<>();

  /** Returns the cell's own text where the file does not settle the form. */
  String of(Cell cell, int format, @Nullable String definedCode) {
    String code = definedCode != null ? definedCode : BuiltinFormats.getBuiltinFormat(format);
    if (code == null
        || code.isEmpty()
        || code.startsWith("reserved")
        || (definedCode == null && SYSTEM_DATES.contains(format))) {
      return cell.text();
    }
    Object value = cell.value();
    if (value instanceof BigDecimal number) {
      return numbersByCode.computeIfAbsent(code, NumberDisplay::new).of(number);
    }
    DateDisplay dates = datesByCode.computeIfAbsent(code, DateDisplay::new);
    if (value instanceof LocalDate date) {
      return dates.of(date.atStartOfDay());
    } else if (value instanceof LocalTime time) {
      return dates.of(Duration.between(LocalTime.MIDNIGHT, time));
    } else if (value instanceof Duration elapsed) {
      return dates.of(elapsed);
    }
    return value instanceof LocalDateTime moment ? dates.of(moment) : cell.text();
  }

  /** Returns the text that a piece of a code stands for, if it is no placeholder. */
  static String literal(String piece) {
    if (piece.codePointCount(0, piece.length()) == 1) {
      return piece;
    }
    return switch (piece.charAt(0)) {
      case '"' -> piece.substring(1, piece.length() - 1);
      case '\\' -> piece.substring(1);
      case '_' -> " ";
      // A currency and a language, as in [$€-407]. Other brackets hold colours and conditions.
      case '[' -> piece.startsWith("[$") ? piece.substring(2).split("[-\\]]", -1)[0] : "";
      default -> "";
    };
  }
}
