"""A flat bar that is welded to a rigid part all along its length works as a plate, and not as a beam."""

import dataclasses

import numpy as np

from bracketwb.mechanics import outline
from bracketwb.mechanics.space import Frame, dot, vec
from bracketwb.weldment import Bar, Girder, Item, Load, Part, Plate, Weld, Weldment

_ALONG = 0.8  # of its length
_WIDE = 4.0  # thicknesses


def with_shelves_as_plates(weldment: Weldment) -> Weldment:
    """As a beam it would hang from the weld's centre."""
    strips = {name for girder in weldment.all(Girder) for name in girder.parts}
    parts = {name: part for name, part in weldment.parts.items() if name not in strips}
    found: dict[str, Item] = {}
    for weld in (weld for weld in weldment.all(Weld) if weld.part in parts and weld.base in parts):
        ends = (parts[weld.part], parts[str(weld.base)])
        for flat, other in (ends, ends[::-1]):
            if not isinstance(other.geometry, Bar) and (plate := _as_plate(flat, weld)):
                found[flat.id] = dataclasses.replace(flat, geometry=plate)
    found |= {load.id: _at_its_centre(load) for load in weldment.all(Load) if load.part in found}
    items = tuple(found.get(item.id, item) for item in weldment.items)
    return dataclasses.replace(weldment, items=items) if found else weldment


def _at_its_centre(load: Load) -> Load:
    """A face of a bar has a row of points, and one of a plate has only its centre."""
    if len(load.spots) != 1 or not load.shares:
        return load
    return dataclasses.replace(load, points=(vec(np.average(load.points, axis=0, weights=load.shares)),), shares=())


def _as_plate(part: Part, weld: Weld) -> Plate | None:
    bar = part.geometry
    if not (isinstance(bar, Bar) and bar.section.shape == "FLAT" and bar.straight):
        return None
    width, thickness, start = bar.section.size, bar.section.walls[0], bar.start
    if bar.start_trims or bar.end_trims or bar.drills or bar.irregular or width < _WIDE * thickness:
        return None
    if all(run.length * abs(dot(run.along, start.x)) < _ALONG * bar.length for run in weld.runs):
        return None
    normal = start.y if bar.section.h > bar.section.b else start.z
    frame = Frame(Frame(start.origin, start.x, normal).point((bar.length / 2, 0.0, -thickness / 2)), start.x, normal)
    return Plate(frame, thickness, outline.rectangle(bar.length, width))
