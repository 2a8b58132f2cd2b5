package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.cookbook4j.files.TableMapper.Result;
import org.junit.jupiter.api.Test;

/** Tables in which more than one row or column has a component's name. */
class TableMapperHeaderTest {
  private static final TableMapper<Sale> SALES = TableMapper.of(Sale.class);

  record Sale(String shop, int items) {}

  private static <R> Result<R> read(TableMapper<R> mapper, String text) throws IOException {
    return mapper.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "in");
  }

  @Test
  void optionalColumnsTellTheHeaderFromAPreamble() throws IOException {
    record Guest(String name, Optional<String> note, Optional<Integer> seats) {}
    assertThat(
            read(
                    TableMapper.of(Guest.class),
                    "Name,Spring party\nDate,2026-01-01\n\nName,Note\nAda,late\n")
                .records())
        .containsExactly(new Guest("Ada", Optional.of("late"), Optional.empty()));
  }

  @Test
  void aSecondHeaderMustKeepTheColumnsInPlace() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> read(SALES, "shop,items\n1,2\nitems,shop\n3,4\n"))
        .withMessageStartingWith("in: line 3 is a second header");
    Result<Sale> same =
        read(SALES.withAliases("items", "count"), "shop,items\nA,2\nshop,count\nB,4\nitems,none\n");
    assertThat(same.records()).hasSize(2);
    assertThat(same.problems()).hasSize(2);
  }

  @Test
  void aNumberSettlesADoubledHeading() throws IOException {
    assertThat(
            read(SALES.withAliases("items", "count", "9", "3"), "shop,items,items\nA,1,2\n")
                .records())
        .containsExactly(new Sale("A", 2));
  }

  @Test
  void aSheetWithOnlyTheHeaderIsTheLastChoice() throws IOException {
    String table = "<table><tr><th>shop<th>items%s</table>";
    String template = table.formatted("");
    assertThat(read(SALES, template + table.formatted("<tr><td>A<td>1")).records())
        .containsExactly(new Sale("A", 1));
    assertThat(read(SALES, template + template).notes())
        .containsExactly(
            "only sheet \"Table 1\" was read, not \"Table 2\" (see TableReader.withSheet)");
  }
}
