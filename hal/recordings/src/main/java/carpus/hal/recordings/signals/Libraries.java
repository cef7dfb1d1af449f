package carpus.hal.recordings.signals;

import carpus.hal.BadInputException;
import java.io.IOException;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Calls on the libraries that read other programs' files. */
public final class Libraries {
  private Libraries() {}

  /**
   * They meet damage with whatever exception comes, and may ask for as much memory as a damaged
   * size says.
   */
  public static <T> T reading(String kind, IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | AssertionError e) {
      BadInputException refusal = ExceptionUtils.throwableOfType(e, BadInputException.class);
      throw refusal != null
          ? refusal
          : new BadInputException("is not a whole " + kind + ". Copy or save it again.", e);
    }
  }
}
