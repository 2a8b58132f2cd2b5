package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Locks and backups, against real threads and processes. */
class LockFileTest {
  private static final int ROUNDS = 40;
  @TempDir Path dir;

  @Test
  void threadsAndProcessesLoseNoUpdateAndNoBackup() throws Exception {
    Files.writeString(dir.resolve("counter"), "0");
    Files.writeString(dir.resolve("doc"), "text");
    ExecutorService pool = Executors.newFixedThreadPool(3);
    Process child = Fixtures.child(Racer.class).command(dir.toString()).start();
    try {
      assertThat(child.getInputStream().read()).isEqualTo('.');
      for (Future<Void> done :
          pool.invokeAll(Collections.<Callable<Void>>nCopies(3, () -> Racer.race(dir)))) {
        done.get();
      }
      assertThat(child.waitFor()).isZero();
    } finally {
      pool.shutdown();
      child.destroyForcibly();
    }
    assertThat(dir.resolve("counter")).hasContent(Integer.toString(4 * ROUNDS));
    assertThat(Backups.list(dir.resolve("doc")))
        .hasSize(4 * ROUNDS)
        .allSatisfy(backup -> assertThat(backup).hasContent("text"));
  }

  @Test
  void anotherProcessSeesTheLockUntilItsLastHolderLeaves() throws Exception {
    Path file = dir.resolve("lock");
    LockFile first = LockFile.shared(file);
    Path alias =
        Capabilities.hasSymbolicLinks()
            ? Files.createSymbolicLink(dir.resolve("alias"), file)
            : dir.resolve("./lock");
    try (LockFile second = LockFile.shared(alias)) {
      first.close();
      first.close();
      assertThatThrownBy(() -> LockFile.exclusive(file, Duration.ofMillis(20)))
          .isInstanceOf(LockTimeoutException.class);
      assertThat(Fixtures.child(Prober.class).run(file.toString()).out())
          .isEqualTo("shared, timeout");
      assertThat(second).isNotSameAs(first);
    }
    assertThat(Fixtures.child(Prober.class).run(file.toString()).out())
        .isEqualTo("shared, exclusive");
  }

  @Test
  void aWaiterHoldsTheLockAloneAfterTheUnlock() throws Exception {
    Path file = dir.resolve("lock");
    LockFile first = LockFile.exclusive(file);
    var waiting = new FutureTask<>(() -> LockFile.exclusive(file));
    Thread waiter = new Thread(waiting);
    waiter.start();
    while (waiter.isAlive() && waiter.getState() != Thread.State.TIMED_WAITING) {
      Thread.onSpinWait();
    }
    first.close();
    LockFile second = waiting.get();
    assertThat(file).exists();
    assertThatThrownBy(() -> LockFile.shared(file, Duration.ZERO))
        .isInstanceOf(LockTimeoutException.class);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> LockFile.exclusive(file)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    second.close();
  }

  static final class Racer {
    public static void main(String[] args) throws IOException {
      System.out.print('.');
      System.out.flush();
      race(Path.of(args[0]));
    }

    static Void race(Path dir) throws IOException {
      Path counter = dir.resolve("counter");
      for (int i = 0; i < ROUNDS; i++) {
        Backups.copy(dir.resolve("doc"));
        LockFile lock = LockFile.exclusive(dir.resolve("lock"));
        try (lock) {
          Files.writeString(
              counter, Integer.toString(Integer.parseInt(Files.readString(counter)) + 1));
        }
      }
      return null;
    }
  }

  static final class Prober {
    public static void main(String[] args) throws IOException {
      try {
        LockFile.shared(Path.of(args[0]), Duration.ZERO).close();
        System.out.print("shared, ");
        LockFile.exclusive(Path.of(args[0]), Duration.ZERO).close();
        System.out.print("exclusive");
      } catch (LockTimeoutException e) {
        System.out.print("timeout");
      }
    }
  }

  @Test
  void theFileOutlivesItsLock() throws Exception {
    Path file = dir.resolve("made.lock");
    LockFile.exclusive(file).close();
    assertThat(file).isRegularFile();
  }
}
