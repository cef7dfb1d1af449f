package carpus.therapy.refusal;

/** What the records of a patient can fail at. */
public enum RecordsError implements ErrorCode {
  NOT_FOUND,
  NAME_TAKEN,
  STORE_FAILED,
  STORE_DAMAGED,
  DISK_FULL,
  DATABASE_AWAY
}
