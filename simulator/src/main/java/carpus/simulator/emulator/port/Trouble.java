package carpus.simulator.emulator.port;

/** What an emulated link can be made to do. */
public enum Trouble {
  NONE,
  /** Frames arrive in pieces. */
  SPLIT,
  /** Now and then a frame is damaged. */
  CORRUPT,
  /** The device hears, but nothing gets out. */
  SILENT,
  UNPLUGGED
}
