package carpus.console;

import carpus.console.access.Caller;
import carpus.console.access.Passwords;
import carpus.controller.json.Json;
import carpus.station.live.Activity;
import carpus.station.live.Live;
import carpus.station.live.LiveFeed;
import carpus.station.visit.Visit;
import carpus.station.visit.VisitManager;
import carpus.station.visit.VisitView;
import carpus.therapy.visit.Step;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One open page. It is sent a frame only when it has drawn the earlier ones, so a slow page gets
 * fewer frames and never a backlog.
 */
final class Page {
  /** With no visit, two frames a second show that the server is there. */
  private static final int OFFERS_PER_QUIET_FRAME = 15;

  /**
   * All that a page is told. Each part is there only for a caller who may see it.
   *
   * @param page its own secret name
   * @param inUse STOP must be shown
   * @param control who is driving the rig
   * @param changed {@code visit} and {@code stage} replace the last ones, even if they are absent
   */
  record Message(
      long frame,
      String page,
      Caller.Role role,
      boolean inUse,
      Control control,
      boolean changed,
      @Nullable VisitView visit,
      VisitView.@Nullable Stage stage,
      @Nullable Live live,
      LiveFeed.@Nullable Emg emg) {}

  /** Which page has control. */
  enum Control {
    THIS,
    OTHER,
    NONE
  }

  /** What a page knows of its caller. A view-only page is told no more than a screen is. */
  record Client(@Nullable String token, boolean atBoard, boolean viewOnly) {}

  final String id = Passwords.newToken();
  final Client client;

  final SentFrames frames = new SentFrames();
  private final Consumer<String> sender;
  private long offers;
  private @Nullable VisitView lastView;
  private @Nullable Caller lastCaller;
  private @Nullable LiveFeed lastFeed;
  private long emgEnd;

  /** The sender must not block. */
  Page(Client client, Consumer<String> sender) {
    this.client = client;
    this.sender = sender;
  }

  static boolean mayConduct(Caller caller, VisitView view) {
    return caller.isTherapist()
        || (view.route() == Step.Route.PRACTICE && caller.isPatient(view.patient()));
  }

  @SuppressWarnings("ReferenceEquality")
  synchronized void offerFrame(
      Caller caller, Optional<VisitManager> visits, Control control, long nowNanos) {
    VisitView view = visits.flatMap(VisitManager::visit).map(Visit::view).orElse(null);
    boolean changed = view != lastView || !caller.equals(lastCaller);
    boolean quiet = view == null && !changed && ++offers % OFFERS_PER_QUIET_FRAME != 0;
    if (quiet || !frames.hasRoom()) {
      return;
    }
    VisitView whole = view != null && !client.viewOnly() && mayConduct(caller, view) ? view : null;
    VisitView.Stage stage = view != null && mayWatch(caller, view) ? view.stage() : null;
    LiveFeed feed = visits.flatMap(VisitManager::activity).map(Activity::feed).orElse(null);
    lastView = view;
    lastCaller = caller;
    LiveFeed.Picture picture = feed == null ? null : feed.picture(nowNanos);
    sender.accept(
        Json.compact(
            new Message(
                frames.add(picture == null ? nowNanos : picture.asOfNanos()),
                id,
                caller.role(),
                visits.filter(VisitManager::isInUse).isPresent(),
                control,
                changed,
                changed ? whole : null,
                changed ? stage : null,
                stage == null || picture == null ? null : picture.live(),
                whole == null || feed == null ? null : newEmg(feed))));
  }

  /** Anyone at the board can see its screens anyway. */
  private boolean mayWatch(Caller caller, VisitView view) {
    return switch (caller.role()) {
      case THERAPIST, SCREEN -> true;
      case PATIENT -> caller.isPatient(view.patient());
      case NOBODY -> client.atBoard();
    };
  }

  private LiveFeed.Emg newEmg(LiveFeed feed) {
    LiveFeed.Emg emg = feed.emgSince(feed.equals(lastFeed) ? emgEnd : 0);
    lastFeed = feed;
    emgEnd = emg.end();
    return emg;
  }
}
