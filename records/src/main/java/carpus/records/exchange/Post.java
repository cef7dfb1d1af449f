package carpus.records.exchange;

import static java.util.Objects.requireNonNull;

import carpus.hal.BadInputException;
import carpus.records.store.Item;
import carpus.records.store.Link;
import carpus.records.store.Patients;
import carpus.records.store.Store;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.practice.Practice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes letters from the outbox, and takes them in. A letter may be lost, repeated or overtaken,
 * and no harm comes of it.
 */
public final class Post {
  /** Small, so that taking one never fills a station's heap. One item may be larger. */
  static final int ON_LINE_BYTES = 256 << 10;

  /** What does not fit follows once these have been acknowledged. */
  private static final int ON_STICK_BYTES = 8 << 20;

  private static final int MOST_FOUND = 20;

  /**
   * A letter that has been taken, its link as it now is, and how many of its changes were dealt
   * with.
   */
  record Taken(Link link, Letter letter, int changes) {}

  private final Store store;
  private final Home home;
  private final Premises premises;
  private volatile @Nullable DeviceKey deviceKey;

  public Post(Store store, Home home, Premises premises) {
    this.store = store;
    this.home = home;
    this.premises = premises;
  }

  /** Refuses a device that is unknown or revoked. */
  public Link link(String id) {
    return store
        .links()
        .find(id)
        .filter(link -> !link.revoked())
        .orElseThrow(ExchangeError.REVOKED::exception);
  }

  /** For a stick, or to download. */
  public Exchange.Outgoing file(String linkId) {
    Link link = link(linkId);
    return new Exchange.Outgoing(
        SealedLetter.fileName(link, link.peer().isAbove()),
        write(link, ON_STICK_BYTES, Letter.Asking.NOTHING, List.of()));
  }

  /** Gives the link that it came by. */
  public Link takeFile(String text) {
    return take(SignedFile.read(text), true).link;
  }

  /** A hub's side of a call. */
  public String answer(String linkId, String text) {
    SignedFile file = SignedFile.read(text);
    ExchangeError.NOT_PAIRED.when(!SealedLetter.in(file).link().equals(linkId));
    Taken taken = take(file, false);
    String search = taken.letter.asking().search();
    return write(
        taken.link,
        ON_LINE_BYTES,
        Letter.Asking.NOTHING,
        search == null
            ? List.of()
            : store.patients().search(search).stream().limit(MOST_FOUND).toList());
  }

  /** Takes in what waited for a visit to end. */
  public void catchUp() {
    if (store.inbox().hasHeldBack()) {
      premises.knowingVisitor(
          visitor -> {
            store.inbox().catchUp(visitor);
            return true;
          });
    }
    if (home.patient() != null) {
      home.reread();
    }
  }

  String write(Link link, int bytes, Letter.Asking asking, List<Patients.Listed> found) {
    Link.Contact contact = link.contact();
    DeviceKey key = key();
    var letter =
        new Letter(
            new Link.Keys(key.publicKey(), new SealingKey(key.privateKey()).publicKey()),
            link.code(),
            link.patient(),
            store.clock().millis(),
            contact == null ? Link.Tally.NONE : contact.own(),
            contact == null ? 0 : contact.theirs().taken(),
            contact == null ? List.of() : contact.receipts(),
            link.revoked() ? List.of() : store.outbox().next(link, bytes),
            link.peer() == Link.Peer.CLINIC ? planProblem(requireNonNull(link.patient())) : null,
            asking,
            found);
    return SealedLetter.write(letter, link, key);
  }

  /** Wholly or not at all. */
  Taken take(SignedFile file, boolean byStick) {
    SealedLetter sealed = SealedLetter.in(file);
    Link known =
        store.links().find(sealed.link()).orElseThrow(ExchangeError.NOT_FOR_THIS_DEVICE::exception);
    ExchangeError.REVOKED.when(known.revoked());
    SealedLetter.Opened opened =
        sealed.open(file.signer(), known, new SealingKey(key().privateKey()));
    Taken taken =
        premises.knowingVisitor(
            visitor ->
                store.inTransaction(
                    // The link is read again, since it may have been revoked or paired meanwhile.
                    () ->
                        new Delivery(store, home, link(known.id()), opened, byStick)
                            .take(visitor)));
    if (opened.letter().changes().stream().anyMatch(change -> change.item().equals(Item.ERASURE))) {
      store.inbox().scrub();
    }
    if (known.peer().isAbove()) {
      home.reread();
    }
    return taken;
  }

  /**
   * The plan is kept all the same. It is checked again before each visit, and none begins on it.
   */
  private @Nullable String planProblem(String id) {
    PracticeTerms terms = store.patients().practice(id).orElse(null);
    WristProfile wrist =
        terms == null ? null : store.patients().wrist(id, terms.axes()).orElse(null);
    if (terms == null
        || wrist == null
        || wrist.prescription() == null
        || terms.hasExpired(store.clock())) {
      return null;
    }
    try {
      new Practice(store.records(), premises.rigFor(id))
          .checkRunsHere(store.patients().get(id), wrist, terms);
      return null;
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  private DeviceKey key() {
    DeviceKey key = deviceKey;
    if (key == null) {
      key = DeviceKey.of(store);
      deviceKey = key;
    }
    return key;
  }
}
