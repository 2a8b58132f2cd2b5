package org.cookbook4j.decorators.reflect;

import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A virtual method of a type, with all the declarations that it overrides. */
public final class Member {
  private final Class<?> owner;
  private final Method method;
  private final Class<?> returnType;
  private final List<Class<?>> parameterTypes;
  private final List<Method> declarations;
  private final boolean fromObject;
  private final List<Annotation> annotations;
  private final List<List<Annotation>> parameterAnnotations;

  Member(Method method, MethodType resolved, List<Method> declarations, List<Class<?>> hierarchy) {
    this.owner = hierarchy.get(0);
    this.method = method;
    this.returnType = resolved.returnType();
    this.parameterTypes = resolved.parameterList();
    this.declarations = List.copyOf(declarations);
    this.fromObject =
        declarations.stream().anyMatch(each -> each.getDeclaringClass() == Object.class);
    this.annotations = withThoseOfTypes(nearest(declarations), hierarchy);
    this.parameterAnnotations =
        IntStream.range(0, method.getParameterCount())
            .mapToObj(
                i -> nearest(declarations.stream().map(each -> each.getParameters()[i]).toList()))
            .toList();
  }

  private List<Annotation> withThoseOfTypes(List<Annotation> own, List<Class<?>> hierarchy) {
    List<Class<?>> owners =
        hierarchy.stream().filter(type -> !fromObject && isMemberOf(type)).toList();
    List<Annotation> all = new ArrayList<>(nearest(owners));
    all.removeIf(annotation -> hasTypeOf(annotation, own));
    all.addAll(own);
    return List.copyOf(all);
  }

  private boolean isMemberOf(Class<?> type) {
    return declarations.stream().anyMatch(each -> each.getDeclaringClass().isAssignableFrom(type));
  }

  /** Takes each type of annotation from the first element that has it. */
  private static List<Annotation> nearest(List<? extends AnnotatedElement> elements) {
    List<Annotation> all = new ArrayList<>();
    for (AnnotatedElement element : elements) {
      all.addAll(annotationsOn(element).stream().filter(each -> !hasTypeOf(each, all)).toList());
    }
    return List.copyOf(all);
  }

  private static boolean hasTypeOf(Annotation annotation, List<Annotation> others) {
    return others.stream().anyMatch(other -> other.annotationType() == annotation.annotationType());
  }

  /** Returns the annotations as written, with repeated ones taken out of their container. */
  static List<Annotation> annotationsOn(AnnotatedElement element) {
    List<Annotation> all = new ArrayList<>();
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      Class<? extends Annotation> repeated = repeatedIn(annotation.annotationType());
      all.addAll(
          repeated == null
              ? List.of(annotation)
              : List.of(element.getDeclaredAnnotationsByType(repeated)));
    }
    return all;
  }

  private static @Nullable Class<? extends Annotation> repeatedIn(Class<?> container) {
    for (Method element : container.getDeclaredMethods()) {
      Class<?> item = element.getReturnType().getComponentType();
      Repeatable repeatable = item == null ? null : item.getAnnotation(Repeatable.class);
      if (item != null && repeatable != null && repeatable.value() == container) {
        return item.asSubclass(Annotation.class);
      }
    }
    return null;
  }

  /** Returns the type that has this member, perhaps by inheritance. */
  Class<?> owner() {
    return owner;
  }

  /** Returns the declaration that runs. */
  public Method method() {
    return method;
  }

  /** Returns the result's type, with the type arguments of supertypes filled in. */
  public Class<?> returnType() {
    return returnType;
  }

  /** Returns the parameters' types, with the type arguments of supertypes filled in. */
  public List<Class<?>> parameterTypes() {
    return parameterTypes;
  }

  /** Returns the method and those it overrides, nearest first. */
  public List<Method> declarations() {
    return declarations;
  }

  /** Whether this is, or overrides, a method of {@code Object}. */
  public boolean isFromObject() {
    return fromObject;
  }

  /** Whether the method has no body. */
  public boolean isAbstract() {
    return Modifier.isAbstract(method.getModifiers());
  }

  /**
   * Returns the annotations of the types that have this method, then its own and inherited ones.
   */
  public List<Annotation> annotations() {
    return annotations;
  }

  /** Returns the own and inherited annotations of each parameter. */
  public List<List<Annotation>> parameterAnnotations() {
    return parameterAnnotations;
  }

  @Override
  public String toString() {
    return Types.describe(method);
  }
}
