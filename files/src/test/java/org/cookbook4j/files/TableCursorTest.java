package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableCursorTest {

  private static Table open(String text) throws IOException {
    return TableReader.standard().open(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void aShortRowShowsNothingOfTheRowBefore() throws IOException {
    try (Table table = open("a,b,c\n1,2,3\n4,5\n")) {
      TableCursor cursor = table.cursor();
      cursor.next();
      cursor.next();
      assertThat(cursor.get(2)).isEmpty();
      assertThat(cursor.view(2)).isEmpty();
      assertThat(cursor.isBlank(2)).isTrue();
    }
  }

  @Test
  void whicheverCallComesFirstSeesTheCellUnescaped() throws IOException {
    try (Table table = open("a,b,c\n1,\"5\"\" pot\",\"=\"\"\"\"\"\n")) {
      TableCursor cursor = table.cursor();
      cursor.next();
      assertThat(cursor.get(1)).isEqualTo("5\" pot");
      assertThat(cursor.isBlank(2)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void countsEmptyLinesAndThoseInsideCells(String lineEnd) throws IOException {
    List<Long> lines = new ArrayList<>();
    try (Table table = open("a,b¶\"x¶y\",1¶¶¶z,2¶w,3".replace("¶", lineEnd))) {
      for (TableCursor cursor = table.cursor(); cursor.next(); ) {
        lines.add(cursor.line());
      }
    }
    assertThat(lines).containsExactly(2L, 6L, 7L);
  }

  @Test
  void closingTheTableClosesItsStream() throws IOException {
    InputStream in = spy(new ByteArrayInputStream("a,b\n1,2\n".repeat(200_000).getBytes(UTF_8)));
    TableReader.standard().open(in).close();
    verify(in, atLeastOnce()).close();
  }
}
