package org.cookbook4j.common.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.cookbook4j.common.html.CellPlaces.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
  /** Reads {@code a=1 b=2}. */
  private static Attributes attributes(String text) {
    Map<String, String> all = new HashMap<>();
    for (String pair : text == null ? new String[0] : text.split(" ")) {
      all.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return new Attributes(all::containsKey, name -> all.getOrDefault(name, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "ul,,,* *",
    "ol,,,1. 2.",
    "ol,reversed=,,2. 1.",
    "ol,start=x type=disc,,1. 2.",
    "ol,type=a start=26,,z. aa.",
    "ol,type=A start=0,,0. A.",
    "ol,type=i start=3999,,mmmcmxcix. 4000.",
    "ol,type=x,value=7,7. 8.",
    "ul,type=a style=list-style:UPPER-ROMAN,,I. II.",
    "ol,style=list-style-type:lower-latin,style=list-style:decimal,1. b."
  })
  void labelsTwoItems(String tag, String list, String firstItem, String labels) {
    ListLabels maker = new ListLabels(tag, attributes(list), 2);
    assertThat(maker.next(attributes(firstItem), "*") + " " + maker.next(attributes(null), "*"))
        .isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource({
    "p,,PLAIN",
    "script,,HIDDEN",
    "p,hidden=,HIDDEN",
    "p,style=color:red;DISPLAY:none,HIDDEN",
    "del,,STRUCK",
    "sup,,RAISED",
    "sub,,LOWERED",
    "b,style=text-decoration:line-through,STRUCK",
    "b,style=vertical-align:super,RAISED",
    "b,style=vertical-align:sub,LOWERED",
    "b,style=x-display:none,PLAIN"
  })
  void knowsHowAnElementLooks(String tag, String element, Look look) {
    assertThat(Look.of(tag, attributes(element))).isEqualTo(look);
  }

  @ParameterizedTest
  @CsvSource({
    "1,RAISED,st,1st",
    "x,RAISED,st,x^st",
    "1,RAISED,2,1^2",
    "x,RAISED,[1],x[1]",
    "x,LOWERED,n+1,x_(n+1)"
  })
  void marksAScript(char before, Look look, String script, String text) {
    Marks marks = Marks.ofScript(look, script, before);
    assertThat(before + marks.opening() + script + marks.closing()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"2,3,true", "2,a,false", "n,a,true", "n,3,false"})
  void aBareScriptRunsOnIntoItsOwnKind(char last, char next, boolean runsOn) {
    assertThat(Marks.runsOn(last, next)).isEqualTo(runsOn);
  }

  @Test
  void placesCellsBesideThoseFromAboveUntilTheGroupEnds() {
    CellPlaces places = new CellPlaces();
    places.startRow();
    assertThat(places.place(attributes("rowspan=2 colspan=2"))).isEqualTo(new Place(0, 2, 2));
    assertThat(places.place(attributes("rowspan=0")).column()).isEqualTo(2);
    places.startRow();
    assertThat(places.place(attributes("colspan=99999"))).isEqualTo(new Place(3, 1000, 2));
    places.startRow();
    assertThat(places.place(attributes("colspan=2")).column()).isZero();
    assertThat(places.place(attributes(null)).column()).isEqualTo(3);
    places.startGroup();
    places.startRow();
    places.place(attributes("colspan=2"));
    assertThat(places.place(attributes(null)).column()).isEqualTo(2);
  }

  @Test
  void closesAnEmptyTitleOnlyInXhtml() {
    String page = "<html xmlns='http://www.w3.org/1999/xhtml'><title/>a";
    assertThat(Xhtml.asHtml(page)).endsWith("<title></title>a");
    assertThat(Xhtml.asHtml("<html><title/>a")).endsWith("<title/>a");
  }

  @ParameterizedTest
  @CsvSource({
    "Latin1,80,€",
    "x-gbk,8041,€A",
    "utf-8,e2823c62,\uFFFD<b",
    "shift_jis,813c62,\uFFFD<b",
    "utf-16le,fdff4100,\uFFFDA",
    "iso-2022-jp,1b2442301b28423c,\uFFFD<"
  })
  void decodesAsTheWriterMeantAndKeepsATagAfterHalfACharacter(
      String label, String hex, String text) {
    Charset charset = WebCharsets.named(label).orElseThrow();
    assertThat(WebCharsets.decode(HexFormat.of().parseHex(hex), charset)).isEqualTo(text);
  }

  @Test
  void anUnknownLabelNamesNoCharset() {
    assertThat(WebCharsets.named("no such thing")).isEmpty();
  }
}
