package carpus.records.exchange;

import carpus.therapy.arming.RigFacts;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the exchange must know of the place that a store serves: a station, or a hub with no rig.
 */
public interface Premises {
  RigFacts rigFor(String patient);

  /** The work is told whose visit is open, if anyone's is. None begins until it is done. */
  <T> T knowingVisitor(Function<Optional<String>, T> work);
}
