package carpus.simulator.emulator;

import carpus.simulator.emulator.port.Trouble;
import java.io.Closeable;

/** One device, stepped every millisecond by its {@link EmulatedWorld}. */
public interface Emulator extends EmulatedWorld.Part, Closeable {
  /** What follows {@code DRIVER:} to reach it. */
  String address();

  /** May be called from any thread. */
  void cause(Trouble trouble);
}
