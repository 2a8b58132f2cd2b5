package app;

import java.util.*;
import org.cookbook4j.iterators.*;

// Prints: [[1, 2], [2, 3]]
public class Main {
  public static void main(String[] arguments) throws Exception {
    System.out.print(Windows.sliding(List.of(1, 2, 3).stream(), 2).toList());
  }
}
