package carpus.hal.recordings.signals;

import carpus.hal.BadInputException;
import carpus.hal.Formatting;

/** Numbers that a header writes as text. */
public final class HeaderNumbers {
  private HeaderNumbers() {}

  public static double decimal(String text, String what) {
    String bare = text.strip().replace(',', '.');
    if (!bare.matches("[-+]?(\\d{1,15}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?0*[12]?\\d)?")) {
      throw damaged(what + " is " + Formatting.quote(text.strip()));
    }
    return Double.parseDouble(bare);
  }

  public static int whole(String text, String what, int least, int most) {
    double value = decimal(text, what);
    if (value < least || value > most || value != Math.rint(value)) {
      throw damaged(
          what + " is " + Formatting.number(value) + ", outside " + least + " to " + most);
    }
    return (int) value;
  }

  /** An interval is written rounded, so 0.000488 s is 2048 Hz. */
  public static double rateOf(double intervalS) {
    double rateHz = 1 / intervalS;
    double powerOfTwoHz = Math.pow(2, Math.rint(Math.log(rateHz) / Math.log(2)));
    return Math.abs(1 / powerOfTwoHz - intervalS) <= 5e-7 && rateHz < 10_000
        ? powerOfTwoHz
        : roundest(rateHz, 1e-5);
  }

  /** The number with fewest decimals that is within a share of this one. */
  public static double roundest(double rateHz, double doubt) {
    for (double scale = 1; ; scale *= 10) {
      double rounded = Math.rint(rateHz * scale) / scale;
      if (scale >= 1e6 || Math.abs(rounded / rateHz - 1) <= doubt) {
        return rounded;
      }
    }
  }

  public static BadInputException damaged(String detail) {
    return new BadInputException(
        "its header is damaged: " + detail + ". Copy or export the file again.");
  }
}
