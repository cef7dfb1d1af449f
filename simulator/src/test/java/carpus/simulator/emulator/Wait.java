package carpus.simulator.emulator;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Real drivers run on real threads. Tests wait for what must happen, and never time it. */
final class Wait {
  private static final long GIVE_UP_NANOS = 30_000_000_000L;

  private Wait() {}

  static void until(Object what, BooleanSupplier condition) {
    long startNanos = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - startNanos > GIVE_UP_NANOS) {
        throw new AssertionError(
            "never: " + (what instanceof Supplier<?> lazy ? lazy.get() : what));
      }
      LockSupport.parkNanos(5_000_000);
    }
  }
}
