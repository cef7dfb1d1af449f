package carpus.records.exchange;

import carpus.therapy.refusal.ErrorCode;

/** Why a letter, a plan or results cannot be sent or taken in. */
public enum ExchangeError implements ErrorCode {
  NOT_A_CARPUS_FILE,
  FILE_EDITED,
  FILE_TOO_NEW,
  NOT_PAIRED,
  OTHER_PATIENT,
  UNKNOWN_PATIENT,
  OLDER_FILE,
  OWN_FILE,
  ON_HOME_DEVICE,
  NO_STICK,
  NOT_FOR_THIS_DEVICE,
  OLDER_LETTER,

  REVOKED,
  WRONG_CODE,
  OWN_CODE,
  STATION_NAME_TAKEN,
  ALREADY_PAIRED,
  NO_HUB,
  HUB_AWAY,
  HUB_NOT_TRUSTED,
  HUB_REFUSED
}
