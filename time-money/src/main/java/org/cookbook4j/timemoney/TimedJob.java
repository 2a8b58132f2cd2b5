package org.cookbook4j.timemoney;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cookbook4j.timemoney.schedule.Crew;

/** Interrupts a job that takes too long. */
record TimedJob(Job job, Duration limit) implements Job {
  @Override
  public void run() throws Exception {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              job.run();
              return true;
            });
    Thread worker = new Thread(Crew.sharing(task), "cookbook-timed-job");
    worker.setDaemon(true);
    worker.start();
    try {
      task.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      throw new TimeoutException("timed out after " + Durations.toUnits(limit));
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof Exception cause ? cause : failed;
    } finally {
      task.cancel(true);
      worker.join();
    }
  }
}
