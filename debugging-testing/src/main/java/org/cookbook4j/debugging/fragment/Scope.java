package org.cookbook4j.debugging.fragment;

import static org.cookbook4j.debugging.fragment.TypeIndex.simpleName;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.cookbook4j.debugging.doctest.FileHeader;
import org.cookbook4j.debugging.fragment.TypeIndex.Distance;
import org.jspecify.annotations.Nullable;

/** What the reader of a compiled unit can know of its types. */
final class Scope {
  private final Unit unit;
  private final CompilationUnitTree file;
  private final Trees trees;
  private final Elements elements;
  private final Members members;
  private final TypeIndex index;

  /** The types that the document declares, and whether it shows all of each. */
  private final Map<Element, Boolean> declared = new HashMap<>();

  Scope(Unit unit, CompilationUnitTree file, JavacTask task, Members members, TypeIndex index) {
    this.unit = unit;
    this.file = file;
    this.trees = Trees.instance(task);
    this.elements = task.getElements();
    this.members = members;
    this.index = index;
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        int first = lineAt(trees.getSourcePositions().getStartPosition(file, type));
        boolean isStub = type.getKind() != Tree.Kind.RECORD && isEmpty(type);
        declared.put(
            trees.getElement(getCurrentPath()),
            first > 0 && !isStub && !unit.omitsBetween(first, lastLineOf(type)));
        return super.visitClass(type, null);
      }
    }.scan(file, null);
  }

  /** Tells whether the document shows no member of a class. Javac adds a constructor to it. */
  boolean isEmpty(ClassTree type) {
    return type.getMembers().stream().allMatch(each -> lastLineOf(each) == 0);
  }

  /** Returns the line of the document on which a tree ends, or 0 if it is not the document's. */
  int lastLineOf(Tree tree) {
    return lineAt(trees.getSourcePositions().getEndPosition(file, tree) - 1);
  }

  private int lineAt(long position) {
    return position < 0 ? 0 : unit.documentLine(file.getLineMap().getLineNumber(position));
  }

  boolean isDeclaredHere(Element type) {
    return declared.containsKey(type);
  }

  /** Tells whether all supertypes are known, so that it is known where a value may be passed. */
  boolean knowsAncestry(TypeElement type) {
    return members.hasWholeAncestry(type)
        && !type.getSimpleName().toString().startsWith(Unit.WRAPPER);
  }

  /** Tells whether all members are known, so that one that is not found does not exist. */
  boolean knowsMembers(TypeElement type) {
    return members.hasWholeAncestry(type)
        && members.ancestry(type).stream().allMatch(each -> declared.getOrDefault(each, true));
  }

  /** A class that is shown with fields alone leaves its accessors to the reader. */
  boolean showsOnlyFields(TypeElement type) {
    return isDeclaredHere(type)
        && type.getKind() == ElementKind.CLASS
        && ElementFilter.methodsIn(type.getEnclosedElements()).isEmpty();
  }

  /** Tells whether the document wrote a constructor, and javac did not just add one. */
  boolean showsConstructor(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .anyMatch(each -> elements.getOrigin(each) == Elements.Origin.EXPLICIT);
  }

  /** A private member is there only for the docs of its own file, and others for their package. */
  boolean canSee(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    Element owner = Members.ownerOf(member);
    if (modifiers.contains(Modifier.PUBLIC)
        || modifiers.contains(Modifier.PROTECTED)
        || isDeclaredHere(owner)) {
      return true;
    }
    FileHeader header = unit.header();
    return modifiers.contains(Modifier.PRIVATE)
        ? (owner + ".").startsWith(header.className() + ".")
        : elements.getPackageOf(member).getQualifiedName().contentEquals(header.packageName());
  }

  /** Returns the type, then the others that its name may mean where no import says which. */
  List<TypeElement> withNamesakes(TypeElement type) {
    return Stream.concat(Stream.of(type), namesakes(type, Distance.NEAR)).toList();
  }

  /** Tells whether another type that the name of its owner may mean has such a member too. */
  boolean isAlsoOfANamesake(Element member) {
    return member.getEnclosingElement() instanceof TypeElement owner
        && Stream.of(Distance.values())
            .flatMap(distance -> namesakes(owner, distance))
            .anyMatch(other -> !members.named(other, member.getSimpleName()).isEmpty());
  }

  private Stream<TypeElement> namesakes(TypeElement type, Distance distance) {
    String name = type.getSimpleName().toString();
    if (type.getNestingKind() != NestingKind.TOP_LEVEL || !unit.leavesOpen(name)) {
      return Stream.empty();
    }
    return index.named(name, distance).stream()
        .map(elements::getTypeElement)
        .filter(other -> other != null && !other.equals(type))
        .filter(other -> other.getModifiers().contains(Modifier.PUBLIC));
  }

  /** Returns the classes around a place, from the inside out. */
  List<TypeElement> classesAround(TreePath place) {
    List<TypeElement> found = new ArrayList<>();
    for (TreePath at = place; at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof ClassTree && trees.getElement(at) instanceof TypeElement type) {
        found.add(type);
      }
    }
    return found;
  }

  /** Returns the classes from which the caller or the document imports this static name. */
  List<TypeElement> statedHomesOf(String name) {
    return homesOf(name, unit.statedImports());
  }

  /** Returns the classes from which the Java file around the document gets this static name. */
  List<TypeElement> fileHomesOf(String name) {
    return homesOf(name, unit.staticImportsOfFile());
  }

  private List<TypeElement> homesOf(String name, List<String> imports) {
    return imports.stream()
        .filter(each -> each.startsWith("static") && List.of(name, "*").contains(simpleName(each)))
        .map(each -> elements.getTypeElement(ImportFinder.homeOf(each)))
        .filter(Objects::nonNull)
        .toList();
  }
}
