package carpus.console.api;

import carpus.console.messages.ConsoleError;
import carpus.records.exchange.StickRound;
import carpus.records.store.Store;
import carpus.station.live.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The devices whose letters were on the stick, and why one was refused, if one was. */
public record StickLetters(List<LinkFacts> from, @Nullable Problem refused) {
  public static StickLetters of(Store store, StickRound.Outcome outcome) {
    return new StickLetters(
        LinkFacts.of(store, outcome.taken()),
        outcome.refused() == null ? null : Problem.of(outcome.refused(), ConsoleError.BAD_INPUT));
  }
}
