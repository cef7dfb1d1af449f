package carpus.records.store;

import static java.util.Objects.requireNonNullElse;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.therapy.refusal.RecordsError;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;

/**
 * A PostgreSQL database, which several hubs may share. Its URL may hold a password, so no message
 * quotes it.
 */
final class Postgres implements Engine {
  private static final int CONNECTIONS = 12;
  private static final long PATIENCE_MS = 10_000;

  private final HikariDataSource pool;

  /** Brings the database up to this version. */
  Postgres(String url) {
    Checks.require(
        isOfPostgres(url),
        "the database's URL is not one of PostgreSQL. Give one such as"
            + " jdbc:postgresql://localhost/carpus?user=carpus.");
    var config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMaximumPoolSize(CONNECTIONS);
    config.setMinimumIdle(2);
    // Compiling a plan takes the server longer than any query here does.
    config.setConnectionInitSql("SET jit = off");
    config.setConnectionTimeout(PATIENCE_MS);
    config.addDataSourceProperty("ApplicationName", "Carpus");
    config.addDataSourceProperty("tcpKeepAlive", "true");
    // The server's details quote rows, and so patients' names.
    config.addDataSourceProperty("logServerErrorDetail", "false");
    try {
      pool = new HikariDataSource(config);
    } catch (HikariPool.PoolInitializationException e) {
      throw unusable(e);
    }
    try {
      Schema.migrateServer(pool);
    } catch (FlywayException | BadInputException e) {
      pool.close();
      throw e instanceof BadInputException ? e : unusable(e);
    }
  }

  @Override
  public Connection connect() throws SQLException {
    return pool.getConnection();
  }

  /**
   * One writer at a time, as in SQLite, so the same code is right on both. Readers never wait. A
   * hub that hangs in its turn loses its connection.
   */
  @Override
  public void awaitTurn(Handle transaction) {
    transaction.execute(
        "SET LOCAL lock_timeout = '20s'; SET LOCAL idle_in_transaction_session_timeout = '15s';"
            + " SELECT pg_advisory_xact_lock("
            + Schema.APPLICATION_ID
            + ", hashtext(current_schema))");
  }

  @Override
  public void scrub(Handle handle) {
    // The server's own vacuum reuses the space in its time.
  }

  @Override
  public RecordsError errorFor(SQLException failure) {
    String state = requireNonNullElse(failure.getSQLState(), "");
    if (failure instanceof SQLTransientConnectionException
        || state.startsWith("08")
        || state.startsWith("57P")) {
      return RecordsError.DATABASE_AWAY;
    }
    return state.equals("53100") ? RecordsError.DISK_FULL : RecordsError.STORE_FAILED;
  }

  @Override
  public void close() {
    pool.close();
  }

  private static boolean isOfPostgres(String url) {
    try {
      return url.startsWith("jdbc:postgresql:") && DriverManager.getDriver(url).acceptsURL(url);
    } catch (SQLException malformed) {
      return false;
    }
  }

  private static BadInputException unusable(RuntimeException failure) {
    return new BadInputException(
        Database.causeOf(failure)
            .map(
                cause ->
                    "the database cannot be used ("
                        + String.valueOf(cause.getMessage())
                            .lines()
                            .findFirst()
                            .orElse("")
                            .replaceFirst("\\. .*", "")
                        + "). Check that PostgreSQL is running, and that the URL names a database"
                        + " which its user owns.")
            .orElse("the database holds tables that are not Carpus's own. Name an empty one."),
        failure);
  }
}
