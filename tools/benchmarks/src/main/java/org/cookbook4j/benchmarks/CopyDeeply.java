package org.cookbook4j.benchmarks;

import com.esotericsoftware.kryo.Kryo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.shortcuts.Copies;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Deep copy of 10,000 objects", peer = "Kryo `copy`")
public class CopyDeeply extends Workload {
  @Param({"tree", "orders"})
  public String shape = "";

  private final Kryo kryo = new Kryo();
  private List<String> words;
  private Object graph;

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

  @Setup
  public void prepare() throws IOException {
    words = Debian.words();
    kryo.setRegistrationRequired(false);
    graph =
        shape.equals("tree")
            ? tree()
            : Stream.generate(this::order)
                .limit(1_250L)
                .collect(Collectors.toCollection(ArrayList::new));
    requireSame(ours().toString(), peer().toString());
  }

  private String word() {
    return words.get(random.nextInt(words.size()));
  }

  private Branch tree() {
    List<Branch> all = new ArrayList<>(List.of(new Branch()));
    while (all.size() < 5_000) {
      Branch branch = new Branch();
      branch.weight = random.nextInt();
      branch.name = word();
      branch.parent = all.get(random.nextInt(all.size()));
      branch.parent.children.add(branch);
      all.add(branch);
    }
    return all.get(0);
  }

  private Order order() {
    Order order = new Order();
    order.id = random.nextLong();
    while (order.lines.size() < 5) {
      order.favourite = new Line();
      order.favourite.item = word();
      order.favourite.count = random.nextInt(9);
      order.favourite.price = random.nextDouble();
      order.lines.add(order.favourite);
    }
    order.tags.put("channel", word());
    order.tags.put("region", word());
    return order;
  }

  @Benchmark
  public Object ours() {
    return Copies.deep(graph);
  }

  @Benchmark
  public Object peer() {
    return kryo.copy(graph);
  }
}
