package app;

import java.util.*;
import org.cookbook4j.algorithms.*;

// Prints: 1.0 25
public class Main {
  public static void main(String[] arguments) throws Exception {
    System.out.print(ExactSum.of(1e100, 1, -1e100) + " " + Primes.countBelow(100));
  }
}
