package carpus.records.store;

import static java.util.Objects.requireNonNullElse;

import carpus.controller.json.Json;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.RefusedException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs statements, which are the same on either engine. */
final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  private final Engine engine;
  private final Jdbi jdbi;
  private volatile boolean damaged;

  Database(Engine engine) {
    this.engine = engine;
    jdbi = Jdbi.create(engine::connect);
    // Its messages would quote the arguments, and so patients' names.
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
  }

  /**
   * Calls made within {@code work} on this thread all hold, or none does. No other such work runs
   * meanwhile.
   */
  <T> T inTransaction(Supplier<T> work) {
    return use(
        handle ->
            handle.isInTransaction()
                ? work.get()
                : handle.inTransaction(
                    same -> {
                      engine.awaitTurn(same);
                      return work.get();
                    }));
  }

  void atomically(Runnable work) {
    inTransaction(
        () -> {
          work.run();
          return true;
        });
  }

  /** Returns how many rows changed. */
  int update(String sql, @Nullable Object... arguments) {
    return use(handle -> handle.execute(sql, arguments));
  }

  <T> List<T> rows(Row<T> reader, String sql, Object... arguments) {
    return use(
        handle -> handle.select(sql, arguments).map((row, context) -> reader.read(row)).list());
  }

  List<String> texts(String sql, Object... arguments) {
    return use(handle -> handle.select(sql, arguments).mapTo(String.class).list());
  }

  Optional<String> text(String sql, Object... arguments) {
    return use(handle -> handle.select(sql, arguments).mapTo(String.class).findOne());
  }

  int count(String sql, Object... arguments) {
    return use(handle -> handle.select(sql, arguments).mapTo(int.class).one());
  }

  <T> List<T> documents(Class<T> type, String sql, Object... arguments) {
    return texts(sql, arguments).stream().map(json -> parse(json, type)).toList();
  }

  <T> Optional<T> document(Class<T> type, String sql, Object... arguments) {
    return text(sql, arguments).map(json -> parse(json, type));
  }

  /** Within a transaction it does nothing, and is to be called again after it. */
  void scrub() {
    use(
        handle -> {
          if (!handle.isInTransaction()) {
            engine.scrub(handle);
          }
          return true;
        });
  }

  static <T> T parse(String json, Class<T> type) {
    return Json.read(Json.parse(json), type);
  }

  /** A row's number, as it comes in a request. */
  static long number(String text) {
    RecordsError.NOT_FOUND.when(!text.matches("[0-9]{1,18}"));
    return Long.parseLong(text);
  }

  /** Sixty-four random bits. Unlike a count, none comes again after a restore. */
  static String newTicket() {
    UUID random = UUID.randomUUID();
    return Long.toUnsignedString(
        random.getMostSignificantBits() ^ random.getLeastSignificantBits(), Character.MAX_RADIX);
  }

  static Optional<SQLException> causeOf(RuntimeException failure) {
    return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(SQLException.class::isInstance)
        .map(SQLException.class::cast)
        .findFirst();
  }

  boolean hasShownDamage() {
    return damaged;
  }

  @Override
  public void close() {
    engine.close();
  }

  /** Makes a value of the row in hand. */
  @FunctionalInterface
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private <T> T use(Function<Handle, T> work) {
    try {
      return jdbi.withHandle(work::apply);
    } catch (JdbiException e) {
      SQLException cause = causeOf(e).orElseThrow(() -> e);
      RecordsError error = engine.errorFor(cause);
      LOG.error(
          "The store failed: {}, code {}",
          error,
          requireNonNullElse(cause.getSQLState(), cause.getErrorCode()));
      if (error == RecordsError.STORE_DAMAGED) {
        damaged = true;
      }
      throw new RefusedException(error, e);
    }
  }
}
