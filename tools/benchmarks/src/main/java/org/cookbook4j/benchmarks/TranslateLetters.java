package org.cookbook4j.benchmarks;

import java.io.IOException;
import org.apache.commons.lang3.StringUtils;
import org.cookbook4j.text.Translator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Translate 26 letters in English prose", peer = "Commons Lang `replaceChars`")
public class TranslateLetters extends Workload {
  private static final String FROM = "abcdefghijklmnopqrstuvwxyz";
  private static final String TO = FROM.substring(13) + FROM.substring(0, 13);

  private final Translator translator = Translator.of(FROM, TO);
  private String text;

  @Setup
  public void prepare() throws IOException {
    text = Debian.prose();
    requireSame(ours(), peer());
  }

  @Benchmark
  public String ours() {
    return translator.apply(text);
  }

  @Benchmark
  public String peer() {
    return StringUtils.replaceChars(text, FROM, TO);
  }
}
