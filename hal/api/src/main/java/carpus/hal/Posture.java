package carpus.hal;

/** How the forearm lies. It changes the EMG, the pull of gravity and what is up on the screen. */
public enum Posture {
  PALM_DOWN,
  THUMB_UP
}
