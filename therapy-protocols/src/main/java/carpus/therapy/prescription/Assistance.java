package carpus.therapy.prescription;

/** The therapist's bounds on assist-as-needed, each a share of the torque limit. */
public record Assistance(double min, double max, double start) {}
