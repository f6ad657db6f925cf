-- Version 1 of the register. A later version is a further file, register-2.sql, that changes this one; this file never changes.
CREATE TABLE cases (
  id INTEGER PRIMARY KEY,
  reference TEXT NOT NULL UNIQUE,
  direction TEXT NOT NULL CHECK (direction IN ('in', 'out')),
  arrangement TEXT NOT NULL,
  from_party TEXT NOT NULL,
  to_party TEXT NOT NULL,
  reply_days INTEGER NOT NULL,
  reminder_days INTEGER NOT NULL
) STRICT;

-- is_request marks the files that make the case; the others were added later.
CREATE TABLE files (
  id INTEGER PRIMARY KEY,
  case_id INTEGER NOT NULL REFERENCES cases,
  name TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  is_request INTEGER NOT NULL,
  content BLOB NOT NULL
) STRICT;
CREATE INDEX files_by_hash ON files (sha256);

-- record: a JSON object of our own columns. levels: a JSON list of [insideKm, field, limit].
CREATE TABLE assignments (
  id INTEGER PRIMARY KEY,
  case_id INTEGER NOT NULL REFERENCES cases,
  assignment TEXT NOT NULL,
  record TEXT NOT NULL,
  status TEXT NOT NULL,
  pci_status TEXT,
  levels TEXT NOT NULL
) STRICT;
CREATE INDEX assignments_by_case ON assignments (case_id);

CREATE TABLE history (
  id INTEGER PRIMARY KEY,
  case_id INTEGER NOT NULL REFERENCES cases,
  kind TEXT NOT NULL,
  date TEXT NOT NULL,
  assignment TEXT,
  note TEXT,
  cancels INTEGER REFERENCES history,
  recorded_on TEXT NOT NULL
) STRICT;

CREATE TRIGGER history_is_not_changed BEFORE UPDATE ON history BEGIN SELECT RAISE(ABORT, 'History is only appended to.'); END;
CREATE TRIGGER history_is_not_deleted BEFORE DELETE ON history BEGIN SELECT RAISE(ABORT, 'History is only appended to.'); END;
