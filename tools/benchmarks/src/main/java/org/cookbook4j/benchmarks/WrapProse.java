package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.cookbook4j.text.TextWrapper;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Ours also breaks after hyphens, so the answers are compared without their spaces. */
@Target(workload = "Wrap paragraphs of prose", peer = "Commons Text `WordUtils`")
public class WrapProse extends Workload {
  private static final int WIDTH = 72;

  private final TextWrapper wrapper = TextWrapper.ofWidth(WIDTH);
  private List<String> paragraphs;

  @Setup
  public void prepare() throws IOException {
    paragraphs = Debian.paragraphs();
    requireSame(ours().toString().replaceAll("\\s", ""), peer().toString().replaceAll("\\s", ""));
  }

  @Benchmark
  public List<String> ours() {
    return paragraphs.stream().map(wrapper::fill).toList();
  }

  @Benchmark
  public List<String> peer() {
    return paragraphs.stream().map(text -> WordUtils.wrap(text, WIDTH, "\n", true)).toList();
  }
}
