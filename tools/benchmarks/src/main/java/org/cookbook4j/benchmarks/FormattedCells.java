package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.files.Documents;
import org.cookbook4j.files.ZipArchive;

/** Counts the cells that {@link Documents} shows as LibreOffice does, but for spaces. */
public final class FormattedCells {
  private static final Pattern CODE = Pattern.compile("<numFmt [^>]*?formatCode=\"([^\"]+)\"");
  private static final Pattern LITERAL =
      Pattern.compile("&quot;.*?&quot;|&\\w+;|[\\\\_*].|\\[(?![hHmMsS]+])[^]]*]|(?i)standard");
  private static final List<String> NUMBERS =
      List.of("0", "0.125", "-0.034", "7", "1234.567", "-98765.4321", "5551234567");
  private static final List<String> MOMENTS =
      List.of("45352.5625", "36526.25", "43830.38541666667");
  private static final String SPREADSHEET_ML =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'>";
  private static final int FIRST_FREE_FORMAT = 164;

  /** A value in a format, whose code is written as in XML. */
  private record Sample(int style, String code, String value) {}

  private FormattedCells() {}

  /**
   * Takes a folder for the results, a workbook of one sheet to fill, and then folders of workbooks
   * or case tables from which the formats come.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("| Formats from | Formats | Cells | Alike |");
    System.out.println("|---|---|---|---|");
    Path book = Path.of(arguments[0], "formats.xlsx");
    for (String name : List.of(arguments).subList(2, arguments.length)) {
      Path source = Path.of(name);
      List<String> codes = List.copyOf(codesIn(source));
      Files.copy(Path.of(arguments[1]), book, StandardCopyOption.REPLACE_EXISTING);
      List<Sample> samples = fill(book, codes);
      System.out.printf(
          "| %s | %s | %s | %s |%n",
          source.getFileName(), codes.size(), samples.size(), countAlike(book, samples));
    }
  }

  private static Set<String> codesIn(Path source) throws IOException {
    Set<String> codes = new TreeSet<>();
    if (!Files.isDirectory(source)) {
      Files.readAllLines(source).stream()
          .skip(1)
          .map(row -> row.substring(0, row.indexOf('\t')).replace("\\\\", "\\"))
          .forEach(code -> codes.add(code.replace("<", "&lt;").replace("\"", "&quot;")));
      return codes;
    }
    try (Stream<Path> files = Files.list(source)) {
      for (Path file : files.filter(file -> file.toString().endsWith(".xlsx")).toList()) {
        try (ZipArchive zip = ZipArchive.open(file)) {
          CODE.matcher(zip.readText("xl/styles.xml"))
              .results()
              .forEach(found -> codes.add(found.group(1)));
        }
      }
    }
    return codes;
  }

  /** Writes a row for each sample, with its index and its value. */
  private static List<Sample> fill(Path book, List<String> codes) throws IOException {
    StringBuilder formats = new StringBuilder();
    StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
    List<Sample> samples = new ArrayList<>();
    for (int style = 1; style <= codes.size(); style++) {
      String code = codes.get(style - 1);
      int id = FIRST_FREE_FORMAT + style;
      formats.append("<numFmt numFmtId='" + id + "' formatCode=\"" + code + "\"/>");
      styles.append("<xf numFmtId='" + id + "' applyNumberFormat='1'/>");
      boolean isDate = LITERAL.matcher(code).replaceAll("").matches("(?is).*[ymdhs].*");
      for (String value : isDate ? MOMENTS : NUMBERS) {
        samples.add(new Sample(style, code, value));
      }
    }
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      rows.append("<row><c><v>" + i + "</v></c>")
          .append("<c s='" + sample.style + "'><v>" + sample.value + "</v></c></row>");
    }
    try (FileSystem zip = FileSystems.newFileSystem(book)) {
      Files.writeString(
          zip.getPath("xl/styles.xml"),
          "<styleSheet%s<numFmts>%s</numFmts><cellXfs>%s</cellXfs></styleSheet>"
              .formatted(SPREADSHEET_ML, formats, styles));
      Files.writeString(
          zip.getPath("xl/worksheets/sheet1.xml"),
          "<worksheet" + SPREADSHEET_ML + "<sheetData>" + rows + "</sheetData></worksheet>");
    }
    return samples;
  }

  private static int countAlike(Path book, List<Sample> samples)
      throws IOException, InterruptedException {
    Path export = book.resolveSibling("formats.csv");
    Files.deleteIfExists(export);
    new ProcessBuilder(
            "soffice",
            "-env:UserInstallation=" + book.resolveSibling("profile").toUri(),
            "--headless",
            "--convert-to",
            "csv:Text - txt - csv (StarCalc):9,,76",
            "--outdir",
            String.valueOf(book.getParent()),
            book.toString())
        .start()
        .waitFor();
    Map<String, String> theirs = byIndex(Files.readString(export));
    Map<String, String> ours = byIndex(Documents.text(book));
    int alike = 0;
    for (int i = 0; i < samples.size(); i++) {
      String expected = String.valueOf(theirs.get(Integer.toString(i)));
      String found = ours.get(Integer.toString(i));
      if (expected.equals(found)) {
        alike++;
      } else {
        System.err.println(samples.get(i) + ": " + found + ", LibreOffice " + expected);
      }
    }
    return alike;
  }

  private static Map<String, String> byIndex(String text) {
    return text.lines()
        .map(line -> (line + "\t").split("\t", 2))
        .collect(Collectors.toMap(row -> row[0], row -> row[1].replaceAll("[\\s\\p{Z}]", "")));
  }
}
