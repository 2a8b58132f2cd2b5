package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void argumentsReachAProgramAsTheyAre() throws IOException {
    // Under Wine the program's console host outlives it, and holds the file until then.
    Path out = Files.createTempFile("job", ".out");
    out.toFile().deleteOnExit();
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
    // On Windows this JVM's own console host may be its child.
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    assertThatThrownBy(job::run).isInstanceOf(TimeoutException.class);
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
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
