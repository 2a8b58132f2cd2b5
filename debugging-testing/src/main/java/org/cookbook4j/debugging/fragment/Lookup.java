package org.cookbook4j.debugging.fragment;

import static java.util.stream.Collectors.joining;
import static org.cookbook4j.debugging.fragment.Members.elementOf;

import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.cookbook4j.common.Spelling;
import org.cookbook4j.debugging.fragment.Overloads.Argument;
import org.cookbook4j.debugging.fragment.Overloads.Overload;
import org.cookbook4j.debugging.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Finds the member that a document uses, or says why there is none. In doubt it says nothing. */
final class Lookup {
  private static final Set<String> NO_MEMBERS = Set.of("class", "this", "super", "*", Token.GAP);
  private static final int MOST_OVERLOADS_LISTED = 8;

  /** What is wrong with a call, and the type of its result if that is known. */
  record Answer(Optional<String> problem, @Nullable TypeMirror result) {
    static final Answer UNKNOWN = new Answer(Optional.empty(), null);
  }

  private final Types types;
  private final Members members;
  private final Scope scope;
  private final Overloads overloads;

  Lookup(Types types, Members members, Scope scope) {
    this.types = types;
    this.members = members;
    this.scope = scope;
    overloads = new Overloads(types, members);
  }

  /** Any member of the name will do, since docs also name a method without its parentheses. */
  Optional<String> member(TypeMirror owner, String name, String kind) {
    TypeElement type = elementOf(owner);
    boolean exists =
        NO_MEMBERS.contains(name)
            || scope.withNamesakes(type).stream()
                .anyMatch(each -> members.named(each, name).stream().anyMatch(scope::canSee));
    return exists ? Optional.empty() : lacks(type, kind, name);
  }

  Answer method(TypeMirror receiver, String name, List<Argument> arguments) {
    TypeElement type = elementOf(receiver);
    List<Overload> own = methodsOf(receiver, name);
    List<Overload> fitting = fitting(own, arguments);
    if (!fitting.isEmpty() || NO_MEMBERS.contains(name)) {
      return new Answer(Optional.empty(), commonResult(fitting));
    } else if (scope.withNamesakes(type).stream()
        .skip(1)
        .anyMatch(other -> !fitting(methodsOf(other.asType(), name), arguments).isEmpty())) {
      return Answer.UNKNOWN;
    }
    return new Answer(
        own.isEmpty() ? lacks(type, "method", name) : misfit(type, name, own, arguments), null);
  }

  Answer methodOfArray(ArrayType array, String name) {
    return NO_MEMBERS.contains(name) || members.isOfObject(name)
        ? Answer.UNKNOWN
        : new Answer(Optional.of(array + " has no method " + name), null);
  }

  Optional<String> fieldOfArray(ArrayType array, String name) {
    return NO_MEMBERS.contains(name) || name.equals("length")
        ? Optional.empty()
        : Optional.of(array + " has no field " + name);
  }

  /** A call with no receiver may be of a method that is not shown, unless an import names it. */
  Answer unqualified(TreePath call, String name, List<Argument> arguments) {
    List<TypeElement> around = scope.classesAround(call);
    List<Overload> stated = staticMethodsOf(scope.statedHomesOf(name), name);
    List<Overload> all = new ArrayList<>(stated);
    around.stream()
        .filter(type -> type.asType().getKind() == TypeKind.DECLARED)
        .forEach(type -> all.addAll(methodsOf(type.asType(), name)));
    all.addAll(staticMethodsOf(scope.fileHomesOf(name), name));
    List<Overload> fitting = fitting(all, arguments);
    boolean mayInherit = around.stream().anyMatch(type -> !members.hasWholeAncestry(type));
    if (!fitting.isEmpty() || stated.isEmpty() || mayInherit) {
      return new Answer(Optional.empty(), commonResult(fitting));
    }
    TypeElement home = Members.ownerOf(stated.get(0).method());
    return new Answer(misfit(home, name, stated, arguments), null);
  }

  /** A class that a document declares often leaves its constructors out, but a record cannot. */
  Optional<String> constructor(TypeMirror created, List<Argument> arguments) {
    TypeElement type = elementOf(created);
    if (scope.isDeclaredHere(type)
        && type.getKind() != ElementKind.RECORD
        && !scope.showsConstructor(type)) {
      return Optional.empty();
    }
    boolean fits =
        scope.withNamesakes(type).stream()
            .anyMatch(each -> !fitting(constructorsOf(each), arguments).isEmpty());
    return fits ? Optional.empty() : misfit(type, "", constructorsOf(type), arguments);
  }

  /** A constructor that is shown without its class has no known superclass. */
  Optional<String> superConstructor(TreePath call, List<Argument> arguments) {
    TypeMirror parent = scope.classesAround(call).get(0).getSuperclass();
    return parent.getKind() == TypeKind.DECLARED && !Members.isObject(elementOf(parent))
        ? constructor(parent, arguments)
        : Optional.empty();
  }

  /** Checks that a supertype has the method that a class says it overrides. */
  Optional<String> overridden(TypeElement owner, String name) {
    List<TypeElement> parents = members.ancestry(owner).stream().skip(1).toList();
    boolean mayExist =
        parents.size() < 2
            || owner.getKind() == ElementKind.RECORD
            || !members.hasWholeAncestry(owner)
            || parents.stream()
                .anyMatch(
                    parent ->
                        !scope.knowsMembers(parent) || member(parent.asType(), name, "").isEmpty());
    return mayExist ? Optional.empty() : lacks(parents.get(0), "method", name);
  }

  private List<Overload> methodsOf(TypeMirror receiver, String name) {
    List<Overload> found = new ArrayList<>();
    for (ExecutableElement method :
        ElementFilter.methodsIn(members.named(elementOf(receiver), name))) {
      Overload overload = overloads.asMemberOf(receiver, method);
      if (scope.canSee(method)
          && found.stream().noneMatch(nearer -> overloads.overrides(nearer, overload))) {
        found.add(overload);
      }
    }
    return found;
  }

  private List<Overload> staticMethodsOf(List<TypeElement> homes, String name) {
    return homes.stream()
        .flatMap(home -> methodsOf(home.asType(), name).stream())
        .filter(each -> each.method().getModifiers().contains(Modifier.STATIC))
        .toList();
  }

  private List<Overload> constructorsOf(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(scope::canSee)
        .map(each -> overloads.asMemberOf(type.asType(), each))
        .toList();
  }

  private List<Overload> fitting(List<Overload> all, List<Argument> arguments) {
    return all.stream().filter(each -> overloads.accepts(each, arguments)).toList();
  }

  /** The result is known if all the overloads that may be meant give the same class. */
  private @Nullable TypeMirror commonResult(List<Overload> fitting) {
    List<TypeMirror> results = fitting.stream().map(each -> each.type().getReturnType()).toList();
    if (results.isEmpty()
        || results.stream()
                .map(each -> each.getKind() + " " + types.erasure(each))
                .distinct()
                .count()
            > 1) {
      return null;
    }
    boolean areAlike = results.stream().map(TypeMirror::toString).distinct().count() == 1;
    return areAlike || results.get(0).getKind() != TypeKind.DECLARED
        ? results.get(0)
        : elementOf(results.get(0)).asType();
  }

  private Optional<String> lacks(TypeElement type, String kind, String name) {
    if (kind.equals("method") && scope.showsOnlyFields(type)) {
      return Optional.empty();
    }
    List<String> choices =
        members.of(type).stream()
            .filter(each -> each.getKind() != ElementKind.CONSTRUCTOR && scope.canSee(each))
            .filter(each -> (each.getKind() == ElementKind.METHOD) != kind.equals("field"))
            .map(each -> each.getSimpleName().toString())
            .toList();
    String hint = Spelling.hint(name, choices);
    return ifKnown(type, " has no " + kind + " " + name + (hint.endsWith("?)") ? hint : ""));
  }

  private Optional<String> misfit(
      TypeElement type, String name, List<Overload> all, List<Argument> arguments) {
    String shown = name.isEmpty() ? type.getSimpleName().toString() : name;
    String given = listed(shown, arguments.stream().map(Argument::shown).collect(joining(", ")));
    String offered =
        all.stream()
            .limit(MOST_OVERLOADS_LISTED)
            .map(each -> "\n  " + listed(shown, each.shownParameters()))
            .collect(
                joining(
                    "",
                    all.isEmpty() ? "" : ", only",
                    all.size() > MOST_OVERLOADS_LISTED ? "\n  and others" : ""));
    return ifKnown(
        type, " has no " + (name.isEmpty() ? "constructor " : "method ") + given + offered);
  }

  private static String listed(String name, String types) {
    return name + "(" + types.replaceAll("\\b(?:\\p{Ll}\\w*\\.)+(?=\\w)", "") + ")";
  }

  private Optional<String> ifKnown(TypeElement type, String complaint) {
    Object name = scope.isDeclaredHere(type) ? type.getSimpleName() : type.getQualifiedName();
    return scope.knowsMembers(type) ? Optional.of(name + complaint) : Optional.empty();
  }
}
