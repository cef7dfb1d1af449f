package carpus.controller.training;

/**
 * One decision's features, with the labels that stood at its newest sample.
 *
 * @param levels each channel's overall level, for the rest gate
 * @param run tells one run's examples from another's
 */
public record Example(double[] features, double[] levels, double[] labels, int run, double timeS) {}
