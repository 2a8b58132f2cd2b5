package org.cookbook4j.benchmarks;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;
import org.cookbook4j.text.Template;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "Render a 10-variable template",
    peer = "Commons Text `StringSubstitutor`",
    ratio = 4)
public class RenderTemplate extends Workload {
  @Param({"log line", "letter"})
  public String shape = "";

  private final Map<String, Object> values = new HashMap<>();
  private final StringSubstitutor substitutor =
      new StringSubstitutor(values).setDisableSubstitutionInValues(true);
  private String text;
  private Template template;

  @Setup
  public void prepare() {
    Corpus corpus = new Corpus(random, Corpus.LATIN, 1_000);
    StringBuilder source = new StringBuilder();
    for (String name : corpus.words().subList(0, 10 * scale)) {
      source
          .append(corpus.text(shape.equals("letter") ? 120 : 6))
          .append("${")
          .append(name)
          .append('}');
      values.put(name, values.size() % 3 == 0 ? random.nextInt(100_000) : corpus.word());
    }
    text = source.toString();
    template = Template.strict(text);
    requireSame(ours(), peer());
  }

  @Benchmark
  public String ours() {
    return template.render(values);
  }

  @Benchmark
  public String peer() {
    return substitutor.replace(text);
  }
}
