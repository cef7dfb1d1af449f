package carpus.records.exchange;

/** The way to a hub. */
@FunctionalInterface
public interface Line {
  /** Gives the hub's answer, or refuses with the reason that there is none. */
  String call(String address, String link, String letter);
}
