package org.cookbook4j.files.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.jspecify.annotations.Nullable;

/** Shows a number in its format, with the decimal point and separators of US English. */
final class Display {
  /** The short date and the short date with a time, which follow the reader's own system. */
  private static final Set<Integer> SYSTEM_DATES = Set.of(14, 22);

  /**
   * A quoted text, a colour or condition, an escaped, padding or filling character, or any other.
   */
  private static final Pattern PIECE =
      Pattern.compile("(?is)\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|general|.");

  private static final LocalDate DAY_OF_A_BARE_TIME = LocalDate.of(1899, 12, 30);

  private final DataFormatter formatter = new DataFormatter(Locale.US);
  private final Map<String, List<List<String>>> sectionsByCode = new HashMap<>();
  private final Map<String, DateDisplay> datesByCode = new HashMap<>();
  private final boolean from1904;

  Display(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Returns the cell's own text where the file does not settle the form, or POI cannot make it. */
  String of(Cell cell, double value, int format, @Nullable String definedCode) {
    String code = definedCode != null ? definedCode : BuiltinFormats.getBuiltinFormat(format);
    if (code == null
        || code.isEmpty()
        || code.startsWith("reserved")
        || code.equalsIgnoreCase("General")
        || code.equals("@")
        || (definedCode == null && SYSTEM_DATES.contains(format))
        || (cell.kind() == Cell.Kind.DATE && value < 0)) {
      return cell.text();
    }
    LocalDateTime moment = momentOf(cell.value());
    if (moment != null) {
      return datesByCode.computeIfAbsent(code, DateDisplay::new).of(moment);
    }
    try {
      return number(cell, value, format, sectionsByCode.computeIfAbsent(code, Display::sections));
    } catch (RuntimeException unknownFormat) {
      return cell.text();
    }
  }

  private static @Nullable LocalDateTime momentOf(@Nullable Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay();
    }
    if (value instanceof LocalTime time) {
      return time.atDate(DAY_OF_A_BARE_TIME);
    }
    return value instanceof LocalDateTime moment ? moment : null;
  }

  /** POI drops the text around "General", and shows a number that an empty section hides. */
  private String number(Cell cell, double value, int format, List<List<String>> sections) {
    int index = value < 0 && sections.size() > 1 ? 1 : value == 0 && sections.size() > 2 ? 2 : 0;
    List<String> section = sections.get(index);
    if (section.isEmpty() || section.stream().anyMatch("general"::equalsIgnoreCase)) {
      return general(section, index == 1 ? cell.text().replaceFirst("^-", "") : cell.text());
    }
    String code =
        String.join(";", sections.stream().map(pieces -> String.join("", pieces)).toList());
    return formatter.formatRawCellContents(value, format, code, from1904).strip();
  }

  private static String general(List<String> section, String number) {
    StringBuilder shown = new StringBuilder();
    for (String piece : section) {
      shown.append(piece.equalsIgnoreCase("general") ? number : literal(piece));
    }
    return shown.toString().strip();
  }

  /** Returns the text that a piece of a code stands for, if it is no placeholder. */
  static String literal(String piece) {
    if (piece.length() == 1) {
      return piece;
    }
    return switch (piece.charAt(0)) {
      case '"' -> piece.substring(1, piece.length() - 1);
      case '\\' -> piece.substring(1);
      case '_' -> " ";
      default -> "";
    };
  }

  /** Cuts a code at its semicolons, and drops the characters that only fill the column's width. */
  private static List<List<String>> sections(String code) {
    List<List<String>> sections = new ArrayList<>(List.of(new ArrayList<>()));
    for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
      if (piece.group().equals(";")) {
        sections.add(new ArrayList<>());
      } else if (!piece.group().startsWith("*")) {
        sections.get(sections.size() - 1).add(piece.group());
      }
    }
    return sections;
  }
}
