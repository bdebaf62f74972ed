package io.kasen.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.report.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Lays reports out in headless Chromium. The property {@code browser} names the program, and {@code
 * examples} is a pattern of the examples to try.
 */
@Tag("browser")
class BrowserTest {
  @TempDir Path folder;

  static List<Example> examples() {
    return Arrays.stream(Example.values())
        .filter(example -> example.id().matches(System.getProperty("examples", "sabo-dam")))
        .toList();
  }

  private String browse(String html, String action) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("browser", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                action,
                Files.writeString(folder.resolve("report.html"), html).toUri().toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add(1, "--no-sandbox"); // it will not start as root otherwise
    }
    Process browser =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String printed = new String(browser.getInputStream().readAllBytes(), UTF_8);
    assertThat(browser.waitFor()).isZero();
    return printed;
  }

  private List<String> faults(String html) throws IOException, InterruptedException {
    String script = Checkout.read(Path.of("src/test/resources/io/kasen/examples/layout.js"));
    List<String> found =
        Checkout.matches(
            "(?s)<body[^>]*>\\[\\[(.*)]]",
            browse(html + "<script>" + script + "</script>", "--dump-dom"));
    assertThat(found).as("the script's answer").hasSize(1);
    return found.get(0).lines().toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void nothingIsClippedOrOverlaps(Example example) throws IOException, InterruptedException {
    Report report = Report.of(example.assess());
    assertThat(
            Stream.concat(
                faults(report.html()).stream(), faults(report.in(Locale.JAPANESE).html()).stream()))
        .isEmpty();
  }

  @Test
  void theScriptSeesFaults() throws IOException, InterruptedException {
    assertThat(
            faults(
                "<body><p style='width:700px'>wide</p><figure><svg width='50' height='30'><text y='15'>one</text><text y='16'>a label that is too long</text></svg></figure>"))
        .containsExactly(
            "P sticks out: wide",
            "\"a label that is too long\" is clipped",
            "\"a label that is too long\" overlaps \"one\"");
  }

  @Test
  void aReportPrintsOnA4() throws IOException, InterruptedException {
    Path pdf = folder.resolve("report.pdf");
    browse(
        Report.of(Example.SABO_DAM.assess()).in(Locale.JAPANESE).html(), "--print-to-pdf=" + pdf);
    assertThat(
            Checkout.matches(
                "/MediaBox \\[([^]]*)]", Files.readString(pdf, StandardCharsets.ISO_8859_1)))
        .hasSizeGreaterThan(3)
        .allMatch(box -> box.matches("0 0 59[45]\\S* 84[12]\\S*"));
  }
}
