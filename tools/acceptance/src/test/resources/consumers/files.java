package app;

import java.util.*;
import org.cookbook4j.files.*;

// Prints: true true
public class Main {
  public static void main(String[] arguments) throws Exception {
    String russian = "Съешь ещё этих мягких французских булок, да выпей же чаю";
    var saved = new java.io.ByteArrayInputStream(russian.getBytes("KOI8-R"));
    System.out.print(TextFiles.read(saved).equals(russian) + " ");
    try {
      PlainData.toBytes(1);
    } catch (IllegalStateException absent) {
      System.out.print(absent.getMessage().contains("jackson-dataformat-cbor"));
    }
  }
}
