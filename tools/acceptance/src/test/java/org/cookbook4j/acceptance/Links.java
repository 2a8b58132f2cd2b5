package org.cookbook4j.acceptance;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassReader;

/** Finds the references that would end in a {@link LinkageError}, without running any code. */
final class Links {
  /** The constant pool's tags for a field, a method and an interface's method (JVMS 4.4). */
  private static final Set<Integer> REFERENCE_TAGS = Set.of(9, 10, 11);

  private record Reference(String owner, String member) {}

  private Links() {}

  /** Returns the members that the chapters refer to, and that this class path lacks. */
  static Set<String> missingFrom(List<String> classPath) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (String jar : classPath) {
      jars.add(Path.of(jar).toUri().toURL());
    }
    Set<String> missing = new TreeSet<>();
    try (var loader =
        new URLClassLoader(
            jars.toArray(URL[]::new), ClassLoader.getSystemClassLoader().getParent())) {
      for (String chapter : Project.chapters()) {
        referencesOf(Project.jar(chapter)).stream()
            .filter(reference -> !reference.owner.matches("(\\[|javax?/|com/sun/|jdk/|sun/).*"))
            .distinct()
            .filter(reference -> !resolves(reference, loader))
            .forEach(reference -> missing.add(reference.owner + "." + reference.member));
      }
    }
    return missing;
  }

  private static List<Reference> referencesOf(Path chapter) throws IOException {
    List<Reference> references = new ArrayList<>();
    try (JarFile jar = new JarFile(chapter.toFile())) {
      for (JarEntry entry :
          jar.stream().filter(each -> each.getName().endsWith(".class")).toList()) {
        ClassReader pool = new ClassReader(jar.getInputStream(entry));
        char[] buffer = new char[pool.getMaxStringLength()];
        for (int item = 1; item < pool.getItemCount(); item++) {
          int offset = pool.getItem(item);
          if (offset > 0 && REFERENCE_TAGS.contains(pool.readByte(offset - 1))) {
            int nameAndType = pool.getItem(pool.readUnsignedShort(offset + 2));
            String member =
                pool.readUTF8(nameAndType, buffer) + pool.readUTF8(nameAndType + 2, buffer);
            references.add(new Reference(pool.readClass(offset, buffer), member));
          }
        }
      }
    }
    return references;
  }

  private static boolean resolves(Reference reference, ClassLoader loader) {
    try {
      Class<?> owner = Class.forName(reference.owner.replace('/', '.'), false, loader);
      return has(owner, reference.member) || has(Object.class, reference.member);
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  private static boolean has(Class<?> type, String member) {
    return Stream.of(
                Stream.of(type.getDeclaredFields())
                    .map(field -> field.getName() + field.getType().descriptorString()),
                Stream.of(type.getDeclaredMethods())
                    .map(
                        method ->
                            method.getName()
                                + descriptor(method.getReturnType(), method.getParameterTypes())),
                Stream.of(type.getDeclaredConstructors())
                    .map(
                        constructor ->
                            "<init>" + descriptor(void.class, constructor.getParameterTypes())))
            .flatMap(members -> members)
            .anyMatch(member::equals)
        || Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
            .anyMatch(parent -> !member.startsWith("<init>") && has(parent, member));
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }
}
