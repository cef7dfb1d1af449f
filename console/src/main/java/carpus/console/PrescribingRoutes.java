package carpus.console;

import static carpus.console.Routes.Access.ANYONE;
import static carpus.console.Routes.Access.THERAPIST;

import carpus.console.api.Candidate;
import carpus.console.api.InFull;
import carpus.console.api.Rules;
import carpus.console.api.TemplateName;
import carpus.records.store.Store;
import carpus.therapy.prescription.SavedTemplate;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;

/** What the editor of exercises needs: saved templates, and the defaults that it shows. */
record PrescribingRoutes(Store store) {
  static Routes<PrescribingRoutes> routes() {
    var routes = new Routes<PrescribingRoutes>();
    routes.answer(
        "GET /api/rules", ANYONE, Void.class, Rules.class, (self, call) -> Rules.current());
    routes.answer(
        "GET /api/templates",
        THERAPIST,
        Void.class,
        new TypeReference<List<SavedTemplate>>() {},
        (self, call) -> self.store.templates().list());
    routes.run(
        "POST /api/templates",
        THERAPIST,
        SavedTemplate.class,
        (self, call) -> self.store.templates().add(call.body(), call.who()));
    routes.run(
        "POST /api/templates/remove",
        THERAPIST,
        TemplateName.class,
        (self, call) -> self.store.templates().remove(call.body().name(), call.who()));
    routes.answer(
        "POST /api/prescriptions/in-full",
        THERAPIST,
        Candidate.class,
        InFull.class,
        (self, call) -> InFull.of(call.body().prescription()));
    return routes;
  }
}
