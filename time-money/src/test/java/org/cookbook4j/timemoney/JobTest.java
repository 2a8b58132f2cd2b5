package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  @Test
  void argumentsReachAProgramAsTheyAre(@TempDir Path folder) {
    Path out = folder.resolve("out");
    Job job =
        Job.ofProcess(
            ChildJvm.of(Program.class).command("$HOME; echo *").redirectOutput(out.toFile()));
    assertThatThrownBy(job::run)
        .isInstanceOfSatisfying(
            CommandFailedException.class, e -> assertThat(e.status()).isEqualTo(3));
    assertThat(out).hasContent("$HOME; echo *");
  }

  @Test
  void aTimeoutKillsTheProgram() {
    Job job =
        Job.ofProcess(ChildJvm.of(Program.class).command()).withTimeout(Duration.ofMillis(200));
    assertThatThrownBy(job::run).isInstanceOf(TimeoutException.class);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  static final class Program {
    public static void main(String[] arguments) throws InterruptedException {
      if (arguments.length == 0) {
        new CountDownLatch(1).await();
      }
      System.out.print(arguments[0]);
      System.exit(3);
    }
  }
}
