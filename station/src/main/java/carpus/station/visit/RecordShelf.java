package carpus.station.visit;

import java.nio.file.Path;

/** Where the records of sessions go. */
public interface RecordShelf {
  /** Segments count from 1. */
  Path fileFor(String patient, String session, int segment);

  /** A new folder, for the EMG of a calibration that starts now. */
  Path folderForCalibration(String patient);

  /** Refuses a session that the disk has no room for. */
  void checkRoom();

  /** Takes in what came from other devices during the last visit, which is over. */
  void catchUp();
}
