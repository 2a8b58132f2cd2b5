package org.cookbook4j.decorators.weave;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Type;
import org.cookbook4j.decorators.reflect.Handles;

/** Lets a subclass call the constructors of a private class, which are private by default. */
final class Nestmates {
  private static final MethodType LOOKUP = MethodType.methodType(Lookup.class);

  private Nestmates() {}

  /**
   * Returns a lookup that can add a class to the nest of {@code inside}'s class. That takes a
   * lookup made in the same module, so a helper in the package that was opened to us makes one.
   */
  static Lookup join(Lookup inside, String helperName) throws IllegalAccessException {
    if (inside.hasFullPrivilegeAccess()) {
      return inside;
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        V17,
        ACC_FINAL | ACC_SYNTHETIC,
        helperName.replace('.', '/'),
        null,
        Type.getInternalName(Object.class),
        null);
    Code code =
        new Code(
            writer.visitMethod(
                ACC_STATIC, "lookup", LOOKUP.toMethodDescriptorString(), null, null));
    code.call(INVOKESTATIC, MethodHandles.class, "lookup", LOOKUP).finish(Lookup.class);
    code.out().visitMaxs(0, 0);
    try {
      MethodHandle helper =
          inside.findStatic(inside.defineClass(writer.toByteArray()), "lookup", LOOKUP);
      Lookup local = (Lookup) Handles.construct(Handles.spreading(helper, 0));
      return MethodHandles.privateLookupIn(inside.lookupClass(), local);
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }
}
