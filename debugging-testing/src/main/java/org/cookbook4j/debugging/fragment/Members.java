package org.cookbook4j.debugging.fragment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Lists what a type declares and inherits, and knows when some of that cannot be seen. */
final class Members {
  private final TypeElement object;
  private final Map<TypeElement, Ancestry> known = new HashMap<>();

  /** A type and its supertypes, nearest first. It is not whole if one is missing or invented. */
  private record Ancestry(List<TypeElement> types, boolean isWhole) {}

  Members(Elements elements) {
    object = elements.getTypeElement(Object.class.getName());
    if (object == null) {
      // Javac gives up on all supertypes of a class that inherits from itself.
      throw new IllegalStateException("the compiler has lost java.lang.Object");
    }
  }

  /** Returns the type and its supertypes, nearest first. */
  List<TypeElement> ancestry(TypeElement type) {
    return known.computeIfAbsent(type, this::climb).types;
  }

  boolean hasWholeAncestry(TypeElement type) {
    return known.computeIfAbsent(type, this::climb).isWhole;
  }

  /**
   * Returns the fields, methods and types, with an override before the method that it overrides.
   */
  List<Element> of(TypeElement type) {
    return ancestry(type).stream()
        .<Element>flatMap(each -> each.getEnclosedElements().stream())
        .filter(member -> ownerOf(member).equals(type) || isInherited(member))
        .toList();
  }

  private static boolean isInherited(Element member) {
    return member.getKind() != ElementKind.METHOD
        || !member.getModifiers().contains(Modifier.STATIC)
        || !ownerOf(member).getKind().isInterface();
  }

  List<Element> named(TypeElement type, CharSequence name) {
    return of(type).stream().filter(member -> member.getSimpleName().contentEquals(name)).toList();
  }

  boolean isOfObject(String name) {
    return !named(object, name).isEmpty();
  }

  private Ancestry climb(TypeElement type) {
    List<TypeElement> types = new ArrayList<>(List.of(type));
    boolean isWhole = true;
    for (int at = 0; at < types.size(); at++) {
      TypeElement each = types.get(at);
      List<TypeMirror> parents = new ArrayList<>(List.of(each.getSuperclass()));
      parents.addAll(each.getInterfaces());
      isWhole &= each.asType().getKind() == TypeKind.DECLARED;
      for (TypeMirror parent : parents) {
        if (parent.getKind() != TypeKind.DECLARED) {
          isWhole &= parent.getKind() == TypeKind.NONE;
        } else if (!types.contains(elementOf(parent))) {
          types.add(elementOf(parent));
        }
      }
    }
    types.remove(object);
    types.add(object);
    return new Ancestry(types, isWhole);
  }

  static TypeElement ownerOf(Element member) {
    return (TypeElement) requireNonNull(member.getEnclosingElement());
  }

  static TypeElement elementOf(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  static boolean isObject(Element type) {
    return type instanceof TypeElement named
        && named.getQualifiedName().contentEquals(Object.class.getName());
  }
}
