package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Measures the memory of this JVM, in bytes.
 *
 * <pre>{@code
 * jshell> Memory.allocatedBy(() -> "x".repeat(1_000_000)) / 1_000_000
 * 1
 * }</pre>
 */
public final class Memory {
  private static final Path LINUX_STATUS = Path.of("/proc/self/status");
  private static final int KIB = 1024;

  private Memory() {}

  /**
   * The whole process as the operating system sees it.
   *
   * @param resident the bytes in physical memory now
   * @param peakResident the most that ever were
   * @param virtual the address space reserved
   * @param stack the stack of the process's first thread; Java's threads count as plain memory
   */
  public record ProcessSize(long resident, long peakResident, long virtual, long stack) {}

  /**
   * The garbage collections in a span of time.
   *
   * @param count how many the JVM's collectors reported
   * @param time how long they took
   */
  public record GcActivity(long count, Duration time) {}

  /** Returns the heap in use now, garbage included. */
  public static long heapUsed() {
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** Collects garbage, and returns the heap still in use. */
  public static long heapLive() {
    collectGarbage();
    return heapUsed();
  }

  /** Returns the sizes of this process on Linux, and nothing elsewhere. */
  public static Optional<ProcessSize> process() throws IOException {
    // On Windows the name is relative to the current drive, where it could be any file.
    if (!LINUX_STATUS.isAbsolute() || !Files.isReadable(LINUX_STATUS)) {
      return Optional.empty();
    }
    String status = Files.readString(LINUX_STATUS, ISO_8859_1);
    return Optional.of(
        new ProcessSize(
            size(status, "VmRSS"),
            size(status, "VmHWM"),
            size(status, "VmSize"),
            size(status, "VmStk")));
  }

  private static long size(String status, String field) throws IOException {
    Matcher line = Pattern.compile("(?m)^" + field + ":\\s*(\\d+) kB").matcher(status);
    if (!line.find()) {
      throw new IOException(LINUX_STATUS + " has no " + field);
    }
    return Long.parseLong(line.group(1)) * KIB;
  }

  /**
   * Runs {@code block}, and returns what this thread allocated meanwhile, kept or not. A first run
   * also counts the classes that it loads.
   *
   * @throws UnsupportedOperationException if the JVM does not count for this thread, as for a
   *     virtual one
   */
  public static long allocatedBy(Runnable block) {
    requireNonNull(block, "block");
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    if (before < 0) {
      throw new UnsupportedOperationException(
          "this JVM does not count the allocations of this thread");
    }
    block.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Runs {@code block}, and returns the collections of the whole JVM meanwhile. */
  public static GcActivity collectionsDuring(Runnable block) {
    requireNonNull(block, "block");
    GcActivity before = collectionsSoFar();
    block.run();
    GcActivity after = collectionsSoFar();
    return new GcActivity(after.count() - before.count(), after.time().minus(before.time()));
  }

  private static GcActivity collectionsSoFar() {
    List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
    return new GcActivity(
        collectors.stream().mapToLong(GarbageCollectorMXBean::getCollectionCount).sum(),
        Duration.ofMillis(
            collectors.stream().mapToLong(GarbageCollectorMXBean::getCollectionTime).sum()));
  }

  /**
   * Writes the live objects to a new file, whose name must end in {@code .hprof}, for a heap
   * analyser.
   */
  public static void dumpHeap(Path file) throws IOException {
    if (!requireNonNull(file, "file").toString().endsWith(".hprof")) {
      throw new IllegalArgumentException("a heap dump's name must end in .hprof: " + file);
    }
    if (Files.exists(file)) {
      throw new FileAlreadyExistsException(file.toString());
    }
    ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
        .dumpHeap(file.toString(), true);
  }

  /** Proves the collection by a reference of its own, since a JVM may ignore the request. */
  static void collectGarbage() {
    WeakReference<Object> canary = new WeakReference<>(new Object());
    System.gc();
    if (!canary.refersTo(null)) {
      throw new IllegalStateException(
          "this JVM ignores System.gc(): remove -XX:+DisableExplicitGC");
    }
  }
}
