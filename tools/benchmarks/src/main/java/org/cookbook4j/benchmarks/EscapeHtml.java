package org.cookbook4j.benchmarks;

import com.google.common.escape.Escaper;
import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.util.List;
import org.cookbook4j.text.Markup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Escape paragraphs of prose for HTML", peer = "Guava")
public class EscapeHtml extends Workload {
  private final Markup markup = Markup.html();
  private final Escaper escaper = HtmlEscapers.htmlEscaper();
  private List<String> paragraphs;

  @Setup
  public void prepare() throws IOException {
    paragraphs = Debian.paragraphs();
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<String> ours() {
    return paragraphs.stream().map(markup::escape).toList();
  }

  @Benchmark
  public List<String> peer() {
    return paragraphs.stream().map(escaper::escape).toList();
  }
}
