package carpus.therapy.clinic;

import static java.util.Objects.requireNonNullElse;

import carpus.therapy.arming.Lock;
import carpus.therapy.clinic.Concern.Kind;
import carpus.therapy.patient.HomeSteps;
import carpus.therapy.patient.Locking;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who needs a therapist's attention. Nothing here reads the time, so it holds until a record
 * changes.
 */
public final class Attention {
  /** On a scale of ten, a change of two is commonly taken to matter. */
  private static final int PAIN_RISE = 2;

  private static final int EARLIER_RATINGS = 3;
  private static final int MISSED_DAYS = 3;
  private static final int PLAN_NOTICE_DAYS = 7;
  private static final Duration RECENT = Duration.ofDays(14);
  private static final Duration SILENCE_ON_LINE = Duration.ofDays(3);
  private static final Duration SILENCE_BY_STICK = Duration.ofDays(14);

  /**
   * What it is derived from.
   *
   * @param sessions all the patient's, oldest first
   * @param disputed edits that were made apart wait for a choice
   */
  public record History(
      Patient patient,
      @Nullable PracticeTerms terms,
      List<SessionEntry> sessions,
      List<Locking> locks,
      boolean disputed) {}

  private Attention() {}

  public static List<Concern> concerns(History history, ZoneId zone) {
    List<Concern> concerns = new ArrayList<>();
    for (SessionEntry session : history.sessions()) {
      if (!requireNonNullElse(session.answers().adverseEvent(), "").isBlank()) {
        concerns.add(
            new Concern(
                Kind.ADVERSE_EVENT,
                session.startedMs(),
                0,
                Long.MAX_VALUE,
                session.id(),
                List.of(),
                List.of()));
      }
    }
    if (history.disputed()) {
      concerns.add(between(Kind.EDITED_APART, 0, 0, Long.MAX_VALUE));
    }
    if (history.patient().archived()) {
      return concerns;
    }
    history
        .locks()
        .forEach(
            lock ->
                concerns.add(
                    new Concern(
                        Kind.LOCKED,
                        lock.startedMs(),
                        0,
                        Long.MAX_VALUE,
                        lock.session(),
                        lock.reasons(),
                        List.of())));
    risingPain(history.sessions()).ifPresent(concerns::add);
    failedRefit(history.sessions()).ifPresent(concerns::add);
    PracticeTerms terms = history.terms();
    if (terms != null) {
      LocalDate end = LocalDate.parse(terms.lastDay()).plusDays(1);
      concerns.add(
          between(
              Kind.PLAN_ENDING,
              startMs(end, zone) - Duration.ofHours(12).toMillis(),
              startMs(end.minusDays(PLAN_NOTICE_DAYS), zone),
              startMs(end.plusDays(PLAN_NOTICE_DAYS), zone)));
      if (history.locks().isEmpty()) {
        missedDays(history.sessions(), terms, startMs(end, zone), zone).ifPresent(concerns::add);
      }
    }
    return concerns;
  }

  /** From when a device has been silent for too long. A stick comes back only with its patient. */
  public static long silentFromMs(long heardMs, boolean byStick) {
    return heardMs + (byStick ? SILENCE_BY_STICK : SILENCE_ON_LINE).toMillis();
  }

  /** The latest ratings, against that session's first and the worst of each of the few before. */
  private static Optional<Concern> risingPain(List<SessionEntry> sessions) {
    List<SessionEntry> rated =
        sessions.stream().filter(session -> worstPain(session) >= 0).toList();
    if (rated.isEmpty()) {
      return Optional.empty();
    }
    SessionEntry latest = rated.get(rated.size() - 1);
    int to = worstPain(latest);
    int from =
        rated.subList(Math.max(0, rated.size() - 1 - EARLIER_RATINGS), rated.size() - 1).stream()
            .mapToInt(Attention::worstPain)
            .reduce(requireNonNullElse(latest.answers().painBefore(), to), Math::min);
    // A lock has put it before a therapist already.
    return to - from >= PAIN_RISE && !latest.reasons().contains(Lock.PAIN)
        ? Optional.of(recent(Kind.RISING_PAIN, latest, List.of(from, to)))
        : Optional.empty();
  }

  private static int worstPain(SessionEntry session) {
    return Math.max(
        requireNonNullElse(session.answers().painBefore(), -1),
        requireNonNullElse(session.answers().painAfter(), -1));
  }

  private static Optional<Concern> failedRefit(List<SessionEntry> sessions) {
    return sessions.stream()
        .filter(session -> hasFailedRefit(session) || session.totals().movements() > 0)
        .reduce((earlier, later) -> later)
        .filter(Attention::hasFailedRefit)
        .map(session -> recent(Kind.REFIT_FAILED, session, List.of()));
  }

  private static boolean hasFailedRefit(SessionEntry session) {
    return session.events().stream()
        .anyMatch(event -> event.kind() == SessionEntry.EventKind.REFIT_FAILED);
  }

  /** Whole days count, since the last movement or the prescription, whichever was later. */
  private static Optional<Concern> missedDays(
      List<SessionEntry> sessions, PracticeTerms terms, long endMs, ZoneId zone) {
    return Stream.concat(
            sessions.stream()
                .filter(session -> session.totals().movements() > 0)
                .map(SessionEntry::startedMs),
            Stream.ofNullable(terms.steps()).map(HomeSteps::sinceMs))
        .max(Long::compare)
        .map(
            lastMs -> {
              LocalDate last = LocalDate.ofInstant(Instant.ofEpochMilli(lastMs), zone);
              return between(
                  Kind.MISSED_DAYS, lastMs, startMs(last.plusDays(MISSED_DAYS + 1), zone), endMs);
            });
  }

  private static Concern recent(Kind kind, SessionEntry session, List<Integer> pain) {
    return new Concern(
        kind,
        session.startedMs(),
        0,
        session.startedMs() + RECENT.toMillis(),
        session.id(),
        List.of(),
        pain);
  }

  private static Concern between(Kind kind, long atMs, long fromMs, long untilMs) {
    return new Concern(kind, atMs, fromMs, untilMs, null, List.of(), List.of());
  }

  private static long startMs(LocalDate day, ZoneId zone) {
    // A last day may be in any year, and milliseconds end before the calendar does.
    return (day.getYear() > 9999 ? day.withYear(9999) : day)
        .atStartOfDay(zone)
        .toInstant()
        .toEpochMilli();
  }
}
