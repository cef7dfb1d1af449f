package carpus.console;

import static java.util.Objects.requireNonNull;

import carpus.console.access.Caller;
import carpus.console.access.Logins;
import carpus.console.access.Site;
import carpus.console.messages.ConsoleError;
import carpus.controller.json.Json;
import carpus.hal.BadInputException;
import carpus.hal.NanoClock;
import carpus.station.visit.VisitManager;
import carpus.therapy.refusal.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.websocket.WsCloseStatus;
import io.javalin.websocket.WsContext;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.ee10.websocket.server.JettyWebSocketServletFactory;
import org.eclipse.jetty.websocket.api.Callback;
import org.jspecify.annotations.Nullable;

/** The open pages, of which one at most controls the rig. */
final class Pages {
  private static final String CLIENT = "client";
  private static final int MAX_MESSAGE_BYTES = 512;
  private static final int MAX_QUEUED_FRAMES = 8;
  private static final int MAX_PAGES_PER_ROLE = 32;
  private static final int MAX_PAGES_AT_HUB = 500;

  /** What a page says: that it drew a frame and whether it shows the session, or STOP. */
  record Word(@Nullable Long drew, @Nullable Boolean watching, @Nullable Boolean stop) {}

  private final Optional<VisitManager> visits;
  private final Logins logins;
  private final NanoClock clock;
  private final Map<String, Page> bySocket = new ConcurrentHashMap<>();
  private final Controls controls;

  /**
   * At a hub there are no visits, and frames only tell a page who it is and that the server is
   * there.
   */
  Pages(Optional<VisitManager> visits, Logins logins, NanoClock clock) {
    this.visits = visits;
    this.logins = logins;
    this.clock = clock;
    controls = new Controls(clock);
  }

  static void limit(JettyWebSocketServletFactory sockets) {
    sockets.setMaxTextMessageSize(MAX_MESSAGE_BYTES);
    sockets.setMaxBinaryMessageSize(MAX_MESSAGE_BYTES);
    sockets.setMaxOutgoingFrames(MAX_QUEUED_FRAMES);
  }

  void addTo(RoutesConfig routes, Site site) {
    routes.wsBeforeUpgrade(
        context -> {
          site.check(context.header("Host"), context.header("Origin"));
          context.attribute(
              CLIENT,
              new Page.Client(
                  Call.token(context),
                  Call.isAtBoard(context),
                  context.queryParam("screen") != null));
        });
    routes.ws(
        "/api/live",
        socket -> {
          socket.onConnect(this::open);
          socket.onMessage(context -> hear(context, context.message()));
          socket.onClose(this::forget);
          socket.onError(this::forget);
        });
  }

  void sendFrames() {
    for (Page page : bySocket.values()) {
      page.offerFrame(caller(page), visits, controls.of(page), clock.nowNanos());
    }
  }

  void giveControl(String pageId, Caller caller) {
    Page page =
        bySocket.values().stream()
            .filter(open -> open.id.equals(pageId))
            .findAny()
            .orElseThrow(ConsoleError.NOT_IN_CONTROL::exception);
    Refusal.NOT_ALLOWED.when(!caller(page).equals(caller));
    controls.give(page, caller);
  }

  Controls controls() {
    return controls;
  }

  private void open(WsContext socket) {
    var page =
        new Page(
            requireNonNull(socket.attribute(CLIENT)),
            text -> socket.session.sendText(text, Callback.NOOP));
    Caller.Role role = caller(page).role();
    if (bySocket.values().stream().filter(other -> caller(other).role() == role).count()
        < (visits.isPresent() ? MAX_PAGES_PER_ROLE : MAX_PAGES_AT_HUB)) {
      bySocket.put(socket.sessionId(), page);
    } else {
      socket.closeSession(WsCloseStatus.POLICY_VIOLATION, "too many pages");
    }
  }

  private void hear(WsContext socket, String text) {
    Word word;
    try {
      word = Json.read(Json.parse(text), Word.class);
    } catch (BadInputException e) {
      forget(socket);
      socket.closeSession(WsCloseStatus.POLICY_VIOLATION, "unknown message");
      return;
    }
    if (Boolean.TRUE.equals(word.stop())) {
      visits.ifPresent(VisitManager::stop);
    }
    Page page = bySocket.get(socket.sessionId());
    if (page != null && word.drew() != null) {
      page.frames
          .drew(word.drew())
          .ifPresent(asOfNanos -> attend(page, asOfNanos, Boolean.TRUE.equals(word.watching())));
    }
  }

  private void attend(Page page, long asOfNanos, boolean watching) {
    Caller caller = caller(page);
    boolean conducting =
        watching
            && visits
                .flatMap(VisitManager::visit)
                .filter(visit -> Page.mayConduct(caller, visit.view()))
                .isPresent();
    if (controls.drew(page, caller, asOfNanos, conducting)
        && visits.filter(VisitManager::isAtWork).isPresent()) {
      logins.touch(page.client.token());
    }
  }

  private void forget(WsContext socket) {
    Optional.ofNullable(bySocket.remove(socket.sessionId())).ifPresent(controls::release);
  }

  private Caller caller(Page page) {
    return logins.caller(page.client.token(), page.client.atBoard());
  }
}
