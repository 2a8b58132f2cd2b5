package org.cookbook4j.benchmarks;

import com.samskivert.mustache.Mustache;
import org.cookbook4j.text.Template;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Fill the same template, parsed once", peer = "JMustache")
public class RenderParsedTemplate extends Workload {
  private final Letter letter = new Letter();
  private final Template template = Template.strict(letter.text);
  private final com.samskivert.mustache.Template mustache =
      Mustache.compiler()
          .escapeHTML(false)
          .compile(letter.text.replace("}", "}}").replace("${", "{{"));

  @Setup
  public void prepare() {

    requireSame(ours(), peer());
  }

  @Benchmark
  public String ours() {
    return template.render(letter.values);
  }

  @Benchmark
  public String peer() {
    return mustache.execute(letter.values);
  }
}
