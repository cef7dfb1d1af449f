package carpus.console;

import static carpus.console.Routes.Access.ANYONE;
import static carpus.console.Routes.Access.THERAPIST;

import carpus.console.api.LinkFacts;
import carpus.console.api.StationName;
import carpus.console.api.StickLetters;
import carpus.records.exchange.Exchange;
import carpus.records.exchange.ExchangeError;
import carpus.records.exchange.Pairing;
import carpus.records.exchange.Post;
import carpus.records.exchange.StickRound;
import carpus.records.store.Link;
import carpus.records.store.Store;
import com.fasterxml.jackson.core.type.TypeReference;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The stations and home devices that are paired with this device, and the letters that pass by
 * hand.
 */
record LinkRoutes(Store store, Workplace place, Pairing pairing, Post post, StickRound round) {
  static Routes<LinkRoutes> routes() {
    var routes = new Routes<LinkRoutes>();
    routes.answer(
        "GET /api/links",
        THERAPIST,
        Void.class,
        new TypeReference<List<LinkFacts>>() {},
        (self, call) -> LinkFacts.of(self.store, self.store.links().below()));
    routes.answer(
        "POST /api/patients/{id}/home-device",
        THERAPIST,
        Void.class,
        LinkFacts.class,
        (self, call) ->
            LinkFacts.of(self.store, self.pairing.inviteHome(call.path("id"), call.who())));
    routes.run(
        "DELETE /api/links/{device}",
        THERAPIST,
        Void.class,
        (self, call) -> self.store.links().revoke(call.path("device"), call.who()));
    routes.download(
        "POST /api/links/{device}/letter",
        THERAPIST,
        (self, call) -> call.download(self.letter(call)));
    routes.run(
        "POST /api/links/{device}/letter-to-stick",
        THERAPIST,
        Void.class,
        (self, call) -> self.round.stick().write(self.letter(call)));
    routes.answer(
        "POST /api/letters", THERAPIST, Routes.File.class, LinkFacts.class, LinkRoutes::takeUpload);
    routes.answer(
        "POST /api/stick/letters",
        THERAPIST,
        Void.class,
        StickLetters.class,
        (self, call) -> StickLetters.of(self.store, self.place.heavy(self.round::make)));
    return routes;
  }

  static Routes<LinkRoutes> ofHub() {
    var routes = new Routes<LinkRoutes>();
    routes.answer(
        "POST /api/stations",
        THERAPIST,
        StationName.class,
        LinkFacts.class,
        (self, call) ->
            LinkFacts.of(self.store, self.pairing.inviteStation(call.body().name(), call.who())));
    routes.run(
        "PUT /api/links/{device}/patients/{id}", THERAPIST, Void.class, LinkRoutes::sendCopy);
    routes.trade("POST /api/exchange/{device}", ANYONE, LinkRoutes::answer);
    return routes;
  }

  private Exchange.Outgoing letter(Call<Void> call) {
    return place.heavy(() -> post.file(call.path("device")));
  }

  private LinkFacts takeUpload(Call<Routes.File> call) {
    byte[] start = call.signedStart();
    return LinkFacts.of(store, place.heavy(() -> post.takeFile(call.file(start))));
  }

  private void sendCopy(Call<Void> call) {
    store.atomically(
        () -> {
          Link station = post.link(call.path("device"));
          ExchangeError.OTHER_PATIENT.when(station.peer() != Link.Peer.STATION);
          store.links().share(station, call.path("id"), call.who());
        });
  }

  /** A stranger's body is not read. A device is then known by its signature. */
  private void answer(Call<Routes.File> call) {
    String link = post.link(call.path("device")).id();
    call.context()
        .contentType("application/octet-stream")
        .result(post.answer(link, call.file(call.signedStart())).getBytes(StandardCharsets.UTF_8));
  }
}
