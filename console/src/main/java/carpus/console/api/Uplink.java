package carpus.console.api;

import carpus.therapy.refusal.ErrorCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A device's hub or clinic.
 *
 * @param link absent if it has none
 * @param failure of the last call
 */
public record Uplink(
    @Nullable LinkFacts link, List<String> addresses, @Nullable ErrorCode failure) {}
