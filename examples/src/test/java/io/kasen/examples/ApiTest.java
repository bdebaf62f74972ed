package io.kasen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds each module to its {@code api.txt}: a type's name, then its {@link Promises}, indented.
 * With {@code -Dapi.record} the test adds what is new; nothing takes a line away.
 */
class ApiTest {
  static List<String> modules() {
    return Checkout.mainFiles("module-info.java").stream()
        .map(file -> Checkout.ROOT.relativize(file).getName(0).toString())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void theApiIsAsRecorded(String module) throws IOException, ClassNotFoundException {
    Path file = Checkout.ROOT.resolve(module).resolve("api.txt");
    SortedMap<String, SortedSet<String>> recorded = read(file);
    assertThat(beyond(recorded, api(module, Promises::keptBy)))
        .as("breaking changes: what %s promises and the code no longer offers", file)
        .isEmpty();
    SortedMap<String, SortedSet<String>> offered = api(module, Promises::madeBy);
    if (Boolean.getBoolean("api.record")) {
      offered.forEach(
          (type, lines) -> recorded.computeIfAbsent(type, key -> new TreeSet<>()).addAll(lines));
      write(file, recorded);
    }
    assertThat(beyond(offered, recorded))
        .as("new API: hide it, or promise it for good with mvn verify -Dapi.record")
        .isEmpty();
  }

  private static List<String> beyond(
      Map<String, SortedSet<String>> these, Map<String, SortedSet<String>> those) {
    return these.entrySet().stream()
        .flatMap(
            type ->
                type.getValue().stream()
                    .filter(
                        line -> !those.getOrDefault(type.getKey(), new TreeSet<>()).contains(line))
                    .map(line -> type.getKey() + " " + line))
        .toList();
  }

  private static SortedMap<String, SortedSet<String>> api(
      String module, Function<Class<?>, SortedSet<String>> promises)
      throws IOException, ClassNotFoundException {
    Path sources = Checkout.ROOT.resolve(module).resolve("src/main/java");
    String descriptor = Checkout.read(sources.resolve("module-info.java"));
    SortedMap<String, SortedSet<String>> api = new TreeMap<>();
    api.put(
        Checkout.matches("(?m)^(module [\\w.]+)", descriptor).get(0),
        new TreeSet<>(Checkout.matches("(requires transitive [\\w.]+);", descriptor)));
    for (String exported : Checkout.matches("exports ([\\w.]+);", descriptor)) {
      try (Stream<Path> files = Files.list(sources.resolve(exported.replace('.', '/')))) {
        for (Path source : files.toList()) {
          for (String name : Checkout.matches("^(\\w+)\\.java$", source.getFileName().toString())) {
            visible(Class.forName(exported + "." + name))
                .forEach(type -> api.put(type.getCanonicalName(), promises.apply(type)));
          }
        }
      }
    }
    return api;
  }

  private static Stream<Class<?>> visible(Class<?> type) {
    return Promises.isVisible(type)
        ? Stream.concat(
            Stream.of(type), Arrays.stream(type.getDeclaredClasses()).flatMap(ApiTest::visible))
        : Stream.empty();
  }

  private static SortedMap<String, SortedSet<String>> read(Path file) throws IOException {
    SortedMap<String, SortedSet<String>> api = new TreeMap<>();
    SortedSet<String> lines = new TreeSet<>();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      if (line.startsWith(" ")) {
        lines.add(line.strip());
      } else {
        lines = api.computeIfAbsent(line, key -> new TreeSet<>());
      }
    }
    return api;
  }

  private static void write(Path file, Map<String, SortedSet<String>> api) throws IOException {
    StringBuilder text = new StringBuilder();
    api.forEach(
        (type, lines) -> {
          text.append(type).append('\n');
          lines.forEach(line -> text.append("  ").append(line).append('\n'));
        });
    Files.writeString(file, text);
  }
}
