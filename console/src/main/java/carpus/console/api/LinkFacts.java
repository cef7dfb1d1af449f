package carpus.console.api;

import carpus.records.exchange.StickEntry;
import carpus.records.store.Link;
import carpus.records.store.Store;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A paired device.
 *
 * @param whose of a home device; absent once they are erased
 * @param code until it has been used
 * @param heardMs absent until its first letter
 * @param waiting the items that it is not known to have
 * @param problem in English: why it cannot run its plan, or why something that it sent was refused
 */
public record LinkFacts(
    String id,
    Link.Peer peer,
    @Nullable String name,
    @Nullable String patient,
    StickEntry.@Nullable Whose whose,
    @Nullable String code,
    @Nullable Long heardMs,
    boolean byStick,
    boolean revoked,
    int waiting,
    @Nullable String problem) {
  public static List<LinkFacts> of(Store store, List<Link> links) {
    return links.stream().map(link -> of(store, link)).toList();
  }

  public static LinkFacts of(Store store, Link link) {
    Optional<Link.Contact> contact = Optional.ofNullable(link.contact());
    return new LinkFacts(
        link.id(),
        link.peer(),
        link.name(),
        link.patient(),
        Optional.ofNullable(link.patient())
            .flatMap(store.patients()::find)
            .map(StickEntry.Whose::of)
            .orElse(null),
        contact.isEmpty() && !link.peer().isAbove() ? link.code() : null,
        contact.map(Link.Contact::heardMs).orElse(null),
        contact.filter(Link.Contact::byStick).isPresent(),
        link.revoked(),
        store.outbox().waitingFor(link),
        contact.map(Link.Contact::problem).orElse(null));
  }
}
