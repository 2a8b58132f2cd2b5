package org.cookbook4j.debugging.junit;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Hears what JUnit tells no extension: that a source of arguments broke off, or that a case was
 * given up before its tests began. The launcher finds it as a service on the class path.
 */
public final class OutcomeListener implements TestExecutionListener {
  /** The launcher calls this. */
  public OutcomeListener() {}

  @Override
  public void executionStarted(TestIdentifier node) {
    if (node.isContainer()) {
      Outcome.noteStart(node.getUniqueId());
    }
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    Outcome.noteMiss(node.getUniqueId());
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
      Outcome.noteMiss(node.getUniqueId());
    }
    Outcome.noteEnd(node.getUniqueId());
  }
}
