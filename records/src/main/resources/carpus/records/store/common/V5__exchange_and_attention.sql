ALTER TABLE patient ADD COLUMN enrolment TEXT;

-- The name by which other devices know a score. An older score is given one when it is first sent.
ALTER TABLE score ADD COLUMN uid TEXT;

-- Only the device that runs a session raises this, so the copy with the highest is the newest.
ALTER TABLE session ADD COLUMN revision INTEGER NOT NULL DEFAULT 0;
-- The reasons for its lock that a therapist has seen. An older review stands for them all.
ALTER TABLE session ADD COLUMN seen TEXT;

-- The newest versions of each part of a record that can be edited.
CREATE TABLE part (
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  item TEXT NOT NULL,
  disputed BOOLEAN NOT NULL,
  versions TEXT NOT NULL,
  PRIMARY KEY (patient, item)
);

-- So that no copy can bring an erased patient back.
CREATE TABLE erased (
  patient TEXT PRIMARY KEY
);

-- A device that this one exchanges letters with.
CREATE TABLE device (
  id TEXT PRIMARY KEY,
  peer TEXT NOT NULL,
  patient TEXT,
  revoked BOOLEAN NOT NULL,
  heard_ms BIGINT NOT NULL,
  -- From when it is on the list of what needs attention.
  attention_ms BIGINT,
  details TEXT NOT NULL
);
CREATE INDEX device_by_patient ON device (patient);

-- Which linked devices have a copy of which patients.
CREATE TABLE holding (
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  link TEXT NOT NULL REFERENCES device ON DELETE CASCADE,
  PRIMARY KEY (patient, link)
);
CREATE INDEX holding_by_link ON holding (link);

-- What a linked device is not yet known to have. It outlives its patient, to carry the erasure.
CREATE TABLE outbox (
  link TEXT NOT NULL REFERENCES device ON DELETE CASCADE,
  patient TEXT NOT NULL,
  item TEXT NOT NULL,
  urgency INTEGER NOT NULL,
  ticket TEXT NOT NULL,
  PRIMARY KEY (link, patient, item)
);
CREATE INDEX outbox_by_ticket ON outbox (link, ticket);
CREATE INDEX outbox_in_order ON outbox (link, urgency, patient);

-- What arrived during the patient's own visit, and waits for its end.
CREATE TABLE held_back (
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  link TEXT NOT NULL,
  ticket TEXT NOT NULL,
  change TEXT NOT NULL,
  PRIMARY KEY (patient, ticket)
);

-- Worked out from the records whenever they change, so that the list need not read them.
CREATE TABLE concern (
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  mark TEXT NOT NULL,
  urgency INTEGER NOT NULL,
  at_ms BIGINT NOT NULL,
  from_ms BIGINT NOT NULL,
  until_ms BIGINT NOT NULL,
  needs_news BOOLEAN NOT NULL,
  dismissed BOOLEAN NOT NULL,
  concern TEXT NOT NULL,
  PRIMARY KEY (patient, mark)
);

CREATE TABLE unassessed (
  patient TEXT PRIMARY KEY REFERENCES patient ON DELETE CASCADE,
  ticket TEXT NOT NULL
);
INSERT INTO unassessed SELECT id, '' FROM patient;
