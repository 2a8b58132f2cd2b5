package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.oxo42.stateless4j.StateMachineConfig;
import com.google.common.base.Defaults;
import com.google.common.collect.ClassToInstanceMap;
import com.google.common.collect.EvictingQueue;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.MutableClassToInstanceMap;
import com.google.common.reflect.Reflection;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.map.CompositeMap;
import org.apache.commons.collections4.map.FixedSizeMap;
import org.apache.commons.lang3.builder.EqualsBuilder;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.cookbook4j.oop.ChainMap;
import org.cookbook4j.oop.Constants;
import org.cookbook4j.oop.Delegate;
import org.cookbook4j.oop.Duck;
import org.cookbook4j.oop.FixedKeyMap;
import org.cookbook4j.oop.NamedArguments;
import org.cookbook4j.oop.NullObject;
import org.cookbook4j.oop.Records;
import org.cookbook4j.oop.RingBuffer;
import org.cookbook4j.oop.Snapshot;
import org.cookbook4j.oop.StateChart;
import org.cookbook4j.oop.StateMachine;
import org.cookbook4j.oop.WeakListeners;

/** The rows of the oop chapter. */
final class OopWorkloads extends Workloads {
  public interface Speller {
    int size(String word);
  }

  public record Purchase(String shop, int cents, long id) {}

  public enum Door implements Speller {
    OPEN,
    SHUT;

    @Override
    public int size(String word) {
      return word.length();
    }
  }

  /** Has the method of a speller, and does not declare the interface. */
  public static final class Counter {
    public int size(String word) {
      return word.length();
    }
  }

  private final ObjectMapper jackson = new ObjectMapper();

  private List<Purchase> purchases() {
    return sales(1_000).stream()
        .map(sale -> new Purchase(sale.shop(), sale.cents(), sale.id()))
        .toList();
  }

  @Row(work = "Look up 10,000 words in a `ChainMap` of three", peer = "Commons `CompositeMap`")
  @SuppressWarnings("unchecked") // The peer's constructor takes a generic array.
  Race chainMap() {
    List<Map<String, Integer>> maps =
        Lists.partition(Debian.dictionary(), 17_000).stream()
            .<Map<String, Integer>>map(part -> new HashMap<>(Maps.toMap(part, String::length)))
            .toList();
    return each(
        words(),
        ChainMap.of(maps.get(0), maps.get(1), maps.get(2))::get,
        new CompositeMap<>(maps.get(0), maps.get(1), maps.get(2))::get);
  }

  @Row(work = "Set 5,000 keys of a `FixedKeyMap`", peer = "Commons `FixedSizeMap`")
  Race fixedKeyMap() {
    Map<String, String> same = Maps.toMap(keys(), key -> key);
    Map<String, String> ours = FixedKeyMap.copyOf(same);
    Map<String, String> peer = FixedSizeMap.fixedSizeMap(new LinkedHashMap<>(same));
    return each(keys(), key -> ours.put(key, key), key -> peer.put(key, key));
  }

  @Row(work = "Read a constant 10,000 times", peer = "Guava `ClassToInstanceMap`")
  Race constants() {
    Constants.Key<String> key = Constants.key("name");
    Constants ours = filled(Constants.create(), List.of("Ada"), (all, name) -> all.bind(key, name));
    ClassToInstanceMap<Object> peer = MutableClassToInstanceMap.create();
    peer.putInstance(String.class, "Ada");
    return each(words(), w -> ours.get(key), w -> peer.getInstance(String.class));
  }

  private static Speller proxy(InvocationHandler handler) {
    return Reflection.newProxy(Speller.class, handler);
  }

  @Row(work = "10,000 calls through a `Delegate`", peer = "a JDK `Proxy`")
  Race delegate() {
    return each(
        words(),
        Delegate.of(Speller.class, Door.OPEN).create()::size,
        proxy((self, method, arguments) -> method.invoke(Door.OPEN, arguments))::size);
  }

  @Row(work = "10,000 calls through a `Duck` view", peer = "a JDK `Proxy`")
  Race duck() throws NoSuchMethodException {
    Counter counter = new Counter();
    Method size = Counter.class.getMethod("size", String.class);
    return each(
        words(),
        Duck.view(counter, Speller.class)::size,
        proxy((self, method, arguments) -> size.invoke(counter, arguments))::size);
  }

  @Row(
      work = "Ask 1,000 objects whether they fit an interface",
      peer = "Commons Lang `getAccessibleMethod`")
  Race fits() {
    return each(
        some(1_000, Counter::new),
        object -> Duck.fits(object, Speller.class),
        object -> MethodUtils.getAccessibleMethod(object.getClass(), "size", String.class) != null);
  }

  @Row(work = "10,000 calls to a `NullObject`", peer = "a JDK `Proxy`")
  Race nullObject() {
    return each(
        words(),
        NullObject.of(Speller.class)::size,
        proxy((self, method, arguments) -> Defaults.defaultValue(method.getReturnType()))::size);
  }

  @Row(work = "Turn 1,000 records into maps", peer = "Jackson `convertValue`")
  Race toMap() {
    return each(purchases(), Records::toMap, purchase -> jackson.convertValue(purchase, Map.class));
  }

  @Row(work = "Turn 1,000 maps into records", peer = "Jackson `convertValue`")
  Race fromMap() {
    return each(
        purchases().stream().map(Records::toMap).toList(),
        map -> Records.fromMap(Purchase.class, map),
        map -> jackson.convertValue(map, Purchase.class));
  }

  @Row(work = "Build 1,000 objects from `NamedArguments`", peer = "Jackson `convertValue`")
  Race namedArguments() {
    return each(
        purchases().stream().map(Records::toMap).toList(),
        NamedArguments.of(Purchase.class)::create,
        map -> jackson.convertValue(map, Purchase.class));
  }

  @Row(
      work = "Change one component of 1,000 records",
      peer = "the record's constructor, by reflection")
  Race with() throws NoSuchMethodException {
    Constructor<Purchase> constructor =
        Purchase.class.getConstructor(String.class, int.class, long.class);
    Method shop = Purchase.class.getMethod("shop");
    Method id = Purchase.class.getMethod("id");
    return each(
        purchases(),
        p -> Records.with(p, Purchase::cents, 5),
        p -> constructor.newInstance(shop.invoke(p), 5, id.invoke(p)));
  }

  @Row(work = "Pass 10,000 words through a `RingBuffer`", peer = "Guava `EvictingQueue`")
  Race ringBuffer() {
    List<String> words = words();
    return Race.of(
            () -> filled(RingBuffer.<String>withCapacity(100), words, Queue::add),
            () -> filled(EvictingQueue.<String>create(100), words, Queue::add))
        .comparingText();
  }

  @Row(
      work = "Take a `Snapshot` of 1,000 objects, and compare",
      peer = "a copy by Kryo and `reflectionEquals`")
  Race snapshot() {
    Kryo kryo = Graphs.kryo();
    return each(
        some(1_000, () -> Graphs.line(random)),
        line -> Snapshot.of(line).hasChanged(),
        line -> !EqualsBuilder.reflectionEquals(kryo.copy(line), line));
  }

  @Row(
      work = "Take a `Snapshot` of a list of 1,000 orders, and compare",
      peer = "the bytes that Kryo writes")
  Race snapshotOrders() {
    Kryo kryo = Graphs.kryo();
    Function<Object, byte[]> bytes =
        all -> filled(new Output(4096, -1), List.of(all), kryo::writeObject).toBytes();
    return each(
        List.of(new ArrayList<>(some(1_000, () -> Graphs.order(random)))),
        all -> Snapshot.of(all).hasChanged(),
        all -> !Arrays.equals(bytes.apply(all), bytes.apply(all)));
  }

  @Row(work = "Move a `StateMachine` 10,000 times", peer = "stateless4j")
  Race stateMachine() {
    StateMachine<Speller> ours =
        StateChart.of(Speller.class)
            .withTransition(Door.OPEN, Door.SHUT)
            .withTransition(Door.SHUT, Door.OPEN)
            .start(Door.OPEN);
    StateMachineConfig<Door, String> chart = new StateMachineConfig<>();
    chart.configure(Door.OPEN).permit("push", Door.SHUT);
    chart.configure(Door.SHUT).permit("push", Door.OPEN);
    var peer = new com.github.oxo42.stateless4j.StateMachine<>(Door.OPEN, chart);
    return each(
        words(),
        w -> {
          ours.moveTo(ours.state() == Door.OPEN ? Door.SHUT : Door.OPEN);
          return ours.state();
        },
        w -> {
          peer.fire("push");
          return peer.getState();
        });
  }

  @Row(work = "Fire 10,000 events at five `WeakListeners`", peer = "a list of `WeakReference`s")
  Race weakListeners() {
    List<Digest> owners = Stream.generate(Digest::new).limit(5).toList();
    WeakListeners<String> ours =
        filled(
            WeakListeners.create(),
            owners,
            (all, owner) -> all.add(owner, (it, word) -> it.add(word.length())));
    List<WeakReference<Digest>> peer =
        new CopyOnWriteArrayList<>(Lists.transform(owners, WeakReference::new));
    Consumer<String> fire =
        word ->
            peer.forEach(
                weak -> Optional.ofNullable(weak.get()).ifPresent(it -> it.add(word.length())));
    List<String> words = words();
    Function<Consumer<String>, List<Long>> heard =
        firing -> {
          owners.forEach(Digest::reset);
          words.forEach(firing);
          return owners.stream().map(Digest::value).toList();
        };
    return Race.of(() -> heard.apply(ours::fire), () -> heard.apply(fire));
  }
}
