package carpus.console;

import static carpus.console.Routes.Access.ANYONE;
import static carpus.console.Routes.Access.THERAPIST;

import carpus.console.access.Caller;
import carpus.console.access.Logins;
import carpus.console.access.PasswordCheck;
import carpus.console.access.Passwords;
import carpus.console.api.Credentials;
import carpus.console.api.DeviceDetails;
import carpus.console.api.HandOver;
import carpus.console.api.Health;
import carpus.console.api.Me;
import carpus.console.api.NewPassword;
import carpus.console.messages.ConsoleError;
import carpus.console.messages.Messages;
import carpus.files.Resources;
import carpus.records.exchange.DeviceKey;
import carpus.records.exchange.Home;
import carpus.records.store.Store;
import carpus.station.rig.RigChoice;
import carpus.station.visit.VisitManager;
import carpus.therapy.refusal.Refusal;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.Map;
import java.util.Optional;

/** Logging in and out, and therapists' accounts. */
final class AccountRoutes {

  private final Store store;
  private final Optional<RigChoice> rig;
  private final Logins logins;
  private final Home home;
  private final Console.Options options;
  private final Messages messages;
  private final PasswordCheck passwords;

  AccountRoutes(
      Store store,
      Workplace place,
      Logins logins,
      Home home,
      Console.Options options,
      Messages messages) {
    rig = place.station().map(VisitManager::rig);
    this.store = store;
    this.logins = logins;
    this.home = home;
    this.options = options;
    this.messages = messages;
    passwords = new PasswordCheck(store.accounts(), options.clock());
  }

  static Routes<AccountRoutes> routes() {
    var routes = new Routes<AccountRoutes>();
    routes.answer(
        "GET /api/health", ANYONE, Void.class, Health.class, (self, call) -> self.health());
    routes.answer(
        "GET /api/messages?language",
        ANYONE,
        Void.class,
        new TypeReference<Map<String, String>>() {},
        (self, call) -> self.messages.in(call.query("language")).texts());
    routes.answer("GET /api/me", ANYONE, Void.class, Me.class, AccountRoutes::me);
    routes.run(
        "POST /api/first-account", ANYONE, Credentials.class, AccountRoutes::addFirstAccount);
    routes.run(
        "POST /api/login",
        ANYONE,
        Credentials.class,
        (self, call) -> self.logIn(call, call.body()));
    routes.run("POST /api/logout", ANYONE, Void.class, (self, call) -> self.replaceLogin(call, ""));
    routes.run(
        "POST /api/still-here",
        THERAPIST,
        Void.class,
        (self, call) -> self.logins.touch(Call.token(call.context())));

    routes.run("PUT /api/password", THERAPIST, NewPassword.class, AccountRoutes::changePassword);
    routes.answer(
        "GET /api/device",
        THERAPIST,
        Void.class,
        DeviceDetails.class,
        (self, call) -> self.device());
    routes.run("POST /api/accounts", THERAPIST, Credentials.class, AccountRoutes::addAccount);
    routes.run("DELETE /api/accounts/{name}", THERAPIST, Void.class, AccountRoutes::removeAccount);
    return routes;
  }

  static Routes<AccountRoutes> ofStation() {
    var routes = new Routes<AccountRoutes>();
    routes.run("POST /api/hand-over", THERAPIST, HandOver.class, AccountRoutes::handOver);
    return routes;
  }

  private Health health() {
    return new Health(
        store.hasShownDamage() ? Health.Status.DAMAGED : Health.Status.OK, Resources.version());
  }

  private void addAccount(Call<Credentials> call) {
    Credentials added = call.body();
    store.accounts().add(added.name(), Passwords.hash(added.password()), call.who());
  }

  private void removeAccount(Call<Void> call) {
    store.accounts().remove(call.path("name"), call.who());
    logins.sweep();
  }

  private Me me(Call<Void> call) {

    return new Me(
        call.caller().role(),
        call.caller().id(),
        needsAccount(),
        options.demo(),
        rig.filter(RigChoice::isSimulated).isPresent(),
        rig.filter(RigChoice::isOutOfService).isPresent(),
        home.patient() != null,
        HomeRoutes.canShutDown(call, home, options),
        Call.isAtBoard(call.context()),
        rig.isEmpty(),
        store.links().above().filter(link -> !link.addresses().isEmpty()).isPresent());
  }

  private DeviceDetails device() {
    return new DeviceDetails(
        Resources.version(),
        rig.map(RigChoice::describe).orElse(""),
        rig.filter(RigChoice::hasRobotWithStop).isPresent(),
        DeviceKey.fingerprint(DeviceKey.of(store).publicKey()),
        home.patient(),
        store.accounts().names(),
        store.audit().ofDevice(),
        home.unconfirmedSessions());
  }

  private boolean needsAccount() {
    return !options.demo() && store.accounts().names().isEmpty();
  }

  /** Only at the board, or whoever first found it on the network would own it. */
  private void addFirstAccount(Call<Credentials> call) {
    Refusal.NOT_ALLOWED.when(!needsAccount());
    ConsoleError.SET_UP_ON_THE_BOARD.when(!Call.isAtBoard(call.context()));
    Credentials first = call.body();
    String hash = Passwords.hash(first.password());
    store.atomically(
        () -> {
          Refusal.NOT_ALLOWED.when(!needsAccount());
          store.accounts().add(first.name(), hash, first.name().strip());
        });
    replaceLogin(call, logins.open(store.accounts().find(first.name()).orElseThrow()));
  }

  private void logIn(Call<?> call, Credentials given) {
    replaceLogin(call, logins.open(passwords.check(given.name(), given.password())));
  }

  private void changePassword(Call<NewPassword> call) {
    NewPassword change = call.body();
    passwords.check(call.who(), change.password());
    store.accounts().setPassword(call.who(), Passwords.hash(change.newPassword()), call.who());
    logins.sweep();
    replaceLogin(call, logins.open(store.accounts().find(call.who()).orElseThrow()));
  }

  /** The therapist is logged out of this browser, which becomes a patient's or a screen. */
  private void handOver(Call<HandOver> call) {
    String patient = call.body().patient();
    if (patient != null) {
      store.patients().get(patient);
    }
    replaceLogin(
        call,
        logins.open(
            patient == null
                ? new Caller(Caller.Role.SCREEN, "")
                : new Caller(Caller.Role.PATIENT, patient)));
  }

  private void replaceLogin(Call<?> call, String token) {
    logins.close(Call.token(call.context()));
    call.setToken(token);
  }
}
