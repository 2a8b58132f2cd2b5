package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cookbook4j.debugging.FrozenExtensionTest.failuresOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectIteration;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherFactory;

/** The cases of parameterized tests and classes, in runs that prune unused records. */
class FrozenCasesTest {
  @TempDir static Path folder;
  private static volatile List<Object> numbers;
  private static volatile String disabled;

  abstract static class Pruning {
    @RegisterExtension
    static FrozenExtension frozen = FrozenExtension.in(folder).withOptions(Frozen::updating);

    @RegisterExtension
    static ExecutionCondition condition =
        test ->
            test.getUniqueId().endsWith(disabled)
                ? ConditionEvaluationResult.disabled("off")
                : ConditionEvaluationResult.enabled("on");

    static List<Object> numbers() {
      return numbers;
    }
  }

  static class OfMethod extends Pruning {
    @ParameterizedTest
    @MethodSource("numbers")
    void doubles(int number, Freezer freezer) {
      freezer.check(2 * number);
    }
  }

  @ParameterizedClass
  @MethodSource("numbers")
  static class OfClass extends Pruning {
    @Parameter int number;

    @Test
    void doubles(Freezer freezer) {
      freezer.check(2 * number);
    }
  }

  /** Its source of arguments fails after two cases. */
  static class BrokenSource extends Pruning {
    static Stream<Object> lazily() {
      return numbers.stream().map(Integer.class::cast).map(Object.class::cast);
    }

    @ParameterizedTest
    @MethodSource("lazily")
    void doubles(int number, Freezer freezer) {
      freezer.check(2 * number);
    }
  }

  @ParameterizedClass
  @MethodSource("org.cookbook4j.debugging.FrozenCasesTest$BrokenSource#lazily")
  static class BrokenSourceOfClass extends Pruning {
    @Parameter int number;

    @Test
    void doubles(Freezer freezer) {
      freezer.check(2 * number);
    }
  }

  @ParameterizedClass
  @MethodSource("numbers")
  static class GivenUp extends Pruning {
    @Parameter Object value;

    @BeforeParameterizedClassInvocation
    static void needsANumber(Object value) {
      assumeTrue(value instanceof Integer);
    }

    @Test
    void shows(Freezer freezer) {
      freezer.check(value);
    }
  }

  /** It has no {@code toString}, so its display name holds an address. */
  static class Size {
    final int value;

    Size(int value) {
      this.value = value;
    }
  }

  @ParameterizedClass
  @MethodSource("cases")
  static class Unnamed extends Pruning {
    @Parameter(0)
    Size size;

    @Parameter(1)
    IntSupplier source;

    static Stream<Arguments> cases() {
      return Stream.of(
          arguments(new Size(1), (IntSupplier) () -> 5),
          arguments(new Size(1), mock(IntSupplier.class)));
    }

    @Test
    void adds(Freezer freezer) {
      freezer.check(size.value + source.getAsInt());
    }
  }

  static class Namesakes extends Pruning {
    @Test
    void greets(Freezer freezer) {
      freezer.check("hello");
    }

    @Test
    void greets(Freezer freezer, TestInfo info) {
      freezer.check("hi");
    }

    @RepeatedTest(3)
    void repeats(Freezer freezer) {
      freezer.check("the same");
    }
  }

  static class Clashing extends Pruning {
    @ParameterizedTest
    @ValueSource(ints = {1, 1})
    void varies(int same, Freezer freezer, TestInfo info) {
      freezer.check(info.getDisplayName());
    }
  }

  @BeforeEach
  void reset() throws IOException {
    numbers = List.of(1, 2, 3);
    disabled = "nothing";
    Files.deleteIfExists(fileOf(OfMethod.class));
    Files.deleteIfExists(fileOf(OfClass.class));
  }

  static Stream<Arguments> someCases() {
    DiscoverySelector method = selectMethod(OfMethod.class, "doubles", int.class, Freezer.class);
    return Stream.of(
        arguments(OfMethod.class, selectIteration(method, 0)),
        arguments(OfMethod.class, selectIteration(method, 0, 1)),
        arguments(OfMethod.class, selectIteration(method, 2)),
        arguments(OfClass.class, selectIteration(selectClass(OfClass.class), 0)),
        arguments(OfClass.class, selectIteration(selectClass(OfClass.class), 1)),
        arguments(
            OfClass.class,
            selectUniqueId(
                "[engine:junit-jupiter]/[class-template:"
                    + OfClass.class.getName()
                    + "]/[class-template-invocation:#1]")));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("someCases")
  void aRunOfSomeCasesKeepsTheRecordsOfTheOthers(Class<?> tests, DiscoverySelector some) {
    assertThat(recordsAfter(tests, selectClass(tests))).hasSize(3);
    assertThat(recordsAfter(tests, some)).hasSize(3);
  }

  @Test
  void aWholeRunRemovesTheRecordOfACaseThatIsGone() {
    recordsAfter(OfMethod.class, selectClass(OfMethod.class));
    recordsAfter(OfClass.class, selectClass(OfClass.class));
    numbers = List.of(3, 1);
    assertThat(recordsAfter(OfMethod.class, selectClass(OfMethod.class)))
        .containsExactly("doubles(1)", "doubles(3)");
    assertThat(recordsAfter(OfClass.class, selectClass(OfClass.class)))
        .containsExactly("(1) doubles()", "(3) doubles()");
  }

  @Test
  void aCaseThatIsDisabledOrCannotStartKeepsItsRecord() {
    recordsAfter(OfMethod.class, selectClass(OfMethod.class));
    recordsAfter(OfClass.class, selectClass(OfClass.class));
    disabled = "#3]";
    assertThat(recordsAfter(OfMethod.class, selectClass(OfMethod.class))).hasSize(3);
    assertThat(recordsAfter(OfClass.class, selectClass(OfClass.class))).hasSize(3);
    disabled = "nothing";
    numbers = List.of(1, 2, "three");
    for (Class<?> tests : List.of(OfMethod.class, OfClass.class)) {
      assertThat(failuresOf(selectClass(tests))).isNotEmpty();
      assertThat(Frozen.in(fileOf(tests)).unused()).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {BrokenSource.class, BrokenSourceOfClass.class, GivenUp.class})
  void aCaseOfWhichNoExtensionHearsKeepsItsRecord(Class<?> tests) {
    recordsAfter(tests, selectClass(tests));
    numbers = List.of(1, 2, "three");
    // Not in parallel, where JUnit does not wait for the cases of a source that has failed.
    LauncherFactory.create().execute(request().selectors(selectClass(tests)).build());
    assertThat(Frozen.in(fileOf(tests)).unused()).hasSize(3);
    numbers = List.of(1, 2);
    assertThat(recordsAfter(tests, selectClass(tests))).hasSize(2);
  }

  @Test
  void withoutTheListenerNoCaseLosesItsRecord() {
    recordsAfter(OfMethod.class, selectClass(OfMethod.class));
    numbers = List.of(1, 2);
    LauncherFactory.create(
            LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build())
        .execute(request().selectors(selectClass(OfMethod.class)).build());
    assertThat(Frozen.in(fileOf(OfMethod.class)).unused()).hasSize(3);
  }

  @Test
  void noNameHoldsAnAddress() {
    assertThat(recordsAfter(Unnamed.class, selectClass(Unnamed.class)))
        .containsExactly("(Size[value=1], #1) adds()", "(Size[value=1], #2) adds()");
  }

  @Test
  void overloadedTestsHaveARecordEachAndRepetitionsShareOne() {
    assertThat(recordsAfter(Namesakes.class, selectClass(Namesakes.class)))
        .containsExactly("greets[Freezer, TestInfo]()", "greets[Freezer]()", "repeats()");
  }

  @Test
  void casesThatShareARecordAndDifferAreAClashAndNoChange() {
    assertThat(failuresOf(selectClass(Clashing.class)))
        .singleElement()
        .satisfies(error -> assertThat(error).hasMessageContaining("share the record varies(1)"));
  }

  private static List<String> recordsAfter(Class<?> tests, DiscoverySelector run) {
    assertThat(failuresOf(run)).isEmpty();
    return Frozen.in(fileOf(tests)).unused();
  }

  private static Path fileOf(Class<?> tests) {
    return folder.resolve(tests.getName() + ".txt");
  }
}
