package carpus.controller.loop;

import carpus.controller.tick.Command;
import carpus.controller.tick.TickInputs;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** How other threads reach the tick. The newest command wins, and the supervisor drops old ones. */
public final class Mailbox {
  private static final Command[] COMMANDS = Command.values();
  private static final int COMMAND_BITS = 4;

  /** The time and the command share one word, so that neither side needs a lock or an object. */
  private final AtomicLong slot = new AtomicLong();

  private final AtomicBoolean restAdvised = new AtomicBoolean();
  private final AtomicBoolean stopPressed = new AtomicBoolean();
  private final AtomicInteger sensitivity = new AtomicInteger();
  private volatile boolean recorderFull;

  @SuppressWarnings("EnumOrdinal")
  public void send(Command command, long issuedNanos) {
    slot.set(issuedNanos << COMMAND_BITS | command.ordinal());
  }

  /** Acts as the stop button does for one tick. No later command can take its place. */
  public void pressStop() {
    stopPressed.set(true);
  }

  public void setSensitivity(int wanted) {
    sensitivity.set(wanted);
  }

  public void adviseRest() {
    restAdvised.set(true);
  }

  public void setRecorderFull(boolean full) {
    recorderFull = full;
  }

  void takeInto(TickInputs inputs) {
    long word = slot.getAndSet(0);
    inputs.command = COMMANDS[(int) (word & ((1 << COMMAND_BITS) - 1))];
    inputs.commandIssuedNanos = word >> COMMAND_BITS;
    inputs.restAdvised = restAdvised.getAndSet(false);
    inputs.stopOpen = stopPressed.getAndSet(false);
    inputs.sensitivity = sensitivity.getAndSet(0);
    inputs.recorderFull = recorderFull;
  }
}
