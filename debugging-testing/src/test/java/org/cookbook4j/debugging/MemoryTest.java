package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
  @Test
  void countsWhatABlockAllocates() {
    List<byte[]> kept = new ArrayList<>();
    long before = Memory.heapLive();
    assertThat(Memory.allocatedBy(() -> kept.add(new byte[20_000_000])))
        .isBetween(20_000_000L, 20_100_000L);
    assertThat(Memory.heapLive() - before).isGreaterThan(10_000_000);
    assertThat(kept).hasSize(1);
  }

  @Test
  void readsTheProcessSizes() throws IOException {
    Path status = Path.of("/proc/self/status");
    boolean hasProcFileSystem = status.isAbsolute() && Files.exists(status);
    assertThat(Memory.process().isPresent()).isEqualTo(hasProcFileSystem);
    assumeTrue(hasProcFileSystem, "there is no /proc");
    Memory.ProcessSize size = Memory.process().orElseThrow();
    assertThat(List.of(0L, size.stack(), size.resident(), size.peakResident(), size.virtual()))
        .isSorted();
    assertThat(size.resident()).isGreaterThan(10_000_000);
  }

  @Test
  void countsCollections() {
    assertThat(Memory.collectionsDuring(System::gc).count()).isPositive();
  }

  @Test
  void dumpsTheHeapButNeverOverAFile(@TempDir Path folder) throws IOException {
    Path dump = folder.resolve("heap.hprof");
    Memory.dumpHeap(dump);
    try (InputStream in = Files.newInputStream(dump)) {
      assertThat(in.readNBytes(12)).asString(US_ASCII).isEqualTo("JAVA PROFILE");
    }
    assertThatThrownBy(() -> Memory.dumpHeap(dump)).isInstanceOf(FileAlreadyExistsException.class);
  }

  @Test
  void listsSurvivorsWithWhereTheyWereWatched() {
    LeakWatcher watcher = LeakWatcher.create();
    List<Object> cache = new ArrayList<>();
    cache.add(watcher.watch(new StringBuilder()));
    watcher.watch(new int[1]);
    assertThatThrownBy(watcher::assertAllCollected)
        .isInstanceOf(AssertionError.class)
        .hasMessageMatching(
            "still reachable: java.lang.StringBuilder watched at \\S+listsSurvivors\\w+\\(MemoryTest.java:\\d+\\)");
    cache.clear();
    assertThat(watcher.survivors()).isEmpty();
    assertThatThrownBy(() -> LeakWatcher.assertCollected(() -> cache))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void aJvmThatIgnoresCollectionRequestsGivesAnErrorAndNoFalseLeak() throws Exception {
    ChildJvm.Result result = ChildJvm.of(NoLeak.class).withFlags("-XX:+DisableExplicitGC").run();
    assertThat(result.err()).contains("DisableExplicitGC").doesNotContain("AssertionError");
  }

  static final class NoLeak {
    public static void main(String[] arguments) {
      LeakWatcher.assertCollected(Object::new);
    }
  }
}
