package carpus.simulator.patient;

/** The simulated patients. Their figures are plausible, and fitted to no real person. */
public enum Severity {
  HEALTHY,
  MILD,
  MODERATE,
  SEVERE;

  public Impairment impairment() {
    return switch (this) {
      case HEALTHY -> new Impairment(1, 1, 0, 0, 0, 0, 1, 0, 0.0005, 1);
      case MILD -> new Impairment(0.8, 0.65, 0.04, 0.01, 0.015, 0.4, 1.3, 0.002, 0.002, 0.9);
      case MODERATE -> new Impairment(0.45, 0.28, 0.07, 0.02, 0.08, 1, 2, 0.005, 0.004, 0.75);
      case SEVERE -> new Impairment(0.025, 0.008, 0.13, 0.055, 0.04, 1.2, 3.6, 0.01, 0.006, 0.6);
    };
  }
}
