package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final TableReader READER = TableReader.standard();
  @TempDir Path dir;

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** In the tables below, ¶ stands for LF, ¬ for CR and → for a tab. */
  private static Table open(TableReader reader, String text) throws IOException {
    return reader.open(bytes(text.replace('¶', '\n').replace('¬', '\r').replace('→', '\t')));
  }

  private static String read(TableReader reader, String text) throws IOException {
    try (Table table = open(reader, text)) {
      StringBuilder shown = new StringBuilder(String.join("·", table.headings()) + " >");
      for (TableCursor cursor = table.cursor(); cursor.next(); ) {
        shown.append(" [").append(String.join("·", cursor.row().cells())).append(']');
      }
      return shown.toString().replace('\n', '¶').replace('\r', '¬').strip();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          a,b¶1,2                                         ==> a·b > [1·2]
          a;b¬¶x;1,5¬¶y;2,5¬¶                             ==> a·b > [x·1,5] [y·2,5]
          Name;Price, net¶Doe, J;1¶Roe, K;2               ==> Name·Price, net > [Doe, J·1] [Roe, K·2]
          name,tags¶a,b;c¶d,e;f                           ==> name·tags > [a·b;c] [d·e;f]
          a,b,c|d¶e,f,g|h¶i,j,k|l                         ==> a,b,c·d > [e,f,g·h] [i,j,k·l]
          "a;b",c¶"d;e",f¶"g;h",i                         ==> a;b·c > [d;e·f] [g;h·i]
          a b,c¶x 1,y¶z 2,w                               ==> a b·c > [x 1·y] [z 2·w]
          a~b,c¶x~1,y¶z~2,w                               ==> a~b·c > [x~1·y] [z~2·w]
          key:size¶a:1¶b:2                                ==> key·size > [a·1] [b·2]
          12:30¶13:45                                     ==> 12:30 > [13:45]
          Name¶Doe, Jo¶Al                                 ==> Name > [Doe, Jo] [Al]
          a→b¶x, y→1¶z, w→2                               ==> a·b > [x, y·1] [z, w·2]
          a|b¬1|2¬3|4¬                                    ==> a·b > [1·2] [3·4]
          sep=:¶a:b¶1:2                                   ==> a·b > [1·2]
          x y¶a 1¶b 2                                     ==> x·y > [a·1] [b·2]
          Name¶Jo Doe¶Al Roe                              ==> Name > [Jo Doe] [Al Roe]
          Full name¶Jo Doe¶Al Roe                         ==> Full name > [Jo Doe] [Al Roe]
          Name¶Doe, Jo¶Al¶Bo¶Cy                           ==> Name > [Doe, Jo] [Al] [Bo] [Cy]
          Amount¶1,5¶2,25¶3                               ==> Amount > [1,5] [2,25] [3]
          Time¶12:30¶13:45                                ==> Time > [12:30] [13:45]
          a,b                                             ==> a·b >
          Report¶Shop,Amount¶a,1                          ==> Shop·Amount > [a·1]
          Sales, by shop¶¶Day,Shop,Sum¶1,a,2¶2,b,3        ==> Day·Shop·Sum > [1·a·2] [2·b·3]
          Sales,,¶,,¶Day,Shop,Sum¶1,a,2¶2,b,3             ==> Day·Shop·Sum > [1·a·2] [2·b·3]
          Account,Main¶Balance,5¶¶Shop,Sum¶a,1¶b,2¶c,3    ==> Shop·Sum > [a·1] [b·2] [c·3]
          Account:,Main¶Shop,Sum¶a,1¶b,2                  ==> Shop·Sum > [a·1] [b·2]
          Source,WB,¶Land,2019,2020¶a,1,2¶b,3,4           ==> Land·2019·2020 > [a·1·2] [b·3·4]
          Land,2019,2020¶a,NA,NA¶b,1,2¶c,3,4              ==> Land·2019·2020 > [a·NA·NA] [b·1·2] [c·3·4]
          ,x¶0,5¶1,6                                      ==> ·x > [0·5] [1·6]
          a,,c,d¶e,f,g,h¶i,j,k,l                          ==> a··c·d > [e·f·g·h] [i·j·k·l]
          By,me¶a,b,c¶d,e,f¶g,h,i                         ==> a·b·c > [d·e·f] [g·h·i]
          Name,Size¶x,big¶y,1¶z,2                         ==> Name·Size > [x·big] [y·1] [z·2]
          ,,Men,,Women,¶Id,N,A,B,C,D¶x,1,2,3,4,5          ==> Id·N·A·B·C·D > [x·1·2·3·4·5]
          "Account:","A "B""¶¶a,b,c¶x,1,2                 ==> a·b·c > [x·1·2]
          "Title¶a,b¶x,1¶"y",2                            ==> a·b > [x·1] [y·2]
          """)
  void findsTheSeparatorAndTheHeader(String text, String table) throws IOException {
    assertThat(read(READER, text)).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          "x ""y"" z","1¶2"           ==> [x "y" z·1¶2]
          x, "1,5" ¶y,2               ==> [x·1,5] [y·2]
          5" pot,1                    ==> [5" pot·1]
          "The \\"Blue\\" Inn",1      ==> [The "Blue" Inn·1]
          "pot, 5\\", red",1          ==> [pot, 5", red·1]
          "c:\\\\d",1¶"5\\"",2¶"x",3  ==> [c:\\d·1] [5"·2] [x·3]
          "C:\\bills\\",1¶"\\\\h",2   ==> [C:\\bills\\·1] [\\\\h·2]
          "The "Blue", Inn",1         ==> [The "Blue", Inn·1]
          "Blue" Inn,"1"              ==> ["Blue" Inn·1]
          "5" pot",1                  ==> [5" pot·1]
          "say "a", "b" now",1        ==> [say "a", "b" now·1]
          "a "b",c",1                 ==> [a "b",c·1]
          "a\\nb \\"c\\"",1           ==> [a\\nb "c"·1]
          "=""a""&b",1                ==> [="a"&b·1]
          ="007",="1,5"               ==> [007·1,5]
          "=""007""\",=1+1            ==> [007·=1+1]
          ="a"&"b",="                 ==> [="a"&"b"·="]
          oil¬filter,1¬¶y,2¬¶         ==> [oil¬filter·1] [y·2]
          x,1¬¬¶y,2¬¬¶                ==> [x·1] [y·2]
          x,1¶¬y,2¶¬                  ==> [x·1] [y·2]
          x,1¬y,2¬z,3                 ==> [x·1] [y·2] [z·3]
          x,1¶ , ¶¶ A ,"b"¶y          ==> [x·1] [y]
          x,1,¶y,2,                   ==> [x·1·] [y·2·]
          """)
  void readsCellsAsExportsWriteThem(String rows, String cells) throws IOException {
    assertThat(read(READER.withColumns("a", "b"), "a,b¶" + rows)).isEqualTo("a·b > " + cells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          a,b¶x,1,50                  ==> line 2: has 3 cells, but the header has 2
          a,b,c¶x,1,¶y,1,50,          ==> line 3: has 4 cells
          a,b,c¶y,1,50,¶x,1,          ==> line 2: has 4 cells
          a,b,c¶y,1,5,¶z,2,5,¶x,1,    ==> line 4: has 3 cells, but the header has 3 and the first row 4
          a,b,¶x,1,¶y,1,50,           ==> line 3: has 4 cells
          a,b,¶x,1,50,¶y,2,50,        ==> line 2: has 4 cells
          a,b¶x,1¶"y,2¶z,3            ==> line 3: a quote is opened and not closed
          a,b¶"y,2¶"z",3              ==> line 2: a quote is opened and not closed
          Title¶a,c¶x,1               ==> no column "b"; line 2 has "a", "c"
          A,b,A¶x,1,2                 ==> columns 1 and 3 are both called "a"
          ` ¶`                        ==> has no rows
          %PDF-1.4                    ==> is a PDF document
          <html><table><tr><td>a      ==> is an HTML page
          <?xml version="1.0"?><a/>   ==> is an XML document
          [{"a":1,"b":2}]             ==> is JSON
          """)
  void refusesWithTheCause(String text, String cause) {
    assertThatIOException()
        .isThrownBy(() -> read(READER.withColumns("a", "b"), text))
        .withMessageStartingWith("input: ")
        .withMessageContaining(cause);
  }

  @Test
  void callsRandomBytesBinary() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatIOException()
        .isThrownBy(() -> READER.open(new ByteArrayInputStream(noise), "noise"))
        .withMessageStartingWith("noise: is binary data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "windows-1251", "KOI8-R"})
  void findsTheEncoding(String charset) throws IOException {
    String text = "Магазин;Сумма\nБулочная на углу;4,50\nКнижный магазин;7\n";
    try (Table table = READER.open(Files.write(dir.resolve("t"), text.getBytes(charset)))) {
      assertThat(table.rows().map(row -> row.get("МАГАЗИН")))
          .containsExactly("Булочная на углу", "Книжный магазин");
      assertThat(table.separator()).contains(';');
      assertThat(table.sheet()).isEmpty();
      assertThat(table.sheetNames()).isEmpty();
    }
  }

  @Test
  void takesWhatIsGiven() throws Exception {
    TableReader given = Fixtures.serialized(READER.withSeparator('#').withHeaderLine(2));
    assertThat(read(given, "a,b#c¶1#2¶3#4")).isEqualTo("1·2 > [3·4]");
    assertThatIOException()
        .isThrownBy(() -> read(given, "a#b¶¶1#2"))
        .withMessageContaining("no header at line 2");
    assertThat(read(READER.allowingExtraCells().withColumns("a", "b"), "a,b¶1,2,3"))
        .isEqualTo("a·b > [1·2·3]");
    try (Table table = READER.withCharset(ISO_8859_1).open(bytes("é,b"))) {
      assertThat(table.headings()).containsExactly("Ã©", "b");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> READER.withSeparator('"'));
    assertThatIOException()
        .isThrownBy(() -> read(READER.withSheet("May"), "a,b"))
        .withMessageContaining("no sheet \"May\"");
  }

  @Test
  void readsEveryRowWithoutAHeader() throws IOException {
    TableReader reader = READER.withoutHeader();
    assertThat(read(reader, "Konto;Giro¶¶1.5.;Markt, Nord;-3,87¶2.5.;Ring, Ost;-6,36"))
        .isEqualTo("> [Konto·Giro] [1.5.·Markt, Nord·-3,87] [2.5.·Ring, Ost·-6,36]");
    assertThat(read(reader, "sep=;¶a;1,5")).isEqualTo("> [a·1,5]");
    assertThat(read(reader, "a;1,5¶b;2,5")).isEqualTo("> [a·1,5] [b·2,5]");
    assertThat(read(reader, "")).isEqualTo(">");
    assertThatIOException()
        .isThrownBy(() -> read(reader.withColumns("3"), "a,1"))
        .withMessageContaining("no column 3");
    assertThatIOException()
        .isThrownBy(() -> read(reader.withColumns("a"), "a,1"))
        .withMessageContaining("columns go by number");
  }

  @Test
  void aHeadingWinsOverAColumnNumber() throws IOException {
    try (Table table = open(READER.withColumns("1", "2024"), "Title¶Größe_x,3,2024¶a,1,2")) {
      assertThat(List.of("1", "3", "2024", "GROSSE X").stream().map(table::column))
          .containsExactly(0, 1, 2, 0);
      assertThatIllegalArgumentException().isThrownBy(() -> table.column("4"));
      assertThat(table.headerLine()).isEqualTo(2);
    }
  }

  @Test
  void findsANamedHeaderFarDown() throws IOException {
    assertThat(read(READER.withColumns("b", "a"), "note¶".repeat(999) + "a;b¶1;2"))
        .isEqualTo("a·b > [1·2]");
  }

  @Test
  void notesWhatItLeftOutOrRepaired() throws IOException {
    try (Table table = open(READER, "Title¶a,b¶\"x\" y,1¶z,2,¶w,3")) {
      assertThat(table.rows()).hasSize(3);
      assertThat(table.notes())
          .containsExactly(
              "rows above the header on line 2 were left out: 1 (see TableReader.withHeaderLine)",
              "rows with a stray quote, which was kept as text: 1, the first on line 3",
              "rows that end with more or fewer separators than the first: 1, the first on line 4");
    }
  }

  @Test
  void rowsKnowTheirPlace() throws IOException {
    try (Table table = open(READER, "a,b¬¶\"x¬¶y\",1¬¶¬¶z")) {
      List<TableRow> rows = table.rows().toList();
      assertThat(rows).extracting(TableRow::line).containsExactly(2L, 5L);
      TableRow last = rows.get(1);
      assertThat(last.position(1))
          .isEqualTo("line 5, column 2 (b)")
          .isEqualTo(table.position(5, 1));
      assertThat(
              List.of(last.size(), last.get("b"), last.isBlank(1), last.value(1), last.value("a")))
          .containsExactly(1, "", true, "", "z");
      assertThat(rows.get(0).number("b")).isEmpty();
      assertThat(last).hasToString("[z]").isNotEqualTo(rows.get(0));
      TableRow again = open(READER, "a,b¶¶¶¶z").rows().findFirst().orElseThrow();
      assertThat(last).isEqualTo(again).hasSameHashCodeAs(again);
      assertThatIllegalStateException().isThrownBy(table::rows);
    }
  }

  @Test
  void aCursorSharesTextsThatRecur() throws IOException {
    Table table = open(READER, "a,b¶tea,\"1\"\"\"¶tea, ");
    TableCursor cursor = table.cursor();
    assertThatIllegalStateException().isThrownBy(cursor::line);
    cursor.next();
    String first = cursor.get(0);
    CharSequence view = cursor.view(1);
    assertThat(List.of(view.toString(), view.subSequence(1, 2), cursor.value(1), cursor.size()))
        .containsExactly("1\"", "\"", "1\"", 2);
    assertThat(cursor.number(1)).isEmpty();
    cursor.next();
    assertThat(cursor.get(0)).isSameAs(first);
    assertThat(List.of(cursor.isBlank(0), cursor.isBlank(1), cursor.isBlank(9), cursor.get(9)))
        .containsExactly(false, true, true, "");
    table.close();
    assertThatIOException().isThrownBy(cursor::next).withMessageContaining("closed");
  }

  @Test
  void readsNoFurtherThanItIsAsked() throws IOException {
    InputStream in = bytes("a,b\n" + "x,1\n".repeat(500_000) + "\"");
    try (Table table = READER.open(in)) {
      var rows = table.rows().iterator();
      rows.next();
      assertThat(in.available()).isGreaterThan(1_500_000);
      assertThatThrownBy(() -> rows.forEachRemaining(row -> {}))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("line 500002");
    }
  }

  /** The texts are longer than the buffer, so rows are cut at every kind of character. */
  @ParameterizedTest
  @ValueSource(strings = {"LF", "CRLF", "CR"})
  void readsWhatFastCsvWrites(LineDelimiter lineEnd) throws IOException {
    Random random = new Random(lineEnd.ordinal());
    List<List<String>> rows = new ArrayList<>();
    StringWriter text = new StringWriter();
    try (CsvWriter out = CsvWriter.builder().lineDelimiter(lineEnd).build(text)) {
      out.writeRecord("a", "b", "c");
      for (int i = 0; i < 60_000; i++) {
        rows.add(List.of(noise(random, 6), "r" + i, noise(random, i % 20_000 == 9 ? 200_000 : 6)));
        out.writeRecord(rows.get(i));
      }
    }
    try (Table table = READER.withColumns("a", "b").open(bytes(text.toString()))) {
      assertThat(table.rows().map(TableRow::cells).toList()).isEqualTo(rows);
      assertThat(table.notes()).isEmpty();
    }
  }

  @Test
  void readsBackslashEscapesThatStartLate() throws IOException {
    String late = "\"5\\\"\",1\n\"say \\\"hi\\\", twice\",2\n".repeat(9000);
    try (Table table = READER.open(bytes("a,b\n" + "x,1\n".repeat(70_000) + late))) {
      assertThat(table.rows().map(row -> row.get(0)).distinct())
          .containsExactly("x", "5\"", "say \"hi\", twice");
    }
  }

  @Test
  void throwsOnlyIoExceptionsOnAnyText() {
    Random random = new Random(7);
    int read = 0;
    for (int i = 0; i < 3000; i++) {
      try {
        String text = noise(random, 40).replace('é', i % 2 == 0 ? '=' : '1');
        read(i % 3 == 0 ? READER.withoutHeader() : READER, text);
        read++;
      } catch (IOException refused) {
        assertThat(refused).hasMessageStartingWith("input: ");
      }
    }
    assertThat(read).isGreaterThan(1500);
  }

  private static String noise(Random random, int longest) {
    String alphabet = "x,;\"\\\n\r é";
    return IntStream.range(0, random.nextInt(longest))
        .mapToObj(i -> String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))))
        .collect(Collectors.joining());
  }

  private static InputStream workbook(String lastCell) throws IOException {
    String content =
        """
        <document-content xmlns="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><body><spreadsheet>
        <t:table t:name="Cover"><row><text>Read me</text></row></t:table>
        <t:table t:name="May"><row><text>Sales</text></row><row><t:table-cell/></row>
        <row><text>Day</text><text>Sum</text><text>Note</text></row>
        <row><t:table-cell o:value-type="date" o:date-value="2024-05-01"/>%s</row>
        </t:table></spreadsheet></body></document-content>"""
            .formatted(lastCell)
            .replace("row>", "t:table-row>")
            .replace("<text>", "<t:table-cell o:value-type=\"string\"><x:p>")
            .replace("</text>", "</x:p></t:table-cell>");
    String type = "application/vnd.oasis.opendocument.spreadsheet";
    return new ByteArrayInputStream(Fixtures.zip(UTF_8, "mimetype", type, "content.xml", content));
  }

  @Test
  void takesTheFirstSheetWithTheColumnsAndKeepsTypes() throws IOException {
    String number = "<t:table-cell o:value-type=\"float\" o:value=\"19.989999999999998\"/>";
    try (Table table = READER.withColumns("sum").open(workbook(number))) {
      assertThat(table.sheet()).contains("May");
      assertThat(table.sheetNames()).containsExactly("Cover", "May");
      assertThat(table.separator()).isEmpty();
      assertThat(table.notes())
          .contains("only sheet \"May\" was read, not \"Cover\" (see TableReader.withSheet)");
      TableCursor cursor = table.cursor();
      cursor.next();
      assertThat(cursor.number(1)).contains(new BigDecimal("19.99"));
      TableRow row = cursor.row();
      assertThat(row.cells()).containsExactly("2024-05-01", "19.99", "");
      assertThat(row.value("day")).isEqualTo(LocalDate.of(2024, 5, 1));
      assertThat(row.number("sum")).contains(new BigDecimal("19.99"));
      assertThat(row.position(1)).isEqualTo("cell B4 of sheet \"May\" (Sum)");
      assertThat(table.position(4, 27)).startsWith("cell AB4 ");
    }
    Path file = dir.resolve("book.csv");
    Files.copy(workbook(number), file);
    try (Table table = READER.withSheet("may").open(file)) {
      assertThat(table.headings()).containsExactly("Day", "Sum", "Note");
    }
    assertThatIOException()
        .isThrownBy(() -> READER.withSheet("June").open(workbook(number)))
        .withMessage("input: has no sheet \"June\"; its sheets are \"Cover\", \"May\"");
  }

  @Test
  void aFormulaWithNoResultIsNoValue() throws IOException {
    String formula = "<t:table-cell t:formula=\"of:=1+1\"/>";
    try (Table table = READER.withColumns("day", "sum").open(workbook(formula))) {
      assertThatIOException()
          .isThrownBy(table.cursor()::next)
          .withMessageContaining("cell B4 of sheet \"May\" (Sum): its formula was never");
    }
    try (Table table = READER.withSheet("May").open(workbook(formula))) {
      assertThat(table.rows()).hasSize(1);
      assertThat(table.notes()).anyMatch(note -> note.contains("never calculated: 1"));
    }
  }

  @Test
  void aQuoteInTabbedTextDoesNotSwallowRows() throws IOException {
    assertThat(read(READER, "a→b¶1→\"x¶2→y\"¶3→\"z¶4→w¶5→\"p¶q\""))
        .isEqualTo("a·b > [1·\"x] [2·y\"] [3·\"z] [4·w] [5·p¶q]");
  }

  @Test
  void notesAHeaderThatLooksLikeData() throws IOException {
    try (Table table = open(READER, "2024-05-01,a,4.50¶2024-05-02,b,6¶2024-05-03,c,3")) {
      assertThat(table.notes()).singleElement().asString().contains("line 1", "looks like data");
    }
  }

  @Test
  void readsTheTablesOfAPage() throws IOException {
    String page =
        "<!-- export --><table><tr><td>Bank</table><table><tr><th>a<th>b<th>c<tr><td rowspan=2>R&amp;D<td>1<td>2<tr><td colspan=2>3<td>4</table>";
    assertThat(read(READER.withColumns("a", "b"), page)).isEqualTo("a·b·c > [R&D·1·2] [·3··4]");
    assertThatIOException()
        .isThrownBy(() -> read(READER, "<html><p>Log in"))
        .withMessageContaining("no table");
  }

  @Test
  void readsWideRowsUpToALimit() throws IOException {
    String header =
        IntStream.range(0, 60_000).mapToObj(i -> "h" + i).collect(Collectors.joining(","));
    try (Table table =
        open(READER.withColumns("h0", "h59999"), header + "¶" + "1,".repeat(59_999) + "2")) {
      TableCursor cursor = table.cursor();
      assertThat(List.of(cursor.next(), cursor.line(), cursor.get(59_999)))
          .containsExactly(true, 2L, "2");
    }
    assertThatIOException()
        .isThrownBy(() -> read(READER, "a,b¶" + "1,2¶".repeat(70_000) + ",".repeat(1_100_000)))
        .withMessageContaining("limit");
  }

  @Test
  void invisibleCharactersAreNoPartOfAHeading() throws IOException {
    assertThat(read(READER, "\u00A0a\u200B;b\0¶01.05.2024;1999¶02.05.2024;2001¶\uFEFF\"a\";b¶\32"))
        .isEqualTo("a·b > [01.05.2024·1999] [02.05.2024·2001]");
  }

  @Test
  void aStrayQuoteInTabbedTextMayLieAtTheEndOfABlock() throws IOException {
    try (Table table = open(READER, "a→b¶" + "1→\"x¶2→\"y\" and more¶".repeat(30_000))) {
      assertThat(table.rows().map(row -> row.get(1)).distinct())
          .containsExactly("\"x", "\"y\" and more");
    }
  }

  @Test
  void theLastColumnCanBeAskedForByNumber() throws IOException {
    assertThat(read(READER.withColumns("2"), "a,b¶x,1")).isEqualTo("a·b > [x·1]");
    assertThat(read(READER.withoutHeader().withColumns("2"), "x,1")).isEqualTo("> [x·1]");
  }

  @Test
  void oneNamedColumnFindsAHeaderThatItsShapeDoesNotShow() throws IOException {
    assertThat(read(READER.withColumns("sum"), "a,b¶1,2¶shop,sum¶x,3"))
        .isEqualTo("shop·sum > [x·3]");
  }

  @Test
  void readsAWorkbookFromANamedPipe() throws Exception {
    Path pipe = Fixtures.pipe(dir);
    byte[] book = workbook("").readAllBytes();
    var writing = new FutureTask<>(() -> Files.write(pipe, book));
    new Thread(writing).start();
    try (Table table = READER.withSheet("May").open(pipe)) {
      assertThat(table.headings()).containsExactly("Day", "Sum", "Note");
    }
    writing.get();
  }
}
