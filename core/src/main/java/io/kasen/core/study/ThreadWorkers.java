package io.kasen.core.study;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Keeps only a few parts ahead of the reader, so that memory does not grow with the study. */
record ThreadWorkers(int threads) implements Workers, Serializable {
  @Override
  public <R extends Serializable> void run(int count, Part<R> part, Consumer<R> results) {
    if (threads == 1) {
      IntStream.range(0, count).forEach(index -> results.accept(part.compute(index)));
      return;
    }
    List<Thread> started = Collections.synchronizedList(new ArrayList<>());
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "kasen-study");
              started.add(thread);
              return thread;
            });
    try {
      Deque<Future<R>> pending = new ArrayDeque<>();
      for (int next = 0; next < count || !pending.isEmpty(); next++) {
        int index = next;
        if (index < count) {
          pending.add(pool.submit(() -> part.compute(index)));
        }
        if (index >= count || pending.size() >= 16 * threads) {
          results.accept(await(pending.remove()));
        }
      }
    } finally {
      pool.shutdownNow();
      List.copyOf(started).forEach(ThreadWorkers::join);
    }
  }

  private static <R> R await(Future<R> result) {
    try {
      return result.get();
    } catch (InterruptedException cause) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException cause) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
