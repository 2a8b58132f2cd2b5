package app;

import java.util.*;
import org.cookbook4j.decorators.*;

// Prints: 2880067194370816120
public class Main {
  static class Fibonacci {
    @Memoize
    long of(int n) {
      return n < 2 ? n : of(n - 1) + of(n - 2);
    }
  }

  public static void main(String[] arguments) throws Exception {
    System.out.print(Decorators.create(Fibonacci.class).of(90));
  }
}
