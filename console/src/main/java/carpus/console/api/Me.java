package carpus.console.api;

import carpus.console.access.Caller;

/** The caller, and what kind of device they have reached. */
public record Me(
    Caller.Role role,
    String id,
    boolean needsAccount,
    boolean demo,
    boolean simulated,
    boolean outOfService,
    boolean homeDevice,
    boolean canShutDown,
    boolean atBoard,
    boolean hub,
    boolean callsHub) {}
