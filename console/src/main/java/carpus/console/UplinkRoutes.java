package carpus.console;

import static carpus.console.Routes.Access.ANY_PATIENT;
import static carpus.console.Routes.Access.THERAPIST;
import static java.util.Objects.requireNonNullElse;

import carpus.console.api.HubAddress;
import carpus.console.api.Joining;
import carpus.console.api.LinkFacts;
import carpus.console.api.Search;
import carpus.console.api.Uplink;
import carpus.records.exchange.Courier;
import carpus.records.exchange.ExchangeError;
import carpus.records.exchange.HttpLine;
import carpus.records.exchange.Pairing;
import carpus.records.store.Link;
import carpus.records.store.Patients;
import carpus.records.store.Store;
import carpus.therapy.refusal.RefusedException;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Optional;

/** A station's or a home device's own dealings with its hub or clinic. */
record UplinkRoutes(Store store, Pairing pairing, Courier courier) {
  static Routes<UplinkRoutes> routes() {
    var routes = new Routes<UplinkRoutes>();
    routes.answer(
        "GET /api/uplink", THERAPIST, Void.class, Uplink.class, (self, call) -> self.state());
    routes.answer("POST /api/uplink", THERAPIST, Joining.class, Uplink.class, UplinkRoutes::join);
    routes.run(
        "PUT /api/uplink/address",
        THERAPIST,
        HubAddress.class,
        (self, call) -> self.pairing.moveHub(HttpLine.addresses(call.body().address())));
    routes.run(
        "DELETE /api/uplink",
        THERAPIST,
        Void.class,
        (self, call) -> self.pairing.leave(call.who()));
    routes.run(
        "POST /api/uplink/exchange",
        ANY_PATIENT,
        Void.class,
        (self, call) -> self.courier.exchange());
    routes.answer(
        "POST /api/uplink/search",
        THERAPIST,
        Search.class,
        new TypeReference<List<Patients.Listed>>() {},
        (self, call) -> self.courier.search(call.body().text()));
    routes.run(
        "PUT /api/uplink/patients/{id}",
        THERAPIST,
        Void.class,
        (self, call) -> self.courier.fetch(call.path("id")));
    return routes;
  }

  private Uplink state() {
    Optional<Link> above = store.links().above();
    return new Uplink(
        above.map(link -> LinkFacts.of(store, link)).orElse(null),
        above.map(Link::addresses).orElse(List.of()),
        above
            .filter(link -> !link.addresses().isEmpty())
            .map(link -> courier.failure())
            .orElse(null));
  }

  /**
   * With no address it waits for a letter on a stick. With one, a try that fails leaves nothing
   * behind.
   */
  private Uplink join(Call<Joining> call) {
    Joining asked = call.body();
    Link link =
        pairing.join(
            asked.code(), HttpLine.addresses(requireNonNullElse(asked.address(), "")), call.who());
    try {
      if (!link.addresses().isEmpty()) {
        courier.exchange();
      }
    } catch (RefusedException e) {
      if (store.links().above().map(Link::contact).isEmpty()) {
        store.links().removeAbove(call.who());
        ExchangeError.WRONG_CODE.when(
            e.code() == ExchangeError.REVOKED || e.code() == ExchangeError.NOT_PAIRED);
        throw e;
      }
    }
    return state();
  }
}
