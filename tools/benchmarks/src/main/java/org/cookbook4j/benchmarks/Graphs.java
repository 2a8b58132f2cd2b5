package org.cookbook4j.benchmarks;

import com.esotericsoftware.kryo.Kryo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Graphs of plain objects, as applications copy and compare them. */
final class Graphs {
  private Graphs() {}

  /** The parent link puts the whole tree in one cycle. */
  public static final class Branch {
    int weight;
    String name = "";
    @Nullable Branch parent;
    List<Branch> children = new ArrayList<>();

    @Override
    public String toString() {
      return name + weight + (parent != null && parent.children.contains(this)) + children;
    }
  }

  public static final class Order {
    long id;
    Line favourite = new Line();
    List<Line> lines = new ArrayList<>();
    Map<String, String> tags = new HashMap<>();

    @Override
    public String toString() {
      return id + " " + lines.indexOf(favourite) + lines + new TreeMap<>(tags);
    }
  }

  public static final class Line {
    String item = "";
    int count;
    double price;

    @Override
    public String toString() {
      return item + count + price;
    }
  }

  static Branch tree(int size, SplittableRandom random) {
    List<Branch> all = new ArrayList<>(List.of(new Branch()));
    while (all.size() < size) {
      Branch branch = new Branch();
      branch.weight = random.nextInt();
      branch.name = word(random);
      branch.parent = all.get(random.nextInt(all.size()));
      branch.parent.children.add(branch);
      all.add(branch);
    }
    return all.get(0);
  }

  static Order order(SplittableRandom random) {
    Order order = new Order();
    order.id = random.nextLong();
    while (order.lines.size() < 5) {
      order.favourite = line(random);
      order.lines.add(order.favourite);
    }
    order.tags.put("channel", word(random));
    order.tags.put("region", word(random));
    return order;
  }

  static Line line(SplittableRandom random) {
    Line line = new Line();
    line.item = word(random);
    line.count = random.nextInt(9);
    line.price = random.nextDouble();
    return line;
  }

  static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    return kryo;
  }

  private static String word(SplittableRandom random) {
    return Debian.WORDS.get(random.nextInt(Debian.WORDS.size()));
  }
}
