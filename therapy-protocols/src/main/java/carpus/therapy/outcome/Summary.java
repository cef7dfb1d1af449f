package carpus.therapy.outcome;

import carpus.controller.range.Directions;
import carpus.therapy.outcome.Attempt.RepetitionKind;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Several attempts together.
 *
 * @param direction absent for a whole session
 * @param activeReachDeg the best of the direction's attempts
 */
public record Summary(
    @Nullable Integer direction,
    int attempts,
    long reached,
    @Nullable Double completionRate,
    @Nullable Double timeToReachS,
    Repetitions repetitions,
    @Nullable Double activeReachDeg,
    @JsonUnwrapped Scores scores) {
  /** Repetitions, counted apart by whose work they were. */
  public record Repetitions(long active, long assisted, long passive) {}

  public static Summary of(List<Attempt> attempts) {
    return of(null, attempts);
  }

  /** One for each direction that was tried. */
  public static List<Summary> byDirection(List<Attempt> attempts) {
    return Directions.ALL.stream()
        .map(
            direction ->
                of(
                    direction,
                    attempts.stream()
                        .filter(attempt -> direction.equals(attempt.direction()))
                        .toList()))
        .filter(summary -> summary.attempts() > 0)
        .toList();
  }

  private static Summary of(@Nullable Integer direction, List<Attempt> attempts) {
    long reached = attempts.stream().filter(Attempt::reached).count();
    return new Summary(
        direction,
        attempts.size(),
        reached,
        Scores.rounded((double) reached / attempts.size()),
        Scores.mean(attempts.stream().map(Attempt::timeToReachS)),
        new Repetitions(
            count(attempts, RepetitionKind.ACTIVE),
            count(attempts, RepetitionKind.ASSISTED),
            count(attempts, RepetitionKind.PASSIVE)),
        direction == null
            ? null
            : attempts.stream()
                .map(Attempt::activeReachDeg)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null),
        Scores.mean(attempts));
  }

  private static long count(List<Attempt> attempts, RepetitionKind kind) {
    return attempts.stream().filter(attempt -> attempt.countedAs() == kind).count();
  }
}
