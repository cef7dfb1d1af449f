package carpus.app.commissioning;

import carpus.app.hardware.Hardware;
import carpus.hal.Words;
import carpus.hal.drivers.dynamixel.ServoProbe;
import java.io.IOException;
import java.util.Arrays;

/** Tests of motor power. A servo that answers has it, and one that is silent has not. */
final class PowerChecks {
  private static final long BOOT_NANOS = 3_000_000_000L;
  private static final long DEADLINE_NANOS = 120_000_000;
  private static final long SETTLE_NANOS = 300_000_000;
  private static final double MAX_ROUND_TRIP_S = 0.004;

  private final Hardware hardware;
  private final ServoProbe probe;
  private final int[] ids;

  PowerChecks(Hardware hardware, ServoProbe probe, int[] ids) {
    this.hardware = hardware;
    this.probe = probe;
    this.ids = ids;
  }

  /** Power must come with the pulses, and go in time when they stop with the line left high. */
  String enableLine() throws IOException {
    hardware.enable();
    require(
        becomes(false, SETTLE_NANOS),
        "the servos have power although the enable line is off. Wire their supply through the"
            + " enable circuit.");
    powered(() -> "");
    long stoppedNanos = System.nanoTime();
    long lastAnswerNanos = 0;
    for (long askedNanos = 0;
        askedNanos < BOOT_NANOS && probe.answers(ids[0]);
        askedNanos = System.nanoTime() - stoppedNanos) {
      lastAnswerNanos = askedNanos;
    }
    require(
        lastAnswerNanos <= DEADLINE_NANOS,
        "motor power outlasted the pulses by "
            + lastAnswerNanos / 1_000_000
            + " ms. Shorten the enable circuit's time-out to 100 ms or less.");
    return "motor power ended about " + lastAnswerNanos / 1_000_000 + " ms after the last pulse";
  }

  String stopButton(Dialog dialog) throws IOException {
    return powered(
        () -> {
          dialog.await("Press the stop button, and leave it pressed.");
          require(
              hardware.stop().isOpen(),
              "the stop pin still reads closed. Wire a normally closed contact from it to ground.");
          require(
              becomes(false, SETTLE_NANOS),
              "the servos kept their power. Wire a second contact of the button into their"
                  + " supply.");
          dialog.await("Release the stop button.");
          awaitPower();
          return "it opens its pin, and cuts motor power by itself";
        });
  }

  String roundTrip() throws IOException {
    return powered(
        () -> {
          double seconds = probe.roundTripS(ids);
          String took = "a round trip takes " + Words.number(Math.rint(seconds * 1e4) / 10) + " ms";
          require(
              seconds <= MAX_ROUND_TRIP_S,
              took
                  + ", and 4 ms is the most. Set the USB adapter's latency_timer to 1, and use"
                  + " 1000000 baud.");
          return took;
        });
  }

  /** Something done with the bus, which may fail. */
  @FunctionalInterface
  interface Step<T> {
    T run() throws IOException;
  }

  <T> T powered(Step<T> step) throws IOException {
    BenchLoop power = BenchLoop.powering(hardware);
    try (power) {
      awaitPower();
      return step.run();
    }
  }

  private void awaitPower() throws IOException {
    boolean answers = becomes(true, BOOT_NANOS);
    require(
        !hardware.stop().isOpen(),
        "the stop button is pressed, or its wire is broken. Release it, or check its wiring.");
    require(
        answers,
        "servos "
            + Arrays.toString(ids)
            + " do not both answer. Check motor power and their IDs and baud rate.");
  }

  private boolean becomes(boolean answering, long withinNanos) throws IOException {
    long deadlineNanos = System.nanoTime() + withinNanos;
    while (probe.answers(ids[0]) != answering || probe.answers(ids[1]) != answering) {
      if (System.nanoTime() - deadlineNanos > 0) {
        return false;
      }
    }
    return true;
  }

  private static void require(boolean holds, String problem) throws IOException {
    if (!holds) {
      throw new IOException(problem);
    }
  }
}
