package carpus.records.store;

import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.RefusedException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** One SQLite file. Each call has its own connection, so readers delay no writer. */
final class Sqlite implements Engine {
  private static final int BUSY_TIMEOUT_MS = 3000;

  private final SQLiteDataSource source;

  /** Without it, the write-ahead log would be folded in and removed after every call. */
  private final Handle keeper;

  /** Brings the file up to this version. */
  Sqlite(Path file) {
    var config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    config.setBusyTimeout(BUSY_TIMEOUT_MS);
    config.enforceForeignKeys(true);
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    source = source(file, config);
    try {
      Schema.migrateFile(source, Schema.VERSION);
      keeper = Jdbi.open(source);
      Schema.versionOf(keeper);
    } catch (JdbiException | FlywayException e) {
      throw new RefusedException(errorOf(Database.causeOf(e).orElseThrow(() -> e)), e);
    }
  }

  static SQLiteDataSource source(Path file, SQLiteConfig config) {
    var source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + file.toUri());
    return source;
  }

  static RecordsError errorOf(SQLException failure) {
    SQLiteErrorCode code =
        failure instanceof SQLiteException own
            ? own.getResultCode()
            : SQLiteErrorCode.UNKNOWN_ERROR;
    if (code.name().startsWith("SQLITE_CORRUPT") || code == SQLiteErrorCode.SQLITE_NOTADB) {
      return RecordsError.STORE_DAMAGED;
    }
    // A log's index that cannot grow is reported as an I/O error.
    return code == SQLiteErrorCode.SQLITE_FULL || code == SQLiteErrorCode.SQLITE_IOERR_SHMSIZE
        ? RecordsError.DISK_FULL
        : RecordsError.STORE_FAILED;
  }

  @Override
  public Connection connect() throws SQLException {
    return source.getConnection();
  }

  @Override
  public void awaitTurn(Handle transaction) {
    // An immediate transaction has the file's write lock already.
  }

  @Override
  public void scrub(Handle handle) {
    handle.select("PRAGMA wal_checkpoint(TRUNCATE)").mapTo(String.class).list();
  }

  @Override
  public RecordsError errorFor(SQLException failure) {
    return errorOf(failure);
  }

  @Override
  public void close() {
    keeper.close();
  }
}
