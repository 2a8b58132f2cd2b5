package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stream that breaks midway is an error, never a shorter result, and its owner closes it. */
class FailingStreamsTest {
  private static final IOException BROKEN = new IOException("the line is down");

  private static InputStream breakingAfter(String start) throws IOException {
    InputStream broken = mock();
    when(broken.read(any(), anyInt(), anyInt())).thenThrow(BROKEN);
    when(broken.transferTo(any())).thenThrow(BROKEN);
    return spy(new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), broken));
  }

  @Test
  void aTableThatCannotBeOpenedClosesItsStream() throws IOException {
    InputStream in = breakingAfter("a,b\n");
    assertThatIOException()
        .isThrownBy(() -> TableReader.standard().open(in))
        .withMessageContaining("line is down");
    verify(in, atLeastOnce()).close();
  }

  @Test
  void aTableDoesNotEndWhereItsStreamBreaks() throws IOException {
    try (Table table =
        TableReader.standard().open(breakingAfter("a,b\n" + "x,1\n".repeat(300_000)))) {
      assertThatThrownBy(() -> table.rows().count())
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("line is down");
    }
  }

  @Test
  void aDocumentsStreamStaysOpen() throws IOException {
    InputStream in = breakingAfter("{\\rtf1 soup}");
    assertThatIOException()
        .isThrownBy(() -> Documents.text(in))
        .withMessageContaining("line is down");
    verify(in, never()).close();
  }

  @Test
  void aTableWriterStopsAtTheFirstFailure() throws IOException {
    Writer out = mock();
    when(out.append(any(CharSequence.class))).thenThrow(BROKEN);
    List<List<String>> rows = Collections.nCopies(100_000, List.of("tea"));
    assertThatIOException()
        .isThrownBy(() -> TableWriter.standard().write(out, rows))
        .isSameAs(BROKEN);
    verify(out, times(1)).append(any(CharSequence.class));
    verify(out, never()).close();
  }

  @Test
  void anArchiveReportsAFailureInItsLastBytes(@TempDir Path empty) throws IOException {
    OutputStream out = mock();
    doThrow(BROKEN).when(out).write(any(), anyInt(), anyInt());
    assertThatIOException()
        .isThrownBy(() -> Tar.create(empty, out, Compression.NONE))
        .withMessageContaining("line is down");
    verify(out, never()).close();
  }

  @Test
  void aReaderClosesItsStreamEvenIfTheFirstReadFails() throws IOException {
    InputStream sound = spy(new ByteArrayInputStream(new byte[] {'a'}));
    TextFiles.open(sound).close();
    verify(sound).close();
    InputStream broken = spy(InputStream.class);
    when(broken.read()).thenThrow(new IOException("the disk is gone"));
    assertThatIOException().isThrownBy(() -> TextFiles.open(broken));
    verify(broken).close();
  }
}
