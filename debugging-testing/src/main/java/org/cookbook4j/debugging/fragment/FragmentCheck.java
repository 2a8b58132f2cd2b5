package org.cookbook4j.debugging.fragment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.cookbook4j.debugging.doctest.CodeBlock;
import org.cookbook4j.debugging.doctest.Example;
import org.cookbook4j.debugging.doctest.FileHeader;
import org.cookbook4j.debugging.doctest.Javac;
import org.cookbook4j.debugging.doctest.Line;
import org.cookbook4j.debugging.syntax.Fragment;
import org.cookbook4j.debugging.syntax.FragmentParser;

/** One check of the fragments in some documents, and its result. */
public final class FragmentCheck {
  private final List<String> skipped = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private int blocks;

  private FragmentCheck() {}

  /** Checks the files, folders and archives. */
  public static FragmentCheck of(List<Path> paths, String classPath, FragmentOptions options)
      throws IOException {
    FragmentCheck check = new FragmentCheck();
    List<Page> pages = Page.find(paths);
    try (Javac javac = new Javac(classPath)) {
      check.run(pages, options, javac);
    }
    return check;
  }

  /** Returns how many blocks were checked. */
  public int blocks() {
    return blocks;
  }

  /** Returns the file and line of each block that is not Java. */
  public List<String> skipped() {
    return skipped;
  }

  /** Returns one failure for each block in which something is wrong. */
  public List<Failure> failures() {
    return failures;
  }

  private void run(List<Page> pages, FragmentOptions options, Javac javac) throws IOException {
    List<List<CodeBlock>> found =
        pages.stream().map(page -> CodeBlock.in(page.file(), page.text())).toList();
    List<List<Line>> code = new ArrayList<>(List.of(linesOf(options)));
    found.stream().flatMap(List::stream).map(FragmentCheck::javaOf).forEach(code::add);
    Iterator<Fragment> fragments = FragmentParser.parse(code, javac).iterator();
    Fragment preamble = fragments.next();
    List<Unit> units = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      List<Fragment> java = javaAmong(page, found.get(i), fragments);
      for (Unit unit : java.isEmpty() ? List.<Unit>of() : Unit.of(page.header(), preamble, java)) {
        units.add(unit);
        files.add(page.file());
      }
    }
    Compilation compilation = new Compilation(javac, pages);
    if (!preamble.lines().isEmpty()) {
      requireSound(preamble, compilation);
    }
    List<Map<Integer, Set<String>>> problems = compilation.problems(units);
    for (int i = 0; i < units.size(); i++) {
      for (Fragment block : units.get(i).blocks()) {
        addFailure(files.get(i), block, problems.get(i));
      }
    }
  }

  /** A mistake here would turn checks off in silence, so nothing is let pass. */
  private static void requireSound(Fragment preamble, Compilation compilation) throws IOException {
    List<String> errors = new ArrayList<>();
    for (Line line : preamble.lines()) {
      if (preamble.omissions().contains(line.number())
          && !line.text().matches(".*(/[/*]|\\.\\.\\.).*")) {
        errors.add("this is not Java: " + Messages.quote(line.text()));
      }
    }
    errors.addAll(compilation.errors(Unit.of(FileHeader.NONE, preamble, List.of()).get(0)));
    if (!errors.isEmpty()) {
      throw new IllegalArgumentException(
          "the imports or the preamble do not compile: " + errors.get(0));
    }
  }

  /** Their numbers are below 0, so that no line of a document is taken for one of them. */
  private static List<Line> linesOf(FragmentOptions options) {
    List<Line> lines = new ArrayList<>();
    Stream.concat(
            options.imports().stream().map(each -> "import " + each + ";"),
            options.preamble().lines())
        .forEach(text -> lines.add(new Line(Integer.MIN_VALUE + lines.size(), "", text)));
    return lines;
  }

  /** Of a transcript it is the snippets, apart from commands and those shown not to compile. */
  private static List<Line> javaOf(CodeBlock block) {
    if (!block.isTranscript()) {
      return block.words().isEmpty() || block.isLabelled("java") ? block.lines() : List.of();
    }
    List<Line> lines = new ArrayList<>();
    for (Example example : block.examples()) {
      if (!example.expectedText().matches("(?s)(error:|\\|  Error).*")
          && !example.source().matches("(?s)/\\w.*")) {
        for (int i = 0; i < example.code().size(); i++) {
          lines.add(new Line(example.line() + i, "", example.code().get(i)));
        }
      }
    }
    return lines;
  }

  private List<Fragment> javaAmong(Page page, List<CodeBlock> found, Iterator<Fragment> fragments) {
    List<Fragment> java = new ArrayList<>();
    for (CodeBlock block : found) {
      Fragment fragment = fragments.next();
      boolean isSaidToBeJava = block.isLabelled("java") || block.isTranscript();
      if (fragment.looksLikeJava() || (isSaidToBeJava && !fragment.pieces().isEmpty())) {
        java.add(fragment);
      } else {
        skipped.add(page.file() + ":" + block.lines().get(0).number());
      }
    }
    blocks += java.size();
    return java;
  }

  private void addFailure(Path file, Fragment fragment, Map<Integer, Set<String>> problems) {
    List<Line> wrong =
        fragment.lines().stream().filter(line -> problems.containsKey(line.number())).toList();
    if (!wrong.isEmpty()) {
      Line first = wrong.get(0);
      StringJoiner errors = new StringJoiner("\n");
      for (Line line : wrong) {
        String lead = line.equals(first) ? "error: " : "error on line " + line.number() + ": ";
        problems.getOrDefault(line.number(), Set.of()).forEach(each -> errors.add(lead + each));
      }
      failures.add(
          new Failure(
              file,
              first.number(),
              first.text().strip(),
              "(what it uses exists)",
              errors.toString()));
    }
  }
}
