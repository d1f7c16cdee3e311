"""What all the algorithms share: parameters, reading, statuses, writing, provenance and errors."""
