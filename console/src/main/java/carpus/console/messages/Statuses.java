package carpus.console.messages;

import carpus.records.exchange.ExchangeError;
import carpus.station.live.StationError;
import carpus.therapy.refusal.ErrorCode;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.Refusal;
import java.util.Map;
import java.util.Set;

/** The HTTP status of each refusal. */
public final class Statuses {
  /** Most refusals are of a sound request that comes at the wrong time. */
  private static final int CONFLICT = 409;

  private static final Map<Integer, Set<ErrorCode>> OTHERS =
      Map.of(
          400,
          Set.of(
              ConsoleError.BAD_INPUT,
              ConsoleError.WEAK_PASSWORD,
              ExchangeError.NOT_A_CARPUS_FILE,
              ExchangeError.FILE_EDITED,
              ExchangeError.FILE_TOO_NEW),
          401,
          Set.of(ConsoleError.LOG_IN, ConsoleError.WRONG_PASSWORD),
          403,
          Set.of(
              Refusal.NOT_ALLOWED,
              ConsoleError.WRONG_HOST,
              ConsoleError.WRONG_ORIGIN,
              ConsoleError.SET_UP_ON_THE_BOARD,
              ExchangeError.REVOKED),
          404,
          Set.of(RecordsError.NOT_FOUND),
          413,
          Set.of(ConsoleError.TOO_LARGE),
          429,
          Set.of(ConsoleError.TOO_MANY_TRIES),
          500,
          Set.of(
              RecordsError.STORE_FAILED,
              RecordsError.STORE_DAMAGED,
              ConsoleError.CANNOT_SHUT_DOWN,
              StationError.INTERNAL),
          502,
          Set.of(ExchangeError.HUB_AWAY, ExchangeError.HUB_NOT_TRUSTED, ExchangeError.HUB_REFUSED),
          503,
          Set.of(RecordsError.DATABASE_AWAY),
          507,
          Set.of(RecordsError.DISK_FULL));

  private Statuses() {}

  public static int of(ErrorCode code) {
    return OTHERS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(code))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(CONFLICT);
  }
}
