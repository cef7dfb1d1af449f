package carpus.console.api;

import org.jspecify.annotations.Nullable;

/** A pairing code and, unless letters go by stick, the address of the hub. */
public record Joining(String code, @Nullable String address) {}
