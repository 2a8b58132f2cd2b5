package org.cookbook4j.testing;

import java.util.Collections;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** Runs guava-testlib's JUnit 3 suites from a {@code @TestFactory}. */
public final class ContractSuites {
  private ContractSuites() {}

  public static Stream<DynamicNode> of(TestSuite suite) {
    return Collections.list(suite.tests()).stream().map(ContractSuites::node);
  }

  private static DynamicNode node(Test test) {
    if (test instanceof TestSuite suite) {
      return DynamicContainer.dynamicContainer(suite.getName(), of(suite));
    }
    TestCase single = (TestCase) test;
    return DynamicTest.dynamicTest(single.getName(), single::runBare);
  }
}
