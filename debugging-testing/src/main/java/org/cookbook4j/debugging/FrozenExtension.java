package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cookbook4j.debugging.junit.ClassRun;
import org.cookbook4j.debugging.junit.TestNames;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Gives JUnit Jupiter tests a {@link Freezer}, whose {@link Frozen} records are named after the
 * test and its parameters.
 *
 * <p>Put {@code @ExtendWith(FrozenExtension.class)} on the class, or register an instance with
 * options in a static {@code @RegisterExtension} field. Each top-level test class has one file,
 * {@code src/test/frozen/<class name>.txt}. Tests may run in parallel.
 *
 * <p>Records that no test uses fail the class, but only after a run in which all of its tests
 * passed, since no other run could have used them all. After such a run, {@code
 * -Dcookbook.frozen=prune} removes them.
 */
public final class FrozenExtension
    implements ParameterResolver, InvocationInterceptor, AfterEachCallback, AfterAllCallback {
  private static final Namespace NAMESPACE = Namespace.create(FrozenExtension.class);

  private final Path folder;
  private final UnaryOperator<Frozen> options;

  /** The records of one top-level class, and which of its tests have passed. */
  private record Shared(Frozen frozen, ClassRun run) {}

  /** Keeps the records in {@code src/test/frozen}. JUnit calls this for {@code @ExtendWith}. */
  public FrozenExtension() {
    this(Path.of("src", "test", "frozen"), UnaryOperator.identity());
  }

  private FrozenExtension(Path folder, UnaryOperator<Frozen> options) {
    this.folder = folder;
    this.options = options;
  }

  /** Returns an extension that keeps the records in {@code folder}. */
  public static FrozenExtension in(Path folder) {
    return new FrozenExtension(requireNonNull(folder, "folder"), UnaryOperator.identity());
  }

  /** Returns a copy that also sets these options, such as {@code Frozen::scrubbingTimes}. */
  public FrozenExtension withOptions(UnaryOperator<Frozen> more) {
    requireNonNull(more, "more");
    return new FrozenExtension(folder, frozen -> more.apply(options.apply(frozen)));
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Freezer.class
        && context.getTestMethod().isPresent();
  }

  @Override
  public Freezer resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return freezer(context);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    freezer(context)
        .noteArguments(TestNames.dataArguments(call, Freezer.class), context.getDisplayName());
    invocation.proceed();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    shared(context).run.note(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (TestNames.topLevel(context).equals(context) && shared(context).run.isComplete()) {
      shared(context).frozen.assertNoneUnused();
    }
  }

  private Freezer freezer(ExtensionContext context) {
    return stored(
        context,
        context.getUniqueId(),
        Freezer.class,
        () -> new Freezer(shared(context).frozen, TestNames.of(context)));
  }

  private Shared shared(ExtensionContext context) {
    ExtensionContext top = TestNames.topLevel(context);
    Class<?> type = top.getRequiredTestClass();
    return stored(
        top,
        type,
        Shared.class,
        () ->
            new Shared(
                options.apply(Frozen.in(folder.resolve(type.getName() + ".txt"))),
                new ClassRun(type)));
  }

  @SuppressWarnings("deprecation") // JUnit 5 has only this name for it.
  private static <T> T stored(
      ExtensionContext context, Object key, Class<T> type, Supplier<T> maker) {
    return requireNonNull(
        context.getStore(NAMESPACE).getOrComputeIfAbsent(key, absent -> maker.get(), type));
  }
}
