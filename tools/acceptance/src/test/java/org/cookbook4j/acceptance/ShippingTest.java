package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.acceptance.shipping.Sample;
import org.cookbook4j.acceptance.shipping.Shipper;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every exported class can be sent to another JVM, unless a reason is given here. */
class ShippingTest {
  private static final String HOLDS_A_RESOURCE =
      "ChainedWriter KeyReader LockFile Lookahead QueueReader RecordFile RewindableInputStream Scheduler Table TableCursor TempFile TextReader Transactions Unpack Zip ZipArchive";
  private static final String WORKS_ON_THIS_JVM =
      "Constants DebugFlags DecoratorSet Delegate Doctest DoctestReport ExtensionSwap Freezer Frozen FrozenExtension LeakWatcher LineIndex Memory PostMortem Reloader SharedState Snapshot StackTraces TestFolder TestReport Timeit Timing Trace Trap WeakCallback WeakListeners";
  private static final String HOLDS_THE_CALLERS_FUNCTIONS =
      "KeyDispatcher Lazy Memo Property StateChart StateMachine TypeDispatcher";
  private static final String DEPENDS_ON_ITS_HISTORY = "Ledger";

  @Test
  void everyClassHasASampleOrAReasonToStay() throws Exception {
    Set<Class<?>> sampled = new HashSet<>();
    for (Sample<?> sample : Sample.all()) {
      sampled.add(sample.make().getClass());
    }
    List<Class<?>> tools = Project.exported().stream().filter(ShippingTest::hasInstances).toList();
    assertThat(tools).hasSizeGreaterThan(100);
    assertThat(tools)
        .filteredOn(tool -> !sampled.contains(tool) && !mayStay(tool))
        .as("classes that need a sample, or a reason to stay")
        .isEmpty();
  }

  private static boolean hasInstances(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && !type.isEnum()
        && !Throwable.class.isAssignableFrom(type)
        && Stream.of(type.getMethods())
            .anyMatch(
                method ->
                    !Modifier.isStatic(method.getModifiers())
                        && method.getDeclaringClass() != Object.class);
  }

  /** A nested class shares the reason of its outer class. */
  private static boolean mayStay(Class<?> type) {
    String name = type.getName().substring(type.getPackageName().length() + 1);
    return !Serializable.class.isAssignableFrom(type)
        && Stream.of(
                HOLDS_A_RESOURCE,
                WORKS_ON_THIS_JVM,
                HOLDS_THE_CALLERS_FUNCTIONS,
                DEPENDS_ON_ITS_HISTORY)
            .flatMap(names -> Stream.of(names.split(" ")))
            .anyMatch(listed -> name.equals(listed) || name.startsWith(listed + "$"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"Java, java, kryo-5", "Kryo 4, kryo, kryo-5", "Kryo 5, kryo, kryo-shaded"})
  void aCopyInAnotherJvmAnswersAsTheOriginal(
      String title, String form, String leftOut, @TempDir Path folder) throws Exception {
    List<String> flags = new ArrayList<>(Shipper.sparkOpens());
    flags.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + folder));
    ChildJvm jvm =
        ChildJvm.of(Shipper.class)
            .withFlags(flags.toArray(String[]::new))
            .keepingOnClassPath(
                entry -> !Path.of(entry).getFileName().toString().startsWith(leftOut));
    for (String step : List.of("write", "read")) {
      ChildJvm.Result result = jvm.run(step, form, folder.toString());
      assertThat(result.out()).as(step).isEmpty();
      assertThat(result.status()).as(result.err()).isZero();
    }
  }
}
