"""Cone soundings from the files of contractors and archives. `reader.read_cone_file` is the way in."""
