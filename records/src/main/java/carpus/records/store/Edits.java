package carpus.records.store;

import org.jspecify.annotations.Nullable;

/** Is told of each new value of a part of a record, within the transaction that stores it. */
@FunctionalInterface
interface Edits {
  /** For values that another device made, which are no edits here. */
  Edits UNTOLD = (patient, part, value, who) -> {};

  void edited(String patient, Item part, @Nullable Object value, String who);
}
