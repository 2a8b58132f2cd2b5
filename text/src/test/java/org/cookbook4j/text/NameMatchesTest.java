package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameMatchesTest {
  private final Random random = new Random(1);

  private static CloseMatches amongOthers(String name) {
    return CloseMatches.ofNames(List.of("Zebra Foods Ltd", name, "Quill & Co"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ACME LIMITED              | Acme Ltd.
      Acme™ L.L.C.              | The Acme Company
      SOCIETE GENERALE          | Société Générale S.A.
      Muller GmbH & Co. KG      | Müller AG
      Marks and Spencer         | Marks & Spencer p.l.c.
      Wal-Mart Stores, Inc.     | Walmart Stores
      IBM                       | I.B.M. Corp
      O Brien, Sean             | Seán O’Brien
      Lloyd´s Register          | Lloyds Register
          Aero Faerge A/S           | Ærø Færge
      IŞIK İNŞAAT A.Ş.          | Işık İnşaat
      ООО Ромашка               | Ромашка
      小米科技                  | 小米科技有限责任公司
      High Street 012, Leeds    | 12 High St., LEEDS
      5 Hauptstr.               | Hauptstraße 5
      12b Mill Rd SW1A1AA       | 12 B Mill Road, SW1A 1AA
      350 5th Ave 101 18        | 350 Fifth Avenue, 10118
      Growth Fund 2             | Growth Fund II
      THE LIMITED               | The Limited
      !!!                       | !!!
      """)
  void theSameWordsScoreOne(String query, String name) {
    assertThat(amongOthers(name).scored(query, 3)).containsExactly(new CloseMatch(name, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Jon Smith                 | John Smith
      Jadk Smith                | Jack Smith
      Mr J Smith                | Smith, John
      John A. Smith             | John Smith
      A. B. Smith               | Ann Beth Smith
      Microsft                  | Microsoft Corporation
      Acme Suplies Limted       | Acme Supplies Ltd
      Acme Holdings             | Acme
      Acme Serv                 | Acme Services
      Acme Prntg                | Acme Printing
      AB Volvo                  | Volvo
      SAP SE                    | SAP
      Northshire County Counc   | Northshire County Council
      7 Elm St, Albany, NY      | 7 Elm Street, Albany, New York
      """)
  void slipsAndShorteningsCostALittle(String query, String name) {
    assertThat(amongOthers(name).scored(query, 3))
        .singleElement()
        .satisfies(
            match -> {
              assertThat(match.text()).isEqualTo(name);
              assertThat(match.score()).isLessThan(1);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Jane Smith                    | John Smith
      Smith                         | John Smith
      Mrs John Smith                | Mr John Smith
      Mark Jones                    | Mary Jones
      David Green                   | David Greenwood
      Acme Training                 | Acme Trading
      Acme Services Ltd             | Apex Services Ltd
      Acme Services                 | Acme Solutions
      Miller Zinc                   | Miller Inc
      B Tech                        | Bright Technologies
      AB Electronics                | AG Electronics
      Growth Fund II                | Growth Fund III
      East Sussex County Council    | West Sussex County Council
      14 High Street, Leeds LS1 4AB | 12 High Street, Leeds LS1 4AB
      12 High Road, Leeds           | 12 High Street, Leeds
      Flat 1, 2 Mill Lane           | 12 Mill Lane
      100 Main St SE                | 100 Main St NW
      王明                          | 王丽
      Ltd                           | Acme Ltd
      ''                            | Acme Ltd
      ''                            | ''
      """)
  void anotherNameIsNoMatch(String query, String name) {
    assertThat(amongOthers(name).best(query, 3)).isEmpty();
  }

  @Test
  void itDoesNotChooseBetweenDifferentNamesThatFitAlike() {
    CloseMatches people = CloseMatches.ofNames(List.of("John Smith", "Jane Smith"));
    assertThat(people.best("J Smith", 1)).isEmpty();
    assertThat(people.best("J Smith", 2)).containsExactly("John Smith", "Jane Smith");
  }

  @Test
  void legalFormsAndThenSpellingBreakATie() {
    CloseMatches firms =
        CloseMatches.ofNames(List.of("Acme Inc", "ACME LTD", "Acme Ltd", "Acme Ltd"));
    assertThat(firms.best("Acme Limited", 9)).containsExactly("Acme Ltd", "ACME LTD", "Acme Inc");
    assertThat(firms.best("ACME LTD", 1)).containsExactly("ACME LTD");
    assertThat(firms.best("Acme", 0)).isEmpty();
  }

  @Test
  void aWordCountsForLessTheMoreNamesHaveIt() {
    List<String> names = new ArrayList<>(List.of("Orion Bakery"));
    assertThat(CloseMatches.ofNames(names).best("Orion", 1)).isEmpty();
    Stream.generate(() -> word() + " Bakery").limit(50).forEach(names::add);
    assertThat(CloseMatches.ofNames(names).best("Orion", 1)).containsExactly("Orion Bakery");
  }

  @Test
  void aWordOfTheListIsLessLikelyATypo() {
    assertThat(CloseMatches.ofNames(List.of("June Smith")).best("Jane Smith", 1)).hasSize(1);
    assertThat(CloseMatches.ofNames(List.of("June Smith", "Jane Lee")).best("Jane Smith", 1))
        .isEmpty();
  }

  @Test
  void aWrongFieldIsForgivenOnlyWhereAddressesAreFarApart() {
    String home = "12 Alder Road, Kirkby, Cumbria 4471";
    String nextDoor = "14 Alder Road, Kirkby, Cumbria 4471";
    List<String> scattered = new ArrayList<>(List.of(home));
    IntStream.range(0, 200)
        .forEach(n -> scattered.add(n + " " + word() + " Road, " + word() + " " + (1000 + n)));
    CloseMatches far = Serialization.roundTrip(CloseMatches.ofNames(scattered));
    assertThat(far.cutoff()).isBetween(0.4, 0.5);
    assertThat(far.best(nextDoor, 1)).containsExactly(home);
    assertThat(far.withCutoff(0.8).best(nextDoor, 1)).isEmpty();

    assertThat(CloseMatches.ofNames(scattered.subList(0, 50)).best(nextDoor, 1)).isEmpty();
    List<String> town = new ArrayList<>(List.of(home));
    for (int street = 0; street < 20; street++) {
      String rest = " " + word() + " Road, Kirkby, Cumbria " + (1000 + street);
      IntStream.range(1, 10).forEach(number -> town.add(number + rest));
    }
    assertThat(CloseMatches.ofNames(town).best(nextDoor, 1)).isEmpty();
  }

  @Test
  void theIndexFindsEachNameAfterATypoAndAShuffle() {
    List<String> names =
        Stream.generate(() -> word() + " " + word() + " " + word() + " Ltd").limit(5_000).toList();
    CloseMatches matches = CloseMatches.ofNames(names);
    for (String name : names.subList(0, 300)) {
      List<String> words =
          Arrays.asList(
              new StringBuilder(name).deleteCharAt(random.nextInt(7)).toString().split(" "));
      Collections.shuffle(words, random);
      String query = String.join(", ", words);
      assertThat(matches.best(query, 1)).containsExactly(name);
      assertThat(matches.best(word() + " " + word() + " Ltd", 1)).isEmpty();
    }
  }

  @Test
  void anyTextGetsScoresInOrderFromZeroToOne() {
    List<String> names =
        Stream.generate(() -> EditDistanceTest.word(random, "acos12 .&'é王", random.nextInt(12)))
            .limit(200)
            .toList();
    CloseMatches matches = CloseMatches.ofNames(names).withCutoff(0);
    for (String name : names) {
      assertThat(matches.scored(name, Integer.MAX_VALUE))
          .map(CloseMatch::score)
          .isSortedAccordingTo(Comparator.reverseOrder())
          .allMatch(score -> score > 0 && score <= 1);
      assertThat(matches.best(name, 1)).isEqualTo(name.isBlank() ? List.of() : List.of(name));
    }
  }

  @Test
  void anEmptyListMatchesNothingAndANullIsNamed() {
    assertThat(CloseMatches.ofNames(List.of()).best("Acme", 1)).isEmpty();
    assertThatNullPointerException()
        .isThrownBy(() -> CloseMatches.ofNames(Arrays.asList("a", null)))
        .withMessage("name");
  }

  private String word() {
    return EditDistanceTest.word(random, "abcdefghijklmnopqrstuvwxyz", 7);
  }

  @Test
  void namesThatEachHaveAWordOfTheirOwnStayBelowTheCutoffHoweverLongTheyAre() {
    String shared = "";
    for (String word :
        "Royal North Harbour Paper Mill Works Trading Export Supply Union".split(" ")) {
      shared += word + " ";
      for (List<String> own : List.of(List.of("Alpha", "Omega"), List.of("Street", "Road"))) {
        assertThat(CloseMatches.ofNames(List.of(shared + own.get(0))).best(shared + own.get(1), 1))
            .isEmpty();
      }
    }
    assertThat(CloseMatches.ofNames(List.of("Bank of Leeds")).best("The Leeds Bank", 1)).hasSize(1);
  }
}
