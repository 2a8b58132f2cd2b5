package org.cookbook4j.benchmarks;

import org.apache.commons.lang3.StringUtils;
import org.cookbook4j.text.Translator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Translate 26 letters in 1 MiB", peer = "Commons Lang `replaceChars`", ratio = 4)
public class TranslateLetters extends Workload {
  @Param({"Latin", "Cyrillic with emoji"})
  public String shape = "";

  private String from;
  private String to;
  private String text;
  private Translator translator;

  @Setup
  public void prepare() {
    boolean latin = shape.equals("Latin");
    from = latin ? "abcdefghijklmnopqrstuvwxyz" : "абвгдежзийклмнопрстуфхцчшщ";
    to = from.substring(13) + from.substring(0, 13);
    text =
        latin
            ? new Corpus(random, Corpus.LATIN, 20_000).text(scale << 20)
            : new Corpus(random, Corpus.CYRILLIC, 20_000).text(scale << 20).replace(".\n", "😀");
    translator = Translator.of(from, to);
    requireSame(ours(), peer());
  }

  @Benchmark
  public String ours() {
    return translator.apply(text);
  }

  @Benchmark
  public String peer() {
    return StringUtils.replaceChars(text, from, to);
  }
}
