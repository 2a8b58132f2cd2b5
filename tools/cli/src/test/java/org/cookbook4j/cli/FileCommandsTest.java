package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileCommandsTest {
  @TempDir Path folder;

  @Test
  void extractsByContentAndGoesOnAfterABadFile() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.txt"), "<!DOCTYPE html><p>café<script>x</script>", ISO_8859_1);
    Run run = Run.of("extract", folder.resolve("missing"), page);
    assertThat(run.complaint()).contains("missing");
    assertThat(run.out()).isEqualTo("==> " + page + " <==\ncafé\n");
    assertThat(Run.run("Grüße".getBytes(UTF_16), false, "extract").quietOutput())
        .isEqualTo("Grüße\n");
  }

  @Test
  void replacesInPlaceOrAsAFilter() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "a.b\r\naxb", UTF_16);
    assertThat(Run.of("replace", "--dry-run", "-E", "a.b", "c", file).quietOutput())
        .endsWith(": 2 to replace\n");
    assertThat(Run.of("replace", "a.b", "é$1", file).quietOutput()).endsWith(": 1 replaced\n");
    assertThat(Files.readString(file, UTF_16)).isEqualTo("é$1\r\naxb");
    assertThat(Run.withInput("ab", "replace", "-E", "(a)(b)", "$2$1").quietOutput())
        .isEqualTo("ba");
  }

  @Test
  void countsAndChecksums() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "a\rb\r\nc");
    assertThat(Run.of("count-lines", file, file).quietOutput())
        .endsWith("3 " + file + "\n6 total\n");
    assertThat(Run.withInput("IHATEMATH", "crc64").quietOutput()).isEqualTo("E3DCADD69B01ADD1\n");
    assertThat(Run.withInput("123456789", "crc64", "-a", "xz").quietOutput())
        .isEqualTo("995DC9BBDF1939FA\n");
  }

  @Test
  void swapsExtensionsUnlessAnyWouldCollide() throws IOException {
    Path photo = Files.createFile(folder.resolve("a.jpeg"));
    assertThat(Run.of("swap-ext", "--dry-run", folder, "jpeg", "jpg").quietOutput())
        .endsWith("a.jpg\n");
    Path rival = Files.createFile(folder.resolve("a.jpg"));
    assertThat(Run.of("swap-ext", folder, "jpeg", "jpg").complaint())
        .contains("nothing was renamed");
    assertThat(photo).exists();
    Files.delete(rival);
    Run.of("swap-ext", folder, "jpeg", "jpg").quietOutput();
    assertThat(folder.toFile().list()).containsExactly("a.jpg");
  }

  @Test
  void packsListsAndExtracts() throws IOException {
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(site.resolve("index.html"), "hello");
    Path archive = folder.resolve("site.tar.xz");
    assertThat(Run.of("tar", archive, site).quietOutput()).isEqualTo("entries packed: 2\n");
    assertThat(Run.of("tar", archive, site).complaint()).contains("--extract");
    assertThat(Run.of("tar", "--list", archive).quietOutput()).contains("site/index.html\n");
    Run.of("tar", "--extract", archive, folder.resolve("copy")).quietOutput();
    assertThat(folder.resolve("copy/site/index.html")).hasContent("hello");
  }

  @ParameterizedTest
  @CsvSource({
    "'',B1 a10 a9",
    "-n,B1 a9 a10",
    "-i,a10 a9 B1",
    "-ni,a9 a10 B1",
    "-nir,B1 a10 a9",
    "-r,a9 a10 B1",
    "-nr --top 1,a10",
    "--top 0,''"
  })
  void sorts(String flags, String expected) {
    Object[] arguments = ("sort " + flags).strip().split(" ");
    assertThat(
            Run.run("a10\r\nB1\r\na9".getBytes(UTF_16), false, arguments)
                .quietOutput()
                .replace('\n', ' ')
                .strip())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-12|-3.5|-3.25|-.5|0|.25|+0.5| 2|2.125|2.5|03|3|3.|10|99999999999999999999.5",
    "|-7|1|1.25|1.5|1 a|1.2.3|1.10.0|2|-x|v1.5|v1.25"
  })
  void sortsWholeNumbersByValueAmongNames(String order) {
    List<String> sorted = List.of(order.split("\\|", -1));
    List<String> lines = new ArrayList<>(sorted);
    Collections.shuffle(lines, new Random(1));
    String input = String.join("\n", lines) + "\n";
    assertThat(Run.withInput(input, "sort", "-n").quietOutput().lines()).isEqualTo(sorted);
    assertThat(Run.withInput(input, "sort", "-n", "--top", "99").quietOutput().lines())
        .isEqualTo(sorted);
  }

  @Test
  void shuffles() {
    List<String> lines = IntStream.range(0, 50).mapToObj(String::valueOf).toList();
    assertThat(Run.withInput(String.join("\n", lines), "sort", "--shuffle").quietOutput().lines())
        .containsExactlyInAnyOrderElementsOf(lines)
        .isNotEqualTo(lines);
  }

  @ParameterizedTest
  @CsvSource({
    "'replace  x',OLD must not be empty",
    "replace -E ( x,not a regular expression",
    "replace -E a $2,No group 2",
    "swap-ext . * jpg,OLD must be an extension",
    "tar site.zip .,does not end with .tar",
    "tar --list a.tar folder,only the archive",
    "crc64 -a md5,md5",
    "summary --no-header --by 0 --sum 1,counted from 1"
  })
  void misuseIsStatus2(String line, String message) {
    Run run = Run.withInput("a", (Object[]) line.split(" ", -1));
    assertThat(run.complaint()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void extractPassesLongTextOnWhole() {
    String text = "ab😀\r\nc".repeat(10_000);
    assertThat(Run.withInput(text, "extract").quietOutput()).isEqualTo(text + "\n");
    assertThat(Run.withInput("", "extract").quietOutput()).isEmpty();
  }

  @Test
  void summaryJudgesTheEncodingOfAFileFromAllOfIt() throws IOException {
    String text = "Shop,Amount\n© 2024,1\n" + "Mill,1\n".repeat(50_000) + "Городская пекарня,2\n";
    Path file = Files.writeString(folder.resolve("a.csv"), text, Charset.forName("windows-1251"));
    assertThat(Run.of("summary", file, "--by", "shop", "--sum", "amount").quietOutput())
        .contains("Городская пекарня");
  }
}
