package carpus.controller.feature;

import carpus.controller.signal.FilterDesign;
import carpus.controller.signal.Mains;
import carpus.hal.EmgFormat;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes out a rig's mains where a model does not, since hum may only come with the motors. */
public final class MainsNotch {
  private final @Nullable Cleaner cleaner;

  /** {@code rigMains} is absent if the rig states none. */
  public MainsNotch(EmgFormat source, @Nullable Mains rigMains, Mains modelMains) {
    cleaner =
        rigMains == null || rigMains == Mains.OFF || rigMains == modelMains
            ? null
            : new Cleaner(
                new Cleaning(false, FilterDesign.mainsComb(rigMains, source.rateHz())),
                IntStream.range(0, source.channelCount()).toArray());
  }

  /** The frame without its hum, in an array that the next call may overwrite. */
  public double[] filter(double[] frame) {
    return cleaner == null ? frame : cleaner.clean(frame);
  }

  public void reset() {
    if (cleaner != null) {
      cleaner.reset();
    }
  }
}
