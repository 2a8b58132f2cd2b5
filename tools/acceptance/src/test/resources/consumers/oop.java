package app;

import java.util.*;
import org.cookbook4j.oop.*;

// Prints: []!
public class Main {
  interface Source {
    List<String> lines();

    default String shout() {
      return lines() + "!";
    }
  }

  public static void main(String[] arguments) throws Exception {
    System.out.print(NullObject.of(Source.class).shout());
  }
}
