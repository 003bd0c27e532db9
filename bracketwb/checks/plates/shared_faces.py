"""Lugs and loads that stand close together on one side of a tube, and so dent it as one."""

import dataclasses
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bracketwb.checks.analysis import Analysis
from bracketwb.checks.plates.bar_holes import drill_at
from bracketwb.checks.plates.tube_walls import lies_on_a_side
from bracketwb.checks.redundancy import doubtful_joints
from bracketwb.checks.results import Check
from bracketwb.checks.tube_faces import Patch, check_face
from bracketwb.checks.welds.bar_sides import patch_under, share_at_end
from bracketwb.checks.welds.strips import strips_of
from bracketwb.checks.wrenches import applied, wrenches_about
from bracketwb.mechanics.arrays import Array
from bracketwb.mechanics.space import dot, vec
from bracketwb.weldment import Load, Weld


class _Standing(NamedTuple):
    item: Weld | Load
    patch: Patch
    corners: Array


def check_shared_faces(analysis: Analysis) -> Iterator[Check]:
    by_beam = defaultdict(list)
    for each in _standing(analysis):
        if each.patch.beam.bar.section.closed:
            by_beam[each.patch.beam.item.id].append(each)
    for own in by_beam.values():
        yield from (_together(crowd, analysis) for crowd in _crowds(own) if len(crowd) > 1)


def _standing(analysis: Analysis) -> Iterator[_Standing]:
    weldment, design, doubtful = analysis.weldment, analysis.design, doubtful_joints(analysis.weldment)
    for weld in weldment.all(Weld):
        if weld.base in design.beam_of and weld.id in design.joints and weld.id not in doubtful:
            strips = strips_of(weld, weldment)
            if patch := patch_under(weld, strips, analysis):
                yield _Standing(weld, patch, strips.group.corners.reshape(-1, 3) + strips.group.centroid)
    for load in weldment.all(Load):
        beam, spots = design.beam_of.get(load.part), load.spots
        if not (beam and spots and spots[0].radius) or beam.parts[0].supply == "existing":
            continue
        if lies_on_a_side(load, beam) and not any(drill_at(spot, beam) for spot in spots):
            points, radius = np.array([spot.point for spot in spots]), spots[0].radius
            patch = Patch.around(beam, load.centre, spots[0].normal, points, radius)
            reach = radius * np.add(patch.frame.x, patch.side)
            yield _Standing(load, patch, np.vstack([points - reach, points + reach]))


def _crowds(standing: list[_Standing]) -> list[list[_Standing]]:
    """Those on one side with less than the side's width between them."""
    crowds: list[list[_Standing]] = []
    for each in sorted(standing, key=lambda each: each.patch.station - each.patch.length / 2):
        crowd = next((crowd for crowd in crowds if any(_near(each.patch, other.patch) for other in crowd)), None)
        if crowd is None:
            crowds.append(crowd := [])
        crowd.append(each)
    return crowds


def _near(a: Patch, b: Patch) -> bool:
    return dot(a.normal, b.normal) > 0.9 and abs(a.station - b.station) < (a.length + b.length) / 2 + a.face


def _together(crowd: list[_Standing], analysis: Analysis) -> Check:
    first, design = crowd[0].patch, analysis.design
    corners, axes = np.vstack([each.corners for each in crowd]), np.array([first.frame.x, first.side, first.normal])
    centre = vec(((corners @ axes.T).min(0) + (corners @ axes.T).max(0)) / 2 @ axes)
    wrenches = np.sum(
        [
            applied(item, design, centre) if isinstance(item, Load) else wrenches_about(design.joints[item.id], centre)
            for item, _, _ in crowd
        ],
        axis=0,
    )
    patch = Patch.around(first.beam, centre, first.normal, corners)
    found = check_face(crowd[0].item, patch, wrenches, analysis, share_at_end(patch, analysis))
    others = ", ".join(each.item.label for each in crowd[1:])
    return dataclasses.replace(found, name="shared tube face", formula=f"With {others}. {found.formula}")
