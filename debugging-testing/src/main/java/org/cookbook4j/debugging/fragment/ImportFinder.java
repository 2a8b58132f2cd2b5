package org.cookbook4j.debugging.fragment;

import static org.cookbook4j.debugging.fragment.TypeIndex.simpleName;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.cookbook4j.debugging.doctest.FileHeader;
import org.cookbook4j.debugging.fragment.TypeIndex.Distance;
import org.cookbook4j.debugging.syntax.Token;

/** Works out the imports that a document leaves unsaid. */
final class ImportFinder {
  /** An author may invent a {@code Point}, but hardly a {@code DocumentBuilder}. */
  private static final Pattern SEVERAL_WORDS = Pattern.compile(".+\\p{Lu}.*");

  private final TypeIndex index;
  private final Elements elements;
  private final Members members;

  ImportFinder(TypeIndex index, Elements elements) {
    this.index = index;
    this.elements = elements;
    members = new Members(elements);
  }

  /**
   * Returns an import for each name of a type in the code. What the document states comes first,
   * then the scope of the Java file around it, and only then a guess.
   */
  List<String> importsFor(List<Token> code, List<String> stated, FileHeader header) {
    List<String> imports = new ArrayList<>();
    Set<String> generic = new HashSet<>();
    for (int at = 1; at < code.size(); at++) {
      if (code.get(at).is("<")) {
        generic.add(code.get(at - 1).text());
      }
    }
    usesOfTypes(code)
        .forEach(
            (name, uses) -> {
              if (!isImported(name, stated)) {
                find(name, onDemand(stated))
                    .or(() -> inFile(name, header))
                    .or(() -> find(name, List.of("java.lang")))
                    .or(() -> guess(name, uses, generic.contains(name), header))
                    .ifPresent(imports::add);
              }
            });
    return imports;
  }

  /**
   * Tells whether the type or package of an import is there. Javac can crash on one that is not.
   */
  boolean exists(String imported) {
    boolean namesMembers = imported.startsWith("static ") || imported.endsWith("*");
    String home = namesMembers ? homeOf(imported) : imported;
    return elements.getTypeElement(home) != null
        || (imported.equals(home + ".*") && elements.getPackageElement(home) != null);
  }

  /** Returns the class or package from which an import takes a name. */
  static String homeOf(String imported) {
    return imported.replaceAll("^static\\s+|\\.[^.]*$", "");
  }

  static boolean isImported(String name, List<String> imports) {
    return imports.stream().anyMatch(each -> simpleName(each).equals(name));
  }

  private Optional<String> inFile(String name, FileHeader header) {
    return find(name, List.of(header.className()))
        .or(
            () ->
                header.imports().stream().filter(each -> simpleName(each).equals(name)).findFirst())
        .or(() -> find(name, List.of(header.packageName())))
        .or(() -> find(name, onDemand(header.imports())));
  }

  private static List<String> onDemand(List<String> imports) {
    return imports.stream().filter(each -> each.endsWith(".*")).map(ImportFinder::homeOf).toList();
  }

  /** Looks in packages and classes. */
  private Optional<String> find(String name, List<String> homes) {
    return homes.stream()
        .map(home -> home.isEmpty() ? name : home + "." + name)
        .filter(full -> elements.getTypeElement(full) != null)
        .findFirst();
  }

  /**
   * A far type needs evidence, and wins only over a near one that has fewer of the members used.
   */
  private Optional<String> guess(
      String name, Set<String> uses, boolean isGeneric, FileHeader header) {
    List<TypeElement> near = new ArrayList<>();
    List<TypeElement> far = new ArrayList<>(publicTypes(name, isGeneric, Distance.FAR));
    publicTypes(name, isGeneric, Distance.NEAR)
        .forEach(type -> (isAtHome(type, header) ? near : far).add(type));
    Comparator<TypeElement> fit = Comparator.comparing(type -> countFound(type, uses));
    Optional<TypeElement> bestNear = near.stream().max(fit);
    Optional<TypeElement> bestFar = far.stream().max(fit);
    long foundFar = bestFar.map(type -> countFound(type, uses)).orElse(0L);
    return bestNear
        .filter(type -> countFound(type, uses) >= Math.max(1, foundFar))
        .or(() -> bestFar.filter(type -> isConfirmed(type, uses)))
        .or(() -> bestNear)
        .or(() -> bestFar.filter(type -> SEVERAL_WORDS.matcher(name).matches() && uses.size() < 2))
        .map(type -> type.getQualifiedName().toString());
  }

  /** Javadoc is about its own library and the JDK, whatever else is on the class path. */
  private static boolean isAtHome(TypeElement type, FileHeader header) {
    String owner = header.packageName().replaceFirst("^(\\w+\\.\\w+)\\..*", "$1");
    String name = type.getQualifiedName().toString();
    return name.startsWith(owner) || name.startsWith("java.");
  }

  private boolean isConfirmed(TypeElement type, Set<String> uses) {
    return !uses.isEmpty() && 2 * countFound(type, uses) >= uses.size();
  }

  private List<TypeElement> publicTypes(String name, boolean isGeneric, Distance distance) {
    return index.named(name, distance).stream()
        .map(elements::getTypeElement)
        .filter(Objects::nonNull)
        .filter(type -> type.getModifiers().contains(Modifier.PUBLIC))
        .filter(type -> !isGeneric || !type.getTypeParameters().isEmpty())
        .toList();
  }

  private long countFound(TypeElement type, Set<String> uses) {
    return uses.stream().filter(use -> !members.named(type, use).isEmpty()).count();
  }

  /** Returns each name that may be a type's, with the members asked of it or of its variables. */
  private Map<String, Set<String>> usesOfTypes(List<Token> code) {
    Map<String, Set<String>> uses = new TreeMap<>();
    Map<String, String> typeOf = new HashMap<>();
    for (int at = 0; at < code.size(); at++) {
      String name = code.get(at).text();
      if (!code.get(at).isWord() || textAt(code, at - 1).equals(".")) {
        continue;
      } else if (Character.isUpperCase(name.charAt(0))) {
        uses.putIfAbsent(name, new HashSet<>());
        typeOf.putIfAbsent(name, name);
        typeOf.put(textAt(code, afterTypeArguments(code, at + 1)), name);
      }
      Set<String> ofType = uses.get(typeOf.getOrDefault(name, ""));
      String member = textAt(code, at + 2);
      if (ofType != null
          && textAt(code, at + 1).matches("\\.|::")
          && !member.matches("class|new|<|\\$gap")
          && !members.isOfObject(member)) {
        ofType.add(member);
      }
    }
    return uses;
  }

  private static int afterTypeArguments(List<Token> code, int start) {
    int at = start;
    int depth = 0;
    while (at < code.size() && (depth > 0 || code.get(at).is("<")) && !code.get(at).is(";")) {
      String text = code.get(at++).text();
      depth += text.equals("<") ? 1 : text.matches(">+") ? -text.length() : 0;
    }
    return at;
  }

  private static String textAt(List<Token> code, int at) {
    return at >= 0 && at < code.size() ? code.get(at).text() : "";
  }
}
