-- A column is here if it is searched or sorted on. The rest of a row is JSON.
CREATE TABLE setting (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE account (
  name TEXT PRIMARY KEY COLLATE NOCASE,
  password_hash TEXT NOT NULL
) STRICT;

CREATE TABLE patient (
  id TEXT PRIMARY KEY,
  details TEXT NOT NULL,
  wrist TEXT,
  practice TEXT,
  -- Of the last prescription that was written here for home, or taken in from the clinic.
  home_serial INTEGER NOT NULL DEFAULT 0,
  -- The public key of the device at the other end.
  paired_key TEXT
) STRICT;

CREATE TABLE score (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  score TEXT NOT NULL
) STRICT;
CREATE INDEX score_by_patient ON score (patient);

CREATE TABLE session (
  id TEXT PRIMARY KEY,
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  started_ms INTEGER NOT NULL,
  running INTEGER NOT NULL,
  -- 1 from when it locks practice until a therapist has looked.
  locking INTEGER NOT NULL,
  reviewed INTEGER NOT NULL DEFAULT 0,
  -- 1 once the clinic has said that it holds this home session.
  delivered INTEGER NOT NULL DEFAULT 0,
  entry TEXT NOT NULL
) STRICT;
CREATE INDEX session_by_patient ON session (patient, started_ms);
CREATE INDEX session_running ON session (id) WHERE running;
CREATE INDEX session_locking ON session (patient) WHERE locking;

CREATE TABLE attempt (
  session TEXT NOT NULL REFERENCES session ON DELETE CASCADE,
  number INTEGER NOT NULL,
  attempt TEXT NOT NULL,
  PRIMARY KEY (session, number)
) STRICT;

CREATE TABLE audit (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  patient TEXT REFERENCES patient ON DELETE CASCADE,
  line TEXT NOT NULL
) STRICT;
CREATE INDEX audit_by_patient ON audit (patient);
