-- Version 2 of the register. It only adds to version 1, and changes no stored value.

-- kind: a name of CaseKind.
ALTER TABLE cases ADD COLUMN kind TEXT NOT NULL DEFAULT 'Request';

-- A request may be read again. Only the rows of a case's highest reading count.
ALTER TABLE assignments ADD COLUMN reading INTEGER NOT NULL DEFAULT 1;

-- letter: the first line of the same answer. The lines of one answer are one entry.
ALTER TABLE history ADD COLUMN letter INTEGER REFERENCES history;

-- is_comment: the note holds the answer's own words. It is null in the entries of version 1.
ALTER TABLE history ADD COLUMN is_comment INTEGER;
ALTER TABLE history ADD COLUMN max_erp_dbw REAL;
ALTER TABLE history ADD COLUMN condition TEXT;
ALTER TABLE history ADD COLUMN recorded_by TEXT;
CREATE INDEX history_by_case ON history (case_id);
