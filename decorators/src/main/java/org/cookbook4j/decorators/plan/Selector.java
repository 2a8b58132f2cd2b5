package org.cookbook4j.decorators.plan;

import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Predicate;
import org.cookbook4j.common.Messages;
import org.cookbook4j.decorators.reflect.Catalog;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;

/** Chooses the methods that an interceptor goes around. Choosing none is a problem. */
public interface Selector {
  Selector ALL =
      (catalog, coveredByAll, problems) ->
          orReport(
              catalog.members().stream()
                  .filter(member -> !member.isFromObject() && coveredByAll.test(member))
                  .toList(),
              "it has no method to decorate",
              problems);

  /** A user's matcher, which may answer otherwise for the next object. */
  interface Matching extends Selector {}

  /** Returns the chosen methods. */
  List<Member> select(Catalog catalog, Predicate<Member> coveredByAll, Problems problems);

  /** Chooses every overload of a name. */
  static Selector named(String name) {
    return (catalog, coveredByAll, problems) -> {
      List<Member> chosen =
          catalog.members().stream()
              .filter(member -> member.method().getName().equals(name))
              .toList();
      return chosen.isEmpty()
              && reportUnreachable(catalog, method -> method.getName().equals(name), problems)
          ? chosen
          : orReport(chosen, "it has no method named " + Messages.quote(name), problems);
    };
  }

  /** Chooses what a predicate accepts. */
  static Matching matching(Predicate<? super Method> matcher) {
    return (catalog, coveredByAll, problems) -> {
      List<Member> chosen =
          catalog.members().stream()
              .filter(member -> !member.isFromObject() && matcher.test(member.method()))
              .toList();
      return chosen.isEmpty() && reportUnreachable(catalog, matcher, problems)
          ? chosen
          : orReport(chosen, "a matcher accepts none of its methods", problems);
    };
  }

  private static List<Member> orReport(List<Member> chosen, String problem, Problems problems) {
    if (chosen.isEmpty()) {
      problems.add(problem);
    }
    return chosen;
  }

  /** Reports the private and static methods that the user must have meant, if there are any. */
  private static boolean reportUnreachable(
      Catalog catalog, Predicate<? super Method> matcher, Problems problems) {
    boolean any = false;
    for (Catalog.Unreachable each : catalog.unreachable()) {
      if (each.executable() instanceof Method method && matcher.test(method)) {
        problems.add(Types.describe(method) + " cannot be decorated: " + each.reason());
        any = true;
      }
    }
    return any;
  }
}
