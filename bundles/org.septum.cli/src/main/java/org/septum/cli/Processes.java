package org.septum.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs another Java process in this one's place. */
final class Processes {
  private Processes() {}

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Whether this is a system that draws through X, and has no display. */
  static boolean lacksDisplay() {
    return System.getProperty("os.name", "").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
  }

  /**
   * Runs the same command line again on a virtual display, since a process cannot change its own.
   */
  static int onVirtualDisplay(List<String> arguments, Terminal terminal) throws IOException {
    Process server;
    try {
      server =
          new ProcessBuilder(
                  "Xvfb",
                  "-displayfd",
                  "1",
                  "-nolisten",
                  "tcp",
                  "-noreset",
                  "-screen",
                  "0",
                  "64x64x24")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      throw new IOException(
          "drawing needs an X display, and there is none; on Debian or Ubuntu, install xvfb, libgl1"
              + " and libgl1-mesa-dri",
          e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    try {
      String number = server.inputReader(StandardCharsets.UTF_8).readLine();
      if (number == null) {
        throw new IOException("drawing needs an X display, and Xvfb would not start");
      }
      List<String> command = new ArrayList<>(List.of(java()));
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
      command.addAll(arguments);
      ProcessBuilder again = new ProcessBuilder(command);
      again.environment().put("DISPLAY", ":" + number.strip());
      return await(again, terminal);
    } finally {
      server.destroy();
    }
  }

  /** Passes on a process's output and exit status, and ends it if this one is ended. */
  static int await(ProcessBuilder builder, Terminal terminal) throws IOException {
    Process process = builder.redirectInput(ProcessBuilder.Redirect.INHERIT).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    CompletableFuture<Void> errors =
        CompletableFuture.runAsync(
            () ->
                process.errorReader(StandardCharsets.UTF_8).lines().forEach(terminal.err::println),
            task -> new Thread(task).start());
    process.getInputStream().transferTo(terminal.bytes);
    errors.join();
    return process.onExit().join().exitValue();
  }
}
