package carpus.app.session;

import carpus.controller.loop.Mailbox;

/** Stands for the person in charge. It runs on the control thread, so it must not block. */
@FunctionalInterface
public interface Operator {
  /** May send a command for the next tick. Returns false to end the run. */
  boolean afterTick(Frame frame, Mailbox mailbox);
}
