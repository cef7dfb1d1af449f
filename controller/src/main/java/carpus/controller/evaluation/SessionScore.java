package carpus.controller.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * What a robot would have done over whole sessions. Time counts from 1 s after each change of cue,
 * and a figure that the recordings cannot give is absent.
 *
 * @param still the share of rest with the set-point within 2 degrees of the rest pose
 * @param aimed the share of holds with it within 45 degrees of the cue, and at least half as far
 * @param wrong the share of holds with it over a tenth of the range against the cue
 * @param onsetMs the median time from a cue that follows rest until it has gone a tenth of the way
 * @param doubted the share of the time in which the signal was not taken for muscle
 * @param stopped the share of sessions that a safety stop ended
 */
public record SessionScore(
    @Nullable Double still,
    @Nullable Double aimed,
    @Nullable Double wrong,
    @Nullable Double onsetMs,
    @Nullable Double doubted,
    double stopped,
    int sessions) {}
