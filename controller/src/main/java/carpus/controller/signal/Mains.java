package carpus.controller.signal;

import com.fasterxml.jackson.annotation.JsonValue;

/** The power-line frequency whose hum is removed. */
public enum Mains {
  HZ_50(50),
  HZ_60(60),
  OFF(0);

  private final int hertz;

  Mains(int hertz) {
    this.hertz = hertz;
  }

  /** Zero for {@link #OFF}. */
  public int hertz() {
    return hertz;
  }

  @JsonValue
  @Override
  public String toString() {
    return this == OFF ? "off" : Integer.toString(hertz);
  }
}
