package org.cookbook4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Gives a parameter all the remaining words, so that another program's options stay its own. */
final class RestOfLine implements IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete") // The interface fixes the type.
  public void consumeParameters(Stack<String> words, ArgSpec parameter, CommandSpec command) {
    List<String> rest = new ArrayList<>();
    while (!words.isEmpty()) {
      rest.add(words.pop());
    }
    parameter.setValue(rest);
  }
}
