package org.cookbook4j.decorators;

import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.cookbook4j.testing.DatabaseServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a class's tests on H2 and on each server that is wanted, on both kinds of thread. */
@ParameterizedClass
@MethodSource("setups")
abstract class DatabaseTest {
  /** The server is null for H2. */
  record Setup(DatabaseServer server, boolean virtual) {
    @Override
    public String toString() {
      return (server == null ? "H2" : server)
          + (virtual ? " on virtual threads" : " on platform threads");
    }
  }

  final Setup setup;
  final Database database;

  @RegisterExtension
  final InvocationInterceptor threads =
      new InvocationInterceptor() {
        @Override
        public void interceptTestMethod(
            Invocation<Void> test,
            ReflectiveInvocationContext<Method> method,
            ExtensionContext context)
            throws Throwable {
          run(test);
        }

        @Override
        public void interceptTestTemplateMethod(
            Invocation<Void> test,
            ReflectiveInvocationContext<Method> method,
            ExtensionContext context)
            throws Throwable {
          run(test);
        }
      };

  DatabaseTest(Setup setup) {
    this.setup = setup;
    database = new Database(setup.server);
  }

  /** CI reads this line to see that the tests ran. */
  @AfterParameterizedClassInvocation
  static void report(Setup setup, TestInfo test) {
    System.out.println(
        "Ran " + test.getTestClass().orElseThrow().getSimpleName() + " with " + setup);
  }

  static List<Setup> setups() {
    List<Setup> setups = new ArrayList<>(List.of(new Setup(null, false)));
    for (DatabaseServer server : DatabaseServer.wanted()) {
      setups.add(new Setup(server, false));
      if (Fixtures.HAS_VIRTUAL_THREADS) {
        setups.add(new Setup(server, true));
      }
    }
    return setups;
  }

  /** Returns the value for this test's database. */
  <T> T on(T h2, T postgresql, T mariadb) {
    return setup.server == null
        ? h2
        : setup.server == DatabaseServer.POSTGRESQL ? postgresql : mariadb;
  }

  @AfterEach
  void closeDatabase() throws SQLException {
    database.close();
  }

  private void run(InvocationInterceptor.Invocation<Void> test) throws Throwable {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Thread thread =
        Fixtures.newThread(
            setup.virtual,
            () -> {
              try {
                test.proceed();
              } catch (Throwable thrown) {
                failure.set(thrown);
              }
            });
    thread.start();
    thread.join();
    if (failure.get() != null) {
      throw failure.get();
    }
  }
}
