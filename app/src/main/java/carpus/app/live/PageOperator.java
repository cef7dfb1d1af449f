package carpus.app.live;

import carpus.app.session.Frame;
import carpus.app.session.Operator;
import carpus.controller.loop.Mailbox;
import carpus.controller.safety.SafetyState;
import carpus.controller.tick.Command;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Carries a page's commands to the loop, and pauses it when that page is gone. */
final class PageOperator implements Operator {

  private record Order(Command command, Attendance from) {}

  private final BooleanSupplier shouldEnd;
  private final AtomicReference<@Nullable Order> order = new AtomicReference<>();
  private final AtomicBoolean stop = new AtomicBoolean();
  private final AtomicInteger sensitivity = new AtomicInteger();
  private @Nullable Attendance armedBy;
  private int ticksSinceEnd;
  private volatile boolean pageLost;

  PageOperator(BooleanSupplier shouldEnd) {
    this.shouldEnd = shouldEnd;
  }

  /** The newest command wins. */
  void send(Command command, Attendance from) {
    order.set(new Order(command, from));
  }

  void setSensitivity(int wanted) {
    sensitivity.set(wanted);
  }

  void stop() {
    stop.set(true);
  }

  /** The last pause was for a silent page. */
  boolean isPageLost() {
    return pageLost;
  }

  @Override
  public boolean afterTick(Frame frame, Mailbox mailbox) {
    long nowNanos = frame.inputs.timeNanos;
    boolean armed = frame.outputs.state == SafetyState.ARMED;
    Order asked = order.getAndSet(null);
    if (stop.getAndSet(false)) {
      mailbox.pressStop();
    }
    mailbox.setSensitivity(sensitivity.getAndSet(0));
    if (frame.outputs.finished) {
      return frame.driveOn && ++ticksSinceEnd < MAX_TICKS_TO_POWER_OFF;
    }
    if (shouldEnd.getAsBoolean()) {
      mailbox.send(Command.FINISH, nowNanos);
    } else if (armed && (armedBy == null || !armedBy.isPresent())) {
      pageLost = true;
      mailbox.send(Command.PAUSE, nowNanos);
    } else if (asked != null && asked.from().isPresent()) {
      armedBy = asked.from();
      pageLost = false;
      mailbox.send(asked.command(), nowNanos);
    }
    return true;
  }
}
