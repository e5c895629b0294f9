package org.septum.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.septum.geometry.Progress;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.Plugin;

/** The two output streams, and a progress bar on the second once work has taken a second. */
final class Terminal implements Progress {
  private static final int BAR = 24;
  private static final long PATIENCE_MILLIS = 1000;
  private static final long FRAME_MILLIS = 100;

  final OutputStream bytes;
  final PrintWriter out;
  final PrintWriter err;
  private final boolean interactive;
  private volatile String stage = "Reading";
  private volatile double done;
  private volatile boolean interrupted;
  private boolean running;
  private boolean shown;

  Terminal(OutputStream out, OutputStream err, boolean interactive) {
    bytes = out;
    this.out = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    this.interactive = interactive;
  }

  @Override
  public void report(String name, double fraction) {
    stage = name;
    done = fraction;
  }

  synchronized void startProgress() {
    if (interactive) {
      running = true;
      Thread painter = new Thread(this::paint, "septum-progress");
      painter.setDaemon(true);
      painter.start();
    }
  }

  private synchronized void paint() {
    long start = System.nanoTime();
    try {
      while (running) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        if (millis >= PATIENCE_MILLIS) {
          int filled = (int) (BAR * done);
          err.printf(
              Locale.ROOT,
              "\r%-16s [%s%s] %.1f s\u001b[K",
              stage,
              "#".repeat(filled),
              "-".repeat(BAR - filled),
              millis / 1000.0);
          shown = true;
        }
        wait(FRAME_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized void clearProgress() {
    running = false;
    if (shown) {
      err.printf("\r\u001b[K");
      shown = false;
    }
  }

  /** Says that the run was ended from outside. Whatever fails after this is only a consequence. */
  void interrupt() {
    interrupted = true;
    clearProgress();
    err.println("error: interrupted");
  }

  /** Turns a failure into one message, and returns its exit status. */
  int explain(Throwable problem, String prefix) {
    clearProgress();
    Optional<String> known =
        problem instanceof ModelException
                || problem instanceof IOException
                || problem instanceof UncheckedIOException
            ? Optional.of(String.valueOf(problem.getMessage()))
            : problem instanceof OutOfMemoryError
                ? Optional.of(
                    "out of memory with "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB; allow more with SEPTUM_JAVA_OPTS=-Xmx16g")
                : Plugin.blame(problem);
    if (!interrupted) {
      err.println(
          prefix
              + "error: "
              + known.orElse(
                  "a fault in Septum itself; please report it with the input and these lines"));
      if (known.isEmpty()) {
        problem.printStackTrace(err);
      }
    }
    return problem instanceof ModelException ? Main.BAD_INPUT : Main.FAILED;
  }

  void flush() {
    clearProgress();
    out.flush();
    err.flush();
  }
}
