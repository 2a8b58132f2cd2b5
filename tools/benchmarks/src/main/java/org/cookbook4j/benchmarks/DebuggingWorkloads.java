package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.google.common.base.Throwables;
import com.google.common.math.DoubleMath;
import io.vavr.control.Try;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cookbook4j.debugging.Interval;
import org.cookbook4j.debugging.StackTraces;
import org.cookbook4j.debugging.Trap;

/** The rows of the debugging-testing chapter. */
final class DebuggingWorkloads extends Workloads {
  @Row(work = "Trap the failures of 1,000 numbers, a tenth of them bad", peer = "Vavr `Try`")
  Race trap() {
    return each(
        List.of(some(1_000, () -> random.nextInt(10) == 0 ? "n/a" : "" + random.nextInt(10_000))),
        all -> Trap.standard().map(all, text -> Integer.parseInt(text)).results(),
        all ->
            all.stream()
                .map(text -> Try.of(() -> Integer.parseInt(text)))
                .filter(Try::isSuccess)
                .map(Try::get)
                .toList());
  }

  private List<Exception> failures() {
    return some(
        100,
        () ->
            new IllegalStateException(
                "save", new UncheckedIOException(new IOException("disk full"))));
  }

  @Row(work = "Find 100 root causes", peer = "Guava `getRootCause`")
  Race rootCause() {
    return each(failures(), StackTraces::rootCause, Throwables::getRootCause);
  }

  @Row(work = "Format 100 stack traces", peer = "Guava `getStackTraceAsString`")
  Race stackTraces() {
    return each(failures(), StackTraces.standard()::format, Throwables::getStackTraceAsString)
        .eachPassing(texts -> texts.toString().contains("IOException: disk full"));
  }

  @Row(work = "Check 10,000 values against an interval", peer = "Guava `fuzzyEquals`")
  Race interval() {
    return each(
        some(10_000, random::nextDouble),
        x -> Interval.around(0.5, 0.25).contains(x),
        x -> DoubleMath.fuzzyEquals(x, 0.5, 0.25));
  }
}
