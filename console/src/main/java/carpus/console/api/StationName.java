package carpus.console.api;

/** What therapists call a station. */
public record StationName(String name) {}
