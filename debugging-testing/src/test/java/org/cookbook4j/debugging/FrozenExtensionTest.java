package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectIteration;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;
import org.opentest4j.AssertionFailedError;

/** Runs {@link Shop} under a JUnit launcher of its own, with the tests in parallel. */
class FrozenExtensionTest {
  @TempDir static Path folder;
  private static volatile Object price;
  private static volatile boolean checksTax;
  private static volatile UnaryOperator<Frozen> mode;

  static class Shop {
    @RegisterExtension
    static FrozenExtension frozen =
        FrozenExtension.in(folder)
            .withOptions(records -> mode.apply(records))
            .withOptions(Frozen::scrubbingUuids);

    @Test
    void prices(Freezer freezer) {
      freezer.check(price);
      freezer.checkCall(() -> Integer.parseInt("free"));
      if (checksTax) {
        freezer.check("tax", UUID.randomUUID());
      }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tea", "milk", "rye"})
    void labels(String item, Freezer freezer, TestInfo injected, @TempDir Path scratch) {
      freezer.check(item.length());
    }

    static Stream<Named<Runnable>> actions() {
      return Stream.of(Named.of("wait", () -> {}));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("actions")
    void acts(Runnable action, Freezer freezer) {
      freezer.check("done");
    }

    @Nested
    class WhenClosed {
      @Test
      void prices(Freezer freezer) {
        freezer.check(List.of());
      }
    }
  }

  private final Path file = folder.resolve(Shop.class.getName() + ".txt");

  @BeforeEach
  void record() throws IOException {
    Files.deleteIfExists(file);
    price = 3;
    checksTax = true;
    mode = Frozen::recordingMissing;
    assertThat(failuresOf(selectClass(Shop.class))).isEmpty();
  }

  @Test
  void namesEachRecordAfterItsTestAndParameters() {
    assertThat(Frozen.in(file).unused())
        .containsExactly(
            "WhenClosed.prices()",
            "acts(#1)",
            "labels(\"milk\")",
            "labels(\"rye\")",
            "labels(\"tea\")",
            "prices #2()",
            "prices()",
            "prices: tax()");
    mode = Frozen::verifying;
    assertThat(failuresOf(selectClass(Shop.class))).isEmpty();
  }

  @Test
  void aMismatchCarriesBothTextsAndHidesTheRecordsThatItSkipped() {
    price = 3L;
    assertThat(failuresOf(selectClass(Shop.class)))
        .singleElement()
        .isInstanceOfSatisfying(
            AssertionFailedError.class,
            error -> {
              assertThat(error.getExpected().getValue()).isEqualTo("returns 3");
              assertThat(error.getActual().getValue()).isEqualTo("returns 3L");
            });
  }

  @Test
  void reportsUnusedRecordsOnlyAfterAWholeRun() {
    checksTax = false;
    DiscoverySelector prices = selectMethod(Shop.class, "prices", Freezer.class);
    assertThat(failuresOf(prices)).isEmpty();
    assertThat(
            failuresOf(
                prices,
                selectClass(Shop.WhenClosed.class),
                selectMethod(Shop.class, "acts", Runnable.class, Freezer.class),
                selectIteration(
                    selectMethod(
                        Shop.class,
                        "labels",
                        String.class,
                        Freezer.class,
                        TestInfo.class,
                        Path.class),
                    2)))
        .isEmpty();
    assertThat(failuresOf(selectClass(Shop.class)))
        .singleElement()
        .satisfies(error -> assertThat(error).hasMessageContaining("[prices: tax()]"));
  }

  @Test
  void removesUnusedRecordsOnlyAfterAWholeRun() {
    checksTax = false;
    mode = Frozen::updating;
    assertThat(failuresOf(selectMethod(Shop.class, "prices", Freezer.class))).isEmpty();
    assertThat(Frozen.in(file).unused()).hasSize(8);
    assertThat(failuresOf(selectClass(Shop.class))).isEmpty();
    assertThat(Frozen.in(file).unused()).hasSize(7).doesNotContain("prices: tax()");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void verifiesTheNamesOfAnOldVersionAndRenamesThemInAnUpdate(int version) throws IOException {
    String latest = Files.readString(file);
    String old = latest.replace("version 4", "version " + version);
    old = version == 2 ? old.replace("acts(#1)", "acts(\"wait\")") : old;
    Files.writeString(file, old);
    assertThat(failuresOf(selectClass(Shop.class))).isEmpty();
    assertThat(Files.readString(file)).isEqualTo(old);
    mode = Frozen::updating;
    assertThat(failuresOf(selectClass(Shop.class))).isEmpty();
    assertThat(Files.readString(file)).isEqualTo(latest);
  }

  static List<Throwable> failuresOf(DiscoverySelector... selectors) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectors)
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
                .configurationParameter(
                    "junit.jupiter.execution.parallel.mode.default", "concurrent")
                .configurationParameter(
                    "junit.jupiter.execution.parallel.config.executor-service",
                    "worker_thread_pool")
                .build(),
            listener);
    assertThat(listener.getSummary().getTestsStartedCount()).isPositive();
    return listener.getSummary().getFailures().stream().map(Failure::getException).toList();
  }
}
