package carpus.console;

import carpus.console.access.Caller;
import carpus.console.access.Logins;
import carpus.console.access.Site;
import carpus.console.access.SiteRemedy;
import carpus.console.api.RefusalAnswer;
import carpus.console.messages.ConsoleError;
import carpus.console.messages.Messages;
import carpus.console.messages.Statuses;
import carpus.controller.json.Json;
import carpus.files.Resources;
import carpus.hal.BadInputException;
import carpus.hal.Complaint;
import carpus.hal.NanoClock;
import carpus.records.exchange.Courier;
import carpus.records.exchange.Exchange;
import carpus.records.exchange.Home;
import carpus.records.exchange.Line;
import carpus.records.exchange.Pairing;
import carpus.records.exchange.Post;
import carpus.records.exchange.Stick;
import carpus.records.exchange.StickRound;
import carpus.records.store.Store;
import carpus.station.live.Problem;
import carpus.station.live.StationError;
import carpus.station.visit.StationRig;
import carpus.station.visit.VisitManager;
import carpus.therapy.refusal.RecordsError;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running console. Closing it releases the robot and ends any visit. */
public final class Console implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Console.class);
  private static final long FRAME_MS = 33;
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

  /** Nothing is loaded from elsewhere, nothing inline is run, and no other page may frame it. */
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
              "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options", "nosniff",
          "Referrer-Policy", "same-origin",
          "Cache-Control", "no-store");

  /**
   * How the console is set up.
   *
   * @param rig absent for a hub
   * @param line by which a station calls its hub
   * @param demo nobody logs in, and the device cannot be shut down
   * @param clock monotonic, for idle locks and for pages that go silent
   */
  public record Options(
      Site site,
      @Nullable StationRig rig,
      boolean demo,
      Stick stick,
      Line line,
      Runnable powerOff,
      NanoClock clock) {}

  private final Options options;
  private final Workplace place;
  private final Javalin server;
  private final ScheduledExecutorService timers =
      Executors.newScheduledThreadPool(3, work -> new Thread(work, "carpus-console"));
  private final Routes<Api> routes;

  /** A station needs a store that no other console is using. Hubs may share one. */
  public Console(Store store, Options options) {
    this.options = options;
    Messages messages = Messages.translatedBy(store.folder().translation());
    StationRig rig = options.rig();
    place =
        rig == null ? new Workplace.AtHub(store) : new Workplace.AtStation(openStation(store, rig));
    routes = rig == null ? Api.ofHub() : Api.ofStation();
    Optional<VisitManager> visits = place.station();
    var home = new Home(store);
    var exchange = new Exchange(store, home, place::rigFor, place::whileAway);
    var post = new Post(store, home, place);
    var pairing = new Pairing(store, home);
    var round = new StickRound(store, post, options.stick());
    var courier =
        new Courier(
            store,
            post,
            options.line(),
            options.clock(),
            () -> visits.filter(VisitManager::isAtWork).isPresent());
    var logins =
        new Logins(
            store.accounts(),
            options.clock(),
            atBoard -> anonymous(atBoard && visits.isPresent(), home.patient()));
    var pages = new Pages(visits, logins, options.clock());
    var readings = new Readings(store, options.clock());
    var api =
        new Api(
            new AccountRoutes(store, place, logins, home, options, messages),
            new PatientRoutes(store, place, home, readings),
            new ReportRoutes(store, place, readings),
            new PlanFileRoutes(store, place, exchange, options.stick()),
            new PrescribingRoutes(store),
            new ClinicRoutes(store, place),
            new LinkRoutes(store, place, pairing, post, round),
            visits
                .map(
                    station ->
                        new Api.Rig(
                            new VisitRoutes(station, pages),
                            new HomeRoutes(store, station, home, exchange, round, options),
                            new UplinkRoutes(store, pairing, courier)))
                .orElse(null));
    server =
        Javalin.create(
            config -> {
              configure(config, options.site());
              routes.serve(api, config.routes, logins);
              pages.addTo(config.routes, options.site());
            });
    start();
    repeat(FRAME_MS, pages::sendFrames);
    repeat(
        1000,
        () -> {
          logins.sweep();
          visits.ifPresent(VisitManager::endIfAbandoned);
        });
    repeat(
        1000,
        visits.isEmpty()
            ? store.concerns()::refresh
            : () -> {
              post.catchUp();
              courier.callIfDue();
            });
  }

  public String url() {
    return options.site().url(server.port());
  }

  public List<Routes.Route> routes() {
    return routes.all();
  }

  @Override
  public void close() {
    place.station().ifPresent(VisitManager::close);
    timers.shutdownNow();
    server.stop();
  }

  private VisitManager openStation(Store store, StationRig rig) {
    int interrupted = store.sessions().markInterrupted();
    if (interrupted > 0) {
      LOG.warn(
          "{} cut off when Carpus last stopped. Finished movements are kept.",
          interrupted == 1 ? "A session was" : interrupted + " sessions were");
    }
    return Stations.open(store, rig, options.clock());
  }

  private Caller anonymous(boolean atBoard, @Nullable String homePatient) {
    if (options.demo()) {
      return new Caller(Caller.Role.THERAPIST, "demo");
    }
    return atBoard && homePatient != null
        ? new Caller(Caller.Role.PATIENT, homePatient)
        : Caller.NOBODY;
  }

  private void start() {
    try {
      server.start();
    } catch (JavalinException e) {
      close();
      Site site = options.site();
      throw new BadInputException(
          Complaint.of(
              "cannot listen on " + site.address().getHostAddress() + ", port " + site.port() + ".",
              SiteRemedy.CHOOSE_ANOTHER_PORT),
          e);
    }
  }

  /** An exception would otherwise end the repetition without a word. */
  private void repeat(long periodMs, Runnable work) {
    var unused =
        timers.scheduleWithFixedDelay(
            () -> {
              try {
                work.run();
              } catch (RuntimeException e) {
                LOG.debug("Carrying on after {}", Problem.of(e, StationError.INTERNAL).error());
              }
            },
            periodMs,
            periodMs,
            TimeUnit.MILLISECONDS);
  }

  private static void configure(JavalinConfig config, Site site) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.addConnector((jetty, http) -> connector(jetty, http, site));
    Traffic.limit(config.jetty);
    config.jetty.modifyWebSocketServletFactory(Pages::limit);
    config.staticFiles.add(
        files -> {
          files.directory = "/carpus/web";
          files.headers = HEADERS;
        });
    // Its jar lists no folders, so it cannot be served as one.
    Map.of("uPlot.esm.js", "text/javascript", "uPlot.min.css", "text/css")
        .forEach(
            (name, type) ->
                config.routes.get(
                    "/uplot/" + name,
                    context ->
                        context
                            .contentType(type + "; charset=utf-8")
                            .result(
                                Resources.text(Console.class, UPLOT + name)
                                    .getBytes(StandardCharsets.UTF_8))));
    config.routes.before(
        context -> {
          HEADERS.forEach(context::header);
          site.check(context.header("Host"), context.header("Origin"));
        });
    config.routes.exception(
        HttpResponseException.class,
        (thrown, context) -> refuse(new Problem(RecordsError.NOT_FOUND), context));
    config.routes.exception(
        Exception.class,
        (thrown, context) -> refuse(Problem.of(thrown, ConsoleError.BAD_INPUT), context));
  }

  private static void refuse(Problem problem, Context context) {
    var answer =
        new RefusalAnswer(
            problem.error(), Messages.ENGLISH.text(problem.error()), problem.detail());
    context
        .status(Statuses.of(problem.error()))
        .contentType("application/json")
        .result(Json.compact(answer).getBytes(StandardCharsets.UTF_8));
  }

  private static ServerConnector connector(Server jetty, HttpConfiguration http, Site site) {
    var plain = new HttpConnectionFactory(http);
    ServerConnector connector;
    if (site.tls() == null) {
      connector = new ServerConnector(jetty, plain);
    } else {
      var tls = new SslContextFactory.Server();
      tls.setSslContext(site.tls().context());
      // The Host header is checked against the certificate's names by the site.
      http.addCustomizer(new SecureRequestCustomizer(false));
      connector = new ServerConnector(jetty, tls, plain);
    }
    connector.setHost(site.address().getHostAddress());
    connector.setPort(site.port());
    return connector;
  }
}
