package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cookbook4j.debugging.frozen.Literals;
import org.cookbook4j.debugging.frozen.Subject;
import org.cookbook4j.debugging.frozen.Version;
import org.cookbook4j.debugging.junit.ClassRun;
import org.cookbook4j.debugging.junit.SharedRecords;
import org.cookbook4j.debugging.junit.Templates;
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
 * <p>An argument with no stable text, such as a lambda or a mock, is named by the number of its
 * case. Tests that have the same name also get the types of their parameters.
 *
 * <p>Records that no test uses fail the class, but only after a run in which all of its tests and
 * cases passed, since no other run could have used them all. After such a run, {@code
 * -Dcookbook.frozen=prune} removes them. For a class with parameterized or repeated tests, this
 * takes a listener that JUnit's launcher finds only if this library is on the class path.
 *
 * @since 0.2.0
 */
public final class FrozenExtension
    implements ParameterResolver, InvocationInterceptor, AfterEachCallback, AfterAllCallback {
  private static final Namespace NAMESPACE = Namespace.create(FrozenExtension.class);

  private final Path folder;
  private final UnaryOperator<Frozen> options;

  /** The records of one top-level class, and which of its tests have passed. */
  private record Shared(Frozen frozen, ClassRun run, SharedRecords records) {}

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
    freezer(context).rename(subjects(context, TestNames.dataArguments(call, Freezer.class)));
    invocation.proceed();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    shared(context).run.note(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (TestNames.topLevel(context).equals(context) && shared(context).run.isComplete(context)) {
      Frozen frozen = shared(context).frozen;
      if (frozen.prunes()) {
        ClassRun.onceCertain(context, frozen::assertNoneUnused);
      } else {
        frozen.assertNoneUnused();
      }
    }
  }

  private Freezer freezer(ExtensionContext context) {
    return stored(
        context,
        context.getUniqueId(),
        Freezer.class,
        () ->
            new Freezer(
                shared(context).frozen,
                shared(context).records,
                context.getDisplayName(),
                subjects(context, List.of())));
  }

  /** The text is taken before the test runs, since the test may change its arguments. */
  private Function<Version, Subject> subjects(ExtensionContext test, List<?> arguments) {
    Frozen frozen = shared(test).frozen;
    Subject latest = subject(test, arguments, Version.LATEST);
    Subject second = frozen.mayHold(Version.TWO) ? inVersionTwo(test, arguments) : latest;
    Subject third =
        frozen.mayHold(Version.THREE) ? subject(test, arguments, Version.THREE) : latest;
    return version -> version == Version.TWO ? second : version == Version.THREE ? third : latest;
  }

  private Subject subject(ExtensionContext test, List<?> arguments, Version version) {
    String name = TestNames.of(test, each -> nameOfCase(each, version)) + TestNames.overload(test);
    return shared(test).frozen.subject(name, writable(arguments, test, version), version);
  }

  private Subject inVersionTwo(ExtensionContext test, List<?> arguments) {
    Frozen frozen = shared(test).frozen;
    String name = Literals.escape(TestNames.of(test, ExtensionContext::getDisplayName));
    try {
      return frozen.subject(name, arguments, Version.TWO);
    } catch (IllegalArgumentException noStableText) {
      return frozen.subject(name, List.of(test.getDisplayName()), Version.TWO);
    }
  }

  private String nameOfCase(ExtensionContext invocation, Version version) {
    Frozen frozen = shared(invocation).frozen;
    return stored(
        invocation,
        List.of(invocation.getUniqueId(), version),
        String.class,
        () ->
            Templates.argumentsOf(invocation)
                .map(values -> frozen.subject("", writable(values, invocation, version), version))
                .map(subject -> subject.call().text())
                .orElse(TestNames.caseNumber(invocation)));
  }

  /** The number of the case stands for each argument that has no stable text, such as a lambda. */
  private List<?> writable(List<?> arguments, ExtensionContext invocation, Version version) {
    List<@Nullable Object> all = new ArrayList<>(arguments);
    for (int i = 0; i < all.size(); i++) {
      try {
        shared(invocation).frozen.subject("", all.subList(i, i + 1), version);
      } catch (IllegalArgumentException noStableText) {
        all.set(i, new Subject.StandIn(TestNames.caseNumber(invocation)));
      }
    }
    return all;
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
                new ClassRun(type),
                new SharedRecords()));
  }

  @SuppressWarnings("deprecation") // JUnit 5 has only this name for it.
  private static <T> T stored(
      ExtensionContext context, Object key, Class<T> type, Supplier<T> maker) {
    return requireNonNull(
        context.getStore(NAMESPACE).getOrComputeIfAbsent(key, absent -> maker.get(), type));
  }
}
