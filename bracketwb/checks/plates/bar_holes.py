"""The metal round a hole in a bar, where a load hangs in it or a support holds it."""

import math
from collections.abc import Iterator

import numpy as np

from bracketwb.checks.analysis import Analysis, BeamForces, JointForces
from bracketwb.checks.elements.lugs import Eye, twisting
from bracketwb.checks.governing import elastic_limits, worst, worst_of_each
from bracketwb.checks.open_walls import OPEN_WALL, check_open
from bracketwb.checks.results import Check, measured
from bracketwb.checks.tube_faces import Patch, check_face
from bracketwb.checks.wrenches import wrenches_about
from bracketwb.mechanics import outline, polygons
from bracketwb.mechanics.arrays import Array, axes_of
from bracketwb.mechanics.hole_shares import hole_shares
from bracketwb.mechanics.space import Frame, Vec, across, add, dot, mean, norm, sub, unit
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


def check_drilled(item: Load | Support, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Iterator[Check]:
    """`wrenches` are a load's, or what the bar puts on a support, about the item's centre: [combination, 6]."""
    part, bar, walls = beam.parts[0], beam.bar, _walls(item, beam)
    if not walls:
        return
    centre, middle = item.centre if isinstance(item, Load) else mean(item.points), mean([at for _, at in walls])
    on_bar = wrenches_about(JointForces(centre, wrenches), middle) * (-1 if isinstance(item, Support) else 1)
    centres, axes, radii = map(np.array, zip(*((at, each.axis, each.diameter / 2) for each, at in walls), strict=True))
    shares, found = hole_shares(centres, axes, radii, on_bar), []
    for (drill, _), pushes, torques in zip(walls, shares.forces, shares.torques, strict=True):
        pin = min(getattr(item, "pin_diameter", 0.0) or UNKNOWN_PIN * drill.diameter, drill.diameter)
        clear = _beyond(part, bar, drill, pushes).clip(_NEAR)
        found.append(_hole(item, part, np.linalg.norm(pushes, axis=1), pin, clear, analysis))
        found += twisting(item, part, torques, drill.diameter, wall_of(part), analysis)
    for drill in dict.fromkeys(drill for drill, _ in walls) if bar.section.t else ():
        pushes = shares.forces[[each is drill for each, _ in walls]].sum(axis=0)
        found += _pulled(item, beam, drill, pushes, analysis)
    yield from worst_of_each(found)


def _pulled(item: Item, beam: BeamForces, drill: Drill, pushes: Array, analysis: Analysis) -> Iterator[Check]:
    """A force along the hole bears on one wall, under a head or a nut that is taken to be no larger than the hole."""
    along = pushes @ drill.axis
    if np.abs(along).max() > _SLIGHT * np.linalg.norm(pushes, axis=1).max():
        patch = Patch(beam, beam.bar.station_of(drill.point), drill.axis, drill.diameter, drill.diameter)
        wrenches = np.outer(along, (*drill.axis, 0.0, 0.0, 0.0))
        if beam.bar.section.closed:
            yield check_face(item, patch, wrenches, analysis, patch.end_share)
        else:
            offset = abs(patch.frame.local_point(drill.point)[1]) + drill.diameter / 2
            yield check_open(item, OPEN_WALL, patch, offset, wrenches, analysis)


def _walls(item: Load | Support, beam: BeamForces) -> list[tuple[Drill, Vec]]:
    """The picked holes, each with its middle. One through a tube counts once in each wall."""
    bar, wall, found = beam.bar, wall_of(beam.parts[0]), []
    for spot in item.spots:
        if drill := drill_at(spot, beam):
            depth = drill.depth / 2
            if bar.section.closed and depth > wall:
                depth = wall / 2 if dot(sub(spot.point, drill.point), drill.axis) < depth else drill.depth - wall / 2
            found.append((drill, add(drill.point, drill.axis, depth)))
    return list(dict.fromkeys(found))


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
