package carpus.console.api;

import carpus.records.store.Item;
import org.jspecify.annotations.Nullable;

/**
 * A therapist's choice between edits that were made apart.
 *
 * @param mark that of the dispute as it was shown
 * @param rival absent to keep what stands
 */
public record ChosenEdit(Item part, String mark, @Nullable String rival) {}
