package carpus.records.exchange;

import carpus.records.store.AuditAction;
import carpus.records.store.Link;
import carpus.records.store.Names;
import carpus.records.store.Store;
import carpus.therapy.patient.Fields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pairs devices. The hub or the clinic makes a code, and a therapist types it on the other device.
 */
public record Pairing(Store store, Home home) {
  /** Asking again before the code has been used gives the same one. */
  public Link inviteStation(String name, String who) {
    String checked = Fields.line("name", name, 60);
    return store.inTransaction(
        () -> {
          Optional<Link> namesake =
              store.links().below().stream()
                  .filter(
                      link ->
                          !link.revoked()
                              && link.name() != null
                              && Names.fold(link.name()).equals(Names.fold(checked)))
                  .findFirst();
          ExchangeError.STATION_NAME_TAKEN.when(namesake.map(Link::contact).isPresent());
          return namesake.orElseGet(() -> invite(Link.Peer.STATION, checked, null, who));
        });
  }

  /**
   * A patient has one home device, or two could each give the day's whole dose. Asking again gives
   * that one.
   */
  public Link inviteHome(String patient, String who) {
    ExchangeError.ON_HOME_DEVICE.when(home.patient() != null);
    return store.inTransaction(
        () -> {
          store.patients().get(patient);
          return store.links().holding(patient).stream()
              .filter(link -> link.peer() == Link.Peer.HOME)
              .findFirst()
              .orElseGet(
                  () -> {
                    Link link = invite(Link.Peer.HOME, null, patient, who);
                    store.links().share(link, patient, who);
                    return link;
                  });
        });
  }

  /** This device then waits for its first letter. */
  public Link join(String code, List<String> addresses, String who) {
    PairingCode typed = PairingCode.typed(code);
    return store.inTransaction(
        () -> {
          ExchangeError.ALREADY_PAIRED.when(store.links().above().map(Link::contact).isPresent());
          store.links().removeAbove(who);
          ExchangeError.OWN_CODE.when(store.links().find(typed.linkId()).isPresent());
          var link =
              new Link(
                  typed.linkId(),
                  Link.Peer.AWAITED,
                  null,
                  null,
                  store.clock().millis(),
                  false,
                  addresses,
                  typed.text(),
                  null);
          store.links().put(link);
          return link;
        });
  }

  public void moveHub(List<String> addresses) {
    store.atomically(
        () ->
            store
                .links()
                .put(
                    store
                        .links()
                        .above()
                        .orElseThrow(ExchangeError.NO_HUB::exception)
                        .at(addresses)));
  }

  public void leave(String who) {
    home.leave(who);
    store.links().removeAbove(who);
  }

  private Link invite(Link.Peer peer, @Nullable String name, @Nullable String patient, String who) {
    PairingCode code = PairingCode.random();
    var link =
        new Link(
            code.linkId(),
            peer,
            name,
            patient,
            store.clock().millis(),
            false,
            List.of(),
            code.text(),
            null);
    store.links().put(link);
    store.links().note(who, link, AuditAction.DEVICE_INVITED);
    return link;
  }
}
