package carpus.console;

import static carpus.console.Routes.Access.THERAPIST;

import carpus.console.api.StickFile;
import carpus.records.exchange.Exchange;
import carpus.records.exchange.Stick;
import carpus.records.exchange.StickEntry;
import carpus.records.store.Store;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;

/**
 * Plan and results files, by download or by USB stick. They serve home devices that are not paired
 * by a code.
 */
record PlanFileRoutes(Store store, Workplace place, Exchange exchange, Stick stick) {
  static Routes<PlanFileRoutes> routes() {
    var routes = new Routes<PlanFileRoutes>();
    routes.download(
        "POST /api/patients/{id}/plan-file",
        THERAPIST,
        (self, call) ->
            call.download(self.place.heavy(() -> self.exchange.plan(call.path("id"), call.who()))));
    routes.run(
        "POST /api/patients/{id}/plan-to-stick",
        THERAPIST,
        Void.class,
        PlanFileRoutes::planToStick);
    routes.answer(
        "POST /api/import?pair",
        THERAPIST,
        Routes.File.class,
        Exchange.Imported.class,
        PlanFileRoutes::importUpload);
    routes.answer(
        "GET /api/stick",
        THERAPIST,
        Void.class,
        new TypeReference<List<String>>() {},
        (self, call) -> self.stick.files());
    routes.answer(
        "GET /api/stick/entries",
        THERAPIST,
        Void.class,
        new TypeReference<List<StickEntry>>() {},
        (self, call) -> self.place.heavy(() -> StickEntry.on(self.stick, self.store)));
    routes.answer(
        "POST /api/stick/import",
        THERAPIST,
        StickFile.class,
        Exchange.Imported.class,
        PlanFileRoutes::importFromStick);
    return routes;
  }

  static Routes<PlanFileRoutes> ofStation() {
    var routes = new Routes<PlanFileRoutes>();
    routes.download(
        "POST /api/home/results-file",
        THERAPIST,
        (self, call) -> call.download(self.place.heavy(self.exchange::results)));
    return routes;
  }

  private void planToStick(Call<Void> call) {
    stick.files();
    place.perform(() -> stick.write(exchange.plan(call.path("id"), call.who())));
  }

  private Exchange.Imported importUpload(Call<Routes.File> call) {
    byte[] start = call.signedStart();
    return place.heavy(() -> exchange.take(call.file(start), call.who(), call.query("pair")));
  }

  private Exchange.Imported importFromStick(Call<StickFile> call) {
    StickFile asked = call.body();
    return place.heavy(() -> exchange.take(stick.read(asked.file()), call.who(), asked.pair()));
  }
}
