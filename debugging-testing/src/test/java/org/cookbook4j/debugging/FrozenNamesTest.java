package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names of fields and methods count only in the records of versions 2 and 3. */
class FrozenNamesTest {
  @TempDir Path folder;

  static class Chunk {
    int hash = 1;
    int cachedTotal = 2;
    int modCount = 3;
    final List<String> parts = new ArrayList<>(List.of("a"));
  }

  public static class Tally {
    final int[] counts = {7, 0};
    transient int calls;

    public int size() {
      return ++calls;
    }

    public void clear() {
      calls++;
    }

    @Override
    public String toString() {
      calls++;
      return "seven";
    }
  }

  public static class Index extends Tally {
    public Map<String, Integer> asMap() {
      calls++;
      return Map.of("a", 7);
    }
  }

  /** It writes its own serial form, as containers with transient storage do. */
  static class Pile implements Serializable {
    final transient List<String> items = new ArrayList<>(List.of("a"));

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeObject(items);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void oldRecordsStillVerify(int version) throws IOException {
    String records =
        """
        frozen records, version %d

        call chunk(Chunk[parts=["a"]])
        | returns [Tally("seven"), asMap{"a"=7}, Pile[]]
        | with org.cookbook4j.debugging.FrozenNamesTest.Pile
        | with org.cookbook4j.debugging.FrozenNamesTest.Tally

        end of records
        """
            .formatted(version);
    Frozen old = Frozen.in(Files.writeString(folder.resolve("old"), records)).verifying();
    old.check("chunk", new Chunk(), unused -> List.of(new Tally(), new Index(), new Pile()));
    old.assertNoneUnused();
  }

  @Test
  void newRecordsHoldEveryFieldAndCallNothing() {
    Index index = new Index();
    Path file = folder.resolve("new");
    Frozen.in(file)
        .recordingMissing()
        .check("f", new Chunk(), unused -> List.of(index, new Pile()));
    assertThat(file)
        .content()
        .contains(
            "f(Chunk[hash=1, cachedTotal=2, modCount=3, parts=[\"a\"]])",
            "returns [Index[counts=int[]{7, 0}], Pile[items=[\"a\"]]]");
    assertThat(index.calls).isZero();
  }

  @Test
  void aRefusalGivesThePath() {
    record Job(Map<String, Object[]> steps) {}
    Object jobs = List.of(1, new Job(Map.of("last", new Object[] {new Random()})));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Frozen.in(folder.resolve("new")).check("f", 0, unused -> jobs))
        .withMessageStartingWith(
            "cannot freeze a java.util.Random at root[1].steps[\"last\"][0]: ");
  }
}
