"""The stress on the cuts through a plate."""

from collections.abc import Iterator

import numpy as np

from bracketwb.checks.plates.attachments import LoadedPlate
from bracketwb.checks.plates.buckling import check_buckling
from bracketwb.checks.plates.free_bodies import FreeBodies
from bracketwb.checks.plates.local_loads import check_local_loads
from bracketwb.checks.plates.openings import check_openings
from bracketwb.checks.results import Check, not_checked
from bracketwb.mechanics import polygons
from bracketwb.mechanics.arrays import Array
from bracketwb.mechanics.plate_cuts import covered
from bracketwb.text.quantities import show
from bracketwb.weldment.geometry import lies_flat

_WARPING = 0.35  # the length, in widths, over which a clamped edge hinders twisting


def _thicknesses(bodies: FreeBodies) -> Array:
    """The mean along each cut, less what keyways and recesses take."""
    plate = bodies.loaded.plate
    found = np.full(len(bodies.cuts), float(plate.thickness))
    for pocket in plate.pockets:
        if lies_flat(pocket, plate.frame.z):
            corners = np.array([plate.frame.local_point(point) for point in pocket.hull()])
            depth, hull = np.ptp(corners[:, 2].clip(0, plate.thickness)), polygons.convex_hull(corners[:, :2].tolist())
            found -= [depth * covered(cut, hull) / cut.width for cut in bodies.cuts]
    return np.maximum(found, plate.thickness / 20)


def check_cuts(bodies: FreeBodies) -> Iterator[Check]:
    if not bodies.cuts:
        return
    loaded, t = bodies.loaded, _thicknesses(bodies)
    width, modulus, spread = np.array([(cut.width, cut.modulus, cut.spread) for cut in bodies.cuts]).T
    spread, flat_modulus = (
        np.minimum(np.maximum(spread, 2 * t), width),
        loaded.bending_modulus * (t / loaded.thickness) ** 2,
    )
    forces = bodies.section_forces()
    normal, along, across, torque, bending, moment = np.abs(forces).transpose(3, 0, 1, 2)
    direct, in_plane, out = normal / (width * t), moment / (modulus * t), bending / (spread * flat_modulus)
    shear = np.hypot(along / width, across / spread) / t
    twist = torque * (2 if loaded.plastic else 3 + 1.8 * np.minimum(t / width, 1)) / (width * t * np.minimum(t, width))
    flange = loaded.face_welds and (loaded.bolts or loaded.seats)
    if flange:
        # Beside a welded member the plate cannot twist. It bends towards the member, which the skew cuts see.
        twist = twist * (1 - np.exp([-cut.clearance / (_WARPING * cut.width) for cut in bodies.cuts]))
    sigma, tau = direct + in_plane + out, np.hypot(shear, twist)
    stress = np.maximum(np.sqrt(sigma**2 + 3 * tau**2), np.sqrt(direct**2 + 3 * (1.5 * shear) ** 2))
    at = loaded.governing(stress)
    cut, index = bodies.cuts[at[2]], at[2]
    place = ", ".join(show(round(value, 1)) for value in loaded.plate.frame.point((*cut.centre, loaded.thickness / 2)))
    formula = (
        f"Cut {show(cut.width)}×{show(t[index])} mm through ({place}): σ = N/A + M/W + m/(b·{loaded.modulus_text}) = "
        f"{show(direct[at])} + {show(in_plane[at])} + {show(bending[at])}/({show(spread[index])}·"
        f"{show(flat_modulus[index])}) = {show(sigma[at])} MPa; τ = {show(tau[at])} MPa; "
        f"the greater of √(σ² + 3·τ²) at the edge and at the middle is {show(stress[at])} MPa"
    )
    entry = loaded.check("section", at[0], stress[at], formula, "statics of a cut through the plate")
    flat = np.hypot(direct + in_plane, 3**0.5 * shear).max((1, 2))
    yield _unless_redundant(loaded, entry) if entry.status == "fail" and (flat < loaded.limits).all() else entry
    yield from check_openings(bodies, forces, direct + in_plane)
    yield from check_local_loads(bodies)
    if not flange:
        depths = np.maximum(width, width[moment.max((0, 1)).argmax()])
        yield check_buckling(bodies, np.maximum(-forces[..., 0], 0.0) / (width * t), in_plane, depths)


def _unless_redundant(loaded: LoadedPlate, entry: Check) -> Check:
    """Between several holders, a rigid plate draws bending to itself that a real one would shed."""
    span = loaded.analysis.spans.get(loaded.part.id)
    if span is None or span.anchored or (len(span.held) < 2 and not span.places(span.held[0])):
        return entry
    reason = (
        f"To share its load between its holders as a rigid plate would, it is used to {show(entry.utilisation or 0, 3)}"
        ". They may share it otherwise. Run FEM, or thicken the plate."
    )
    return not_checked(loaded.part, "plate", entry.name, reason, needs_fem=True)
