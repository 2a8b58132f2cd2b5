package org.cookbook4j.decorators.reflect;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.VisibilityBridgeStrategy;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.matcher.ElementMatchers;
import org.cookbook4j.common.objects.ClassCache;
import org.jspecify.annotations.Nullable;

/** The methods of a type, with generics and bridges resolved. It is read once for each type. */
public final class Catalog {
  private static final ClassCache<Catalog> CACHE = new ClassCache<>(Catalog::new);

  /** What makes one method override another, once erased. */
  public record Signature(String name, List<String> parameters) {
    /** Returns the signature of a loaded method. */
    public static Signature of(Method method) {
      return of(new MethodDescription.ForLoadedMethod(method));
    }

    /** Returns the signature of a method as it was declared. */
    public static Signature of(MethodDescription method) {
      return of(method.getName(), method.asDefined().asTypeToken());
    }

    private static Signature of(String name, MethodDescription.TypeToken token) {
      return new Signature(
          name, token.getParameterTypes().stream().map(TypeDescription::getName).toList());
    }
  }

  /**
   * A method or constructor that no subclass can override.
   *
   * @param reason why not, as a clause about "it"
   * @param annotations its own and its parameters'
   */
  public record Unreachable(Executable executable, String reason, List<Annotation> annotations) {}

  private final Class<?> type;
  private final List<Member> members = new ArrayList<>();
  private final Map<Method, Member> byDeclaration = new HashMap<>();
  private final List<Unreachable> unreachable = new ArrayList<>();
  private final boolean isAnnotated;

  /** Returns the catalog of a class, or of a class that would implement an interface. */
  public static Catalog of(Class<?> type) {
    return CACHE.get(type);
  }

  private Catalog(Class<?> type) {
    this.type = type;
    List<Class<?>> hierarchy = new ArrayList<>(Types.hierarchy(type));
    if (type.isInterface()) {
      hierarchy.add(Object.class);
    }
    Map<Signature, List<Method>> virtual = new HashMap<>();
    hierarchy.forEach(owner -> sortDeclarations(owner, virtual));
    TypeDefinition viewed =
        type.isInterface()
            ? subclassOf(type).name(type.getName() + "$View").toTypeDescription()
            : TypeDescription.ForLoadedType.of(type);
    for (MethodGraph.Node node : MethodGraph.Compiler.DEFAULT.compile(viewed).listNodes()) {
      addMember(node, virtual, hierarchy);
    }
    members.sort(Comparator.comparing(member -> member.method().toString()));
    Stream<Annotation> ofMembers =
        members.stream()
            .flatMap(
                member ->
                    Stream.concat(
                        Stream.of(member.annotations()), member.parameterAnnotations().stream()))
            .flatMap(List::stream);
    Stream<Annotation> ofOthers =
        Stream.concat(
            Stream.of(type.getDeclaredAnnotations()),
            unreachable.stream().flatMap(each -> each.annotations().stream()));
    isAnnotated = Stream.concat(ofMembers, ofOthers).anyMatch(each -> !isOfTheJdk(each));
  }

  /** Starts a subclass or implementation that has no constructors yet. */
  public static DynamicType.Builder<?> subclassOf(Class<?> type) {
    return new ByteBuddy(ClassFileVersion.JAVA_V17)
        .with(TypeValidation.DISABLED)
        .with(VisibilityBridgeStrategy.Default.NEVER)
        .ignore(ElementMatchers.none())
        .subclass(type, ConstructorStrategy.Default.NO_CONSTRUCTORS);
  }

  private void sortDeclarations(Class<?> owner, Map<Signature, List<Method>> virtual) {
    for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
      addUnreachable(constructor, "it is a constructor");
    }
    for (Method method : owner.getDeclaredMethods()) {
      int modifiers = method.getModifiers();
      if (method.isSynthetic()) {
        continue;
      }
      if (Modifier.isStatic(modifiers)) {
        addUnreachable(method, "it is static");
      } else if (Modifier.isPrivate(modifiers)) {
        addUnreachable(method, "it is private");
      } else if (Types.isPackagePrivate(modifiers) && !Types.samePackage(owner, type)) {
        addUnreachable(method, "it is package-private in another package or class loader");
      } else {
        virtual.computeIfAbsent(Signature.of(method), key -> new ArrayList<>()).add(method);
      }
    }
  }

  private void addUnreachable(Executable executable, String reason) {
    List<Annotation> annotations = Member.annotationsOn(executable);
    Arrays.stream(executable.getParameterAnnotations()).map(List::of).forEach(annotations::addAll);
    unreachable.add(new Unreachable(executable, reason, annotations));
  }

  private void addMember(
      MethodGraph.Node node, Map<Signature, List<Method>> virtual, List<Class<?>> hierarchy) {
    MethodDescription resolved = node.getRepresentative();
    Method method = ((MethodDescription.ForLoadedMethod) resolved.asDefined()).getLoadedMethod();
    List<Method> declarations =
        Stream.concat(
                Stream.of(Signature.of(method)),
                node.getMethodTypes().stream().map(token -> Signature.of(method.getName(), token)))
            .distinct()
            .flatMap(signature -> virtual.getOrDefault(signature, List.of()).stream())
            .sorted(Comparator.comparingInt(each -> hierarchy.indexOf(each.getDeclaringClass())))
            .toList();
    if (!declarations.isEmpty()) {
      MethodType types =
          MethodType.fromMethodDescriptorString(resolved.getDescriptor(), type.getClassLoader());
      Member member = new Member(method, types, declarations, hierarchy);
      members.add(member);
      declarations.forEach(declaration -> byDeclaration.put(declaration, member));
    }
  }

  /** Returns the virtual methods in a fixed order. */
  public List<Member> members() {
    return members;
  }

  /** Tells whether the type or anything in it has an annotation that is not the JDK's. */
  public boolean isAnnotated() {
    return isAnnotated;
  }

  private static boolean isOfTheJdk(Annotation annotation) {
    return annotation.annotationType().getClassLoader() == null;
  }

  /** Returns what is declared in the hierarchy but cannot be overridden from the type's package. */
  public List<Unreachable> unreachable() {
    return unreachable;
  }

  /** Returns this type's version of a member of another type, if they share a declaration. */
  public @Nullable Member counterpartOf(Member other) {
    for (Method declaration : other.declarations()) {
      Member member = byDeclaration.get(declaration);
      if (member != null) {
        return member;
      }
    }
    return null;
  }
}
