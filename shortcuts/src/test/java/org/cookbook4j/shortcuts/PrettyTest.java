package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableListMultimap;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;

class PrettyTest {
  private static final Pretty PRETTY = Pretty.standard();

  record Line(String item, int[] counts) {}

  record Login(String secret) {
    @Override
    public String toString() {
      return "a\nlogin";
    }
  }

  static class Link {
    Object next;
  }

  static class Shadow extends Link {
    char next = '\'';
  }

  @Test
  void opensEveryKindOfHolder() {
    Object[] things = {
      null,
      "a\"\n\u001B",
      Optional.of(LocalDate.EPOCH),
      Optional.empty(),
      Map.entry(1, 2),
      new AtomicReference<>(List.of()),
      ImmutableListMultimap.of("k", 1),
      new Shadow(),
      new Error("no")
    };
    assertThat(PRETTY.withWidth(200).format(things))
        .isEqualTo(
            "[null, \"a\\\"\\n\\u001B\", Optional[1970-01-01], Optional[], (1=2),"
                + " AtomicReference[value=[]], {\"k\"=[1]}, Shadow[next=null, Shadow.next='\\''],"
                + " java.lang.Error: no]");
  }

  @Test
  void breaksOnlyWhatDoesNotFit() {
    Map<String, Line> lines = new LinkedHashMap<>();
    lines.put("a", new Line("tea", new int[] {1}));
    lines.put("b", new Line("jam", IntStream.range(100, 110).toArray()));
    assertThat(Serialization.roundTrip(PRETTY.withWidth(36)).format(lines))
        .isEqualTo(
            """
            {
              "a"=Line[item="tea", counts=[1]],
              "b"=Line[
                item="jam",
                counts=[
                  100, 101, 102, 103, 104, 105,
                  106, 107, 108, 109
                ]
              ]
            }""");
  }

  @Test
  void respectsAnOwnToStringUnlessAsked() {
    assertThat(PRETTY.format(new Login("tea"))).isEqualTo("a\\nlogin");
    assertThat(PRETTY.showingFields().format(new Login("tea"))).isEqualTo("Login[secret=\"tea\"]");
  }

  @Test
  void marksCyclesButShowsSharedPartsTwice() {
    Link link = new Link();
    link.next = List.of(link);
    assertThat(PRETTY.format(List.of(link, link)))
        .isEqualTo("[Link[next=[<cycle>]], Link[next=[<cycle>]]]");
  }

  @Test
  void showsWhereALimitLeftSomethingOut() {
    assertThat(PRETTY.withMaxItems(2).format(Collections.nCopies(Integer.MAX_VALUE, 0)))
        .isEqualTo("[0, 0, ...]");
    assertThat(PRETTY.withMaxItems(1).format(new Line("a", new int[1])))
        .isEqualTo("Line[item=\"a\", counts=[0]]");
    assertThat(PRETTY.withMaxDepth(1).format(List.of(List.of(1), Map.of(), new Link())))
        .isEqualTo("[[...], {}, Link[...]]");
  }

  @Test
  void takesNoStackForDepth() {
    Link head = new Link();
    for (int i = 1; i < 50_000; i++) {
      Link before = new Link();
      before.next = head;
      head = before;
    }
    assertThat(PRETTY.format(head).lines().filter(line -> line.contains("Link["))).hasSize(50_000);
  }

  private static Object tree(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextInt(1000);
    }
    List<Object> list = new ArrayList<>();
    Map<Integer, Object> map = new LinkedHashMap<>();
    for (int count = random.nextInt(5); count > 0; count--) {
      list.add(tree(random, depth - 1));
      map.put(count, list.get(list.size() - 1));
    }
    return random.nextBoolean() ? list : map;
  }

  @Test
  void fitsTheWidthAndKeepsWhatToStringShows() {
    Random random = new Random(1);
    for (int run = 0; run < 2000; run++) {
      Object tree = tree(random, 4);
      int width = 16 + random.nextInt(60);
      String text = PRETTY.withWidth(width).format(tree);
      assertThat(text).isEqualToIgnoringWhitespace(tree.toString());
      assertThat(text.lines()).allMatch(line -> line.length() <= width);
      assertThat(text.contains("\n")).isEqualTo(tree.toString().length() > width);
    }
  }
}
