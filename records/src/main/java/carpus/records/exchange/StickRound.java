package carpus.records.exchange;

import carpus.hal.BadInputException;
import carpus.records.store.Link;
import carpus.records.store.Store;
import carpus.therapy.refusal.RefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One visit of a stick: it takes each letter that is for this device, and leaves an answer. */
public record StickRound(Store store, Post post, Stick stick) {
  /**
   * What came of it.
   *
   * @param taken the links whose letters were taken
   * @param refused why a letter for this device was not, if one was not
   */
  public record Outcome(List<Link> taken, @Nullable RuntimeException refused) {}

  /**
   * A device's own hub or clinic is always written to, so a letter that is refused costs no
   * results.
   */
  public Outcome make() {
    List<Link> taken = new ArrayList<>();
    RuntimeException refused = null;
    List<Link> links =
        Stream.concat(store.links().above().stream(), store.links().below().stream()).toList();
    for (String name : stick.letters()) {
      // A browser adds a number to a name that it has saved before.
      if (links.stream()
          .anyMatch(
              link ->
                  name.toLowerCase(Locale.ROOT)
                      .startsWith(SealedLetter.stem(link, !link.peer().isAbove())))) {
        try {
          taken.add(post.takeFile(stick.read(name)));
        } catch (RefusedException | BadInputException e) {
          refused = e;
        }
      }
    }
    Stream.concat(
            store.links().above().filter(link -> link.contact() != null).stream(), taken.stream())
        .map(Link::id)
        .distinct()
        .filter(id -> store.links().find(id).filter(link -> !link.revoked()).isPresent())
        .forEach(id -> stick.write(post.file(id)));
    return new Outcome(taken, refused);
  }
}
