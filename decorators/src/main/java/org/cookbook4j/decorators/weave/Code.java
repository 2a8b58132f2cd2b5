package org.cookbook4j.decorators.weave;

import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.SIPUSH;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.cookbook4j.decorators.reflect.Types;

/** The body of one generated method, written in terms of classes and not of opcodes. */
record Code(MethodVisitor out) {
  /** Pushes {@code this}. */
  Code self() {
    out.visitVarInsn(ALOAD, 0);
    return this;
  }

  /** Pushes the local variables of the given types that start at {@code firstSlot}. */
  Code load(int firstSlot, Class<?>... types) {
    int slot = firstSlot;
    for (Class<?> type : types) {
      out.visitVarInsn(Type.getType(type).getOpcode(ILOAD), slot);
      slot += Type.getType(type).getSize();
    }
    return this;
  }

  /** Writes an instruction that has no operand. */
  Code op(int opcode) {
    out.visitInsn(opcode);
    return this;
  }

  /** Pushes a small number. */
  Code push(int value) {
    out.visitIntInsn(SIPUSH, value);
    return this;
  }

  /** Pushes an unconstructed object twice: for its constructor, and to keep. */
  Code allocate(String owner) {
    out.visitTypeInsn(NEW, owner);
    return op(DUP);
  }

  /** Pushes a field of {@code this}. */
  Code get(String owner, String field, Class<?> type) {
    self().out.visitFieldInsn(GETFIELD, owner, field, Type.getDescriptor(type));
    return this;
  }

  /** Pops an object and a value, and stores the value in a field. */
  Code put(String owner, String field, Class<?> type) {
    out.visitFieldInsn(PUTFIELD, owner, field, Type.getDescriptor(type));
    return this;
  }

  /** Calls a method of a class that may not be loaded yet. */
  Code call(int opcode, String owner, String name, MethodType type) {
    out.visitMethodInsn(opcode, owner, name, type.toMethodDescriptorString(), false);
    return this;
  }

  /** Calls a method of a loaded class or interface. */
  Code call(int opcode, Class<?> owner, String name, MethodType type) {
    out.visitMethodInsn(
        opcode,
        Type.getInternalName(owner),
        name,
        type.toMethodDescriptorString(),
        owner.isInterface());
    return this;
  }

  /** Turns the value on the stack into an object, or pushes null for {@code void}. */
  Code box(Class<?> type) {
    if (type == void.class) {
      return op(ACONST_NULL);
    }
    Class<?> box = Types.box(type);
    return type.isPrimitive()
        ? call(INVOKESTATIC, box, "valueOf", MethodType.methodType(box, type))
        : this;
  }

  /** Casts the object on the stack to {@code type}, and unboxes it if that is primitive. */
  Code cast(Class<?> type) {
    Class<?> box = Types.box(type);
    out.visitTypeInsn(CHECKCAST, Type.getInternalName(box));
    return type.isPrimitive()
        ? call(INVOKEVIRTUAL, box, type.getName() + "Value", MethodType.methodType(type))
        : this;
  }

  /** Returns the value on the stack. */
  void finish(Class<?> type) {
    op(Type.getType(type).getOpcode(IRETURN));
  }

  /** Returns the erased type of a method. */
  static MethodType typeOf(Method method) {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
  }
}
