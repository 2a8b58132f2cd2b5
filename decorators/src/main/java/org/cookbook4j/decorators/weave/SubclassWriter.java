package org.cookbook4j.decorators.weave;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import org.cookbook4j.decorators.reflect.Catalog;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.run.Chains;
import org.cookbook4j.decorators.run.Link;
import org.cookbook4j.decorators.run.Woven;

/** Generates the class of a {@link Layout}. Byte Buddy adds the bridges and generic signatures. */
final class SubclassWriter {
  private static final String CHAINS = "cookbook$chains";
  private static final String LINK = "cookbook$link";
  private static final String TARGET = "cookbook$target";
  private static final int FIELD = ACC_PRIVATE | ACC_FINAL | ACC_SYNTHETIC;
  private static final int HELPER = ACC_PUBLIC | ACC_SYNTHETIC;

  /** The most that any body here pushes on top of its own arguments. */
  private static final int SPARE_STACK = 6;

  private final Class<?> type;
  private final ClassSite site;
  private final Layout layout;
  private final ClassSite.Definition definition;
  private final String name;
  private final Set<Member> unwritten = new HashSet<>();
  private DynamicType.Builder<?> builder;

  SubclassWriter(Class<?> type, ClassSite site, Layout layout) {
    this.type = type;
    this.site = site;
    this.layout = layout;
    this.definition = site.newDefinition();
    this.name = definition.name().replace('.', '/');
    this.builder =
        Catalog.subclassOf(type)
            .name(definition.name())
            .modifiers(ACC_PUBLIC) // Not final, so that a container such as Spring can extend it.
            .annotateType(CopyableAnnotations.among(type.getDeclaredAnnotations()));
  }

  /** Returns handles that take the links, the target and a constructor's arguments in one array. */
  Map<Constructor<?>, MethodHandle> define() {
    try {
      Class<?> exits =
          definition.define(CallWriter.exitsOf(definition.name() + "$Exits", layout.intercepted()));
      addState(exits);
      site.constructors().forEach(this::addConstructor);
      for (int i = 0; i < layout.intercepted().size(); i++) {
        addIntercepted(exits, i);
      }
      for (Member member : layout.forwarded()) {
        if (!layout.intercepted().contains(member)) {
          override(member, member.method().getReturnType(), code -> writeBody(code, member));
        }
      }
      byte[] bytes = builder.make().getBytes();
      if (!unwritten.isEmpty()) {
        throw new IllegalArgumentException(
            "cannot override " + unwritten + " in " + type.getName());
      }
      return constructorsOf(definition.defineSubclass(bytes));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot define a subclass of " + type.getName(), e);
    }
  }

  private Map<Constructor<?>, MethodHandle> constructorsOf(Lookup subclass)
      throws ReflectiveOperationException {
    Map<Constructor<?>, MethodHandle> handles = new HashMap<>();
    for (Constructor<?> inherited : site.constructors()) {
      MethodType signature = constructorType(inherited);
      handles.put(
          inherited,
          Handles.spreading(
              subclass.findConstructor(subclass.lookupClass(), signature),
              signature.parameterCount()));
    }
    return handles;
  }

  private static MethodType constructorType(Constructor<?> inherited) {
    return MethodType.methodType(void.class, inherited.getParameterTypes())
        .insertParameterTypes(0, Chains.class, Object.class);
  }

  private boolean wraps() {
    return !layout.forwarded().isEmpty();
  }

  private void addState(Class<?> exits) {
    builder =
        builder
            .implement(exits)
            .defineField(CHAINS, Chains.class, ACC_PRIVATE | ACC_SYNTHETIC)
            .defineField(TARGET, Object.class, FIELD);
    addHelper(
        CHAINS, MethodType.methodType(Chains.class), code -> code.get(name, CHAINS, Chains.class));
    addHelper(
        "cookbook$adopt",
        MethodType.methodType(void.class, Chains.class),
        code -> code.self().load(1, Chains.class).put(name, CHAINS, Chains.class));
    addHelper(
        TARGET,
        MethodType.methodType(Object.class),
        wraps() ? code -> code.get(name, TARGET, Object.class) : Code::self);
  }

  private void addConstructor(Constructor<?> inherited) {
    Class<?>[] parameters = inherited.getParameterTypes();
    builder =
        builder
            .defineConstructor(ACC_PUBLIC)
            .withParameters(constructorType(inherited).parameterList())
            .intercept(
                body(
                    (code, method) -> {
                      // The JVM lets a class set its own fields before super(...), which Java does
                      // not. That is why calls from the user's constructor are decorated too.
                      code.self().load(1, Chains.class).put(name, CHAINS, Chains.class);
                      code.self().load(2, Object.class).put(name, TARGET, Object.class);
                      for (int i = 0;
                          keepsLinksInFields() && i < layout.intercepted().size();
                          i++) {
                        pickLink(code.self().load(1, Chains.class), i)
                            .put(name, LINK + i, Link.class);
                      }
                      code.self()
                          .load(3, parameters)
                          .call(
                              INVOKESPECIAL,
                              inherited.getDeclaringClass(),
                              "<init>",
                              MethodType.methodType(void.class, parameters))
                          .finish(void.class);
                    }));
  }

  private void addIntercepted(Class<?> exits, int index) throws IllegalAccessException {
    Member member = layout.intercepted().get(index);
    CallWriter call = new CallWriter(exits, index, member);
    definition.define(call.write());
    if (keepsLinksInFields()) {
      builder = builder.defineField(LINK + index, Link.class, FIELD);
    }
    addHelper(
        CallWriter.exitName(index), Code.typeOf(member.method()), code -> writeBody(code, member));
    override(
        member, member.returnType(), code -> call.writeEntry(code, () -> pushLink(code, index)));
  }

  /** A field is the quickest way to a link, but a clone would share it. */
  private boolean keepsLinksInFields() {
    return !Layout.canBeCloned(type);
  }

  private void pushLink(Code code, int index) {
    if (keepsLinksInFields()) {
      code.get(name, LINK + index, Link.class);
    } else {
      pickLink(
          code.self()
              .call(
                  INVOKESTATIC,
                  Chains.class,
                  "of",
                  MethodType.methodType(Chains.class, Woven.class)),
          index);
    }
  }

  /** Replaces the chains on the stack by one of their links. */
  private static Code pickLink(Code code, int index) {
    return code.push(index)
        .call(INVOKEVIRTUAL, Chains.class, "link", MethodType.methodType(Link.class, int.class));
  }

  /** Calls what the method would run if it had no interceptors. */
  private void writeBody(Code code, Member member) {
    Method method = member.method();
    boolean ofObject =
        method.getDeclaringClass() == Object.class && Modifier.isPublic(method.getModifiers());
    int opcode = INVOKESPECIAL;
    if (layout.forwarded().contains(member)) {
      code.get(name, TARGET, Object.class);
      opcode = ofObject ? INVOKEVIRTUAL : INVOKEINTERFACE;
    } else {
      code.self();
    }
    code.load(1, method.getParameterTypes())
        .call(opcode, ofObject ? Object.class : type, method.getName(), Code.typeOf(method));
  }

  private void addHelper(String helper, MethodType signature, Consumer<Code> result) {
    builder =
        builder
            .defineMethod(helper, signature.returnType(), HELPER)
            .withParameters(signature.parameterList())
            .intercept(
                body(
                    (code, method) -> {
                      result.accept(code);
                      code.finish(signature.returnType());
                    }));
  }

  /**
   * Overrides {@code member} with code that pushes a {@code pushed}, and copies its annotations.
   */
  private void override(Member member, Class<?> pushed, Consumer<Code> result) {
    Method original = member.method();
    Catalog.Signature signature = Catalog.Signature.of(original);
    unwritten.add(member);
    DynamicType.Builder.MethodDefinition<?> override =
        builder
            .method(
                method ->
                    method.getName().equals(signature.name())
                        && Catalog.Signature.of(method).equals(signature))
            .intercept(
                body(
                    (code, method) -> {
                      unwritten.remove(member);
                      result.accept(code);
                      TypeDescription returned = method.getReturnType().asErasure();
                      if (!returned.isAssignableFrom(pushed)) {
                        code.out().visitTypeInsn(CHECKCAST, returned.getInternalName());
                      }
                      code.finish(pushed);
                    }))
            .annotateMethod(CopyableAnnotations.among(original.getDeclaredAnnotations()));
    Annotation[][] ofParameters = original.getParameterAnnotations();
    for (int i = 0; i < ofParameters.length; i++) {
      override = override.annotateParameter(i, CopyableAnnotations.among(ofParameters[i]));
    }
    builder = override;
  }

  private static Implementation body(BiConsumer<Code, MethodDescription> writer) {
    ByteCodeAppender appender =
        (out, context, method) -> {
          writer.accept(new Code(out), method);
          return new ByteCodeAppender.Size(
              method.getStackSize() + SPARE_STACK, method.getStackSize());
        };
    return new Implementation.Simple(appender);
  }
}
