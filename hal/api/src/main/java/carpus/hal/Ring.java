package carpus.hal;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bounded queue of reused slots, between one writing thread and one reading thread. */
public final class Ring<T> {
  private final List<T> slots;
  private final AtomicLong published = new AtomicLong();
  private final AtomicLong consumed = new AtomicLong();

  public Ring(int capacity, Supplier<T> newSlot) {
    slots = Stream.generate(newSlot).limit(capacity).toList();
  }

  public int freeSlots() {
    return slots.size() - (int) (published.get() - consumed.get());
  }

  /** The slot for the writer to fill next, or null if the ring is full. */
  public @Nullable T claim() {
    return freeSlots() == 0 ? null : slots.get((int) (published.get() % slots.size()));
  }

  /** Hands the claimed slot to the reader. */
  public void publish() {
    published.incrementAndGet();
  }

  /** The oldest published slot, or null if there is none. */
  public @Nullable T peek() {
    return consumed.get() == published.get()
        ? null
        : slots.get((int) (consumed.get() % slots.size()));
  }

  /** Hands the peeked slot back to the writer. */
  public void release() {
    consumed.incrementAndGet();
  }
}
