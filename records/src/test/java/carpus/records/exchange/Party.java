package carpus.records.exchange;

import static carpus.records.Samples.THERAPIST;

import carpus.controller.safety.Limits;
import carpus.records.store.Link;
import carpus.records.store.Store;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.clinic.UnseenRig;
import carpus.therapy.patient.PracticeTerms;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A hub, a station or a home device, with no console. */
final class Party implements Premises {
  final Store store;
  final Home home;
  final Post post;
  final Pairing pairing;
  Optional<String> visitor = Optional.empty();
  boolean simulated = true;

  Party(Store store) {
    this.store = store;
    home = new Home(store);
    post = new Post(store, home, this);
    pairing = new Pairing(store, home);
  }

  Party join(Party hub, Link invited) {
    pairing.join(invited.code(), List.of("https://hub.invalid/"), THERAPIST);
    call(hub);
    return this;
  }

  Link above() {
    return store.links().above().orElseThrow();
  }

  Courier courier(Party hub) {
    return new Courier(
        store,
        post,
        (address, link, letter) -> hub.post.answer(link, letter),
        () -> 0,
        () -> false);
  }

  void call(Party hub) {
    courier(hub).exchange();
  }

  PracticeTerms terms(String id) {
    return store.patients().practice(id).orElse(null);
  }

  Limits limits(String id) {
    return store.patients().wrist(id).orElseThrow().prescription().limits();
  }

  @Override
  public RigFacts rigFor(String patient) {
    return new UnseenRig(simulated, true, true, true);
  }

  @Override
  public <T> T knowingVisitor(Function<Optional<String>, T> work) {
    return work.apply(visitor);
  }
}
