package app;

import java.util.*;
import org.cookbook4j.shortcuts.*;

// Prints: [1] 2.67
public class Main {
  static class Box {
    private final List<Integer> items = new ArrayList<>(List.of(1));
  }

  public static void main(String[] arguments) throws Exception {
    Box box = new Box();
    Box copy = Copies.deep(box);
    box.items.clear();
    System.out.print(copy.items + Printf.format(" %.2f", 2.675));
  }
}
