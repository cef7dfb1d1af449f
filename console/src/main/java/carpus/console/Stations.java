package carpus.console;

import carpus.hal.NanoClock;
import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import carpus.station.visit.RecordShelf;
import carpus.station.visit.StationRig;
import carpus.station.visit.VisitManager;
import java.nio.file.Path;
import java.util.Optional;

/** Joins a rig to a store, neither of which knows the other. */
public final class Stations {
  private Stations() {}

  public static VisitManager open(Store store, StationRig rig, NanoClock clock) {
    DataFolder folder = store.folder();
    var shelf =
        new RecordShelf() {
          @Override
          public Path fileFor(String patient, String session, int segment) {
            return folder.recording(patient, session, segment);
          }

          @Override
          public Path folderForCalibration(String patient) {
            return folder.newCalibration(patient, store.clock());
          }

          @Override
          public void checkRoom() {
            folder.checkRoomForSession();
          }

          @Override
          public void catchUp() {
            store.inbox().catchUp(Optional.empty());
          }
        };
    return new VisitManager(store.records(), shelf, rig.keptIn(folder.root()), clock);
  }
}
