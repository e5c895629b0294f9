package org.septum.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs loops on a limited number of threads. The caller takes part, and a loop within a loop uses
 * only threads that are idle, so nesting cannot deadlock. Results and failures are those of the
 * same loop on one thread.
 */
public final class Workers {
  /** The calling thread alone. */
  public static final Workers SERIAL = of(1, Progress.NONE);

  /** Room for shapes nested thousands deep. Only what is used takes memory. */
  public static final long STACK_BYTES = 256L << 20;

  /**
   * How many more threads may work. It is below zero for a moment when one goes on after waiting.
   */
  private final AtomicInteger idle;

  private final Progress progress;
  private final @Nullable String stage;
  private final boolean cancellable;

  private Workers(
      AtomicInteger idle, Progress progress, @Nullable String stage, boolean cancellable) {
    this.idle = idle;
    this.progress = progress;
    this.stage = stage;
    this.cancellable = cancellable;
  }

  /** One thread for each core. */
  public static Workers allCores() {
    return of(Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  public static Workers of(int threads, Progress progress) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed");
    }
    return new Workers(new AtomicInteger(threads - 1), progress, null, true);
  }

  /** Announces a stage, and returns workers whose loops report their progress under its name. */
  public Workers stage(String name) {
    progress.report(name, 0);
    return new Workers(idle, progress, name, cancellable);
  }

  /** The same threads, for work within a stage: cancellable, but reporting nothing. */
  public Workers quiet() {
    Progress silent =
        new Progress() {
          @Override
          public void report(String stage, double done) {}

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
    return new Workers(idle, silent, null, cancellable);
  }

  /** The same threads, for work that must finish once it has begun. */
  public Workers uncancellable() {
    return new Workers(idle, progress, stage, false);
  }

  /**
   * For work that runs no loop of these workers: ends it as a loop would if it has been cancelled.
   */
  public void checkCancelled() {
    if (cancellable && progress.isCancelled()) {
      throw new CancellationException();
    }
  }

  /** The results of a task for each index from 0, in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, Math.max(1, count / 512), index -> results.set(index, task.apply(index)));
    return results;
  }

  /** Runs a task for each index from 0, in order on this thread, with progress and cancellation. */
  public void inOrder(int count, IntConsumer task) {
    Loop loop = new Loop(count, 256, task);
    loop.run(() -> {});
    loop.rethrow();
  }

  /** Runs a task for each index from 0, handing out {@code batch} indices at a time. */
  public void forEach(int count, int batch, IntConsumer task) {
    Loop loop = new Loop(count, batch, task);
    loop.run(loop::recruit);
    if (loop.helpers > 0) {
      // A helper may be within a loop of its own, which can use this thread's turn meanwhile.
      idle.incrementAndGet();
      loop.finished.acquireUninterruptibly(loop.helpers);
      idle.decrementAndGet();
    }
    loop.rethrow();
  }

  /** Runs some different tasks side by side. */
  public void together(Runnable... tasks) {
    forEach(tasks.length, 1, task -> tasks[task].run());
  }

  private boolean takeTurn() {
    int free = idle.get();
    return free > 0 && idle.compareAndSet(free, free - 1);
  }

  private final class Loop {
    private final int count;
    private final int batch;
    private final IntConsumer task;
    private final AtomicLong next = new AtomicLong();
    private final Semaphore finished = new Semaphore(0);
    private int helpers;
    private @Nullable Throwable failure;
    private long failedAt = Long.MAX_VALUE;

    Loop(int count, int batch, IntConsumer task) {
      this.count = count;
      this.batch = batch;
      this.task = task;
    }

    /**
     * The caller does this before each of its batches, so a thread that falls idle joins in late.
     */
    void recruit() {
      for (long left = count - next.get(); left > 0 && takeTurn(); left -= batch) {
        Pool.THREADS.execute(
            () -> {
              run(() -> {});
              idle.incrementAndGet();
              finished.release();
            });
        helpers++;
      }
    }

    void run(Runnable beforeBatch) {
      for (long from = next.getAndAdd(batch); from < count; from = next.getAndAdd(batch)) {
        try {
          beforeBatch.run();
          runBatch((int) from, (int) Math.min(count, from + batch));
        } catch (RuntimeException | Error e) {
          fail(from, e);
        }
      }
    }

    private void runBatch(int from, int to) {
      if (cancellable && progress.isCancelled()) {
        throw new CancellationException("cancelled");
      }
      if (stage != null) {
        progress.report(stage, from / (double) count);
      }
      for (int index = from; index < to; index++) {
        task.accept(index);
      }
    }

    /** Earlier batches have all begun, so keeping the earliest failure is deterministic. */
    private synchronized void fail(long at, Throwable cause) {
      next.set(count);
      if (at < failedAt) {
        failedAt = at;
        failure = cause;
      }
    }

    synchronized void rethrow() {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
    }
  }

  private static final class Pool {
    static final ExecutorService THREADS =
        Executors.newCachedThreadPool(
            task -> {
              Thread thread = new Thread(null, task, "septum-worker", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }
}
