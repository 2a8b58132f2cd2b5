package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.cookbook4j.debugging.ExampleCalls.Call;
import org.cookbook4j.debugging.ExampleCalls.Receiver;

/**
 * Measures the figures of docs/fragments.md. Each argument is a folder with one sources jar and the
 * jars of its class path. If it has a README.md, that is checked in place of the Javadoc. Each
 * failure and each missed rename goes to standard error.
 */
final class FragmentSurvey {
  /** Each round renames one more call of each block, so that no rename hides another. */
  private static final int ROUNDS = 5;

  private static final String SUFFIX = "Renamed";

  private final Map<String, String> sources;
  private final Doctest doctest;
  private final Map<Receiver, Integer> renamed = new EnumMap<>(Receiver.class);
  private final Map<Receiver, Integer> caught = new EnumMap<>(Receiver.class);

  private FragmentSurvey(Map<String, String> sources, Doctest doctest) {
    this.sources = sources;
    this.doctest = doctest;
  }

  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      List<Path> jars;
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        jars = new ArrayList<>(files.sorted().toList());
      }
      Path library =
          jars.stream().filter(jar -> jar.toString().endsWith("-sources.jar")).findAny().get();
      jars.remove(library);
      Path readme = Path.of(folder, "README.md");
      Path docs = jars.remove(readme) ? readme : library;
      Doctest doctest = Doctest.standard().withClassPath(jars);
      DoctestReport report = doctest.checkFragments(docs);
      report.failures().forEach(System.err::println);
      Map<String, String> sources = sourcesIn(library);
      FragmentSurvey survey =
          new FragmentSurvey(
              docs.equals(readme)
                  ? Map.of("README.md", Files.readString(readme, ISO_8859_1))
                  : sources,
              doctest);
      survey.renameCalls(
          sources.keySet().stream()
              .map(name -> name.replaceAll(".*/|\\.java$", ""))
              .collect(Collectors.toSet()));
      System.out.printf(
          "%s: %d blocks, %d skipped, %d failed; caught %s%n",
          docs.getFileName(),
          report.examples(),
          report.skipped().size(),
          report.failures().size(),
          survey.shares());
    }
  }

  private static Map<String, String> sourcesIn(Path jar) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        sources.put(file.toString().substring(1), Files.readString(file, ISO_8859_1));
      }
    }
    return sources;
  }

  private void renameCalls(Set<String> types) throws IOException {
    Map<String, List<List<Call>>> blocks = new TreeMap<>();
    sources.forEach((name, text) -> blocks.put(name, ExampleCalls.in(text, types)));
    Random random = new Random(1);
    blocks.values().stream()
        .flatMap(List::stream)
        .forEach(calls -> Collections.shuffle(calls, random));
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, List<Call>> chosen = new TreeMap<>();
      for (var file : blocks.entrySet()) {
        for (List<Call> calls : file.getValue()) {
          if (round < calls.size()) {
            chosen.computeIfAbsent(file.getKey(), first -> new ArrayList<>()).add(calls.get(round));
          }
        }
      }
      List<Failure> failures = failuresAfterRenaming(chosen);
      chosen.forEach((name, calls) -> calls.forEach(call -> count(name, call, failures)));
    }
  }

  private List<Failure> failuresAfterRenaming(Map<String, List<Call>> chosen) throws IOException {
    Path jar = Files.createTempFile("renamed", ".jar");
    try {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
        for (var file : chosen.entrySet()) {
          StringBuilder text = new StringBuilder(sources.get(file.getKey()));
          for (int i = file.getValue().size() - 1; i >= 0; i--) {
            text.insert(file.getValue().get(i).end(), SUFFIX);
          }
          zip.putNextEntry(new ZipEntry(file.getKey()));
          zip.write(text.toString().getBytes(ISO_8859_1));
        }
      }
      return doctest.checkFragments(jar).failures();
    } finally {
      Files.delete(jar);
    }
  }

  /** A rename is caught if an error names the new method, at the right file and line. */
  private void count(String file, Call call, List<Failure> failures) {
    boolean isCaught =
        failures.stream()
            .filter(failure -> failure.file().endsWith(file))
            .map(
                each -> each.actual().replaceAll("(?m)^error(?=:)", "error on line " + each.line()))
            .flatMap(String::lines)
            .filter(error -> error.startsWith("error on line " + call.line() + ":"))
            .anyMatch(error -> error.contains(call.name() + SUFFIX));
    renamed.merge(call.receiver(), 1, Integer::sum);
    caught.merge(call.receiver(), isCaught ? 1 : 0, Integer::sum);
    if (!isCaught) {
      System.err.printf("missed %s %s:%d %s%n", call.receiver(), file, call.line(), call.name());
    }
  }

  private List<String> shares() {
    return renamed.keySet().stream()
        .map(kind -> kind + " " + caught.get(kind) + "/" + renamed.get(kind))
        .toList();
  }
}
