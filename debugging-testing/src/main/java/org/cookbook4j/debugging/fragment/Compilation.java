package org.cookbook4j.debugging.fragment;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.cookbook4j.debugging.doctest.Document;
import org.cookbook4j.debugging.doctest.Javac;
import org.cookbook4j.debugging.doctest.SourceText;
import org.cookbook4j.debugging.syntax.Token;

/** Compiles units together, with the documented sources whose classes are not on the class path. */
final class Compilation {
  /** Goes on after errors as far as attribution. The later phases expect code that is sound. */
  private static final String ATTRIBUTE_ONLY = "--should-stop=ifError=ATTR";

  private static final String CRASH =
      "the JDK's compiler crashed on this block; correct it, or mark it ignore";

  private final Javac javac;
  private final List<JavaFileObject> library = new ArrayList<>();
  private final TypeIndex index;
  private final ImportFinder imports;

  Compilation(Javac javac, List<Page> pages) throws IOException {
    this.javac = javac;
    Elements compiled = task(List.of(), ignored -> {}).getElements();
    index = new TypeIndex(javac.files());
    for (Page page : pages) {
      String name = page.header().className();
      if (Document.isJava(page.file())
          && !name.contains("-")
          && compiled.getTypeElement(name) == null) {
        library.add(new SourceText(page.text()));
        index.add(name, TypeIndex.Distance.NEAR);
      }
    }
    imports = new ImportFinder(index, task(List.of(), ignored -> {}).getElements());
  }

  private JavacTask task(List<JavaFileObject> units, DiagnosticListener<JavaFileObject> listener) {
    List<JavaFileObject> sources = new ArrayList<>(units);
    sources.addAll(library);
    return javac.task(sources, listener, ATTRIBUTE_ONLY);
  }

  /** Returns javac's own errors for a unit, apart from those about its gaps. */
  List<String> errors(Unit unit) throws IOException {
    for (String imported : unit.statedImports()) {
      if (!imports.exists(imported)) {
        return List.of(imported + " is not on the class path (see Doctest.withClassPath)");
      }
    }
    JavaFileObject source = new SourceText(unit.source(0, imports));
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    task(List.of(source), found).analyze();
    return found.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR && source.equals(each.getSource()))
        .map(each -> each.getMessage(Locale.ROOT).replaceAll("\\R.*\\$Example.*", ""))
        .filter(message -> !message.contains(Token.GAP))
        .toList();
  }

  /** Returns what is wrong in each unit, by line of its document. */
  List<Map<Integer, Set<String>>> problems(List<Unit> units) throws IOException {
    return Javac.isolatingCrashes(units, this::judge, one -> List.of(afterCrash(one.get(0))));
  }

  private Map<Integer, Set<String>> afterCrash(Unit unit) throws IOException {
    Map<Integer, Set<String>> problems = new HashMap<>();
    if (unit.blocks().size() > 1) {
      problems(unit.apart()).forEach(problems::putAll);
    } else {
      unit.blocks().forEach(block -> problems.put(block.tokens().get(0).line(), Set.of(CRASH)));
    }
    return problems;
  }

  private List<Map<Integer, Set<String>>> judge(List<Unit> units) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    units.forEach(unit -> sources.add(new SourceText(unit.source(sources.size(), imports))));
    JavacTask task = task(sources, ignored -> {});
    Iterator<? extends CompilationUnitTree> files = task.parse().iterator();
    task.analyze();
    Members members = new Members(task.getElements());
    List<Map<Integer, Set<String>>> all = new ArrayList<>();
    for (Unit unit : units) {
      CompilationUnitTree file = files.next();
      Map<Integer, Set<String>> problems = new HashMap<>();
      Scope scope = new Scope(unit, file, task, members, index);
      Lookup lookup = new Lookup(task.getTypes(), members, scope);
      new Judge(
              Trees.instance(task),
              scope,
              lookup,
              (line, message) ->
                  problems
                      .computeIfAbsent(line, first -> new LinkedHashSet<>())
                      .add(Unit.withoutWrappers(message)))
          .scan(file, null);
      all.add(problems);
    }
    return all;
  }
}
