package org.cookbook4j.decorators.weave;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;

/** Byte Buddy copies an annotation by reflection, and fails on one that it may not read. */
final class CopyableAnnotations {
  private CopyableAnnotations() {}

  /** Returns the annotations that Byte Buddy can put on a generated class. */
  static List<Annotation> among(Annotation[] annotations) {
    return Arrays.stream(annotations).filter(each -> isReadable(each.annotationType())).toList();
  }

  private static boolean isReadable(Class<?> kind) {
    boolean open = kind.getModule().isOpen(kind.getPackageName(), ByteBuddy.class.getModule());
    return (open || isPublicApi(kind)) && nestedIn(kind).allMatch(CopyableAnnotations::isPublicApi);
  }

  private static boolean isPublicApi(Class<?> kind) {
    return Modifier.isPublic(kind.getModifiers())
        && kind.getModule().isExported(kind.getPackageName(), ByteBuddy.class.getModule());
  }

  /** Returns the annotation types within an annotation type, which Java keeps free of cycles. */
  private static Stream<Class<?>> nestedIn(Class<?> kind) {
    return Arrays.stream(kind.getDeclaredMethods())
        .map(Method::getReturnType)
        .<Class<?>>map(element -> element.isArray() ? element.getComponentType() : element)
        .filter(Class::isAnnotation)
        .flatMap(nested -> Stream.concat(Stream.of(nested), nestedIn(nested)));
  }
}
