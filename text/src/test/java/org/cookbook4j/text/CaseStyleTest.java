package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseStyleTest {
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "XMLHttpRequest, xml_http_request",
        "userIDsByURLs, user_ids_by_urls",
        "isIPv6Address, is_ipv6_address",
        "SHA256SUM, sha256sum",
        "utf8Decoder, utf8_decoder",
        "__don't  panic--, dont_panic",
        "GRÖßE_MAX, größe_max",
        "maßStab, maß_stab",
        "ΟΔΟΣ_ΜΙΑ, οδος_μια",
        "cafe\u0301Noir, cafe\u0301_noir",
        "用户ID, 用户_id",
        "?!, ``"
      })
  void findsTheWords(String name, String snake) {
    assertThat(CaseStyle.SNAKE.apply(name)).isEqualTo(snake);
  }

  @Test
  void everyStyleReadsEveryOther() {
    Random random = new Random(1);
    for (int run = 0; run < 500; run++) {
      List<String> words =
          Stream.generate(() -> EditDistanceTest.word(random, "abiéя", 2 + random.nextInt(4)))
              .limit(1 + random.nextInt(4))
              .toList();
      String pascal = String.join("", words.stream().map(Cases::capitalize).toList());
      List<String> names =
          List.of(
              String.join("_", words),
              String.join("-", words),
              words.get(0) + pascal.substring(words.get(0).length()),
              pascal,
              String.join("_", words).toUpperCase(Locale.ROOT));
      for (String name : names) {
        assertThat(Stream.of(CaseStyle.values()).map(style -> style.apply(name))).isEqualTo(names);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Ærø’s Große iPhone™ Café!, aeros-grosse-iphone-cafe",
    "../../etc/passwd, etc-passwd",
    "Кофе ２０２４, кофе-2024",
    "😀, ''"
  })
  void makesASlug(String title, String slug) {
    assertThat(CaseStyle.slug(title)).isEqualTo(slug);
  }
}
