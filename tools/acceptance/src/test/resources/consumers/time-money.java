package app;

import java.util.*;
import org.cookbook4j.timemoney.*;

// Prints: 2021-03-04 [EUR 5.00, EUR 5.00]
public class Main {
  public static void main(String[] arguments) throws Exception {
    System.out.print(DateParser.standard().parse("4 March 2021").toLocalDate() + " ");
    System.out.print(Allocation.split(org.joda.money.Money.parse("EUR 10"), 2));
  }
}
