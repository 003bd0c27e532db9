"""Joints under FEM's forces. Each overloaded model is one that its parts' stresses alone would pass."""

import math

import Part
import pytest
from FreeCAD import Vector
from own_models import box, edges, faces, feature, names

from bracketwb import api

WELD_LIMIT = 360 / 0.8 / 1.25 / 2**0.5  # of a fillet's normal stress, in S235


def adopt(doc):
    api.adopt(doc, material="S235")
    api.set_settings(doc, {"code": "ec3"})


def settled(doc):
    assert api.check(doc).verdict == "incomplete"
    assert api.fem(doc).trusted
    results = api.check(doc)
    return results.verdict, {(check.label, check.name): check for check in results.checks}


def drilled(shape, diameter, points, axis):
    return shape.cut(
        [Part.makeCylinder(diameter / 2, 200, Vector(at) - Vector(axis) * 100, Vector(axis)) for at in points]
    )


@pytest.mark.parametrize(("force", "verdict", "apart"), [(15000, "fail", False), (6000, "pass", True)])
def test_short_welds_on_a_flexible_plate_carry_their_moment(doc, force, verdict, apart):
    """Two arms of 60 x 16 take half each. Their fillets are one annotation, or one for each side."""
    back = box(doc, "Back", (10, 620, 620), (-10, -310, -310))
    arms = [box(doc, f"Arm{i}", (120, 16, 60), (0, y, -30)) for i, y in enumerate((-56, 40))]
    cross = box(doc, "Cross", (12, 140, 80), (120, -70, -40))
    adopt(doc)
    for arm in arms:
        roots = names(arm, "Edge", x=0, size=60)
        for sides in [[each] for each in roots] if apart else [roots]:
            api.add_weld(doc, [(arm, sides)], throat=3, label="Root")
        api.add_weld(doc, edges(arm, x=120, size=60), throat=3, label="Tip")
    api.add_support(doc, faces(back, x=-10))
    api.add_load(doc, faces(cross, x=132), force=(0, 0, -force))
    found, checks = settled(doc)
    stress = 1.5 * force / 2 * 132 / (2 * 3 * 54**2 / 6)
    assert found == verdict
    assert checks["Root", "FEM weld group"].utilisation == pytest.approx(
        stress / WELD_LIMIT, rel=0.1 if apart else 0.03
    )


def test_a_single_fillet_carries_the_moment_that_clamps_a_plate(doc):
    """Both ends are one annotation, so as a group their moments cancel. Hinged, the plate would not hold."""
    base = Part.makeBox(240, 60, 40, Vector(-120, -30, -30)).cut(Part.makeBox(200, 60, 30, Vector(-100, -30, -20)))
    base = feature(doc, "Base", base)
    plate = box(doc, "Plate", (200, 50, 8), (-100, -25, -4))
    adopt(doc)
    api.add_weld(doc, edges(plate, z=4, size=50), throat=3, label="Ends")
    api.add_support(doc, faces(base, z=-30))
    api.add_load(doc, faces(plate, z=4), force=(0, 0, -3000))
    api.fem(doc)
    (check,) = (each for each in api.check(doc).checks if (each.label, each.name) == ("Ends", "FEM stress"))
    stress = 1.5 * 3000 * 200 / 12 / (50 * 3**2 / 6)
    assert check.status == "fail" and check.utilisation == pytest.approx(stress / WELD_LIMIT, rel=0.2)


def test_the_rib_under_the_load_takes_it_when_the_shelf_cannot_share_it(doc):
    back, shelf = box(doc, "Back", (15, 346, 90), (-15, -15, -75)), box(doc, "Shelf", (110, 336, 6), (10, -10, 0))
    ribs = [box(doc, f"Rib{i}", (120, 16, 60), (0, 150 * i, -60)) for i in range(3)]
    adopt(doc)
    for i, rib in enumerate(ribs):
        api.add_weld(doc, edges(rib, x=0, size=60), throat=3, label=f"Root{i}")
        api.add_weld(doc, edges(rib, z=0, size=120), throat=3)
    api.add_support(doc, faces(back, x=-15))
    api.add_load(doc, faces(shelf, z=6), force=(0, 0, -13000), at=(95, 158, 6), radius=12)
    verdict, checks = settled(doc)
    alone = 1.5 * 13000 * 95 / (2 * 3 * 54**2 / 6) / WELD_LIMIT
    assert verdict == "fail" and checks["Root1", "stress"].status == "pass"
    assert 0.8 * alone < checks["Root1", "FEM weld group"].utilisation < alone


def test_the_bolts_beside_a_hanger_take_its_whole_pull_and_the_prying(doc):
    tee = Part.makeBox(180, 60, 12, Vector(-90, 0, -12)).fuse(Part.makeBox(10, 60, 58, Vector(-5, 0, -70)))
    tee = feature(doc, "Tee", drilled(tee.removeSplitter(), 9, [(x, 30, 0) for x in (-75, -25, 25, 75)], (0, 0, 1)))
    adopt(doc)
    api.add_support(doc, faces(tee, z=0))
    api.add_bolts(doc, faces(tee, z=0), size="M8", grade="4.6")
    api.add_load(doc, faces(tee, z=-70), force=(0, 0, -27000))
    (check,) = (each for each in api.fem(doc, node_budget=100).checks if each.name == "FEM tension")
    assert check.limit < 1.5 * 27000 / 2 * 0.95 < check.demand < 1.5 * 27000 / 2 * 1.3


def test_bolts_and_pins_on_a_flexible_plate_are_settled_with_their_share(doc):
    """A bar lies across two lugs, with a bolt and a dowel in each. Its load stands a quarter of the way along."""
    base = box(doc, "Base", (620, 620, 10), (-310, -310, -10))
    holes, across = {x: [(x, 0, 40), (x, 0, 80)] for x in (-100, 100)}, (0, 1, 0)
    blanks = {x: Part.makeBox(50, 16, 105, Vector(x - 25, 0, 0)) for x in holes}
    lugs = [feature(doc, "Lug", drilled(blank, 13, holes[x], across)) for x, blank in blanks.items()]
    bar = Part.makeBox(250, 16, 90, Vector(-125, -16, 15))
    bar = feature(doc, "Bar", drilled(bar, 13, [*holes[-100], *holes[100]], across))
    api.adopt(doc)
    for lug, x, side in zip(lugs, holes, ("Near", "Far"), strict=True):
        api.add_weld(doc, edges(lug, z=0), throat=4)
        api.add_bolts(doc, faces(bar, x=x, y=-8, z=80), size="M12", label=f"{side} bolt")
        api.add_pin(doc, faces(bar, x=x, y=-8, z=40), label=f"{side} pin")
    api.add_support(doc, faces(base, z=-10))
    api.add_load(doc, faces(bar, z=105), force=(0, 0, -4000), at=(-50, -8, 105), radius=7)
    left = {check.label for check in api.check(doc).checks if check.needs_fem}
    assert {"Near bolt", "Far bolt", "Near pin", "Far pin"} <= left
    verdict, checks = settled(doc)
    assert verdict == "pass"
    for side, share in (("Near", 0.75), ("Far", 0.25)):
        pin = checks[f"{side} pin", "FEM shear"].demand * math.pi * 13**2 / 4
        bolt = checks[f"{side} bolt", "FEM shear"].demand * 76.25
        # They also take a little thrust as the bar's ends turn.
        assert pin + bolt == pytest.approx(4000 * share, rel=0.15)


def test_a_lapped_cover_bends_its_weld_though_a_boss_makes_it_a_solid(doc):
    """Clamped, the middle of a long edge takes 0.083·q·b². The lap's bond shortens b from 100 to about 85."""
    cover = Part.makeBox(200, 100, 8, Vector(-100, -50, 0)).fuse(Part.makeCylinder(8, 20, Vector(75, 0, 8)))
    frame = Part.makeBox(230, 130, 20, Vector(-115, -65, -20)).cut(Part.makeBox(170, 70, 20, Vector(-85, -35, -20)))
    cover, frame = feature(doc, "Cover", cover.removeSplitter()), feature(doc, "Frame", frame)
    adopt(doc)
    api.add_weld(doc, edges(cover, z=0), throat=3)
    api.add_support(doc, faces(frame, z=-20))
    api.add_load(doc, faces(cover, z=8), pressure=-2.8)
    (check,) = (c for c in api.fem(doc, node_budget=5000).checks if (c.label, c.name) == ("Weld", "FEM stress"))
    assert check.demand / check.limit > 0.5 * 0.083 * 1.5 * 2.8 * 85**2 / (3**2 / 6) / WELD_LIMIT > 1


def test_a_structure_keeps_its_combinations_beside_another(doc):
    """For the first arm, Storm is a wind that comes on top of its load. For the second, it is a case of its own."""
    arms = [box(doc, "Arm", (300, 20, 50), (0, y, 0)) for y in (0, 200)]
    api.adopt(doc)
    for arm in arms:
        api.add_support(doc, faces(arm, x=0))
    api.add_load(doc, faces(arms[0], x=300), force=(0, 0, -3500))
    api.add_load(doc, faces(arms[0], x=300), force=(0, 0, -3000), case="Storm", action="wind")
    api.add_load(doc, faces(arms[1], x=300), force=(0, 0, -1000), case="Storm")
    results = api.fem(doc, node_budget=100)
    assert min(case.applied[2] for case in results.cases) == pytest.approx(-6500, rel=0.01)
