package io.kasen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Each pair of types stands for one type in two releases. */
public class PromisesTest {
  private static SortedSet<String> broken(Class<?> released, Class<?> later) {
    SortedSet<String> lines = Promises.madeBy(released);
    lines.removeAll(Promises.keptBy(later));
    return lines;
  }

  public interface Rule extends Serializable {
    boolean holds(double value);
  }

  public interface WithDefault extends Rule {
    default String name() {
      return "";
    }
  }

  public interface WithAbstract extends Rule {
    String name();
  }

  @Test
  void membersMayBeAddedOrMoveUp() {
    assertThat(broken(Rule.class, WithDefault.class)).isEmpty();
  }

  @Test
  void aFurtherAbstractMethodBreaksLambdas() {
    assertThat(broken(Rule.class, WithAbstract.class))
        .containsExactly("open to subtypes that supply (holds(double))");
  }

  public static class Gate implements Serializable {
    public static final int MOST = 1;

    public List<String> names() {
      return List.of();
    }

    public String label(@Nullable String prefix) {
      return "";
    }

    public String title() {
      return "";
    }

    public void write() {}

    public static void add(int... counts) {}

    public void open() {}

    public void kept() {}
  }

  public static final class ChangedGate {
    public static final long MOST = 1;

    private ChangedGate() {}

    public List<Object> names() {
      return List.of();
    }

    public String label(String prefix) {
      return "";
    }

    public @Nullable String title() {
      return null;
    }

    public void write() throws IOException {}

    public static void add(int[] counts) {}

    void open() {}

    public void kept() {}
  }

  @Test
  void everyKindOfChangeIsSeen() {
    assertThat(broken(Gate.class, ChangedGate.class))
        .containsExactlyInAnyOrder(
            "subtype of Serializable",
            "new()",
            "open to subtypes that supply ()",
            "MOST: static int",
            "names(): List<String>",
            "label(@Nullable String): String",
            "title(): String",
            "write(): void",
            "add(int...): static void",
            "open(): void");
  }

  public record Pair(int low, int high) {}

  public record Swapped(int high, int low) {}

  @Test
  void aRecordKeepsItsOrder() {
    assertThat(broken(Pair.class, Swapped.class)).containsExactly("record of low, high");
  }
}
