package carpus.simulator.emulator;

import carpus.hal.AngleReading;
import carpus.hal.AngleSensor;
import carpus.hal.EmgBlock;
import carpus.hal.EmgSource;
import carpus.hal.Pose;

/**
 * What emulated sensors are attached to: the newest EMG and angles of a source, to the millisecond.
 */
public final class Signal {
  private final EmgSource source;
  private final AngleSensor goniometer;
  private final EmgBlock block;
  private final AngleReading angles = new AngleReading();
  private final double[] newest;

  public Signal(EmgSource source, AngleSensor goniometer) {
    this.source = source;
    this.goniometer = goniometer;
    block = new EmgBlock(source.format());
    newest = new double[source.format().channelCount()];
  }

  void advanceTo(long nowNanos) {
    block.clear();
    source.read(nowNanos, block);
    if (block.frameCount() > 0) {
      System.arraycopy(block.frame(block.frameCount() - 1), 0, newest, 0, newest.length);
    }
    goniometer.read(nowNanos, angles);
  }

  /**
   * A device with more channels than the source gets its further ones as mixtures of neighbours.
   */
  public double emg(int channel) {
    int own = channel % newest.length;
    return channel < newest.length
        ? newest[own]
        : (newest[own] + newest[(own + 1) % newest.length]) / 2;
  }

  /** Neutral if the source has no angles. */
  public Pose pose() {
    return angles.present ? angles.pose.toPose() : Pose.NEUTRAL;
  }
}
