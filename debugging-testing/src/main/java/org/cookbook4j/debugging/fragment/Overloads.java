package org.cookbook4j.debugging.fragment;

import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.cookbook4j.debugging.syntax.Token;

/** Tells whether arguments can fit a method. What is not known of them fits anything. */
final class Overloads {
  /** What is known of an argument. */
  sealed interface Argument {
    /** Returns its type for a message. */
    default String shown() {
      return "?";
    }
  }

  /** An undeclared variable, a value of an invented type, or what comes of either. */
  record Unknown() implements Argument {}

  /** Any number of arguments that the author left out. */
  record Gap() implements Argument {}

  /** A lambda, or a method reference, whose number of parameters is -1. */
  record Function(int parameters) implements Argument {
    @Override
    public String shown() {
      return parameters < 0 ? "a method reference" : "a lambda of " + parameters;
    }
  }

  /** A value of a known type. Only a variable's type arguments are certain: others are inferred. */
  record Value(TypeMirror type, boolean isVariable) implements Argument {
    @Override
    public String shown() {
      return type.getKind() == TypeKind.NULL ? "null" : type.toString();
    }
  }

  /** A method or constructor, with its types as a member of the receiver. */
  record Overload(ExecutableElement method, ExecutableType type) {
    String shownParameters() {
      String all =
          type.getParameterTypes().stream()
              .map(TypeMirror::toString)
              .collect(Collectors.joining(", "));
      return method.isVarArgs() ? all.replaceFirst("\\[]$", "...") : all;
    }
  }

  private final Types types;
  private final Members members;

  Overloads(Types types, Members members) {
    this.types = types;
    this.members = members;
  }

  Overload asMemberOf(TypeMirror receiver, ExecutableElement method) {
    TypeMirror type;
    try {
      type = types.asMemberOf((DeclaredType) types.capture(receiver), method);
    } catch (IllegalArgumentException ofObjectOnAnInterface) {
      type = method.asType();
    }
    return new Overload(method, (ExecutableType) type);
  }

  /** Tells whether the first, which is of a nearer type, takes the place of the second. */
  boolean overrides(Overload nearer, Overload other) {
    return !Members.ownerOf(nearer.method).equals(Members.ownerOf(other.method))
        && types.isSubsignature(nearer.type, other.type);
  }

  boolean accepts(Overload overload, List<Argument> arguments) {
    List<? extends TypeMirror> parameters = overload.type.getParameterTypes();
    if (arguments.contains(new Gap())
        || overload.method.getParameters().stream()
            .anyMatch(each -> each.getSimpleName().contentEquals(Token.GAP))) {
      return true;
    }
    int last = parameters.size() - 1;
    boolean asDeclared = arguments.size() == parameters.size();
    boolean asVarargs = overload.method.isVarArgs() && arguments.size() >= last;
    for (int i = 0; i < arguments.size(); i++) {
      asDeclared = asDeclared && fits(arguments.get(i), parameters.get(i));
      asVarargs =
          asVarargs
              && fits(
                  arguments.get(i), i < last ? parameters.get(i) : itemOf(parameters.get(last)));
    }
    return asDeclared || asVarargs;
  }

  private static TypeMirror itemOf(TypeMirror array) {
    return array instanceof ArrayType items ? items.getComponentType() : array;
  }

  private boolean fits(Argument argument, TypeMirror parameter) {
    TypeMirror erased = types.erasure(parameter);
    if (erased.getKind() == TypeKind.ERROR) {
      return true;
    } else if (argument instanceof Function function) {
      return parameter.getKind() == TypeKind.TYPEVAR || isFunctional(erased, function.parameters);
    } else if (argument instanceof Value value) {
      return (value.isVariable && isConcrete(parameter) && isConcrete(value.type))
          ? types.isAssignable(value.type, parameter)
          : fitsErased(types.erasure(value.type), erased);
    }
    return true;
  }

  private boolean fitsErased(TypeMirror value, TypeMirror parameter) {
    if (value.getKind() == TypeKind.DECLARED && parameter.getKind() == TypeKind.DECLARED) {
      // An import may have been guessed wrong, between two types of one name.
      Element wanted = Members.elementOf(parameter);
      return members.ancestry(Members.elementOf(value)).stream()
          .anyMatch(type -> type.getSimpleName().equals(wanted.getSimpleName()));
    }
    return types.isAssignable(value, parameter);
  }

  /** Tells whether a type has type arguments, all of which are plain classes. */
  private static boolean isConcrete(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && !((DeclaredType) type).getTypeArguments().isEmpty()
        && ((DeclaredType) type).getTypeArguments().stream().allMatch(Overloads::isPlainClass);
  }

  private static boolean isPlainClass(TypeMirror type) {
    if (type instanceof WildcardType wildcard) {
      TypeMirror bound =
          wildcard.getExtendsBound() == null
              ? wildcard.getSuperBound()
              : wildcard.getExtendsBound();
      return bound != null && isPlainClass(bound);
    }
    return type.getKind() == TypeKind.DECLARED
        && ((DeclaredType) type).getTypeArguments().isEmpty()
        && Members.elementOf(type).getModifiers().contains(Modifier.FINAL);
  }

  private boolean isFunctional(TypeMirror type, int parameters) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = Members.elementOf(type);
    return element.getKind().isInterface()
        && (!members.hasWholeAncestry(element)
            || ElementFilter.methodsIn(members.of(element)).stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .filter(method -> !method.getSimpleName().contentEquals("equals"))
                .anyMatch(method -> parameters < 0 || method.getParameters().size() == parameters));
  }
}
