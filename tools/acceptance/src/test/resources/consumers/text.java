package app;

import java.util.*;
import org.cookbook4j.text.*;

// Prints: 4 dog
public class Main {
  public static void main(String[] arguments) throws Exception {
    System.out.print(DisplayWidth.of("日本") + " ");
    System.out.print(Replacer.of(Map.of("cat", "dog")).apply(HtmlText.standard().render("<p>cat")));
  }
}
