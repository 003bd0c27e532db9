"""Load that crosses a bar from one thing on its side to another, and so bends the section, which a beam keeps rigid."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from bracketwb.checks.analysis import Analysis, BeamForces
from bracketwb.checks.governing import worst
from bracketwb.checks.hollow_joints.outcome import clause, resistance_factor
from bracketwb.checks.neighbours import goes_round
from bracketwb.checks.results import Check, measured, not_checked
from bracketwb.checks.wrenches import acting_on, applied
from bracketwb.mechanics.arrays import Array, axes_of
from bracketwb.mechanics.sections import Section
from bracketwb.mechanics.space import Frame
from bracketwb.text.quantities import show
from bracketwb.weldment import Item, Load, Part, Support, Weld
from bracketwb.weldment.references import parts_named

NAME = "bending across the section"
_SLIGHT = 0.1  # a lower utilisation is not listed
_NEAR = 0.1  # mm


@dataclass(frozen=True)
class _Attached:
    """In the axes of the section at its middle, with x counted along the bar."""

    item: Item
    part: Part
    frame: Frame
    pieces: Array  # [piece, (low, high), axis]: boxes round each run, bolt, spot or face
    low: Array
    high: Array


def check(analysis: Analysis) -> Iterator[Check]:
    design, by_beam = analysis.design, defaultdict(list)
    for item in analysis.weldment.items:
        if isinstance(item, Load) or item.id in design.joints:
            for name in parts_named(item):
                beam, part = design.beam_of.get(name), analysis.weldment.parts[name]
                if not beam or part.supply == "existing":
                    continue
                diaphragm = isinstance(item, Weld) and goes_round(item, beam.parts, analysis.weldment)
                if not diaphragm and (found := _attached(item, part, beam)):
                    by_beam[beam.item.id].append(found)
    for name, attached in by_beam.items():
        beam = design.beams[name]
        pairs = (pair for pair in permutations(attached, 2) if not all(isinstance(each.item, Load) for each in pair))
        if checks := [entry for pair in pairs if (entry := _between(*pair, beam, analysis))]:
            yield _reported(max(checks, key=lambda entry: entry.utilisation or 0.0), beam)


def _attached(item: Item, part: Part, beam: BeamForces) -> _Attached | None:
    """None if it is at an end, or goes round the bar."""
    bar, section = beam.bar, beam.bar.section
    if isinstance(item, Weld):
        points = np.array([(run.start, run.end) for run in item.runs])
    else:
        points = np.array(getattr(item, "points", ()), float).reshape(-1, 1, 3)
    if section.shape == "ROUND" or not len(points):
        return None
    if isinstance(item, Support) and len(item.spots) <= 1:
        points = points.reshape(1, -1, 3)
    station = bar.station_of(tuple(points.mean((0, 1)).tolist()))
    frame = bar.frame_at(station)
    local = (points - frame.origin) @ axes_of(frame).T + (station, 0, 0)
    pieces = np.stack([local.min(1), local.max(1)], 1)
    low, high = pieces[:, 0].min(0), pieces[:, 1].max(0)
    short = high[0] - low[0] < section.size * (3 if section.t else 1)
    if short and (low[1:] < _NEAR).all() and (high[1:] > -_NEAR).all():
        return None
    if isinstance(item, Load) and item.spots:
        # A whole face is taken to reach from its middle to the nearer end.
        reach = item.spots[0].radius or min(station, bar.length - station)
        low[0], high[0] = min(low[0], station - reach), max(high[0], station + reach)
    return _Attached(item, part, frame, pieces, low, high)


def _between(giver: _Attached, taker: _Attached, beam: BeamForces, analysis: Analysis) -> Check | None:
    """As if the taker held all that the giver puts on the bar. None if they lie too far apart, or it is slight."""
    section, design = beam.bar.section, analysis.design
    if max(giver.low[0] - taker.high[0], taker.low[0] - giver.high[0]) > section.size:
        return None
    middle = (giver.low[1:] + giver.high[1:]) / 2
    boxes = np.array([[taker.low, taker.high]]) if section.closed else taker.pieces
    feet = middle.clip(boxes[:, 0, 1:], boxes[:, 1, 1:])
    foot = feet[np.linalg.norm(feet - middle, axis=1).argmin()]
    if section.shape in ("I", "T"):
        if abs(foot[1] - middle[1]) < section.h / 4:
            return None  # both are on one flange
        foot[0] = 0.0
    point, item = giver.frame.point((0.0, float(foot[0]), float(foot[1]))), giver.item
    wrenches = applied(item, design, point) if isinstance(item, Load) else acting_on(giver.part, item, design, point)
    moments = np.abs(wrenches[:, 3:] @ giver.frame.x)
    length = min(giver.high[0] - giver.low[0] + _spread(section, math.dist(foot, middle)), beam.bar.length)
    hinges, wall = 4 if section.closed else 1, section.t if section.shape in ("I", "T") else section.walls[0]
    fy, rules = min(part.fy for part in beam.parts), analysis.weldment.rules
    limit, (row,) = resistance_factor(rules) * hinges * length * fy * wall**2 / 4, worst(moments)
    if moments[row] < _SLIGHT * limit:
        return None
    return measured(
        beam.item, "member", NAME, moments[row], limit, "N·mm", case=design.combinations[row].name,
        formula=f"From {item.label} to {taker.item.label}: M = {show(moments[row])} N·mm ≤ n·l·fy·t²/4 = "
        f"{hinges}·{show(length)}·{show(fy)}·{show(wall)}²/4",
        clause=clause("Yield lines along the bar", rules),
    )  # fmt: skip


def _spread(section: Section, lever: float) -> float:
    """What the length of wall that bends gains on the attachment's own. A box's is that of EN 1993-1-8 Table 7.14."""
    if section.closed:
        return math.sqrt(section.b * section.h * (section.b + section.h) / section.walls[0])
    return 4 * max(lever, section.size / 2)


def _reported(entry: Check, beam: BeamForces) -> Check:
    if entry.status == "pass":
        return entry
    reason = (
        f"{entry.formula.partition(':')[0]}, the load bends its section. A safe estimate, which sees no stiffeners or "
        f"end plates, gives a utilisation of {show(entry.utilisation or 0.0, 2)}. Run FEM."
    )
    return not_checked(beam.item, "member", NAME, reason, needs_fem=True)
