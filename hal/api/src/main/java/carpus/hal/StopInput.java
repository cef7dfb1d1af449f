package carpus.hal;

/** The stop button's normally closed contact, polled on every tick. */
@FunctionalInterface
public interface StopInput {
  /** True when the button is pressed, and also when its wire is broken. */
  boolean isOpen();
}
