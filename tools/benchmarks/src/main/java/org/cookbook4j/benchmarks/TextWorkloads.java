package org.cookbook4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.benchmarks.Race.each;

import com.google.common.base.CaseFormat;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.html.HtmlEscapers;
import com.ibm.icu.lang.UCharacter;
import com.samskivert.mustache.Mustache;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.text.BreakIterator;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;
import org.apache.commons.text.WordUtils;
import org.cookbook4j.shortcuts.OrderedMaps;
import org.cookbook4j.text.Align;
import org.cookbook4j.text.CaseStyle;
import org.cookbook4j.text.Cases;
import org.cookbook4j.text.FixedWidth;
import org.cookbook4j.text.Graphemes;
import org.cookbook4j.text.HtmlText;
import org.cookbook4j.text.Indentation;
import org.cookbook4j.text.Markup;
import org.cookbook4j.text.Reverse;
import org.cookbook4j.text.ShellWords;
import org.cookbook4j.text.Tabs;
import org.cookbook4j.text.Template;
import org.cookbook4j.text.TextCodec;
import org.cookbook4j.text.TextTable;
import org.cookbook4j.text.TextWrapper;
import org.cookbook4j.text.Unicode;
import org.jsoup.Jsoup;

/** The text chapter's rows on layout, case and escaping. */
final class TextWorkloads extends Workloads {
  private static final String LETTER =
      """
      Dear ${title} ${name},
      your order ${order} of ${count} items left ${town} on ${day}, and should reach you by ${due}.
      We charged ${sum} ${currency} to the card that ends in ${card}. Thank you for shopping with us.
      """;
  private static final Map<String, Object> VALUES =
      OrderedMaps.zip(
          List.of("title name order count town day due sum currency card".split(" ", -1)),
          List.of(
              "Ms",
              "Okafor",
              4_100_229_017L,
              3,
              "Leeds",
              DayOfWeek.MONDAY,
              "Friday",
              new BigDecimal("84.50"),
              Currency.getInstance("GBP"),
              "4417"));

  @Row(work = "Pad 10,000 words", peer = "Guava `padEnd`")
  Race pad() {
    return each(words(), w -> Align.LEFT.pad(w, 20), w -> Strings.padEnd(w, 20, ' '));
  }

  @Row(work = "Centre names in four alphabets", peer = "Commons Lang `center`")
  Race centre() {
    return each(
        countries("de", "pl", "ru", "el"),
        n -> Align.CENTER.pad(n, 30),
        n -> StringUtils.center(n, 30));
  }

  @Row(work = "Count the graphemes of 2,000 lines", peer = "`BreakIterator`")
  Race countGraphemes() {
    return each(lines(), Graphemes::count, line -> graphemes(line).size());
  }

  @Row(work = "Split names in four scripts into graphemes", peer = "`BreakIterator`")
  Race splitGraphemes() {
    return each(countries("fr", "ru", "ja", "ko"), Graphemes::split, this::graphemes);
  }

  private final BreakIterator breaks = BreakIterator.getCharacterInstance(Locale.ROOT);

  private List<String> graphemes(String text) {
    List<String> all = new ArrayList<>();
    breaks.setText(text);
    for (int from = 0, to; (to = breaks.next()) != BreakIterator.DONE; from = to) {
      all.add(text.substring(from, to));
    }
    return all;
  }

  @Row(work = "Reverse 2,000 lines by grapheme", peer = "Commons Lang `reverse`")
  Race reverse() {
    return each(lines(), Reverse::graphemes, StringUtils::reverse);
  }

  @Row(work = "Reverse 2,000 lines by word", peer = "Commons Lang `reverseDelimited`")
  Race reverseWords() {
    return each(lines(), Reverse::words, line -> StringUtils.reverseDelimited(line, ' '));
  }

  @Row(work = "Capitalize 10,000 words", peer = "`toLowerCase` and Commons Lang `capitalize`")
  Race capitalize() {
    return each(
        words(), Cases::capitalize, w -> StringUtils.capitalize(w.toLowerCase(Locale.ROOT)));
  }

  @Row(work = "Put 2,000 lines in title case", peer = "Commons Text `capitalizeFully`")
  Race title() {
    return each(lines(), Cases::title, WordUtils::capitalizeFully)
        .comparingTextWithout("[^ \\w]\\w+");
  }

  @Row(work = "Swap the case of 2,000 lines", peer = "Commons Lang `swapCase`")
  Race swapCase() {
    return each(lines(), Cases::swap, StringUtils::swapCase);
  }

  @Row(work = "Fold the case of names in four languages", peer = "ICU4J `foldCase`")
  Race fold() {
    return each(countries("en", "de", "ru", "el"), Cases::fold, n -> UCharacter.foldCase(n, true));
  }

  @Row(work = "Turn 1,000 names from camel case to snake case", peer = "Guava `CaseFormat`")
  Race snakeCase() {
    List<String> keys = keys();
    return each(
        some(1_000, () -> any(keys) + StringUtils.capitalize(any(keys)) + "Count"),
        CaseStyle.SNAKE::apply,
        name -> CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, name));
  }

  @Row(
      work = "Make slugs of names in three languages",
      peer = "`stripAccents` and a regular expression")
  Race slug() {
    Pattern gaps = Pattern.compile("[^a-z0-9]+");
    return each(
            countries("en", "es", "fr"),
            CaseStyle::slug,
            n -> gaps.matcher(StringUtils.stripAccents(n).toLowerCase(Locale.ROOT)).replaceAll("-"))
        .agreeingMostly();
  }

  @Row(work = "Strip the accents of names in four languages", peer = "Commons Lang `stripAccents`")
  Race stripAccents() {
    return each(countries("de", "es", "fr", "cs"), Unicode::stripAccents, StringUtils::stripAccents)
        .agreeingMostly();
  }

  @Row(work = "Normalize those names for search", peer = "`stripAccents` and `toLowerCase`")
  Race normalize() {
    return each(
            countries("de", "es", "fr", "cs"),
            Unicode::normalizeForSearch,
            name -> StringUtils.stripAccents(name).toLowerCase(Locale.ROOT))
        .agreeingMostly();
  }

  @Row(work = "Cut 2,000 lines into pieces of 8", peer = "Guava `Splitter.fixedLength`")
  Race cutEvery() {
    return each(lines(), line -> FixedWidth.every(line, 8), Splitter.fixedLength(8)::splitToList);
  }

  @Row(work = "Cut 2,000 lines into four fields", peer = "`substring`")
  Race cutFields() {
    FixedWidth fields = FixedWidth.atColumns(8, 20, 32);
    return each(
        lines().stream().map(line -> Strings.padEnd(line, 40, ' ')).toList(),
        fields::cut,
        s -> List.of(s.substring(0, 8), s.substring(8, 20), s.substring(20, 32), s.substring(32)));
  }

  @Row(work = "Indent prose", peer = "`String.indent`")
  Race indent() {
    return each(List.of(prose()), text -> Indentation.add(text, 4), text -> text.indent(4))
        .comparingTextWithout("(?m) +$");
  }

  @Row(work = "Dedent prose", peer = "`String.stripIndent`")
  Race dedent() {
    String text = prose().replace('\t', ' ').indent(4).stripTrailing();
    return each(List.of(text), Indentation::dedent, String::stripIndent)
        .comparingTextWithout("(?m) +$");
  }

  @Row(work = "Expand the tabs of 2,000 lines", peer = "a loop over the characters")
  Race expandTabs() {
    return each(
        lines().stream().map(line -> line.replace(", ", "\t")).toList(),
        line -> Tabs.expand(line, 8),
        line -> {
          StringBuilder out = new StringBuilder();
          for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '\t') {
              out.append(" ".repeat(8 - out.length() % 8));
            } else {
              out.append(line.charAt(i));
            }
          }
          return out.toString();
        });
  }

  @Row(work = "Lay out a table of 1,000 rows", peer = "`String.format` with known widths")
  Race table() {
    List<List<?>> rows =
        sales(1_000).stream().<List<?>>map(s -> List.of(s.shop(), s.cents(), s.id())).toList();
    return Race.of(
            () -> TextTable.standard().render(rows),
            () ->
                rows.stream()
                    .map(row -> String.format("%-16s %6d %6d%n", row.toArray()))
                    .collect(Collectors.joining()))
        .comparingTextWithout("\\s");
  }

  @Row(work = "Wrap paragraphs of prose", peer = "Commons Text `WordUtils`")
  Race wrap() {
    return each(
            paragraphs(),
            TextWrapper.ofWidth(72)::fill,
            text -> WordUtils.wrap(text, 72, "\n", true))
        .comparingTextWithout("\\s");
  }

  /** Ours cuts between words, so only the start of each answer is compared. */
  @Row(
      work = "Shorten paragraphs to 60 columns",
      peer = "Commons Lang `normalizeSpace` and `abbreviate`")
  Race shorten() {
    TextWrapper wrapper = TextWrapper.ofWidth(60);
    return each(
            paragraphs(),
            text -> wrapper.shorten(text, "..."),
            text -> StringUtils.abbreviate(StringUtils.normalizeSpace(text), 60))
        .agreeingMostly()
        .comparing(all -> ((List<?>) all).stream().map(s -> StringUtils.left("" + s, 30)).toList());
  }

  @Row(
      work = "Parse and fill a template of 10 variables",
      peer = "Commons Text `StringSubstitutor`")
  Race parseTemplate() {
    StringSubstitutor peer = new StringSubstitutor(VALUES).setDisableSubstitutionInValues(true);
    String letter = LETTER.repeat(scaled(1));
    return Race.of(() -> Template.strict(letter).render(VALUES), () -> peer.replace(letter));
  }

  @Row(work = "Fill the same template, parsed once", peer = "JMustache")
  Race fillTemplate() {
    String letter = LETTER.repeat(scaled(1));
    Template template = Template.strict(letter);
    var peer =
        Mustache.compiler()
            .escapeHTML(false)
            .compile(letter.replace("}", "}}").replace("${", "{{"));
    return Race.of(() -> template.render(VALUES), () -> peer.execute(VALUES));
  }

  @Row(work = "Escape paragraphs for HTML", peer = "Guava")
  Race escape() {
    return each(paragraphs(), Markup.html()::escape, HtmlEscapers.htmlEscaper()::escape);
  }

  @Row(work = "Unescape those paragraphs", peer = "Commons Text `unescapeHtml4`")
  Race unescape() {
    return each(
        paragraphs().stream().map(Markup.html()::escape).toList(),
        Markup.html()::unescape,
        StringEscapeUtils::unescapeHtml4);
  }

  @Row(work = "Render a page of prose as text", peer = "jsoup's `parse` and `text()`")
  Race htmlText() {
    String body =
        Debian.PARAGRAPHS.stream()
            .map(
                text ->
                    "<p>"
                        + Markup.html().escape(text).replace("License", "<b>License</b>")
                        + "</p>\n")
            .collect(Collectors.joining());
    return each(
            List.of("<html><body>" + body.repeat(scaled(1))),
            HtmlText.standard()::render,
            page -> Jsoup.parse(page).text())
        .comparingTextWithout("\\s");
  }

  @Row(work = "Encode 2,000 lines in Windows-1252", peer = "a strict `CharsetEncoder`")
  Race encode() {
    Charset charset = Charset.forName("windows-1252");
    TextCodec codec = TextCodec.of(charset);
    return each(
        lines(),
        line -> ByteBuffer.wrap(codec.encode(line)),
        line -> charset.newEncoder().encode(CharBuffer.wrap(line)));
  }

  @Row(work = "Decode names in three scripts from UTF-8", peer = "a strict `CharsetDecoder`")
  Race decode() {
    return each(
        countries("fr", "ru", "ja").stream().map(name -> name.getBytes(UTF_8)).toList(),
        TextCodec.of(UTF_8)::decode,
        bytes -> UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
  }

  @Row(work = "Split 1,000 command lines", peer = "Commons Text `StringTokenizer`")
  Race shellWords() {
    return each(
        some(
            1_000,
            () ->
                "cp -r '" + any(Debian.WORDS) + " notes' /tmp/" + any(Debian.WORDS) + " --verbose"),
        ShellWords::split,
        line -> new org.apache.commons.text.StringTokenizer(line, ' ', '\'').getTokenList());
  }
}
