"""The metal round a hole in a bar, where a load hangs in it or a support holds it."""

import math
from collections.abc import Iterator

import numpy as np

from bracketwb.checks.analysis import Analysis, BeamForces
from bracketwb.checks.elements.lugs import Eye
from bracketwb.checks.governing import elastic_limits, worst
from bracketwb.checks.results import Check, measured
from bracketwb.mechanics import outline, polygons
from bracketwb.mechanics.arrays import Array, axes_of
from bracketwb.mechanics.space import Frame, across, add, dot, norm, sub, unit
from bracketwb.text.quantities import show
from bracketwb.weldment import Bar, Drill, Item, Load, Part, Plate, Spot, Support
from bracketwb.weldment.loads import UNKNOWN_PIN
from bracketwb.weldment.walls import wall_of

_BEARING = 1.5  # times the limit of stress
_NEAR = 0.1
_SLIGHT = 0.01  # of a force: a part of it across the hole that has no direction worth the name


def drill_at(spot: Spot, beam: BeamForces) -> Drill | None:
    """The hole on whose wall the spot lies."""
    drills = beam.bar.drills
    gaps = (norm(across(sub(spot.point, drill.point), drill.axis)) - drill.diameter / 2 for drill in drills)
    return next((drill for drill, gap in zip(drills, gaps, strict=True) if abs(gap) < _NEAR), None)


def check_drilled(item: Load | Support, beam: BeamForces, forces: Array, analysis: Analysis) -> Iterator[Check]:
    """`forces` are a load's, or what the bar puts on a support: [combination, 3]. The picked walls share equally."""
    part, bar, walls = beam.parts[0], beam.bar, set()
    for spot in item.spots:
        if drill := drill_at(spot, beam):
            station = bar.station_of(drill.point)
            side = dot(sub(spot.point, bar.frame_at(station).origin), drill.axis) * bar.section.closed > 0
            walls.add((drill, side))
    if walls:
        bore = min(drill.diameter for drill, _ in walls)
        pin = min(getattr(item, "pin_diameter", 0.0) or UNKNOWN_PIN * bore, bore)
        each = np.linalg.norm(forces, axis=1) / len(walls)
        pushes = -forces if isinstance(item, Support) else forces
        clear = np.min([_beyond(part, bar, drill, pushes) for drill in {drill for drill, _ in walls}], axis=0)
        yield _hole(item, part, each, pin, clear.clip(_NEAR), analysis)


def _beyond(part: Part, bar: Bar, drill: Drill, pushes: Array) -> Array:
    """The metal beyond the hole along each push, as in a lug; and no more than there is to the bar's nearer end."""
    station = bar.station_of(drill.point)
    to_end, eye = min(station, bar.length - station) - drill.diameter / 2, _eye(part, bar, drill)
    local = pushes @ axes_of(eye.plate.frame).T
    bears = np.hypot(local[:, 0], local[:, 1]) > _SLIGHT * np.linalg.norm(local, axis=1)
    found = [eye.ligaments((x, y))[0] if acts else to_end for (x, y, _), acts in zip(local, bears, strict=True)]
    return np.minimum(found, to_end)


def _eye(part: Part, bar: Bar, drill: Drill) -> Eye:
    """The bar as it is seen along the hole, with the other holes in the same wall."""
    station = bar.station_of(drill.point)
    section = bar.frame_at(station)
    frame = Frame(drill.point, unit(across(section.x, drill.axis)), drill.axis)
    corners = (frame.local_point(section.point((0.0, y, z)))[:2] for y, z in outline.flatten(bar.section.loops[0]))
    low, high = polygons.extent(corners, (0.0, 1.0))
    rim = outline.rectangle(bar.length, high - low, centre=(bar.length / 2 - station, (low + high) / 2))
    holes = [outline.circle(drill.diameter)]
    for other in (other for other in bar.drills if abs(dot(other.axis, drill.axis)) > 0.99):
        (x, y, start), (_, _, end) = map(frame.local_point, (other.point, add(other.point, other.axis, other.depth)))
        if math.hypot(x, y) > _NEAR and min(start, end) < drill.depth and max(start, end) > 0:
            holes.append(outline.circle(other.diameter, (x, y)))
    return Eye(part, Plate(frame, wall_of(part), rim, tuple(holes)), holes[0])


def _hole(item: Item, part: Part, forces: Array, pin: float, clear: Array, analysis: Analysis) -> Check:
    """`clear` is the metal beyond the hole in each combination."""
    wall, limits = wall_of(part), elastic_limits(part, analysis)
    stress = forces / wall * np.maximum(1 / (_BEARING * pin), math.sqrt(3) / (2 * clear))
    (at,) = worst(stress, limits)
    return measured(
        item, "plate", "bearing and tear-out", stress[at], limits[at], "MPa",
        case=analysis.design.combinations[at].name,
        formula=f"{part.label}: F = {show(forces[at])} N on one hole; d = {show(pin)}, t = {show(wall)} and "
        f"a = {show(clear[at])} mm; the greater of F/({_BEARING}·d·t) and √3·F/(2·a·t) is {show(stress[at])} MPa",
        clause="Bearing, and shear of the metal beyond the hole",
        advice=f"Move the hole from the edge, use a thicker pin, or thicken {part.label}.",
    )  # fmt: skip
