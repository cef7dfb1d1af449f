package carpus.records.store;

import carpus.therapy.refusal.RecordsError;
import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;

/** The little that differs between the two databases. */
sealed interface Engine extends AutoCloseable permits Sqlite, Postgres {
  Connection connect() throws SQLException;

  /** Called first in each transaction. It returns when no other, in any program, is under way. */
  void awaitTurn(Handle transaction);

  /** Leaves no trace of deleted rows, as far as it can. Called outside any transaction. */
  void scrub(Handle handle);

  RecordsError errorFor(SQLException failure);

  @Override
  void close();
}
