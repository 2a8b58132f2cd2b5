package org.cookbook4j.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "`cookbook date`, from start to end",
    peer = "a Java program that prints one line")
public class StartCommand extends Workload {

  @Setup
  public void prepare() throws IOException, InterruptedException {

    requireSame(ours(), peer());
  }

  public static final class OneLine {
    private OneLine() {}

    public static void main(String[] arguments) {
      System.out.println("2021-03-04");
    }
  }

  @Benchmark
  public String ours() throws IOException, InterruptedException {
    return Processes.outputOf(Processes.cookbook("date", "March 4th, 2021"));
  }

  @Benchmark
  public String peer() throws IOException, InterruptedException {
    return Processes.outputOf(Processes.javaAlone(OneLine.class, "benchmarks"));
  }
}
