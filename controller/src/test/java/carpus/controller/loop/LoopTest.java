package carpus.controller.loop;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.controller.tick.Command;
import carpus.controller.tick.Equipment;
import carpus.controller.tick.Tick;
import carpus.controller.tick.TickInputs;
import carpus.hal.Ring;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class LoopTest {
  private long nowNanos = 7_000_000_000L;
  private long oversleepNanos;

  @Test
  void latenessDoesNotAddUpAndAnOverrunSkipsPeriods() {
    var pacer = new Pacer(() -> nowNanos, nanos -> nowNanos += nanos + oversleepNanos);
    oversleepNanos = 3_000_000;
    for (long deadline = Tick.PERIOD_NANOS;
        deadline <= 1_000_000_000;
        deadline += Tick.PERIOD_NANOS) {
      assertThat(pacer.await(deadline)).isEqualTo(deadline);
    }
    oversleepNanos = 35_000_000;
    assertThat(pacer.await(1_010_000_000)).isEqualTo(1_040_000_000);
  }

  @Test
  void aRingKeepsOrderAcrossThreadsAndRefusesWhenFull() throws InterruptedException {
    Ring<int[]> ring = new Ring<>(4, () -> new int[1]);
    var writer =
        new Thread(
            () -> {
              for (int next = 0; next < 2000; LockSupport.parkNanos(1)) {
                int[] slot = ring.claim();
                if (slot != null) {
                  slot[0] = next++;
                  ring.publish();
                }
              }
            });
    writer.setDaemon(true);
    writer.start();
    for (int expected = 0; expected < 1996; LockSupport.parkNanos(1)) {
      int[] slot = ring.peek();
      if (slot != null) {
        assertThat(slot[0]).isEqualTo(expected++);
        ring.release();
      }
    }
    writer.join();
    assertThat(ring.claim()).isNull();
  }

  @Test
  void theNewestCommandWinsAndIsTakenOnce() {
    var mailbox = new Mailbox();
    var inputs = new TickInputs(new Equipment(null, false, false));
    mailbox.send(Command.ARM, 1);
    mailbox.send(Command.PAUSE, 123_456_789_012_345L);
    mailbox.takeInto(inputs);
    assertThat(inputs.command).isEqualTo(Command.PAUSE);
    assertThat(inputs.commandIssuedNanos).isEqualTo(123_456_789_012_345L);
    mailbox.takeInto(inputs);
    assertThat(inputs.command).isEqualTo(Command.NONE);
  }
}
