package app;

import java.util.*;
import org.cookbook4j.debugging.*;

// Prints: 1 passed, 0 failed
public class Main {
  public static void main(String[] arguments) throws Exception {
    var page = java.nio.file.Files.createTempFile("page", ".md");
    java.nio.file.Files.writeString(page, "```jshell\njshell> app.Main.class\nclass app.Main\n```");
    System.out.print(Doctest.standard().run(page));
    java.nio.file.Files.delete(page);
  }
}
