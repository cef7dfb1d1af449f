package carpus.records.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The newest versions of one part of a record: one, or several that were made apart. Merging gives
 * the same result in any order and however often, so all copies come to agree.
 *
 * @param newest none of which descends from another, the latest last
 */
public record Versions(List<Version> newest) {
  static final Versions NONE = new Versions(List.of());

  /** A version from further back than this looks as if made apart, which errs toward asking. */
  private static final int ANCESTORS_KEPT = 200;

  private static final Comparator<Edit> IN_TIME =
      Comparator.comparingLong(Edit::atMs).thenComparing(Edit::id);

  /** A value, which is absent for a removal, and who gave it. */
  public record Edit(String id, long atMs, String who, @Nullable ObjectNode value) {}

  /**
   * An edit in its place.
   *
   * @param ancestors the edits that it was made in knowledge of, the nearest first
   * @param rivals those among them that were made apart, and that nobody has chosen between
   */
  public record Version(Edit edit, List<String> ancestors, List<Edit> rivals) {}

  Versions merge(Versions other) {
    List<Version> all = Stream.concat(newest.stream(), other.newest.stream()).distinct().toList();
    return new Versions(
        all.stream()
            .filter(one -> all.stream().noneMatch(later -> later.ancestors.contains(one.edit.id)))
            .sorted(Comparator.comparing(Version::edit, IN_TIME))
            .toList());
  }

  /** An ordinary edit settles nothing, since its maker may not have seen the rivals. */
  Versions followedBy(Edit edit) {
    return descendant(edit, rivals());
  }

  Versions settledBy(Edit edit) {
    return descendant(edit, List.of());
  }

  List<Edit> edits() {
    return newest.stream().map(Version::edit).toList();
  }

  /** The edits that a therapist has to choose between, oldest first. */
  List<Edit> rivals() {
    boolean differ = edits().stream().map(Edit::value).distinct().count() > 1;
    return Stream.concat(
            newest.stream().flatMap(version -> version.rivals.stream()),
            differ ? edits().stream() : Stream.empty())
        .distinct()
        .sorted(IN_TIME)
        .toList();
  }

  /** It changes whenever they do. */
  String mark() {
    return edits().stream().map(Edit::id).collect(Collectors.joining("-"));
  }

  private Versions descendant(Edit edit, List<Edit> rivals) {
    List<String> ancestors =
        Stream.concat(
                edits().stream().map(Edit::id),
                newest.stream().flatMap(version -> version.ancestors.stream()))
            .distinct()
            .limit(ANCESTORS_KEPT)
            .toList();
    return new Versions(List.of(new Version(edit, ancestors, rivals)));
  }
}
