package carpus.app.console;

import static java.util.Objects.requireNonNull;

import carpus.app.access.Caller;
import carpus.app.access.Logins;
import carpus.app.access.Site;
import carpus.app.live.Attendance;
import carpus.app.messages.Refusal;
import carpus.app.visit.Desk;
import carpus.controller.json.Json;
import carpus.hal.BadInputException;
import carpus.hal.NanoClock;
import io.javalin.config.RoutesConfig;
import io.javalin.websocket.WsCloseStatus;
import io.javalin.websocket.WsContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.ee10.websocket.server.JettyWebSocketServletFactory;
import org.eclipse.jetty.websocket.api.Callback;
import org.jspecify.annotations.Nullable;

/** The open pages, of which one at most controls the rig. */
final class Pages {
  private static final String CLIENT = "client";
  private static final int MAX_MESSAGE_BYTES = 512;
  private static final int MAX_QUEUED_FRAMES = 8;
  private static final int MAX_PAGES_PER_ROLE = 32;

  /** A page that arms must have been showing the rig as it was at most this long ago. */
  private static final long FRESH_NANOS = 1_000_000_000;

  /** What a page says: that it drew a frame and whether it shows the session, or STOP. */
  private record Word(@Nullable Long drew, @Nullable Boolean watching, @Nullable Boolean stop) {}

  private record Holder(Page page, Caller caller, Attendance attendance) {}

  private final Desk desk;
  private final Logins logins;
  private final NanoClock clock;
  private final Map<String, Page> bySocket = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Holder> holder = new AtomicReference<>();

  Pages(Desk desk, Logins logins, NanoClock clock) {
    this.desk = desk;
    this.logins = logins;
    this.clock = clock;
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
    Holder now = holder.get();
    for (Page page : bySocket.values()) {
      Page.Control control =
          now == null
              ? Page.Control.NONE
              : now.page().equals(page) ? Page.Control.THIS : Page.Control.OTHER;
      page.offerFrame(caller(page), desk, control, clock.nowNanos());
    }
  }

  /** A therapist may take it from a live page, and that pauses the exercise. A patient may not. */
  synchronized void giveControl(String pageId, Caller caller) {
    Page page =
        bySocket.values().stream()
            .filter(open -> open.id.equals(pageId))
            .findAny()
            .orElseThrow(Refusal.NOT_IN_CONTROL::exception);
    Refusal.NOT_ALLOWED.when(page.client.viewOnly() || !caller(page).equals(caller));
    Holder before = holder.get();
    if (before != null && before.page().equals(page)) {
      return;
    }
    Refusal.NOT_IN_CONTROL.when(
        before != null && before.attendance().isPresent() && !caller.isTherapist());
    if (before != null) {
      before.attendance().revoke();
    }
    holder.set(new Holder(page, caller, new Attendance(clock)));
  }

  /** Refuses a page that is not in control and, if a frame is given, one that is behind. */
  Attendance attendance(String pageId, Caller caller, @Nullable Long frame) {
    Holder now = holder.get();
    if (now == null || !now.page().id.equals(pageId) || !now.caller().equals(caller)) {
      throw Refusal.NOT_IN_CONTROL.exception();
    }
    Refusal.PAGE_BEHIND.when(
        frame != null
            && !(now.attendance().isPresent()
                && now.page().sentAt(frame).stream()
                    .anyMatch(sentNanos -> clock.nowNanos() - sentNanos <= FRESH_NANOS)));
    return now.attendance();
  }

  private void open(WsContext socket) {
    var page =
        new Page(
            requireNonNull(socket.attribute(CLIENT)),
            text -> socket.session.sendText(text, Callback.NOOP));
    Caller.Role role = caller(page).role();
    if (bySocket.values().stream().filter(other -> caller(other).role() == role).count()
        < MAX_PAGES_PER_ROLE) {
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
      desk.stop();
    }
    Page page = bySocket.get(socket.sessionId());
    if (page != null && word.drew() != null) {
      page.drew(word.drew())
          .ifPresent(sentNanos -> attend(page, sentNanos, Boolean.TRUE.equals(word.watching())));
    }
  }

  /** Only the controlling page counts, while it shows the session and its login lasts. */
  private void attend(Page page, long frameSentNanos, boolean watching) {
    Holder now = holder.get();
    if (now == null || !now.page().equals(page)) {
      return;
    }
    boolean allowed =
        caller(page).equals(now.caller())
            && desk.visit()
                .filter(visit -> Page.mayConduct(now.caller(), visit.view()))
                .isPresent();
    if (!watching || !allowed) {
      release(now);
      return;
    }
    now.attendance().drew(frameSentNanos);
    if (desk.isAtWork()) {
      logins.touch(page.client.token());
    }
  }

  private void forget(WsContext socket) {
    Page page = bySocket.remove(socket.sessionId());
    Holder now = holder.get();
    if (now != null && now.page().equals(page)) {
      release(now);
    }
  }

  private void release(Holder gone) {
    gone.attendance().revoke();
    holder.compareAndSet(gone, null);
  }

  private Caller caller(Page page) {
    return logins.caller(page.client.token(), page.client.atBoard());
  }
}
