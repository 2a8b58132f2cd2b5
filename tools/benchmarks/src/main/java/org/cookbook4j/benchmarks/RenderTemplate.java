package org.cookbook4j.benchmarks;

import org.apache.commons.text.StringSubstitutor;
import org.cookbook4j.text.Template;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The peer parses its template on each call, so ours does too. */
@Target(
    workload = "Parse and fill a template of 10 variables",
    peer = "Commons Text `StringSubstitutor`")
public class RenderTemplate extends Workload {
  private final Letter letter = new Letter();
  private final StringSubstitutor substitutor =
      new StringSubstitutor(letter.values).setDisableSubstitutionInValues(true);

  @Setup
  public void prepare() {
    requireSame(ours(), peer());
  }

  @Benchmark
  public String ours() {
    return Template.strict(letter.text).render(letter.values);
  }

  @Benchmark
  public String peer() {
    return substitutor.replace(letter.text);
  }
}
