package carpus.hal;

/** Input that cannot be used. The message is for the user: it gives the cause and the remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same complaint, preceded by the file or key that it is about. */
  public BadInputException in(Object place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
