"""The legs beside a large opening bend as a frame's do. A cut takes them as one plane section."""

import math
from collections.abc import Iterator

import numpy as np

from bracketwb.checks.elements.lugs import Eye
from bracketwb.checks.governing import passed_or_open, severity
from bracketwb.checks.plates.free_bodies import FreeBodies
from bracketwb.checks.results import Check
from bracketwb.mechanics import outline, polygons
from bracketwb.mechanics.arrays import Array
from bracketwb.text.quantities import show

NAME = "legs beside an opening"
_LARGE, _LARGE_EYE = 2.0, 4.0  # times the least metal round it; the second where something bears in it
_ROUND = 0.45  # of a round hole's diameter bends as a leg of the least width would


def check_openings(bodies: FreeBodies, forces: Array, stresses: Array) -> Iterator[Check]:
    """`forces` are the cuts' section forces, and `stresses` their normal stresses in the plate's plane."""
    found = [entry for eye in _large(bodies) for entry in _legs(eye, bodies, forces, stresses)]
    if found:
        yield passed_or_open(max(found, key=severity), "They bend as the legs of a frame do.")


def _large(bodies: FreeBodies) -> Iterator[Eye]:
    loaded = bodies.loaded
    for hole in loaded.plate.holes:
        left, bottom, right, top = outline.bounds(hole)
        size, eye = max(right - left, top - bottom), Eye(loaded.part, loaded.plate, hole)
        if size > _LARGE * (outline.distance(loaded.plate.outline, eye.centre) - size / 2):
            used = any(outline.contains(hole, action.place.centre) for action in bodies.actions if action.source)
            if size > (_LARGE_EYE if used else _LARGE) * eye.ligaments((0.0, 0.0))[0]:
                yield eye


def _legs(eye: Eye, bodies: FreeBodies, forces: Array, stresses: Array) -> Iterator[Check]:
    """The shear bends the legs about their middles. The pull bends the metal at the opening's ends."""
    loaded, corners = bodies.loaded, outline.flatten(eye.hole, 15)
    modulus = loaded.thickness / (4 if loaded.plastic else 6)
    for index, cut in enumerate(bodies.cuts):
        _, b, c = cut.line
        (length, span), angle = (
            (float(np.ptp(polygons.extent(corners, way))) for way in ((b, c), (-c, b))),
            math.atan2(c, b),
        )
        if abs(polygons.level(cut.line, eye.centre)) > length / 4 or not cut.whole:
            continue
        legs = np.array([eye.ligament(angle + side * math.pi / 2) for side in (-1, 1)])
        end = min(eye.ligaments((side * b, side * c))[0] for side in (-1, 1))
        pull, shear = abs(forces[:, :, index, :2]).max(1).T
        lever = length / 2 * (_ROUND if outline.as_circle(eye.hole) else 1.0)
        bent = shear * lever * legs.max() / (legs**3).sum()
        if legs.max() < span / 2:
            bent = bent + pull * span / 8 / end**2
        stress = stresses[:, :, index].max(1) + bent / modulus
        (row,) = loaded.governing(stress)
        formula = f"Legs of {show(legs[0])} and {show(legs[1])} mm beside {show(length)}×{show(span)} mm: "
        formula += f"σ = {show(stress[row] - bent[row] / modulus)} + {show(bent[row] / modulus)} MPa from their bending"
        yield loaded.check(NAME, row, stress[row], formula, "frame action round an opening")
