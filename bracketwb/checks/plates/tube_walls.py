"""Denting: the wall of a tube directly under a load or a support."""

from collections.abc import Iterator

import numpy as np

from bracketwb.checks.analysis import Analysis, BeamForces
from bracketwb.checks.plates.bar_holes import check_drilled, drill_at
from bracketwb.checks.results import Check
from bracketwb.checks.tube_faces import Patch, check_face
from bracketwb.checks.wrenches import applied, wrenches_about
from bracketwb.mechanics.arrays import Array
from bracketwb.mechanics.space import dot, mean, sub
from bracketwb.weldment import Load, Spot, Support


def check_dents(analysis: Analysis) -> Iterator[Check]:
    design = analysis.design
    for item in analysis.weldment.items:
        if not isinstance(item, Load | Support):
            continue
        beam = design.beams.get(item.part)
        if not (beam and item.spots) or beam.parts[0].supply == "existing":
            continue
        if isinstance(item, Load):
            yield from _under(item, beam, applied(item, design, item.centre), analysis)
        elif item.id in design.joints:
            yield from _under(item, beam, wrenches_about(design.joints[item.id], mean(item.points)), analysis)


def _under(item: Load | Support, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Iterator[Check]:
    spot, section = item.spots[0], beam.bar.section
    if any(drill_at(each, beam) for each in item.spots):
        yield from check_drilled(item, beam, wrenches, analysis)
    elif section.closed and all(_on_side(each, beam) and dot(each.normal, spot.normal) > 0.9 for each in item.spots):
        if spot.radius:
            yield _under_spots(item, beam, wrenches, analysis)
        elif isinstance(item, Load) and section.shape == "RHS":
            yield _under_spread(item, beam, wrenches, analysis)


def _on_side(spot: Spot, beam: BeamForces) -> bool:
    frame = beam.bar.frame_at(beam.bar.station_of(spot.point))
    _, y, z = map(abs, frame.local_direction(spot.normal))
    return (max(y, z) if beam.bar.section.rectangles else (y * y + z * z) ** 0.5) > 0.99


def _under_spots(item: Load | Support, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Check:
    """As under a plate of the spots' size. At the tube's end only half the yield lines form."""
    points, spot = [each.point for each in item.spots], item.spots[0]
    patch = Patch.around(beam, mean(points), spot.normal, np.array(points), spot.radius)
    section = beam.bar.section
    face = section.b if patch.on_flange else section.h
    if section.rectangles and 2 * abs(dot(sub(mean(points), patch.frame.origin), patch.side)) > face - 2 * section.t:
        patch = Patch(beam, patch.station, patch.normal, patch.length, face)  # it stands on a corner
    room = min(patch.station, beam.bar.length - patch.station)
    return check_face(item, patch, wrenches, analysis, 0.5 + 0.5 * min(room / face, 1.0))


def _under_spread(load: Load, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Check:
    """The face yields across its width, at both corners and in the middle."""
    section, patch = beam.bar.section, Patch(beam, beam.bar.station_of(load.centre), load.spots[0].normal, 0.0, 0.0)
    reach = 2 * min(patch.station, beam.bar.length - patch.station)
    face = section.b if patch.on_flange else section.h
    patch = Patch(beam, patch.station, patch.normal, max(reach, section.t), face)
    force = 4 * beam.parts[0].fy * section.t**2 * patch.length * face / (face - section.t) ** 2
    limits, advice = force * np.array([1, patch.length / 4, face / 2]), f"Thicken the wall of {beam.item.label}."
    advice += " If the load bears on its corners, put it on those edges."
    return patch.rated(load, "tube face", wrenches, limits, analysis, "Yield lines along the face", advice)
