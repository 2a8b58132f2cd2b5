package org.cookbook4j.common.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import java.io.Externalizable;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InspectorTest {
  private static final Inspector INSPECTOR = new Inspector(member -> member.trySetAccessible());

  public static class Sack implements Iterable<String> {
    final transient List<String> items = new ArrayList<>();
    int hash;

    public int size() {
      return 0;
    }

    public Map<String, String> asMap() {
      throw new AssertionError("asMap was called");
    }

    @Override
    public Iterator<String> iterator() {
      throw new AssertionError("iterator was called");
    }
  }

  static class WrittenSack extends Sack implements Serializable {
    static class Link {}

    class View extends ArrayList<String> {
      @Override
      public int size() {
        return items.size();
      }
    }

    transient Object slots = new Object[1];
    transient Object first = new Link();
    transient Object view = new View();
    transient Object text = "cached";
    transient Object helper = new Sack();
    transient Object unset;
    Object kept;

    private Object writeReplace() {
      return items;
    }
  }

  record Failing(Throwable failure) {
    @Override
    public Throwable failure() {
      return raise(failure);
    }

    @SuppressWarnings("unchecked")
    private static <X extends Throwable> X raise(Throwable failure) throws X {
      throw (X) failure;
    }
  }

  private static List<String> state(Object object) {
    return INSPECTOR.fields(object.getClass()).stream()
        .filter(field -> INSPECTOR.isState(field, object))
        .map(Field::getName)
        .toList();
  }

  @Test
  void aKindComesFromWhatTheClassDeclares() {
    Map<Object, Kind> kinds = new IdentityHashMap<>();
    Stream.of("a", Kind.MAP, Instant.EPOCH, Logger.getGlobal())
        .forEach(each -> kinds.put(each, Kind.CONSTANT));
    kinds.put(new int[0], Kind.ARRAY);
    kinds.put(ImmutableMap.of(), Kind.MAP);
    kinds.put(new WrittenSack().view, Kind.COLLECTION);
    kinds.put(Map.entry(1, 2), Kind.ENTRY);
    kinds.put(new Random(), Kind.JDK_OBJECT);
    kinds.put((Runnable) () -> {}, Kind.FUNCTION);
    kinds.put(Test.class.getAnnotations()[0], Kind.FUNCTION);
    kinds.put(new Sack(), Kind.PLAIN);
    kinds.forEach((object, kind) -> assertThat(Kind.of(object.getClass())).isEqualTo(kind));
  }

  @Test
  void transientStorageCountsOnlyWhereTheClassWritesItself() {
    assertThat(state(new Sack())).containsExactly("hash");
    assertThat(state(new WrittenSack())).containsExactly("items", "hash", "slots", "first", "kept");
    assertThat(state(new WrittenSack().view)).isEmpty();
  }

  @Test
  void onlyADeclaredTypeIsAskedForAMapView() {
    assertThat(Libraries.asMap(new Sack())).isNull();
    assertThat(Libraries.asMap(ImmutableListMultimap.of(1, 2))).isEqualTo(Map.of(1, List.of(2)));
  }

  @Test
  void whatIsNotLazyIsSeenAsItIs() {
    for (Object plain :
        List.of(
            new Sack(),
            Collections.unmodifiableList(
                Collections.unmodifiableList(new LinkedList<>(List.of(new Sack())))),
            Collections.unmodifiableMap(new HashMap<>()))) {
      assertThat(LazyLoading.peek(plain)).isSameAs(plain);
      assertThat(LazyLoading.isLazy(plain.getClass()) || LazyLoading.isDirty(plain)).isFalse();
    }
  }

  @Test
  void onlyAWrapperOfTheJdkMayHideWhatIsLazy() {
    assertThat(LazyLoading.mayHideLazy(Collections.unmodifiableSet(new HashSet<>()).getClass()))
        .isTrue();
    assertThat(LazyLoading.mayHideLazy(Collections.unmodifiableMap(new HashMap<>()).getClass()))
        .isTrue();
    assertThat(LazyLoading.mayHideLazy(HashMap.class)).isFalse();
    assertThat(LazyLoading.mayHideLazy(Sack.class)).isFalse();
  }

  @Test
  void namesTheClassThatItCannotOpen() {
    Inspector shutOut = new Inspector(member -> false);
    assertThat(shutOut.closedClass(Sack.class)).isEqualTo(Sack.class);
    assertThat(shutOut.fields(Sack.class)).isEmpty();
    assertThat(shutOut.accessor(Failing.class.getRecordComponents()[0])).isNull();
  }

  @Test
  void anAccessorFailsWithItsOwnException() {
    Method accessor = INSPECTOR.accessor(Failing.class.getRecordComponents()[0]);
    for (Throwable failure : List.of(new IllegalStateException(), new LinkageError())) {
      assertThatThrownBy(() -> Inspector.invoke(accessor, new Failing(failure))).isSameAs(failure);
    }
    assertThatThrownBy(() -> Inspector.invoke(accessor, new Failing(new Exception("checked"))))
        .hasRootCauseMessage("checked");
  }

  @Test
  void knowsWhichClassesHaveState() {
    assertThat(
            Stream.of(Object.class, AbstractList.class, Sack.class, ClassLoader.class)
                .map(Classes::hasState))
        .containsExactly(false, false, true, true);
    assertThat(Classes.jdkAncestor(WrittenSack.View.class)).isEqualTo(ArrayList.class);
  }

  @Test
  void findsTheStorageThatHoldsMembers() {
    record Box(Object content) {}
    Object member = new Object();
    Map<String, Object> container = Map.of("a", member);
    Contents contents = new Contents(container, Contents.listedBy(container), INSPECTOR);
    assertThat(
            Stream.of(
                new Object[] {null, new Box(member)},
                Map.of(1, member),
                List.of(Optional.of(member))))
        .allMatch(contents::areStoredIn);
    Object far = new Box(new Box(new Box(new Box(new Box(member)))));
    assertThat(Stream.of(member, new int[1], new Box(container), new Box(7), far))
        .noneMatch(contents::areStoredIn);
    assertThat(new Contents(List.of(), Contents.listedBy(List.of()), INSPECTOR).areStoredIn(far))
        .isFalse();
  }

  @Test
  void aCacheComputesOnceForAClassOfAnyLoader() throws IOException {
    try (URLClassLoader child = new URLClassLoader(new URL[0], getClass().getClassLoader())) {
      Class<?> younger =
          Proxy.newProxyInstance(child, new Class<?>[0], (proxy, method, arguments) -> null)
              .getClass();
      List<Class<?>> computed = new ArrayList<>();
      ClassCache<Boolean> cache = new ClassCache<>(computed::add);
      Stream.of(List.class, Sack.class, younger, List.class, Sack.class, younger)
          .forEach(cache::get);
      assertThat(computed).containsExactly(List.class, Sack.class, younger);
    }
  }

  @Test
  void aSerialFormIsOwnOnlyIfTheClassItselfWritesIt() {
    abstract class External implements Externalizable {}
    class Inherited extends ArrayList<String> {
      static int instances;

      public static void count() {}
    }
    assertThat(
            Stream.of(External.class, WrittenSack.class, Inherited.class, Sack.class)
                .map(Classes::hasOwnSerialForm))
        .containsExactly(true, true, false, false);
    assertThat(INSPECTOR.fields(Inherited.class)).allMatch(Field::isSynthetic);
    assertThat(Classes.publicMethod(Inherited.class, "count")).isNull();
  }

  @Test
  void aViewThatIsNotTransientIsKnownByItsLinkToItsOwner() throws NoSuchFieldException {
    Field field = WrittenSack.class.getDeclaredField("kept");
    WrittenSack owner = new WrittenSack();
    assertThat(INSPECTOR.isCachedView(field, owner.view, owner)).isTrue();
    assertThat(INSPECTOR.isCachedView(field, owner.view, new WrittenSack())).isFalse();
  }
}
