package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class AccessorsTest {
  interface Base {
    @Initial
    default int getPort() {
      return 80;
    }

    void setPort(int port);

    @Initial
    default List<String> tags() {
      return new ArrayList<>();
    }

    boolean isOpen();

    String getURL();

    Base setURL(String url);

    default String address() {
      return getURL() + ":" + getPort();
    }
  }

  interface Secure extends Base {
    @Override
    default int getPort() {
      return 443;
    }
  }

  interface Named extends Base {
    @Initial
    default String name() {
      return "web" + getPort();
    }
  }

  interface Both extends Named, Secure {}

  @Test
  void accessorsAreLiveViewOfTheMap() {
    Map<String, Object> values = new HashMap<>(Map.of("port", 1));
    Base base = Accessors.backedBy(Base.class, values);
    assertThat(base.getURL()).isNull();
    assertThat(base.setURL("host").address()).isEqualTo("host:1");
    assertThat(values).containsOnlyKeys("port", "tags", "URL");
    assertThatThrownBy(base::isOpen)
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("isOpen");
    values.put("open", "yes");
    assertThatThrownBy(base::isOpen)
        .hasMessage("Base.isOpen() must return boolean, not java.lang.String");
  }

  @Test
  void initialValuesAreFreshAndTheNearestWins() {
    Both both = Accessors.of(Both.class);
    both.setPort(1);
    both.tags().add("a");
    assertThat(both.name()).isEqualTo("web443");
    assertThat(both.tags()).containsExactly("a");
    assertThat(Accessors.of(Both.class).tags()).isEmpty();
  }

  @Test
  void functionsServeAccessors() {
    Map<String, Object> values = new HashMap<>();
    Base base = Accessors.servedBy(Base.class, values::get, values::put);
    assertThat(base.setURL("host").address()).isEqualTo("host:80");
    assertThat(base.tags()).isSameAs(base.tags());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Accessors.servedBy(Base.class, values::get))
        .withMessageContainingAll("setPort", "setURL");
  }

  interface Odd {
    void start();

    int size();

    void size(String size);

    @Initial
    String name();
  }

  @Test
  void everyMisfitIsListed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Accessors.of(Odd.class))
        .withMessageContainingAll("neither", "does not agree", "needs a default");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Views.mix(Odd.class, ""))
        .withMessageContainingAll("Odd.start() is not", "Odd.name() is not");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Views.fluent(Odd.class, List.of()))
        .withMessageContaining("Odd.start(): the target has no");
  }

  interface Labels {
    Boolean visible();

    String get();

    String getaway();

    String getX();
  }

  interface Strange {
    String label(String text);

    Runnable start(String text);

    void pair(int a, int b);

    @Initial
    default void size(int size) {}
  }

  @Test
  void namesAttributesAsJavaBeansDo() {
    Labels labels = Accessors.servedBy(Labels.class, name -> name.equals("visible") ? true : name);
    assertThat(List.of(labels.visible(), labels.get(), labels.getaway(), labels.getX()))
        .containsExactly(true, "get", "getaway", "x");
    assertThatThrownBy(() -> Accessors.of(Strange.class))
        .hasMessageContainingAll(
            "label(String): it is neither",
            "start(String): it is neither",
            "pair(int, int): it is neither",
            "belongs on the getter");
  }
}
