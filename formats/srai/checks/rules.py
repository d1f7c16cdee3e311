"""Everything that the checker can find. The severities are ours."""

from __future__ import annotations

from .findings import ERROR, WARNING, Rule

_RESTORE = "Restore it under the standard's name. It must be there even when empty."
_CORRECT_CODE = "Replace it with one of the standard's codes."
_CORRECT_VALUE = "Check the value and its unit."

NO_FOLDER = Rule("tree", ERROR, "The folder is missing.", _RESTORE)
NO_OPTIONAL_FOLDER = Rule("tree", WARNING, "The folder is missing.", _RESTORE)
NO_FILE = Rule("tree", ERROR, "The file is missing.", _RESTORE)
UNREADABLE = Rule("tree", ERROR, "It could not be checked: {fault}", "Mend the file, and run the check again.")
ONE_UNREAD = Rule("tree", WARNING, UNREADABLE.fault, "Check that it holds the same rows as the other tables.")
NO_DATABASE = Rule(
    "tree", ERROR, "The survey tables are missing.", "Put CdI_Tabelle in Indagini, as Access, SQLite or CSV."
)
NO_ACCESS = Rule(
    "tree",
    WARNING,
    "There is no Access database.",
    "If the Region asks for one, import the delivery into MzS Tools and export it from there.",
)
NO_TABLE = Rule("tree", ERROR, "The table is missing.", _RESTORE)
NO_OPTIONAL_TABLE = Rule("tree", WARNING, "The table is missing.", _RESTORE)
NO_ZONES = Rule("tree", ERROR, "Neither MS1 nor MS23 has any zone.", "Put the zones in Stab and Instab.")
EMPTY = Rule("tree", WARNING, "It is empty.", "Fill it in, if the study's level calls for it.")
COPIES_DIFFER = Rule(
    "tree",
    WARNING,
    "{table} has {count} rows here, and {other} in {copy}.",
    "Hand in one version of the tables, or make the copies again.",
)

NO_CRS = Rule("crs", ERROR, "It declares no CRS: its .prj is missing or unreadable.", "Save it again in EPSG:32633.")
WRONG_CRS = Rule("crs", ERROR, "Its CRS is {crs}, not EPSG:32633.", "Reproject it to EPSG:32633, wherever it lies.")
OUTSIDE_ITALY = Rule(
    "crs",
    ERROR,
    "Its coordinates lie outside Italy in EPSG:32633.",
    "Set the CRS that they are really in, and then reproject them.",
)
ELSEWHERE = Rule(
    "crs",
    ERROR,
    "Its coordinates lie {distance_m:.0f} m from its feature in {shapefile}.",
    "Correct the one that is wrong. Both must be in EPSG:32633.",
)

NO_FIELD = Rule("field", ERROR, "The field {field} is missing.", _RESTORE)
NO_OPTIONAL_FIELD = Rule("field", WARNING, NO_FIELD.fault, _RESTORE)
OWN_FIELD = Rule("field", WARNING, "The field {field} is not in the standard.", "Move it to a file of its own.")
TEXT_FIELD = Rule("type", ERROR, "The field {field} has the type text.", "Replace it with a numeric field.")
NUMERIC_FIELD = Rule("type", ERROR, "The field {field} has a numeric type.", "Replace it with a field of text.")
WHOLE_FIELD = Rule("type", ERROR, "The field {field} has the type integer.", "Replace it with a field of reals.")
REAL_FIELD = Rule("type", WARNING, "The field {field} has the type real.", "Replace it with a field of integers.")
NO_NUMBER = Rule("type", ERROR, "{field} is '{value}', which is not a number of its type.", _CORRECT_VALUE)
TOO_LONG = Rule("type", WARNING, "{field} is longer than its {width} characters.", "Shorten it to fit.")

NO_CODE = Rule("code", ERROR, "The code in {field} is empty.", "Give it one of the standard's codes.")
WRONG_CODE = Rule("code", ERROR, "{field} is '{value}', which is not a code of the standard.", _CORRECT_CODE)
DOUBTFUL_CODE = Rule(
    "code",
    WARNING,
    "{field} is '{value}', a code that not every edition of the standard has.",
    "Ask the Region whether it takes this code.",
)
TOO_DETAILED = Rule(
    "code",
    ERROR,
    "Tipo_i is {value}, a code that only level 3 has.",
    "Make it a zone of attention, or correct its level.",
)
NO_ZONE_UNDER = Rule(
    "code",
    WARNING,
    "The code {value} in Tipo_i does not name the zone under it.",
    "If that zone amplifies, append its code, as in 30502001.",
)
WRONG_LEVEL = Rule("code", ERROR, "LIVELLO is '{value}', which is not a level of this folder.", _CORRECT_CODE)
NO_LEVEL = Rule("code", WARNING, "LIVELLO is empty.", "Give it the level of the study.")
FOREIGN_PARAMETER = Rule(
    "code", WARNING, "A survey {kind} has no parameter {value} in the standard.", "Check the two codes."
)

NO_IDENTIFIER = Rule("identifier", ERROR, "The identifier {field} is empty.", "Give each row one of its own.")
DUPLICATE = Rule(
    "identifier",
    ERROR,
    "Duplicate identifier: {field} '{value}' is also in row {first}.",
    "Give each row one of its own.",
)
MALFORMED = Rule(
    "identifier",
    WARNING,
    "The identifier {field} is not {start} followed by a number.",
    "Build it from its parent's identifier, its code and its key.",
)

ORPHAN = Rule(
    "orphan",
    ERROR,
    "Orphan row: {field} '{value}' is not in {parent}.",
    "Add the row that it belongs to, correct the link, or remove it.",
)
TWO_PARENTS = Rule(
    "orphan",
    ERROR,
    "{field} is '{value}', but its key leads to '{other}'.",
    "Make the key and the identifier lead to the same row.",
)
NO_SURVEY = Rule("orphan", WARNING, "The site has no survey.", "Add its survey, or remove it.")

OUT_OF_RANGE = Rule("range", ERROR, "{field} is {value:g}, outside the range {low:g} to {high:g}.", _CORRECT_VALUE)
UPSIDE_DOWN = Rule("range", ERROR, "Its top, at {top_m:g} m, is below its bottom, at {bottom_m:g} m.", _CORRECT_VALUE)
NO_VALUE = Rule("range", WARNING, "{field} has no value.", "Fill it in, or remove the row.")
NO_FACTOR = Rule("range", WARNING, "The zone has no amplification factor.", "Fill in those that the Region asks for.")

NO_DOCUMENT = Rule(
    "document",
    ERROR,
    "The document '{value}' is missing from {folder}.",
    "Put the file there, or correct its name.",
)
UNDOCUMENTED = Rule(
    "document",
    WARNING,
    "Surveys that name no document: {count}, such as {sites}.",
    "Put each report in Indagini/Documenti, and its name in doc_ind.",
)
NO_SPECTRUM = Rule(
    "document",
    WARNING,
    "The zone is of level 3, but names no spectrum.",
    "Put its file in MS23/Spettri, and its name in SPETTRI.",
)
NO_PLOTS = Rule("document", WARNING, "There is no PDF.", "Put the sheets and the report there.")

NO_GEOMETRY = Rule("geometry", ERROR, "It has no geometry.", "Draw it, or remove the row.")
WRONG_GEOMETRY = Rule("geometry", ERROR, "Its geometry is {kind}, not {wanted}.", "Draw it again as the standard asks.")
INVALID = Rule(
    "geometry", ERROR, "The polygon is invalid: {reason}.", "Mend it with the vertex tool, or with Fix geometries."
)

OVERLAP = Rule(
    "overlap",
    ERROR,
    "It overlaps {other} by {area_m2:.2f} m².",
    "Cut the shared ground out of one of the two.",
)
OVERLAP_OF_LEVELS = Rule(
    "overlap",
    WARNING,
    "It overlaps {other}, which is of another level, by {area_m2:.2f} m².",
    OVERLAP.remedy,
)
GAP = Rule(
    "gap",
    ERROR,
    "There is a gap of {area_m2:.2f} m².",
    "Extend a neighbour over it, or draw its polygon. If it is left out on purpose, say so in the report.",
)
LEFT_OUT = Rule(
    "gap",
    WARNING,
    "A gap of {area_m2:.0f} m² is ground that the study did not assess.",
    "Survey it, or say in the report why it is left out.",
)
