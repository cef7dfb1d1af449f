-- Models that a calibration replaced, which a therapist can bring back.
CREATE TABLE earlier_model (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  summary TEXT NOT NULL,
  model TEXT NOT NULL
) STRICT;
CREATE INDEX earlier_model_by_patient ON earlier_model (patient);

-- A patient's row holds the range and the model of their latest choice of axes. These are the rest.
CREATE TABLE other_wrist (
  patient TEXT NOT NULL REFERENCES patient ON DELETE CASCADE,
  axes TEXT NOT NULL,
  wrist TEXT NOT NULL,
  UNIQUE (patient, axes)
) STRICT;

-- A target that the therapist skipped was counted as a miss.
UPDATE session SET entry = json_set(entry,
  '$.totals.skipped', (
    SELECT count(*) FROM attempt
    WHERE attempt.session = session.id AND attempt ->> '$.ending' = 'skipped'),
  '$.totals.tried_by_direction', json((
    SELECT json_group_array(direction.value - (
      SELECT count(*) FROM attempt
      WHERE attempt.session = session.id AND attempt ->> '$.ending' = 'skipped'
        AND attempt ->> '$.direction' = direction.key + 1) ORDER BY direction.key)
    FROM json_each(entry, '$.totals.tried_by_direction') AS direction)))
WHERE json_valid(entry) AND id IN (
  SELECT session FROM attempt WHERE json_valid(attempt) AND attempt ->> '$.ending' = 'skipped');
