package carpus.hal;

/** Raw EMG, as it becomes available. */
public interface EmgSource {
  EmgFormat format();

  /** Appends waiting frames until none is left or the block is full. Never blocks or allocates. */
  void read(long nowNanos, EmgBlock into);
}
