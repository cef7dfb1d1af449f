package carpus.controller.signal;

import carpus.hal.BadInputException;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.stream.Stream;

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
  @JsonValue
  public int hertz() {
    return hertz;
  }

  @JsonCreator
  static Mains ofHertz(int hertz) {
    return Stream.of(values())
        .filter(mains -> mains.hertz == hertz)
        .findFirst()
        .orElseThrow(() -> new BadInputException("must be 50, 60 or 0."));
  }

  @Override
  public String toString() {
    return this == OFF ? "off" : Integer.toString(hertz);
  }
}
