package org.cookbook4j.decorators.weave;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Link;
import org.jspecify.annotations.Nullable;

/**
 * Where the subclasses of a type are defined: in its own package if that is open to us, and
 * otherwise in a new class loader, from which only what is public or protected can be reached.
 */
final class ClassSite {
  private static final Module LIBRARY = ClassSite.class.getModule();
  private static final AtomicLong SERIAL = new AtomicLong();
  private static final ClassCache<ClassSite> USUAL =
      new ClassCache<>(host -> new ClassSite(host, MethodHandles.lookup()));

  private final Class<?> host;
  private final @Nullable Lookup inside;

  private ClassSite(Class<?> host, Lookup caller) {
    this.host = host;
    this.inside = seesLibrary(host) ? enter(host, caller) : null;
  }

  /** Returns the best site that our own rights, or else the caller's, give. */
  static ClassSite of(Class<?> host, @Nullable Lookup caller) {
    ClassSite usual = USUAL.get(host);
    return caller == null || usual.isInside() ? usual : new ClassSite(host, caller);
  }

  private static @Nullable Lookup enter(Class<?> host, Lookup caller) {
    LIBRARY.addReads(host.getModule());
    try {
      return MethodHandles.privateLookupIn(host, caller);
    } catch (IllegalAccessException closed) {
      return null;
    }
  }

  private static boolean seesLibrary(Class<?> host) {
    try {
      return host.getModule().canRead(LIBRARY)
          && Class.forName(Link.class.getName(), false, host.getClassLoader()) == Link.class;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** Whether classes are defined in the host's own package. */
  boolean isInside() {
    return inside != null;
  }

  /** A private class has private constructors by default, which only a nestmate can call. */
  private boolean isNestmate() {
    return inside != null && Modifier.isPrivate(host.getModifiers());
  }

  /** Returns why the host cannot be extended from here, or null if it can. */
  @Nullable String obstacle() {
    if (Modifier.isFinal(host.getModifiers()) || host.isSealed()) {
      return "the type is " + (host.isSealed() ? "sealed" : "final");
    }
    return canName(host) ? null : "the type is out of reach: " + remedy();
  }

  /** Returns why a method cannot be overridden from here, or null if it can. */
  @Nullable String obstacle(Member member) {
    int modifiers = member.method().getModifiers();
    if (Modifier.isFinal(modifiers)) {
      return "it is final";
    }
    if (Types.isPackagePrivate(modifiers) && !isInside()) {
      return "it is package-private: " + remedy();
    }
    return canName(member.returnType()) ? null : "its result type is not public";
  }

  private String remedy() {
    return seesLibrary(host)
        ? "add \"opens "
            + host.getPackageName()
            + " to org.cookbook4j.decorators;\" to "
            + host.getModule()
            + ", or use DecoratorSet.withLookup"
        : "make it public, or let its class loader and module see org.cookbook4j.decorators";
  }

  private boolean canName(Class<?> type) {
    Class<?> element = type;
    while (element.isArray()) {
      element = element.getComponentType();
    }
    if (isInside() && Types.samePackage(element, host)) {
      return true;
    }
    Module owner = element.getModule();
    String name = element.getPackageName();
    return (element.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && (isInside() ? owner.isExported(name, host.getModule()) : owner.isExported(name));
  }

  /** Returns the constructors that a subclass defined here can call. */
  List<Constructor<?>> constructors() {
    return Arrays.stream((host.isInterface() ? Object.class : host).getDeclaredConstructors())
        .filter(each -> !each.isSynthetic())
        .filter(each -> isNestmate() || !Modifier.isPrivate(each.getModifiers()))
        .filter(each -> isInside() || !Types.isPackagePrivate(each.getModifiers()))
        .toList();
  }

  /** Starts the definition of one subclass and its helpers. */
  Definition newDefinition() {
    return new Definition();
  }

  /** One subclass and its helpers, which share a package. */
  final class Definition {
    private final BridgeLoader outside = new BridgeLoader(host.getClassLoader());
    private final String name =
        (isInside() ? "" : "decorated.") + host.getName() + "$Decorated" + SERIAL.incrementAndGet();

    private Definition() {
      LIBRARY.addExports(
          Link.class.getPackageName(), isInside() ? host.getModule() : outside.getUnnamedModule());
    }

    /** Returns the name of the subclass, with which the names of its helpers start. */
    String name() {
      return name;
    }

    /** Defines a helper. */
    Class<?> define(byte[] bytes) throws IllegalAccessException {
      return inside == null ? outside.define(bytes) : inside.defineClass(bytes);
    }

    /** Defines the subclass, and returns a lookup on it that can call its constructors. */
    Lookup defineSubclass(byte[] bytes) throws IllegalAccessException {
      if (inside != null && isNestmate()) {
        return Nestmates.join(inside, name + "$Lookup")
            .defineHiddenClass(bytes, false, Lookup.ClassOption.NESTMATE);
      }
      Class<?> subclass = define(bytes);
      LIBRARY.addReads(subclass.getModule());
      return inside == null
          ? MethodHandles.privateLookupIn(subclass, MethodHandles.lookup())
          : inside.in(subclass);
    }
  }

  /** Sees both the host's classes and this library's. */
  private static final class BridgeLoader extends ClassLoader {
    BridgeLoader(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return Class.forName(name, false, ClassSite.class.getClassLoader());
    }
  }
}
