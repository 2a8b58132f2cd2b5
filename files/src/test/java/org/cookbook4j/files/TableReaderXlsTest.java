package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cookbook4j.files.WorkbookFixtures.rows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderXlsTest {
  private static final byte[] END = record(0x0A);

  @Test
  void readsStringsThatRunOnThroughManyRecords() throws IOException {
    var random = new Random(1);
    var workbook = new HSSFWorkbook();
    var sheet = workbook.createSheet();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      String text = i + (i % 3 == 0 ? "ж" : "é").repeat(1 + random.nextInt(6000));
      var rich = workbook.getCreationHelper().createRichTextString(text);
      rich.applyFont(0, i % 2, (short) 1);
      sheet.createRow(i).createCell(0).setCellValue(rich);
      expected.add(i + 1 + ":" + text);
    }
    assertThat(rows(bytes(workbook))).isEqualTo(expected);
  }

  @Test
  void readsEachErrorAndRefusesFormulasThatWereNeverCalculated() throws IOException {
    var workbook = new HSSFWorkbook();
    var row = workbook.createSheet().createRow(0);
    List<String> errors =
        List.of("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A");
    errors.forEach(
        error ->
            row.createCell(errors.indexOf(error)).setCellErrorValue(FormulaError.forString(error)));
    assertThat(rows(bytes(workbook))).containsExactly("1:" + String.join("|", errors));
    row.createCell(0).setCellFormula("1-1");
    row.createCell(1).setCellFormula("1+1");
    assertThatThrownBy(() -> rows(bytes(workbook))).hasMessageContaining("formula");
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    assertThat(rows(bytes(workbook)).get(0)).startsWith("1:0|2|");
  }

  @Test
  void opensAProtectedWorkbookAndRefusesOneWithAPassword() throws IOException {
    assertThat(rows(encrypted("VelvetSweatshop"))).containsExactly("1:open");
    assertThatThrownBy(() -> rows(encrypted("secret"))).hasMessageContaining("is encrypted");
  }

  @ParameterizedTest
  @CsvSource({
    "EncryptedPackage, is encrypted",
    "PowerPoint Document, (ppt)",
    "Other, not a workbook",
    "Book, damaged"
  })
  void saysWhatAnotherCompoundFileIs(String stream, String message) {
    assertThatThrownBy(() -> rows(compound(stream, END)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsExcel2() throws IOException {
    byte[] plain = {0, 0, 0};
    byte[] asDate = {0, 1, 0};
    byte[] file =
        join(
            record(0x09, 2, 0x10),
            record(0x1E, (byte) 7, "General"),
            record(0x1E, (byte) 6, "m/d/yy"),
            record(0x04, 0, 0, plain, (byte) 2, "né"),
            record(0x02, 0, 1, plain, 40_000),
            record(0x03, 0, 2, asDate, 45351.0),
            record(0x05, 0, 3, plain, 0),
            record(0x06, 0, 4, plain, 0, 0, 0, 0xFFFF, 0),
            record(0x07, (byte) 2, "ok"),
            END);
    assertThat(rows(file)).containsExactly("1:né|40000|2024-02-29|FALSE|ok");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x200, 0x400})
  void readsExcel3And4WithCellsStoredColumnByColumn(int version) throws IOException {
    byte[] file =
        join(
            record(version | 0x09, 0, 0x10, 0),
            record(0x22, 1),
            version == 0x200 ? record(0x1E, (byte) 1, "0") : record(0x41E, 0, (byte) 1, "0"),
            version == 0x200 ? record(0x1E, (byte) 1, "d") : record(0x41E, 0, (byte) 1, "d"),
            record(version | 0x43, 0),
            record(version | 0x43, 0x100),
            record(0x203, 0, 0, 1, 1.0),
            record(0x27E, 1, 0, 0, 1999 << 2 | 3, 0),
            record(version | 0x06, 0, 1, 0, 2.5, 0),
            END);
    assertThat(rows(file)).containsExactly("1:1904-01-02|2.5", "2:19.99");
  }

  @Test
  void readsExcel95InItsCodePageAndPassesOverCharts() throws IOException {
    byte[] start =
        join(record(0x809, 0x500, 5), record(0x42, 1251), record(0x85, 0, 0, 0x200, (byte) 1, "C"));
    int sheetOffset = start.length + 12 + END.length;
    byte[] stream =
        join(
            start,
            record(0x85, sheetOffset, 0, 0, (byte) 1, "S"),
            END,
            record(0x809, 0x500, 0x10),
            record(0x204, 0, 0, 0, 3, "Мир".getBytes("windows-1251")),
            record(0xBD, 0, 1, 0, 0, 0x3FF8, 0, -7 << 2 | 2, -1, 2),
            record(0x809, 0x500, 0x20),
            record(0x203, 0, 0, 0, 99.0),
            END,
            END);
    assertThat(rows(compound("Book", stream))).containsExactly("1:Мир|1.5|-7");
    assertThatThrownBy(() -> rows(Arrays.copyOf(stream, stream.length - 4)))
        .hasMessageContaining("cut short");
  }

  @Test
  void opensWithTheGivenPassword() throws IOException {
    TableReader reader = TableReader.standard().withoutHeader().withPassword("secret");
    try (Table table = reader.open(new ByteArrayInputStream(encrypted("secret")))) {
      assertThat(table.rows().map(row -> row.get(0))).containsExactly("open");
    }
    assertThatThrownBy(() -> reader.open(new ByteArrayInputStream(encrypted("other"))))
        .hasMessageContaining("another password");
  }

  private static byte[] encrypted(String password) throws IOException {
    var workbook = new HSSFWorkbook();
    workbook.createSheet("Sheet").createRow(0).createCell(0).setCellValue("open");
    Biff8EncryptionKey.setCurrentUserPassword(password);
    try {
      return bytes(workbook);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
  }

  private static byte[] bytes(HSSFWorkbook workbook) throws IOException {
    var out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }

  private static byte[] compound(String name, byte[] stream) throws IOException {
    try (var files = new POIFSFileSystem()) {
      files.createDocument(new ByteArrayInputStream(stream), name);
      var out = new ByteArrayOutputStream();
      files.writeFilesystem(out);
      return out.toByteArray();
    }
  }

  /** An {@code int} takes two bytes, and a string one for each character. */
  private static byte[] record(int type, Object... fields) {
    ByteBuffer data = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN).putInt(type);
    for (Object field : fields) {
      if (field instanceof Integer number) {
        data.putShort(number.shortValue());
      } else if (field instanceof Byte number) {
        data.put(number);
      } else if (field instanceof Double number) {
        data.putDouble(number);
      } else {
        data.put(field instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) field);
      }
    }
    return Arrays.copyOf(data.putShort(2, (short) (data.position() - 4)).array(), data.position());
  }

  private static byte[] join(byte[]... records) {
    var out = new ByteArrayOutputStream();
    Stream.of(records).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
