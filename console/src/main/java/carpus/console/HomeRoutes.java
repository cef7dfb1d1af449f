package carpus.console;

import static carpus.console.Routes.Access.ANY_PATIENT;
import static carpus.console.Routes.Access.THERAPIST;
import static java.util.Objects.requireNonNull;

import carpus.console.api.Swapped;
import carpus.console.messages.ConsoleError;
import carpus.hal.BadInputException;
import carpus.records.exchange.Exchange;
import carpus.records.exchange.Home;
import carpus.records.exchange.Stick;
import carpus.records.exchange.StickRound;
import carpus.records.store.Link;
import carpus.records.store.Store;
import carpus.station.live.Problem;
import carpus.station.live.StationError;
import carpus.station.visit.VisitManager;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.refusal.RefusedException;
import java.util.List;

/** What a home device has: the patient's button for the USB stick, and shutting down. */
record HomeRoutes(
    Store store,
    VisitManager visits,
    Home home,
    Exchange exchange,
    StickRound round,
    Console.Options options) {
  static boolean canShutDown(Call<?> call, Home home, Console.Options options) {
    return !options.demo() && home.patient() != null && Call.isAtBoard(call.context());
  }

  static Routes<HomeRoutes> routes() {
    var routes = new Routes<HomeRoutes>();
    routes.answer(
        "POST /api/home/stick", ANY_PATIENT, Void.class, Swapped.class, HomeRoutes::swapStick);
    routes.run(
        "DELETE /api/home", THERAPIST, Void.class, (self, call) -> self.home.leave(call.who()));
    routes.run("POST /api/home/shut-down", ANY_PATIENT, Void.class, HomeRoutes::shutDown);
    return routes;
  }

  private Swapped swapStick(Call<Void> call) {
    String patient = homePatient(call);
    boolean paired = store.links().above().map(Link::contact).isPresent();
    return visits
        .heavyWork()
        .run(() -> paired ? swapLetters(patient) : swapFiles(patient, options.stick()));
  }

  private void shutDown(Call<Void> call) {
    homePatient(call);
    Refusal.NOT_ALLOWED.when(!canShutDown(call, home, options));
    StationError.RIG_IN_USE.when(visits.isInUse());
    options.powerOff().run();
  }

  private Swapped swapLetters(String patient) {
    List<?> before = plan(patient);
    StickRound.Outcome outcome = round.make();
    Exchange.Outcome changed =
        store.patients().practice(patient).isPresent()
            ? Exchange.Outcome.PLAN_TAKEN
            : Exchange.Outcome.PRACTICE_WITHDRAWN;
    return new Swapped(
        outcome.taken().isEmpty()
            ? null
            : plan(patient).equals(before) ? Exchange.Outcome.PLAN_UNCHANGED : changed,
        outcome.refused() == null ? null : Problem.of(outcome.refused(), ConsoleError.BAD_INPUT));
  }

  /** All that a patient would notice a change of. */
  private List<?> plan(String patient) {
    return List.of(
        store.patients().practice(patient),
        store.records().practisedWrist(patient).map(WristProfile::prescription),
        store.records().locks(patient));
  }

  /** One button does both, and a plan that is refused does not cost the results. */
  private Swapped swapFiles(String patient, Stick stick) {
    stick.write(exchange.results());
    try {
      return new Swapped(
          stick
              .planFor(patient)
              .map(name -> exchange.take(stick.read(name), null, null).outcome())
              .orElse(null),
          null);
    } catch (RefusedException | BadInputException e) {
      return new Swapped(null, Problem.of(e, ConsoleError.BAD_INPUT));
    }
  }

  private String homePatient(Call<?> call) {
    String patient = home.patient();
    Refusal.NOT_ALLOWED.when(
        patient == null || !(call.caller().isTherapist() || call.caller().isPatient(patient)));
    return requireNonNull(patient);
  }
}
