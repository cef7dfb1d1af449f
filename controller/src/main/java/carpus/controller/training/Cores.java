package carpus.controller.training;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * Spreads independent work over the processor's cores. Results and refusals are the same as on one.
 */
public final class Cores {
  /** Each piece of work in hand needs its own memory. */
  private static final long HEAP_BYTES_EACH = 400L << 20;

  private Cores() {}

  /** If several fail, the first in order is thrown. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    Runtime runtime = Runtime.getRuntime();
    int threads =
        (int)
            Math.min(
                Math.min(items.size(), runtime.availableProcessors()),
                runtime.maxMemory() / HEAP_BYTES_EACH);
    if (threads < 2) {
      return items.stream().map(work).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      return items.stream()
          .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
