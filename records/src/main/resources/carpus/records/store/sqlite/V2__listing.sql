-- A model is now too large for the list of patients to read every wrist.
CREATE INDEX patient_listing ON patient (id, details, wrist ->> '$.prescription.side');
