package org.cookbook4j.decorators.weave;

import static net.bytebuddy.jar.asm.Opcodes.AALOAD;
import static net.bytebuddy.jar.asm.Opcodes.AASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_ABSTRACT;
import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_INTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PROTECTED;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.ASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.F_SAME1;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IFNONNULL;
import static net.bytebuddy.jar.asm.Opcodes.IFNULL;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.INSTANCEOF;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Consumer;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Frame;
import org.cookbook4j.decorators.run.Link;
import org.cookbook4j.decorators.run.Shortcut;
import org.cookbook4j.decorators.run.Woven;

/**
 * Writes the {@link Call} class of one method.
 *
 * <p>Each method has its own, so that every call site on the path has its own type profile. The JIT
 * can then inline from the override through the interceptor to the body, and allocate nothing.
 */
final class CallWriter {
  static final MethodType INTERCEPT = MethodType.methodType(Object.class, Call.class);

  private final String name;
  private final Class<?> exits;
  private final int index;
  private final Member member;
  private final Class<?>[] parameters;
  private final MethodType constructor;

  /** {@code exits} is the interface through which a call reaches the method's body. */
  CallWriter(Class<?> exits, int index, Member member) {
    this.name = Type.getInternalName(exits) + "$Call" + index;
    this.exits = exits;
    this.index = index;
    this.member = member;
    this.parameters = member.method().getParameterTypes();
    this.constructor =
        MethodType.methodType(void.class, parameters)
            .insertParameterTypes(0, Link.class, Woven.class);
  }

  static String exitName(int index) {
    return "cookbook$exit" + index;
  }

  /** Writes the interface with one exit for each of {@code members}. */
  static byte[] exitsOf(String name, List<Member> members) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_INTERFACE | ACC_ABSTRACT | ACC_SYNTHETIC,
        name.replace('.', '/'),
        null,
        Type.getInternalName(Object.class),
        new String[] {Type.getInternalName(Woven.class)});
    for (int i = 0; i < members.size(); i++) {
      writer.visitMethod(
          ACC_PUBLIC | ACC_ABSTRACT,
          exitName(i),
          Type.getMethodDescriptor(members.get(i).method()),
          null,
          null);
    }
    return writer.toByteArray();
  }

  /** Writes the body of the override, up to its return. {@code link} pushes the outermost link. */
  void writeEntry(Code code, Runnable link) {
    Label answered = new Label();
    if (mayTakeShortcut()) {
      link.run();
      code.load(1, parameters).call(INVOKESTATIC, name, "known", knownType()).op(DUP);
      code.out().visitJumpInsn(IFNONNULL, answered);
      code.op(POP);
    }
    link.run();
    pushInterceptor(code);
    code.allocate(name);
    link.run();
    code.self().load(1, parameters).call(INVOKESPECIAL, name, "<init>", constructor);
    code.call(INVOKEINTERFACE, Interceptor.class, "intercept", INTERCEPT);
    if (mayTakeShortcut()) {
      code.out().visitLabel(answered);
      code.out().visitFrame(F_SAME1, 0, null, 1, new Object[] {Type.getInternalName(Object.class)});
    }
    if (member.returnType() == void.class) {
      code.op(POP);
    } else {
      link.run();
      code.call(INVOKESTATIC, name, "result", resultType());
    }
  }

  private boolean mayTakeShortcut() {
    return parameters.length == 1 && member.returnType() != void.class;
  }

  private MethodType knownType() {
    return MethodType.methodType(Object.class, Link.class, parameters);
  }

  /** {@code link.shortcut == null ? null : link.shortcut.answerTo(argument)} */
  private void writeKnown(Code code) {
    Label present = new Label();
    code.load(0, Link.class)
        .call(INVOKEVIRTUAL, Link.class, "shortcut", MethodType.methodType(Shortcut.class))
        .op(DUP);
    code.out().visitJumpInsn(IFNONNULL, present);
    code.finish(Object.class);
    code.out().visitLabel(present);
    code.load(1, parameters).box(parameters[0]);
    code.call(INVOKEINTERFACE, Shortcut.class, "answerTo", MethodType.genericMethodType(1))
        .finish(Object.class);
  }

  private MethodType resultType() {
    return MethodType.methodType(member.returnType(), Object.class, Link.class);
  }

  private static void pushInterceptor(Code code) {
    code.call(INVOKEVIRTUAL, Link.class, "interceptor", MethodType.methodType(Interceptor.class));
  }

  byte[] write() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        V17, ACC_FINAL | ACC_SYNTHETIC, name, null, Type.getInternalName(Frame.class), null);
    for (int i = 0; i < parameters.length; i++) {
      writer.visitField(ACC_PRIVATE, field(i), Type.getDescriptor(parameters[i]), null, null);
    }
    method(writer, 0, "<init>", constructor, this::writeConstructor);
    method(writer, ACC_PUBLIC, "proceed", MethodType.methodType(Object.class), this::writeProceed);
    method(
        writer,
        ACC_PUBLIC,
        "argument",
        MethodType.methodType(Object.class, int.class),
        this::writeArgument);
    method(writer, ACC_PROTECTED, "boxed", MethodType.methodType(Object[].class), this::writeBoxed);
    method(
        writer,
        ACC_PROTECTED,
        "with",
        MethodType.methodType(Frame.class, Object[].class),
        this::writeWith);
    if (member.returnType() != void.class) {
      method(writer, ACC_STATIC, "result", resultType(), this::writeResult);
    }
    if (mayTakeShortcut()) {
      method(writer, ACC_STATIC, "known", knownType(), this::writeKnown);
    }
    return writer.toByteArray();
  }

  private static void method(
      ClassWriter writer, int access, String name, MethodType type, Consumer<Code> body) {
    MethodVisitor out =
        writer.visitMethod(access, name, type.toMethodDescriptorString(), null, null);
    out.visitCode();
    body.accept(new Code(out));
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  private static String field(int position) {
    return "argument" + position;
  }

  private void writeConstructor(Code code) {
    code.self()
        .load(1, Link.class, Woven.class)
        .call(
            INVOKESPECIAL,
            Frame.class,
            "<init>",
            MethodType.methodType(void.class, Link.class, Woven.class));
    int slot = 3;
    for (int i = 0; i < parameters.length; i++) {
      code.self().load(slot, parameters[i]).put(name, field(i), parameters[i]);
      slot += Type.getType(parameters[i]).getSize();
    }
    code.finish(void.class);
  }

  /**
   * {@code next == null ? self.exit(arguments) : next.interceptor.intercept(new Call(next, ...))}
   */
  private void writeProceed(Code code) {
    Label more = new Label();
    code.get(name, "link", Link.class)
        .call(INVOKEVIRTUAL, Link.class, "next", MethodType.methodType(Link.class));
    code.out().visitVarInsn(ASTORE, 1);
    code.load(1, Link.class).out().visitJumpInsn(IFNONNULL, more);
    pushArguments(code.get(name, "self", Woven.class).cast(exits));
    code.call(INVOKEINTERFACE, exits, exitName(index), Code.typeOf(member.method()));
    code.box(member.method().getReturnType()).finish(Object.class);

    code.out().visitLabel(more);
    pushInterceptor(code.load(1, Link.class));
    pushArguments(code.allocate(name).load(1, Link.class).get(name, "self", Woven.class));
    code.call(INVOKESPECIAL, name, "<init>", constructor);
    code.call(INVOKEINTERFACE, Interceptor.class, "intercept", INTERCEPT).finish(Object.class);
  }

  private void pushArguments(Code code) {
    for (int i = 0; i < parameters.length; i++) {
      code.get(name, field(i), parameters[i]);
    }
  }

  private void writeBoxed(Code code) {
    code.push(parameters.length).out().visitTypeInsn(ANEWARRAY, Type.getInternalName(Object.class));
    for (int i = 0; i < parameters.length; i++) {
      code.op(DUP).push(i).get(name, field(i), parameters[i]).box(parameters[i]).op(AASTORE);
    }
    code.finish(Object[].class);
  }

  /** Boxes only the argument that is asked for. The array reports an index that is out of range. */
  private void writeArgument(Code code) {
    for (int i = 0; i < parameters.length; i++) {
      Label another = new Label();
      code.load(1, int.class).push(i).out().visitJumpInsn(IF_ICMPNE, another);
      code.get(name, field(i), parameters[i]).box(parameters[i]).finish(Object.class);
      code.out().visitLabel(another);
    }
    code.self().call(INVOKEVIRTUAL, name, "boxed", MethodType.methodType(Object[].class));
    code.load(1, int.class).op(AALOAD).finish(Object.class);
  }

  private void writeWith(Code code) {
    code.allocate(name).get(name, "link", Link.class).get(name, "self", Woven.class);
    for (int i = 0; i < parameters.length; i++) {
      code.load(1, Object[].class).push(i).op(AALOAD).cast(parameters[i]);
    }
    code.call(INVOKESPECIAL, name, "<init>", constructor).finish(Frame.class);
  }

  /** Casts what the chain returned, with an error that names the method. */
  private void writeResult(Code code) {
    Class<?> type = member.returnType();
    Label fits = new Label();
    code.load(0, Object.class)
        .out()
        .visitTypeInsn(INSTANCEOF, Type.getInternalName(Types.box(type)));
    code.out().visitJumpInsn(IFNE, fits);
    if (!type.isPrimitive()) {
      code.load(0, Object.class).out().visitJumpInsn(IFNULL, fits);
    }
    code.load(1, Link.class)
        .load(0, Object.class)
        .call(
            INVOKEVIRTUAL,
            Link.class,
            "wrongResult",
            MethodType.methodType(RuntimeException.class, Object.class))
        .op(ATHROW);
    code.out().visitLabel(fits);
    code.load(0, Object.class).cast(type).finish(type);
  }
}
