package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NameIndexTest {
  @Test
  void filesNamesByTheLocalesAlphabet() {
    List<String> names =
        List.of(
            "Jo Zola",
            "A E\u0301mile",
            "B eden",
            "C Åberg",
            "D Øst",
            "E 't-Hooft",
            "",
            "F Æsop",
            "G Łuk");
    assertThat(NameIndex.of(Locale.ENGLISH).group(names))
        .hasToString(
            "{#=[], A=[C Åberg, F Æsop], E=[B eden, A E\u0301mile], L=[G Łuk], O=[D Øst], T=[E 't-Hooft], Z=[Jo Zola]}");
    assertThat(
            NameIndex.of(Locale.forLanguageTag("sv"))
                .group(List.of("Öst", "Åberg", "Zorn", "Ärla", "Émile"))
                .keySet())
        .containsExactly("E", "Z", "Å", "Ä", "Ö");
    assertThat(
            NameIndex.of(Locale.forLanguageTag("tr"))
                .group(List.of("ilk", "Işık", "Çam", "Can"))
                .keySet())
        .containsExactly("C", "Ç", "I", "İ");
    assertThat(
            NameIndex.of(Locale.ENGLISH)
                .withSurname(name -> name.split(" ")[0])
                .group(List.of("Mao Dun")))
        .containsOnlyKeys("M");
  }
}
