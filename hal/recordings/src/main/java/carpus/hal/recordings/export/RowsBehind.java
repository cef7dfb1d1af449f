package carpus.hal.recordings.export;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Formats one block of rows on another thread while the next is read, which takes about as long.
 */
final class RowsBehind implements Closeable {
  private static final int BLOCK_CELLS = 100_000;

  @SuppressWarnings("ArrayRecordComponent")
  private record Row(double timeS, double[] values, @Nullable String note) {}

  private final CsvOutput csv;
  private List<Row> block = new ArrayList<>();
  private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);

  RowsBehind(CsvOutput csv) {
    this.csv = csv;
  }

  /** It keeps the array. Without a note the row has no cell for one. */
  void add(double timeS, double[] values, @Nullable String note) throws IOException {
    block.add(new Row(timeS, values, note));
    // A row's own overhead is that of about ten cells.
    if (block.size() * (values.length + 10) >= BLOCK_CELLS) {
      handOver();
    }
  }

  /** Returns once every row is written. */
  @Override
  public void close() throws IOException {
    handOver();
    awaitWriting();
  }

  private void handOver() throws IOException {
    List<Row> full = block;
    block = new ArrayList<>();
    awaitWriting();
    writing = CompletableFuture.runAsync(() -> full.forEach(this::write));
  }

  private void write(Row row) {
    csv.time(row.timeS());
    for (double value : row.values()) {
      csv.sample(value);
    }
    if (row.note() != null) {
      csv.text(row.note());
    }
    try {
      csv.endRow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void awaitWriting() throws IOException {
    try {
      writing.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw requireNonNull(failure.getCause());
      }
      throw e;
    } finally {
      writing = CompletableFuture.completedFuture(null);
    }
  }
}
