package carpus.hal;

/** The EMG that arrived since the last tick. A frame holds one sample of every channel. */
public final class EmgBlock {
  /** Four ticks' worth, so that a backlog drains quickly. */
  private static final double CAPACITY_S = 0.04;

  private final double[][] frames;
  private int frameCount;
  private long newestNanos;

  public EmgBlock(EmgFormat format) {
    frames = new double[(int) Math.ceil(format.rateHz() * CAPACITY_S)][format.channelCount()];
  }

  public void clear() {
    frameCount = 0;
    newestNanos = 0;
  }

  public boolean isFull() {
    return frameCount == frames.length;
  }

  /** Claims the next frame for the caller to fill, giving the time at which it was measured. */
  public double[] append(long sampledNanos) {
    newestNanos = sampledNanos;
    return frames[frameCount++];
  }

  public int frameCount() {
    return frameCount;
  }

  public double[] frame(int index) {
    return frames[index];
  }

  /** When the last frame was measured, not when it arrived. Meaningless in an empty block. */
  public long newestNanos() {
    return newestNanos;
  }
}
