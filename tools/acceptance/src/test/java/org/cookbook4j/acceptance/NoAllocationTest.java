package org.cookbook4j.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cookbook4j.algorithms.Bag;
import org.cookbook4j.debugging.Memory;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.files.TableReader;
import org.cookbook4j.files.ZipArchive;
import org.cookbook4j.shortcuts.Unchecked;
import org.cookbook4j.text.CharSet;
import org.junit.jupiter.api.Test;

/** Calls of which the manual says that they allocate or copy nothing. */
class NoAllocationTest {
  private static final int CALLS = 200_000;

  @Test
  void aFilterThatChangesNothing() {
    CharSet digits = CharSet.range('0', '9');
    assertAllocatesNothing(() -> digits.retain("20261220"));
  }

  @Test
  void countingAnItemThatIsThere() {
    Bag<String> bag = Bag.create();
    assertAllocatesNothing(() -> bag.add("tea"));
  }

  @Test
  void aCursorsStepToTheNextRowOfText() throws IOException {
    byte[] text = ("Amount,Shop\n" + "12,\"a b\"\n".repeat(2 * CALLS)).getBytes(UTF_8);
    try (Table table = TableReader.standard().open(new ByteArrayInputStream(text))) {
      TableCursor cursor = table.cursor();
      var step = Unchecked.supplier(cursor::next);
      assertAllocatesNothing(step::get);
      assertThat(cursor.line()).isEqualTo(2 * CALLS + 1);
    }
  }

  @Test
  void openingAZipInMemoryDoesNotCopyIt() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(new ZipEntry("zeros"));
      zip.write(new byte[8_000_000]);
    }
    byte[] archive = bytes.toByteArray();
    var open = Unchecked.supplier(() -> ZipArchive.of(archive));
    assertThat(open.get().entries()).hasSize(1);
    assertThat(Memory.allocatedBy(open::get)).isLessThan(archive.length / 10);
  }

  /** The smallest object takes 16 bytes, so less than one for each call is the cost of starting. */
  private static void assertAllocatesNothing(Runnable call) {
    Runnable calls =
        () -> {
          for (int i = 0; i < CALLS; i++) {
            call.run();
          }
        };
    calls.run();
    assertThat(Memory.allocatedBy(calls)).isLessThan(CALLS);
  }
}
