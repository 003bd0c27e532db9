"""The flange or web of an I or a T under something that presses, pulls or prises a patch of it."""

import math

import numpy as np

from bracketwb.checks.analysis import Analysis
from bracketwb.checks.results import Check, not_checked
from bracketwb.checks.tube_faces import Patch
from bracketwb.mechanics.arrays import Array
from bracketwb.standards.steels import YOUNGS_MODULUS
from bracketwb.text.quantities import show
from bracketwb.weldment import Item

OPEN_WALL = "flange and web"


def check_open(
    item: Item, name: str, patch: Patch, offset: float, wrenches: Array, analysis: Analysis, even: bool = False
) -> Check:
    """Strips that spread at 45°. They see no stiffener, so they can pass a joint but not fail it.

    On a flange, the patch reaches as far as `offset` from the web's middle. `even` says that the force is
    spread over it, so that one outstand takes only its share.
    """
    section, fy, length = patch.beam.bar.section, min(part.fy for part in patch.beam.parts), patch.length
    if patch.on_flange:
        wall, lever = section.tf, max(offset - section.t / 2, 1.0) / 2
        share = 2 * lever / max(patch.width, 2 * lever) if even else 1.0
    else:
        wall, lever, share = section.t, section.h / (8 if section.shape == "I" else 1), 1.0
    room = max(min(patch.station, patch.beam.bar.length - patch.station) - length / 2, 0.0)
    # With kF = 6 of EN 1993-1-5 §6.4, which falls to 2 at the bar's end.
    critical = 0.9 * min(2 + 6 * (length + room) / section.h, 6) * YOUNGS_MODULUS * section.t**3 / section.h

    def strip(loaded: float) -> float:
        bending = fy * wall**2 / 4 * (loaded + 2 * lever + min(2 * lever, room)) / (lever * share)
        crushing = fy * section.t * (loaded + 2 * wall)
        return min(bending, crushing, 0.5 * math.sqrt(crushing * critical))

    twisting = fy * min(wall, section.t) ** 2 / 4 * (length + 2 * section.h)
    limits = np.array([strip(length), strip(length / 2) * length / 2, twisting])
    entry = patch.rated(item, name, wrenches, limits, analysis, "Strips of the flange and the web", "")
    if entry.status == "pass":
        return entry
    reason = (
        f"It may bend the flange or web of {patch.beam.item.label}: a safe estimate, which sees no stiffeners, gives a "
        f"utilisation of {show(entry.utilisation or 0.0, 2)}. Run FEM."
    )
    return not_checked(item, "joint", name, reason, needs_fem=True)
