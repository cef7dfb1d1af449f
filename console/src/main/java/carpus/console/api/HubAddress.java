package carpus.console.api;

/** One or more, with spaces between; empty to go by stick. */
public record HubAddress(String address) {}
