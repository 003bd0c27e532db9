"""Denting: the wall of a tube or an open section directly under a load or a support."""

import dataclasses
from collections.abc import Iterator

import numpy as np

from bracketwb.checks.analysis import Analysis, BeamForces
from bracketwb.checks.governing import worst_of_each
from bracketwb.checks.open_walls import OPEN_WALL, check_open
from bracketwb.checks.plates.bar_holes import check_drilled, drill_at
from bracketwb.checks.results import Check
from bracketwb.checks.tube_faces import Patch, check_face
from bracketwb.checks.wrenches import applied, wrenches_about
from bracketwb.mechanics import outline
from bracketwb.mechanics.arrays import Array
from bracketwb.mechanics.space import dot, mean, sub, vec
from bracketwb.weldment import Load, Spot, Support

_NEAR = 0.5  # mm


def check_dents(analysis: Analysis) -> Iterator[Check]:
    design = analysis.design
    found: list[Check] = []
    for item in analysis.weldment.items:
        if not isinstance(item, Load | Support):
            continue
        beam = design.beam_of.get(item.part)
        if not (beam and item.spots) or beam.parts[0].supply == "existing":
            continue
        if isinstance(item, Load):
            found += _under(item, beam, applied(item, design, item.centre), analysis)
        elif item.id in design.joints:
            found += _under(item, beam, wrenches_about(design.joints[item.id], mean(item.points)), analysis)
    yield from worst_of_each(found)


def _under(item: Load | Support, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Iterator[Check]:
    spot, section = item.spots[0], beam.bar.section
    if any(drill_at(each, beam) for each in item.spots):
        yield from check_drilled(item, beam, wrenches, analysis)
    elif not (section.t and lies_on_a_side(item, beam)):
        return
    elif not section.closed:
        yield from _on_open(item, beam, wrenches, analysis)
    elif spot.radius:
        yield _under_spots(item, beam, wrenches, analysis)
    elif isinstance(item, Load) and section.rectangles:
        yield _under_spread(item, beam, wrenches, analysis)


def lies_on_a_side(item: Load | Support, beam: BeamForces) -> bool:
    """Whether all its spots are on the outside of the beam's walls, and face one way."""
    return all(_on_side(each, beam) and dot(each.normal, item.spots[0].normal) > 0.9 for each in item.spots)


def _on_side(spot: Spot, beam: BeamForces) -> bool:
    frame, section = beam.bar.frame_at(beam.bar.station_of(spot.point)), beam.bar.section
    if len(beam.parts) > 1 and outline.distance(section.loops[0], frame.local_point(spot.point)[1:]) > _NEAR:
        return False  # in a hole of one of a girder's strips
    _, y, z = map(abs, frame.local_direction(spot.normal))
    return (max(y, z) if section.rectangles else (y * y + z * z) ** 0.5) > 0.99


def _on_open(item: Load | Support, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Iterator[Check]:
    """A support under a whole face bears where the web stands, and so bends nothing."""
    points, spot, section = np.array([each.point for each in item.spots]), item.spots[0], beam.bar.section
    patch = Patch.around(beam, vec(points.mean(0)), spot.normal, points, spot.radius)
    offset = float(np.abs((points - patch.frame.origin) @ patch.frame.y).max()) + min(spot.radius, section.b / 2)
    if not spot.radius:
        patch, offset = dataclasses.replace(patch, length=_spread_over(patch), width=patch.face), section.b / 2
    if spot.radius or isinstance(item, Load):
        yield check_open(item, OPEN_WALL, patch, min(offset, section.b / 2), wrenches, analysis, even=len(points) == 1)


def _spread_over(patch: Patch) -> float:
    """The length of a face whose middle the patch is."""
    return max(2 * min(patch.station, patch.beam.bar.length - patch.station), patch.beam.bar.section.t)


def _under_spots(item: Load | Support, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Check:
    """As under a plate of the spots' size."""
    points, spot = [each.point for each in item.spots], item.spots[0]
    patch = Patch.around(beam, mean(points), spot.normal, np.array(points), spot.radius)
    section, face = beam.bar.section, patch.face
    if section.rectangles and 2 * abs(dot(sub(mean(points), patch.frame.origin), patch.side)) > face - 2 * section.t:
        patch = Patch(beam, patch.station, patch.normal, patch.length, face)  # it stands on a corner
    return check_face(item, patch, wrenches, analysis, patch.end_share)


def _under_spread(load: Load, beam: BeamForces, wrenches: Array, analysis: Analysis) -> Check:
    """The face yields across its width, at both corners and in the middle."""
    section, patch = beam.bar.section, Patch(beam, beam.bar.station_of(load.centre), load.spots[0].normal, 0.0, 0.0)
    face, wall = (section.b, section.tf or section.t) if patch.on_flange else (section.h, section.t)
    patch, fy = Patch(beam, patch.station, patch.normal, _spread_over(patch), face), min(part.fy for part in beam.parts)
    force = 4 * fy * wall**2 * patch.length * face / (face - section.t) ** 2
    limits, advice = force * np.array([1, patch.length / 4, face / 2]), f"Thicken the wall of {beam.item.label}."
    advice += " If the load bears on its corners, put it on those edges."
    return patch.rated(load, "tube face", wrenches, limits, analysis, "Yield lines along the face", advice)
