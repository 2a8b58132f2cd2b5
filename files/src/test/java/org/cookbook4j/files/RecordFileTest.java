package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordFileTest {
  private static final RecordCodec<Long> LONGS =
      RecordCodec.of(8, ByteBuffer::getLong, (value, record) -> record.putLong(value));
  @TempDir Path dir;

  @Test
  void appendsUpdatesAndStreams() throws IOException {
    Path file = dir.resolve("records");
    List<Long> model = new ArrayList<>();
    try (var records = RecordFile.openForUpdate(file, LONGS)) {
      for (long i = 0; i < 9000; i++) {
        assertThat(records.append(i * i)).isEqualTo(i);
        model.add(i * i);
      }
      model.set(8500, records.update(8500, value -> -value));
      assertThatThrownBy(() -> records.write(9000, 1L))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
    try (var records = RecordFile.open(file, LONGS)) {
      assertThat(records.read(8500)).isEqualTo(-8500L * 8500);
      assertThat(records.stream().toList()).isEqualTo(model);
      assertThatThrownBy(() -> records.append(1L)).hasMessageContaining("reading only");
    }
  }

  @Test
  void worksPastTwoGigabytes() throws IOException {
    Path file = dir.resolve("sparse");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(5L << 30);
    }
    try (var records = RecordFile.openForUpdate(file, LONGS)) {
      assertThat(records.append(7L)).isEqualTo(5L << 27);
      records.sync();
      assertThat(Files.size(file)).isEqualTo((5L << 30) + 8);
      assertThat(records.read(5L << 27)).isEqualTo(7);
    }
  }

  @Test
  void refusesACutRecordAndAValueThatIsTooLong() throws IOException {
    Path file = Files.write(dir.resolve("cut"), new byte[11]);
    assertThatIOException()
        .isThrownBy(() -> RecordFile.open(file, LONGS))
        .withMessageContaining("after 3 of 8 bytes");
    try (var records =
        RecordFile.openForUpdate(
            file,
            RecordCodec.<byte[]>of(11, ByteBuffer::array, (value, record) -> record.put(value)))) {
      assertThatIllegalArgumentException().isThrownBy(() -> records.append(new byte[12]));
    }
    assertThat(file).hasSize(11);
  }

  @Test
  void aCodecThatThrowsHalfWayChangesNothing() throws IOException {
    byte[] stored = {1, 2, 3, 4};
    Path file = Files.write(dir.resolve("kept"), stored);
    RuntimeException failure = new IllegalStateException();
    RecordCodec<Integer> failing =
        RecordCodec.of(
            4,
            ByteBuffer::getInt,
            (value, record) -> {
              record.put((byte) 9);
              throw failure;
            });
    try (var records = RecordFile.openForUpdate(file, failing)) {
      assertThatThrownBy(() -> records.write(0, 7)).isSameAs(failure);
      assertThatThrownBy(() -> records.update(0, value -> 7)).isSameAs(failure);
      assertThatThrownBy(() -> records.append(7)).isSameAs(failure);
    }
    assertThat(file).hasBinaryContent(stored);
  }
}
