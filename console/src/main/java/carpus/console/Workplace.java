package carpus.console;

import carpus.records.exchange.Premises;
import carpus.records.store.Store;
import carpus.station.visit.VisitManager;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.clinic.UnseenRig;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where a console is: at a station, with its rig, or at a hub, with none. */
sealed interface Workplace extends Premises {
  /** Absent at a hub. */
  Optional<VisitManager> station();

  /** For changes that a running visit would overwrite or be misled by. */
  void whileAway(String patient, Runnable change);

  /** For work that fills the heap. */
  <T> T heavy(Supplier<T> work);

  default void perform(Runnable heavyWork) {
    heavy(
        () -> {
          heavyWork.run();
          return true;
        });
  }

  record AtStation(VisitManager visits) implements Workplace {
    @Override
    public Optional<VisitManager> station() {
      return Optional.of(visits);
    }

    @Override
    public RigFacts rigFor(String patient) {
      return visits.rig();
    }

    @Override
    public <T> T knowingVisitor(Function<Optional<String>, T> work) {
      return visits.knowingVisitor(work);
    }

    @Override
    public void whileAway(String patient, Runnable change) {
      visits.whileAway(patient, change);
    }

    @Override
    public <T> T heavy(Supplier<T> work) {
      return visits.heavyWork().run(work);
    }
  }

  /** A device holds back by itself what would disturb a visit. */
  record AtHub(Store store) implements Workplace {
    @Override
    public Optional<VisitManager> station() {
      return Optional.empty();
    }

    @Override
    public RigFacts rigFor(String patient) {
      return UnseenRig.of(store.records(), patient);
    }

    @Override
    public <T> T knowingVisitor(Function<Optional<String>, T> work) {
      return work.apply(Optional.empty());
    }

    @Override
    public void whileAway(String patient, Runnable change) {
      change.run();
    }

    @Override
    public <T> T heavy(Supplier<T> work) {
      return work.get();
    }
  }
}
