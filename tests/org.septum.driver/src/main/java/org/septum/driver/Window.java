package org.septum.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The real workbench on a virtual screen of its own, worked by mouse and keys. Texts are regular
 * expressions.
 */
public final class Window implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Process screen;
  private final Process manager;
  private final Process product;
  private final String display;
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> log = new LinkedBlockingQueue<>();
  private final long started;

  /**
   * Starts it.
   *
   * @param root the project's folder, in which the driver's bundle has been built
   * @param home where it keeps its settings
   * @param withOpenGl whether the screen offers OpenGL
   */
  public Window(Path root, Path home, boolean withOpenGl, Path... inputs) throws IOException {
    this(root.resolve("septum"), root, home, withOpenGl, inputs);
  }

  /** The same through another launcher, such as an installed product's. */
  public Window(Path launcher, Path root, Path home, boolean withOpenGl, Path... inputs)
      throws IOException {
    screen =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-screen",
                "0",
                "1440x900x24",
                withOpenGl ? "+extension" : "-extension",
                "GLX")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + screen.inputReader(StandardCharsets.UTF_8).readLine();
    manager = command(List.of("openbox")).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    ProcessBuilder open =
        command(
            Stream.concat(
                    Stream.of(launcher.toString(), "open"),
                    Arrays.stream(inputs).map(Path::toString))
                .toList());
    open.directory(home.toFile())
        .environment()
        .putAll(
            Map.of(
                "XDG_CONFIG_HOME",
                home.toString(),
                "XDG_DATA_HOME",
                home.toString(),
                "NO_AT_BRIDGE",
                "1",
                "GSETTINGS_BACKEND",
                "memory",
                "SEPTUM_JAVA_OPTS",
                "-Dosgi.bundles=org.eclipse.equinox.simpleconfigurator@1:start,reference:file:"
                    + Files.copy(
                        root.resolve("tests/org.septum.driver/target/driver.jar"),
                        home.resolve("driver.jar"),
                        StandardCopyOption.REPLACE_EXISTING)
                    + "@start"
                    + " -Dorg.eclipse.equinox.simpleconfigurator.exclusiveInstallation=false"));
    started = System.nanoTime();
    product = open.start();
    Thread reader =
        new Thread(
            () ->
                product
                    .inputReader(StandardCharsets.UTF_8)
                    .lines()
                    .forEach(
                        line -> {
                          if (line.startsWith("> ")) {
                            replies.add(line.substring(2));
                          } else {
                            log.add(line);
                          }
                        }));
    reader.setDaemon(true);
    reader.start();
  }

  private ProcessBuilder command(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("DISPLAY", display);
    return builder;
  }

  private void run(String program, Object... words) {
    try {
      command(Stream.concat(Stream.of(program), Arrays.stream(words).map(String::valueOf)).toList())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Moves the mouse or presses keys, in the words of xdotool. */
  public void input(Object... words) {
    run("xdotool", words);
  }

  private String ask(String... words) {
    try {
      product
          .getOutputStream()
          .write((String.join("\t", words) + "\n").getBytes(StandardCharsets.UTF_8));
      product.getOutputStream().flush();
      return Optional.ofNullable(replies.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .orElseThrow(() -> new IOException("no answer"));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("the window does not answer:\n" + log(), e);
    }
  }

  private String until(String... words) {
    for (long end = System.nanoTime() + PATIENCE.toNanos();
        System.nanoTime() < end;
        input("sleep", 0.1)) {
      String answer = ask(words);
      if (!answer.isEmpty()) {
        return answer;
      }
    }
    throw new IllegalStateException("no " + List.of(words) + " in: " + read() + "\n" + log());
  }

  /** All the text that is shown. */
  public String read() {
    return ask("read");
  }

  /** What the product has printed. */
  public String log() {
    return String.join("\n", log);
  }

  /** Waits for a text, and returns its left, top, width and height. */
  public int[] await(String text) {
    return Arrays.stream(until("where", text).split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  /** Moves the mouse to a share of the way across and down a text's widget. */
  public void point(String text, double across, double down) {
    // While the window is being laid out, a widget can move from under the mouse.
    int[] at = {};
    for (int[] now = await(text); !Arrays.equals(at, now); ) {
      at = now;
      input(
          "mousemove", at[0] + (int) (at[2] * across), at[1] + (int) (at[3] * down), "sleep", 0.1);
      now = await(text);
    }
  }

  public void click(String text, double across, double down) {
    point(text, across, down);
    input("click", 1, "sleep", 0.3);
  }

  public void click(String text) {
    click(text, 0.5, 0.5);
  }

  /** Drags files onto a text's widget. */
  public void drop(String text, Path... files) {
    int[] target = await(text);
    ask(
        Stream.concat(Stream.of("offer"), Arrays.stream(files).map(Path::toString))
            .toArray(String[]::new));
    point("Files to drag", 0.5, 0.5);
    input("mousedown", 1, "sleep", 0.3, "mousemove_relative", 30, 0, "sleep", 0.5);
    // A target learns of a drag from moves over it.
    for (int move = 0; move < 3; move++) {
      input("mousemove", target[0] + target[2] / 2 + move, target[1] + target[3] / 2, "sleep", 0.3);
    }
    input("mouseup", 1, "sleep", 0.3);
  }

  /** Replaces what a field holds, and leaves it. */
  public void fill(String label, String value) {
    click(label + "=.*", 0.3, 0.5);
    input("key", "ctrl+a", "type", "--", value);
    input("key", "Tab", "sleep", 0.2);
  }

  /** Chooses an item of the main menu, once it is enabled. */
  public void menu(String... labels) {
    until(Stream.concat(Stream.of("menu"), Arrays.stream(labels)).toArray(String[]::new));
  }

  /** Answers the system's file dialog of some title. */
  public void chooseFile(String title, Path file) {
    input(
        "search",
        "--sync",
        "--onlyvisible",
        "--name",
        "^" + title + "$",
        "windowactivate",
        "--sync",
        "sleep",
        1);
    input("key", "ctrl+a", "type", "--", file);
    input("sleep", 0.7, "key", "Return", "sleep", 0.5);
  }

  /** The longest that the display thread has not answered since this was last asked. */
  public Duration longestPause() {
    return Duration.ofMillis(Long.parseLong(ask("pause")));
  }

  public Duration age() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  public void screenshot(Path file) {
    input("sleep", 1);
    run("import", "-window", "root", file);
  }

  /** Waits for it to end by itself. */
  public int exitStatus() {
    return product.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  /** Ends it as a crash would. */
  @Override
  public void close() {
    product
        .descendants()
        .toList()
        .forEach(
            child -> {
              child.destroyForcibly();
              child.onExit().join();
            });
    exitStatus();
    manager.destroy();
    screen.destroy();
  }
}
