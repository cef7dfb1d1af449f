package carpus.app.messages;

import org.jspecify.annotations.Nullable;

/** A request that is refused for a known reason. Its message is that reason in English. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Refusal refusal;

  public RefusedException(Refusal refusal, @Nullable Throwable cause) {
    super(Messages.ENGLISH.text(refusal.messageKey()), cause);
    this.refusal = refusal;
  }

  public Refusal refusal() {
    return refusal;
  }
}
