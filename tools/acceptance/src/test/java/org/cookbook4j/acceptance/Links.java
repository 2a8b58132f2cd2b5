package org.cookbook4j.acceptance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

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
            .filter(reference -> !resolves(reference.owner, reference.member, loader))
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

  /** Reads class files, since reflection would fail on a library's own optional dependencies. */
  private static boolean resolves(String owner, String member, ClassLoader loader) {
    // The JDK's compiler belongs to the system loader, not to the platform's.
    ClassLoader home = owner.startsWith("com/sun/") ? ClassLoader.getSystemClassLoader() : loader;
    try (InputStream bytes = home.getResourceAsStream(owner + ".class")) {
      if (bytes == null) {
        return false;
      }
      ClassReader type = new ClassReader(bytes);
      return membersOf(type).contains(member)
          || (!member.startsWith("<init>")
              && Stream.concat(
                      Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperName()))
                  .anyMatch(parent -> resolves(parent, member, loader)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Set<String> membersOf(ClassReader type) {
    Set<String> members = new TreeSet<>();
    type.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object value) {
            members.add(name + descriptor);
            return null;
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            members.add(name + descriptor);
            return null;
          }
        },
        ClassReader.SKIP_CODE);
    return members;
  }
}
