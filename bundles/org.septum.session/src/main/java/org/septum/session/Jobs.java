package org.septum.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.septum.geometry.Progress;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.Plugin;

/** Runs long work in order on one thread, and hands each result to the display thread. */
public final class Jobs implements AutoCloseable {
  /** Work that can be followed and cancelled. */
  public static final class Job implements Progress {
    private final String title;
    private volatile String stage = "";
    private volatile double done;
    private volatile boolean cancelled;

    private Job(String title) {
      this.title = title;
    }

    @Override
    public void report(String name, double fraction) {
      stage = name;
      done = fraction;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    public void cancel() {
      cancelled = true;
    }

    public String describe() {
      return title + (stage.isEmpty() ? "" : ": " + stage.toLowerCase(Locale.ROOT));
    }

    public double done() {
      return done;
    }
  }

  /** What a job does. */
  interface Work<T> {
    T run(Workers workers) throws IOException;
  }

  /** A job has been asked for or has ended. */
  public final Signal changed = new Signal();

  private final ExecutorService thread = thread("septum-jobs");
  private final Executor display;
  private final List<Job> pending = new ArrayList<>();

  Jobs(Executor display) {
    this.display = display;
  }

  /** One daemon thread, with a stack for deeply nested shapes. */
  public static ExecutorService thread(String name) {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(null, task, name, Workers.STACK_BYTES);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** The job that runs now. */
  public Optional<Job> current() {
    return pending.stream().findFirst();
  }

  public void cancelAll() {
    pending.forEach(Job::cancel);
  }

  /**
   * Exactly one of the two callbacks is called. A cancelled job fails with a {@link
   * CancellationException}.
   */
  <T> Job start(String title, Work<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    Job job = new Job(title);
    pending.add(job);
    thread.execute(
        () -> {
          Runnable ending = attempt(job, work, onResult, onFailure);
          display.execute(
              () -> {
                pending.remove(job);
                changed.fire();
                ending.run();
              });
        });
    changed.fire();
    return job;
  }

  private static <T> Runnable attempt(
      Job job, Work<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    try {
      if (job.cancelled) {
        throw new CancellationException();
      }
      T result = work.run(Workers.of(Runtime.getRuntime().availableProcessors(), job));
      return () -> onResult.accept(result);
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | LinkageError
        | AssertionError e) {
      return () -> onFailure.accept(e);
    }
  }

  /** What to tell the user of a failure. */
  public static String explain(Throwable failure) {
    if (failure instanceof ModelException || failure instanceof IOException) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof CancellationException
        ? "it was cancelled"
        : failure instanceof OutOfMemoryError
            ? "out of memory; allow more with SEPTUM_JAVA_OPTS=-Xmx16g"
            : Plugin.blame(failure)
                .orElse("a fault in Septum itself; please report it with the model: " + failure);
  }

  @Override
  public void close() {
    cancelAll();
    thread.shutdown();
  }
}
