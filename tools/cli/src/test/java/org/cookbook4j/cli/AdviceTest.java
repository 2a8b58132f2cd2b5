package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A note or an error names the flags of the command that was called, and never a method. */
class AdviceTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    write("title.csv", "Report\nof May\nshop,amount\nA,1\nB,2\n");
    write("dates.csv", "day,amount\n03/04/2021,1\n04/05/2021,2\n");
    write("zones.csv", "day,amount\n2021-03-04 10:00 IST,1\n");
    write("german.csv", "day,amount\n3. März 2021,1\n");
    write("comma.csv", "shop;amount\nA;1,234\n");
    write("extra.csv", "a,b\nx,1\ny,1,50\nz,3\n");
    write("names.csv", "\"shop\";\"amount\"\n\"1\";\"Bakery\";4.5\n\"2\";\"Mill\";3\n");
    write("two.html", "<html>" + "<table><tr><th>a<th>b<tr><td>x<td>1</table>".repeat(2));
    write("binary.dat", "abc\0def\0".repeat(20));
    write("tape.txt", "1,50 +\n");
    write("rates.csv", "Date,USD,\n2020-01-02,1.1,\n");
    write("empty.md", "```java\nint x = 1;\n```\n");
    write(
        "year.ics",
        "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20600101\nRRULE:FREQ=YEARLY\nEND:VEVENT\nEND:VCALENDAR\n");
    Files.writeString(
        folder.resolve("ebcdic.csv"),
        "name,amount\n" + "The quick brown fox jumps over the lazy dog,12\n".repeat(9),
        Charset.forName("IBM037"));
    write("mixed.csv", "name,amount\n" + "café isn’t über naïve,1\n".repeat(20));
    Files.writeString(
        folder.resolve("mixed.csv"), "café,2\n", ISO_8859_1, StandardOpenOption.APPEND);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text, UTF_8);
  }

  /** A word with an at sign is a file of the folder, and an underscore is a space. */
  private Run run(String line) {
    return Run.of(
        Stream.of(line.split(" +"))
            .map(
                word ->
                    word.startsWith("@")
                        ? folder.resolve(word.substring(1))
                        : word.replace('_', ' '))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date 03/04/2021                  | (see --day-first, --month-first or --locale) | --day-first
          workdays 03/04/2021 05/06/2021   | (see --day-first, --month-first or --locale) | --locale de
          date Mar-21                      | (see --month-first or --day-first)           | --month-first
          date 201203                      | (or see --year-first or --day-first)         | --year-first
          date 2021-03-04_10:00_IST        | (see --zone)               | --zone IST=Asia/Kolkata
          date 3._März_2021                | (see --locale or --fuzzy)  | --locale de
          date paid_on_3_March_2021        | (see --locale or --fuzzy)  | --fuzzy
          date Jun_3_-_Jun_14              | (see --range)              | --range
          tape @tape.txt                   | (see --locale)             | --locale de
          table @title.csv                 | (see --header-line)        | --header-line 1 --separator ;
          table @two.html                  | (see --sheet)              | --sheet Table_2
          table @extra.csv                 | (or see --separator)       | --separator ;
          table @ebcdic.csv                | charset (see --charset)    | --charset IBM037
          table @mixed.csv                 | charset (see --charset)    | --charset ISO-8859-1
          sort @ebcdic.csv                 | charset (see --charset)    | --charset IBM037
          replace a b @ebcdic.csv          | charset (see --charset)    | --charset IBM037
          replace a b @binary.dat          | (see --binary)             | --binary
          summary @dates.csv --by day:month --sum amount  | (see --day-first, --month-first or --locale) | --month-first
          summary @german.csv --by day:month --sum amount | (see --locale) | --locale de
          """)
  void theNamedFlagMendsTheCase(String command, String advice, String remedy) {
    assertThat(run(command).err().strip()).hasLineCount(1).endsWith(advice);

    run(command + " " + remedy).quietOutput();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date --fuzzy 3_March_2021_and_later_on_9_May_2022 | (see --all)      | date --all 3_March_2021_and_later_on_9_May_2022
          workdays 2060-01-01 2060-06-05 --region IN        | (see --holidays) | workdays 2060-01-01 2060-06-05 --holidays @year.ics
          watch-rate @rates.csv EUR USD --max-age 3         | (see --max-age)  | watch-rate @rates.csv EUR USD --max-age 99999
          summary @comma.csv --by 1 --sum 2 --locale de-CH  | --locale de      | summary @comma.csv --by 1 --sum 2 --locale de
          """)
  void theNamedFlagMendsTheCaseInPlaceOfAnother(String command, String advice, String mended) {
    assertThat(run(command).complaint().strip()).endsWith(advice);

    run(mended).quietOutput();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          table @names.csv                               | the names of the rows
          table @extra.csv --separator ,                 | in quotes
          summary @zones.csv --by day:month --sum amount | India, Ireland or Israel
          workdays Jun_3_-_Jun_14 2021-06-05             | and no one date
          date 202103                                    | write a month with a dash
          date soon                                      | unknown word "soon"
          extract @mixed.csv                             | convert the text to UTF-8)
          tape @ebcdic.csv                               | convert the text to UTF-8)
          workdays 2021-01-01 2021-06-05 --holidays @ebcdic.csv | convert the text to UTF-8)
          date today --reference 03/04/2021              | --month-first or --locale) (see cookbook date --help)
          doctest --fragments --import no.Such @empty.md | class path (see --class-path)
          """)
  void namesNothingThatTheCommandLacksOrThatCannotHelp(String command, String ending) {
    assertThat(run(command).err().strip()).endsWith(ending).doesNotContainPattern("see [A-Z]");
  }

  @Test
  void anExtractionOverAFileNamesOverwrite() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("a.txt"), "a", UTF_8);
    run("tar @a.tar @in").quietOutput();
    run("tar -x @a.tar @out").quietOutput();

    assertThat(run("tar -x @a.tar @out").complaint().strip()).endsWith("(see --overwrite)");
    run("tar -x @a.tar @out --overwrite").quietOutput();
  }

  @Test
  void theNotesInJsonNameFlagsToo() {
    assertThat(run("summary @two.html --by a --sum b --format json").out())
        .contains("(see --sheet)")
        .doesNotContain("TableReader");
  }

  @Test
  void aSlowExampleNamesTheTimeoutAndKeepsItsOwnText() throws IOException {
    write("slow.md", "```jshell\njshell> while (true) {}\n(see Doctest.withTimeout)\n```\n");

    assertThat(run("doctest @slow.md --timeout 1s").out().lines())
        .containsSubsequence("    (see Doctest.withTimeout)", "(see --timeout)");
  }

  @Test
  void aCellThatLooksLikeAdviceStaysAsItIs() {
    assertThat(run("date x(see_DateParser.fuzzy)").complaint()).contains("x(see DateParser.fuzzy)");
  }
}
