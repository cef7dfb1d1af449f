-- No query looks inside a document any more, since each database has its own way to.
ALTER TABLE patient ADD COLUMN prescribed_side TEXT;
UPDATE patient SET prescribed_side = wrist ->> '$.prescription.side' WHERE json_valid(wrist);
DROP INDEX patient_listing;
CREATE INDEX patient_listing ON patient (id, details, prescribed_side);
