package app;

import java.util.*;
import org.cookbook4j.sorting.*;

// Prints: [a2, a10]
public class Main {
  public static void main(String[] arguments) throws Exception {
    System.out.print(NaturalOrder.standard().sorted(List.of("a10", "a2")));
  }
}
