package carpus.records.exchange;

import carpus.hal.NanoClock;
import carpus.records.store.Link;
import carpus.records.store.Patients;
import carpus.records.store.Store;
import carpus.therapy.patient.Fields;
import carpus.therapy.refusal.ErrorCode;
import carpus.therapy.refusal.RefusedException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries a station's or a home device's letters to its hub, and brings back the answers. Nothing
 * calls the device.
 */
public final class Courier {
  private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
  private static final long PERIOD_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** Between these, other work has its turn. */
  private static final int MOST_CALLS_IN_A_ROW = 200;

  private final Store store;
  private final Post post;
  private final Line line;
  private final NanoClock clock;
  private final BooleanSupplier patientAtWork;
  private long calledNanos;
  private int address;
  private volatile @Nullable ErrorCode failure;

  public Courier(
      Store store, Post post, Line line, NanoClock clock, BooleanSupplier patientAtWork) {
    this.store = store;
    this.post = post;
    this.line = line;
    this.clock = clock;
    this.patientAtWork = patientAtWork;
    calledNanos = clock.nowNanos();
  }

  /** Why the last call failed; absent if it did not. */
  public @Nullable ErrorCode failure() {
    return failure;
  }

  /** Call every second or so, on a thread that may wait for the network. */
  public synchronized void callIfDue() {
    if (clock.nowNanos() - calledNanos >= PERIOD_NANOS) {
      calledNanos = clock.nowNanos();
      if (store.links().above().filter(link -> !link.addresses().isEmpty()).isPresent()) {
        exchange();
      }
    }
  }

  /** Until neither side has anything that the other takes. */
  public void exchange() {
    converse(Letter.Asking.NOTHING);
  }

  /** The hub's patients who are not on this station. */
  public List<Patients.Listed> search(String text) {
    return converse(new Letter.Asking(Fields.line("text", text, 100), null)).found().stream()
        .filter(row -> store.patients().find(row.id()).isEmpty())
        .toList();
  }

  public void fetch(String patient) {
    Fields.checkId("patient", patient);
    converse(new Letter.Asking(null, patient));
    store.patients().get(patient);
  }

  /**
   * Gives the first answer. While a patient is at work there is one call at a time, which still
   * brings any lock.
   */
  private synchronized Letter converse(Letter.Asking asking) {
    try {
      Post.Taken first = call(asking);
      Post.Taken last = first;
      for (int calls = 1;
          calls < MOST_CALLS_IN_A_ROW && hasMore(last, calls == 1) && !patientAtWork.getAsBoolean();
          calls++) {
        last = call(Letter.Asking.NOTHING);
      }
      note(null);
      return first.letter();
    } catch (RefusedException e) {
      note(e.code());
      throw e;
    }
  }

  private boolean hasMore(Post.Taken last, boolean wasFirst) {
    return last.changes() > 0
        || ((wasFirst || !last.letter().receipts().isEmpty())
            && store.outbox().waitingFor(last.link()) > 0);
  }

  /** Hubs that share a database are alike, so it stays with one for as long as that answers. */
  private Post.Taken call(Letter.Asking asking) {
    Link hub =
        store
            .links()
            .above()
            .filter(link -> !link.addresses().isEmpty())
            .orElseThrow(ExchangeError.NO_HUB::exception);
    String letter = post.write(hub, Post.ON_LINE_BYTES, asking, List.of());
    for (int tried = 1; ; tried++) {
      try {
        return post.take(
            SignedFile.read(
                line.call(hub.addresses().get(address % hub.addresses().size()), hub.id(), letter)),
            false);
      } catch (RefusedException e) {
        address = (address + 1) % hub.addresses().size();
        if (tried == hub.addresses().size()) {
          throw e;
        }
      }
    }
  }

  /** Only a change is logged, or a night with no network would fill the card. */
  private void note(@Nullable ErrorCode now) {
    if (!Objects.equals(now, failure)) {
      LOG.info("The exchange with the hub {}", now == null ? "works again" : "failed: " + now);
    }
    failure = now;
  }
}
