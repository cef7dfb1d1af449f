package carpus.app.session;

import static java.util.Objects.requireNonNull;

import carpus.app.rig.Rig;
import carpus.controller.loop.ControlLoop;
import carpus.controller.loop.Controller;
import carpus.controller.loop.Exercise;
import carpus.controller.loop.Mailbox;
import carpus.controller.loop.Pacer;
import carpus.controller.safety.Supervisor;
import carpus.controller.tick.Tick;
import carpus.hal.Ring;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Steps a rig and its loop until the operator ends the run. In real time the loop has a thread of
 * its own and meets the listeners through a ring; in simulated time it waits for them.
 */
public final class Runner {
  private static final int RING_FRAMES = 512;

  /** The ring counts as full this early, so that the fault itself is still recorded. */
  private static final int RESERVE_FRAMES = 64;

  private final Rig rig;
  private final Mailbox mailbox;
  private final ControlLoop loop;
  private final Operator operator;
  private final List<FrameListener> listeners;
  private final Ring<Frame> ring;
  private final Frame unrecorded;
  private volatile @Nullable IOException writeFailure;
  private volatile boolean abandoned;
  private long previousNanos;
  private long lateNanos;

  public Runner(
      Rig rig,
      Controller.Setup setup,
      Exercise exercise,
      Mailbox mailbox,
      Operator operator,
      List<FrameListener> listeners) {
    this.rig = rig;
    this.mailbox = mailbox;
    this.operator = operator;
    this.listeners = new ArrayList<>(listeners);
    loop = new ControlLoop(setup, exercise, rig.devices(), mailbox);
    ring = new Ring<>(RING_FRAMES, () -> new Frame(setup.equipment()));
    unrecorded = new Frame(setup.equipment());
  }

  /** A runner that only watches. Its supervisor is never armed. */
  public static Runner disarmed(Rig rig, Operator operator, FrameListener listener) {
    return new Runner(
        rig,
        NoExercise.setup(rig.devices()),
        new NoExercise(),
        new Mailbox(),
        operator,
        List.of(listener));
  }

  /** Runs by the clock, or else as fast as the processor allows. */
  public void run(boolean realTime) {
    if (realTime) {
      // Collect now, so that what setting up left behind is not collected in mid-movement.
      System.gc();
      runPaced(
          () -> {
            rig.hardware().clock().restart();
            return new Pacer(rig.hardware().clock(), LockSupport::parkNanos);
          });
    } else {
      control(deadlineNanos -> deadlineNanos, this::drain);
    }
  }

  /** The first error in storing frames. */
  public @Nullable IOException writeFailure() {
    return writeFailure;
  }

  /** The first thing that a tick threw. */
  public @Nullable Throwable tickFailure() {
    return loop.failure();
  }

  void runPaced(Supplier<Pacer> pacers) {
    var control = new Thread(() -> control(waiting(pacers.get()), () -> {}), "carpus-control");
    var death = new AtomicReference<Throwable>();
    control.setUncaughtExceptionHandler((thread, thrown) -> death.set(thrown));
    control.start();
    try {
      while (control.isAlive()) {
        drain();
        rig.relayScreen();
        LockSupport.parkNanos(2 * Tick.PERIOD_NANOS);
      }
      drain();
    } finally {
      abandoned = true;
    }
    if (death.get() != null) {
      throw new IllegalStateException("the control thread died", death.get());
    }
  }

  private LongUnaryOperator waiting(Pacer pacer) {
    return deadlineNanos -> {
      long nowNanos = pacer.await(deadlineNanos);
      lateNanos = pacer.lateNanos();
      return nowNanos;
    };
  }

  private void control(LongUnaryOperator await, Runnable published) {
    LoopPulse.begin();
    try {
      tickUntilEnded(await, published);
    } finally {
      LoopPulse.end();
    }
  }

  private void tickUntilEnded(LongUnaryOperator await, Runnable published) {
    long deadlineNanos = 0;
    boolean more = true;
    while (more) {
      while (rig.stallsAt(deadlineNanos) && deadlineNanos > 0) {
        deadlineNanos += Tick.PERIOD_NANOS;
      }
      long nowNanos = await.applyAsLong(deadlineNanos);
      watchStall(nowNanos, published);
      more = tick(nowNanos);
      published.run();
      deadlineNanos = nowNanos + Tick.PERIOD_NANOS;
    }
  }

  /** A simulated drive can be watched through a stall, to show the enable line at work. */
  private void watchStall(long nowNanos, Runnable published) {
    if (nowNanos - previousNanos <= Supervisor.STALL_NANOS || rig.simulation().robot() == null) {
      return;
    }
    for (long missedNanos = previousNanos + Tick.PERIOD_NANOS;
        missedNanos < nowNanos && ring.freeSlots() > RESERVE_FRAMES;
        missedNanos += Tick.PERIOD_NANOS) {
      rig.advanceTo(missedNanos);
      Frame frame = requireNonNull(ring.claim());
      frame.ticked = false;
      frame.inputs.timeNanos = missedNanos;
      frame.driveOn = rig.isDriveOn(false);
      ring.publish();
      published.run();
    }
  }

  private boolean tick(long nowNanos) {
    previousNanos = nowNanos;
    rig.advanceTo(nowNanos);
    mailbox.setRecorderFull(
        ring.freeSlots() <= RESERVE_FRAMES || writeFailure != null || abandoned);
    Frame claimed = ring.claim();
    Frame frame = claimed == null ? unrecorded : claimed;
    long startNanos = System.nanoTime();
    loop.tick(nowNanos, frame.inputs, frame.outputs);
    frame.workNanos = System.nanoTime() - startNanos;
    frame.lateNanos = lateNanos;
    LoopPulse.beat();
    frame.ticked = true;
    frame.driveOn = rig.isDriveOn(frame.outputs.torqueOn);
    boolean more = operator.afterTick(frame, mailbox);
    if (claimed != null) {
      ring.publish();
    }
    return more && !(abandoned && frame.inputs.recorderFull);
  }

  private void drain() {
    for (Frame frame = ring.peek(); frame != null; frame = ring.peek()) {
      for (int i = 0; i < listeners.size(); i++) {
        try {
          listeners.get(i).accept(frame);
        } catch (IOException e) {
          listeners.set(i, dropped -> {});
          if (writeFailure == null) {
            writeFailure = e;
          }
        }
      }
      ring.release();
    }
  }
}
