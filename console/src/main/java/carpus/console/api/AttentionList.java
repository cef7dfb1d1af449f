package carpus.console.api;

import carpus.records.store.Concerns;
import carpus.records.store.Store;
import java.util.List;

/** The patients who need attention, and the devices that are silent or have a problem. */
public record AttentionList(Concerns.Page patients, List<LinkFacts> devices, int deviceCount) {
  private static final int MOST_DEVICES = 40;

  public static AttentionList of(Store store) {
    return new AttentionList(
        store.concerns().list(),
        LinkFacts.of(store, store.links().needingAttention(MOST_DEVICES)),
        store.links().countNeedingAttention());
  }
}
