"""How analysis programs lay out their force tables. Each profile is a YAML file beside the clauses."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from clausewise.batch.read.header import Header, Heading
from clausewise.errors import Fault, InputError, Phrase, RuleError, Unreadable, quoted, suggest
from clausewise.reading.quantities import fold
from clausewise.reading.shapes import Flag, ListOf, Record, Text
from clausewise.reading.tree import Tree
from clausewise.reading.units import read_unit
from clausewise.rules.library import read_file, yaml_faults, yaml_files
from clausewise.rules.model import RuleFile
from clausewise.shipped import CLAUSES

ENVELOPE_ROWS, SPECTRUM = "envelope", "spectrum"

_FORCE = Record(
    "",
    {
        "column": Text("Its header, without the unit."),
        "also": ListOf("Other headers under which it is exported."),
        "input": Text("The input that it gives, in a check that has it."),
        "positive": Text("The word for a positive value, as the input's 'sense' has it."),
        "except": ListOf("Checks in which the input of that name means something else."),
        "optional": Flag("Whether an export may lack it, as that of a plane frame does."),
    },
    required=("column",),
)
_CAUTION = Record(
    "",
    {
        "rows": Text("What such rows are.", (ENVELOPE_ROWS, SPECTRUM, "mode", "load case")),
        "column": ListOf("Headers of the column that tells. Without any, the name of the sheet does."),
        "any_column": Flag("Whether any column without a unit may tell."),
        "matches": Text("A regular expression for what stands there. In an envelope, for what tells its rows apart."),
        "in_pairs": Flag("Whether the program always exports both rows of an envelope."),
        "alone": Text("What a row of an envelope is that has no counterpart and no negative force.", (SPECTRUM,)),
    },
    required=("rows", "matches"),
)
_PROFILE = Record(
    "A clausewise profile: the force table of one program.",
    {
        "profile": Text("The id by which cases name it."),
        "title": Text("The program."),
        "sheet": ListOf("Names of the sheet of a workbook that holds the forces, the best first."),
        "joins_sheets": Flag("Whether all sheets with these forces are one table, as each holds a combination."),
        "member": ListOf("Headers of the column that names the member, the best first."),
        "member_instead": ListOf("Headers of a column that names the member in the rows that fill it."),
        "member_within": ListOf("Headers of a column that tells members of one name apart."),
        "same_in_envelope": ListOf("Headers in which the rows of one envelope agree, beside member and position."),
        "member_ends_at": Text("What follows the member's name in a compound key."),
        "member_once": Flag("Whether the name stands only on the first row of a member."),
        "station": ListOf("Headers of the position along the member. A row without one is a summary."),
        "extremes": Text("A regular expression for the cell that marks a row of extremes."),
        "cautions": ListOf("Rows whose forces are no design values of one situation.", _CAUTION),
        "forces": ListOf("Every force in the export.", _FORCE),
    },
    required=("profile", "title", "forces"),
)


@dataclass(frozen=True)
class Force:
    columns: tuple[str, ...]
    """Its headers, the usual one first."""
    input: str
    positive: str
    exceptions: tuple[str, ...]
    is_optional: bool

    def headings(self, header: Header) -> list[Heading]:
        """A force has a unit, which tells it from a running number that is headed `N.`."""
        found = header.find(self.columns)
        return [heading for heading in found if heading.unit_text] or found


@dataclass(frozen=True)
class Caution:
    kind: str
    columns: tuple[str, ...]
    pattern: str
    in_any_column: bool
    is_in_pairs: bool
    alone: str

    def headings(self, header: Header) -> list[Heading]:
        if self.in_any_column:
            return [heading for heading in header.headings if not heading.unit]
        return header.find(self.columns)[:1]


@dataclass(frozen=True)
class Profile:
    """Without arguments, a plain table."""

    id: str = ""
    title: str = ""
    sheet: tuple[str, ...] = ()
    joins_sheets: bool = False
    member: tuple[str, ...] = ()
    member_instead: tuple[str, ...] = ()
    member_within: tuple[str, ...] = ()
    same_in_envelope: tuple[str, ...] = ()
    member_ends_at: str = ""
    member_once: bool = False
    station: tuple[str, ...] = ()
    extremes: str = ""
    cautions: tuple[Caution, ...] = ()
    forces: tuple[Force, ...] = ()

    def has_forces_in(self, header: Header) -> bool:
        """Tables of reactions and of loads have moments of the same names, but not the forces."""
        found = [heading for force in self.forces for heading in force.headings(header)]
        has_force = any(heading.unit and heading.unit.dimension == read_unit("N").dimension for heading in found)
        is_along_members = not self.station or bool(header.find(self.station))
        return is_along_members and (has_force or 2 * len(found) > len(self.forces))


def use_profile(profile: Profile) -> Unreadable:
    return Unreadable(
        Phrase("The table looks like an export of {program}.", program=profile.title),
        Phrase("Add 'table: {{profile: {profile}}}' to the case.", profile=profile.id),
        code="needs profile",
    )


def not_by_station(profile: Profile, reason: str) -> Unreadable:
    """For a check that cannot be served by any profile."""
    return Unreadable(
        Phrase(
            "An export of {program} has one station of a member in each row. {reason}",
            program=profile.title,
            reason=reason,
        ),
        Phrase("Use a table with one row for each member and load, without a profile, and head it with the inputs."),
    )


def all_profiles() -> list[Profile]:
    return [_read_profile(read_file(path)) for path in yaml_files(CLAUSES / "profiles")]


def profile_names() -> dict[str, str]:
    """The program of each profile, by id."""
    return {profile.id: profile.title for profile in all_profiles()}


def find_profile(entry: Tree) -> Profile:
    if not entry.text:
        return Profile()
    for profile in all_profiles():
        if fold(profile.id) == fold(entry.text):
            return profile
    cause = Phrase("There is no profile {name}.", name=quoted(entry.text))
    raise InputError(Fault(cause, entry.place, "profile", suggest(entry.text, profile_names())))


def checked_tree(file: RuleFile, shape: Record) -> Tree:
    if faults := yaml_faults(file) or tuple(shape.faults(file.tree, "")):
        raise RuleError(*faults)
    return file.tree


@lru_cache(maxsize=64)
def _read_profile(file: RuleFile) -> Profile:
    tree = checked_tree(file, _PROFILE)
    return Profile(
        id=tree["profile"].text,
        title=tree["title"].text,
        sheet=tree["sheet"].texts,
        joins_sheets=tree["joins_sheets"].flag,
        member=tree["member"].texts,
        member_instead=tree["member_instead"].texts,
        member_within=tree["member_within"].texts,
        same_in_envelope=tree["same_in_envelope"].texts,
        member_ends_at=tree["member_ends_at"].text,
        member_once=tree["member_once"].flag,
        station=tree["station"].texts,
        extremes=tree["extremes"].text,
        cautions=tuple(map(_read_caution, tree["cautions"].members)),
        forces=tuple(map(_read_force, tree["forces"].members)),
    )


def _read_caution(tree: Tree) -> Caution:
    return Caution(
        tree["rows"].text,
        tree["column"].texts,
        tree["matches"].text,
        tree["any_column"].flag,
        tree["in_pairs"].flag,
        tree["alone"].text,
    )


def _read_force(tree: Tree) -> Force:
    columns = (tree["column"].text, *tree["also"].texts)
    return Force(columns, tree["input"].text, tree["positive"].text, tree["except"].texts, tree["optional"].flag)
