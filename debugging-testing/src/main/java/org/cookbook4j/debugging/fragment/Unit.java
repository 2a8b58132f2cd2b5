package org.cookbook4j.debugging.fragment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.cookbook4j.debugging.doctest.FileHeader;
import org.cookbook4j.debugging.syntax.Fragment;
import org.cookbook4j.debugging.syntax.Piece;
import org.cookbook4j.debugging.syntax.Piece.Form;
import org.cookbook4j.debugging.syntax.Token;

/**
 * Consecutive fragments of a page as one Java file. Statements go into a method. Declarations that
 * cannot stand there go into a local class, whose own method takes what follows. So each piece sees
 * all that came before it, and the latest declaration of a name hides the others.
 */
final class Unit {
  /** Starts the name of each class that is put around the document's code. */
  static final String WRAPPER = "$Example";

  private static final String RUN = "void $run() throws Throwable {";

  /** Javac recurses on nested classes, so after this many a new unit starts. */
  private static final int DEEPEST = 60;

  private final FileHeader header;
  private final Fragment preamble;
  private final List<Fragment> fragments = new ArrayList<>();
  private final Set<String> imports = new LinkedHashSet<>();
  private final Set<String> words = new HashSet<>();
  private final List<Token> body = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();
  private final List<Piece> staticImports = new ArrayList<>();
  private final CarriedVariables variables = new CarriedVariables();
  private int depth;

  private Unit(FileHeader header, Fragment preamble) {
    this.header = header;
    this.preamble = preamble;
    add(preamble);
  }

  /** Each unit starts with the preamble. One is enough, unless two imports have the same name. */
  static List<Unit> of(FileHeader header, Fragment preamble, List<Fragment> fragments) {
    List<Unit> units = new ArrayList<>();
    Unit unit = new Unit(header, preamble);
    for (Fragment fragment : fragments) {
      List<String> stated = importsOf(fragment);
      List<String> kept = unit.imports.stream().filter(each -> !isHidden(each, stated)).toList();
      if (unit.depth > DEEPEST || kept.size() < unit.imports.size()) {
        units.add(unit);
        unit = new Unit(header, preamble);
        unit.imports.clear();
        unit.imports.addAll(kept);
      }
      unit.add(fragment);
      unit.forgetAfter(fragment);
    }
    units.add(unit);
    return units;
  }

  /** Returns a unit for each of the blocks, in which it sees only the preamble. */
  List<Unit> apart() {
    return blocks().stream()
        .flatMap(block -> of(header, preamble, List.of(block)).stream())
        .toList();
  }

  private static boolean isHidden(String old, List<String> stated) {
    return !old.startsWith("static ")
        && !old.endsWith("*")
        && !stated.contains(old)
        && ImportFinder.isImported(TypeIndex.simpleName(old), stated);
  }

  private static List<String> importsOf(Fragment fragment) {
    return fragment.pieces().stream()
        .filter(piece -> piece.tokens().get(0).is("import"))
        .map(Piece::imported)
        .toList();
  }

  private void add(Fragment fragment) {
    fragments.add(fragment);
    imports.addAll(importsOf(fragment));
    Form previous = Form.STATEMENT;
    for (Piece piece : fragment.pieces()) {
      if (piece.form() != Form.IMPORT) {
        changeForm(previous, piece.form());
        body.addAll(piece.tokens());
        piece.tokens().forEach(token -> words.add(token.text()));
        previous = piece.form();
      } else if (piece.tokens().get(1).is("static")) {
        staticImports.add(piece);
      }
    }
    changeForm(previous, Form.STATEMENT);
  }

  /** A variable is forgotten by declaring it again, with a type that is not known. */
  private void forgetAfter(Fragment fragment) {
    variables.forgottenAfter(fragment).stream()
        .filter(SourceVersion::isName)
        .forEach(name -> body.add(added(Token.GAP + " " + name + ";")));
  }

  private void changeForm(Form from, Form to) {
    if (from != to) {
      body.add(added(to == Form.MEMBER ? "class " + WRAPPER + "$" + ++depth + " {" : RUN));
    }
  }

  /** Returns the file, whose class has this number. */
  String source(int number, ImportFinder finder) {
    tokens.clear();
    if (!packageName().isEmpty()) {
      tokens.add(added("package " + packageName() + ";"));
    }
    staticImports.stream()
        .filter(piece -> finder.exists(piece.imported()))
        .forEach(piece -> tokens.addAll(piece.tokens()));
    List<String> all = new ArrayList<>(statedImports());
    all.addAll(finder.importsFor(body, statedImports(), header));
    all.addAll(staticImportsOfFile());
    all.stream()
        .filter(each -> each.contains(".") && finder.exists(each))
        .forEach(each -> tokens.add(added("import " + each + ";")));
    tokens.add(added("class " + WRAPPER + number + " { " + RUN));
    tokens.addAll(body);
    tokens.add(added("}}".repeat(depth + 1)));
    return Token.source(tokens);
  }

  /** The code stands in the package of its file, unless that is one of the JDK's. */
  private String packageName() {
    String own = header.packageName();
    return ModuleLayer.boot().modules().stream()
            .anyMatch(
                module ->
                    module.getName().matches("(java|jdk)\\..*")
                        && module.getPackages().contains(own))
        ? ""
        : own;
  }

  /** Returns what the caller and the document import. */
  List<String> statedImports() {
    return List.copyOf(imports);
  }

  /** Javadoc calls the static methods of its own class by their names alone. */
  List<String> staticImportsOfFile() {
    return List.of("static " + header.className() + ".*");
  }

  /** Tells whether the code names a type without an import that says which one it means. */
  boolean leavesOpen(String name) {
    return !ImportFinder.isImported(name, statedImports()) && words.contains(name);
  }

  FileHeader header() {
    return header;
  }

  /** Returns the fragments after the preamble. */
  List<Fragment> blocks() {
    return fragments.subList(1, fragments.size());
  }

  /** Returns the line of the document for a line of the source, or 0 for code that was added. */
  int documentLine(long sourceLine) {
    return sourceLine < 1 || sourceLine > tokens.size()
        ? 0
        : tokens.get((int) sourceLine - 1).line();
  }

  /** Tells whether something is left out between these lines of the document. */
  boolean omitsBetween(int first, int last) {
    return fragments.stream()
        .flatMap(fragment -> fragment.omissions().stream())
        .anyMatch(line -> first <= line && line <= last);
  }

  /** Takes the classes that were added out of the names in a message. */
  static String withoutWrappers(String message) {
    return message.replaceAll(Pattern.quote(WRAPPER) + "[$\\d]*\\.", "");
  }

  private static Token added(String code) {
    return new Token(code, 0);
  }
}
