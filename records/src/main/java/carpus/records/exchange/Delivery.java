package carpus.records.exchange;

import carpus.hal.BadInputException;
import carpus.records.store.AuditAction;
import carpus.records.store.Change;
import carpus.records.store.Item;
import carpus.records.store.Link;
import carpus.records.store.Store;
import carpus.therapy.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The taking in of one letter whose writer is known, within one transaction. */
final class Delivery {
  private final Store store;
  private final Home home;
  private final Letter letter;
  private final boolean knowsReader;
  private final boolean byStick;
  private Link link;

  Delivery(Store store, Home home, Link link, SealedLetter.Opened opened, boolean byStick) {
    this.store = store;
    this.home = home;
    this.link = link;
    this.byStick = byStick;
    letter = opened.letter();
    knowsReader = opened.knowsReader();
  }

  Post.Taken take(Optional<String> visitor) {
    Link.Contact before = link.contact();
    if (before == null) {
      pair();
    } else {
      ExchangeError.NOT_PAIRED.when(!before.keys().equals(letter.keys()));
    }
    checkScope();
    store.outbox().acknowledge(link, letter.receipts());
    List<String> receipts = new ArrayList<>();
    String problem = letter.problem();
    for (Change change : letter.changes()) {
      try {
        if (store
            .inbox()
            .take(change, link, visitor.filter(change.patient()::equals).isPresent())) {
          receipts.add(change.ticket());
        }
      } catch (BadInputException e) {
        // It stays in its sender's outbox, and must not hold up a lock beside it.
        problem = "something that it sent was refused: " + e.getMessage();
      }
    }
    String wanted = letter.asking().patient();
    if (wanted != null && store.patients().find(wanted).isPresent()) {
      store.links().share(link, wanted, link.title());
    }
    note(before, receipts, problem);
    return new Post.Taken(link, letter, receipts.size());
  }

  /** The first letter from above says what this device is to be. */
  private void pair() {
    if (link.peer() == Link.Peer.AWAITED) {
      String patient = letter.homeOf();
      ExchangeError.ON_HOME_DEVICE.when(home.patient() != null && patient == null);
      ExchangeError.OTHER_PATIENT.when(
          home.patient() != null && !Objects.equals(home.patient(), patient));
      link = link.serving(patient);
      store.links().put(link);
      if (patient == null) {
        store.links().beginAtStation(link);
      } else {
        store.links().beginAtHome(link, patient);
        home.enter(patient);
      }
    }
    store.links().note(link.title(), link, AuditAction.PAIRED);
  }

  /**
   * A home device speaks of its own patient alone, and erases nobody. Only a station asks for
   * anything.
   */
  private void checkScope() {
    ExchangeError.OTHER_PATIENT.when(
        link.peer() != Link.Peer.STATION && !letter.asking().equals(Letter.Asking.NOTHING));
    for (Change change : letter.changes()) {
      ExchangeError.OTHER_PATIENT.when(
          link.patient() != null && !change.patient().equals(link.patient()));
      Refusal.NOT_ALLOWED.when(link.peer() == Link.Peer.HOME && change.item().equals(Item.ERASURE));
    }
  }

  private void note(
      Link.@Nullable Contact before, List<String> receipts, @Nullable String problem) {
    Link.Tally own = before == null ? Link.Tally.NONE : before.own();
    Link.Tally theirs = before == null ? Link.Tally.NONE : before.theirs();
    // The other has heard a count from this device that it no longer remembers.
    boolean restored = letter.echo() > own.taken();
    if (restored || letter.tally().restoredAt() > theirs.restoredAt()) {
      store.links().sendEverythingAgain(link);
    }
    long taken = Math.max(own.taken(), letter.echo()) + 1;
    long nowMs = store.clock().millis();
    // A stick may have lain in a drawer, and tells nothing of the days since it was written.
    long heardMs =
        byStick
            ? Math.max(before == null ? 0 : before.heardMs(), Math.min(nowMs, letter.writtenMs()))
            : nowMs;
    link =
        link.having(
            new Link.Contact(
                letter.keys(),
                heardMs,
                byStick,
                receipts,
                new Link.Tally(taken, restored ? taken : own.restoredAt()),
                new Link.Tally(
                    Math.max(theirs.taken(), letter.tally().taken()),
                    Math.max(theirs.restoredAt(), letter.tally().restoredAt())),
                problem),
            knowsReader);
    store.links().put(link);
    String patient = link.patient();
    if (link.peer() == Link.Peer.HOME
        && patient != null
        && store.outbox().isErased(patient)
        && store.outbox().waitingFor(link) == 0) {
      store.links().revoke(link.id(), link.title());
    }
  }
}
