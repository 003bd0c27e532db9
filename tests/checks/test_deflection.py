from dataclasses import replace

import pytest
from beam_models import E, bar, cantilever, checks, findings, load, model, properties, solved, support, wall_bracket
from pytest import approx

from bracketwb.checks.results import Remark
from bracketwb.mechanics import outline
from bracketwb.mechanics.space import ZERO, Frame
from bracketwb.weldment import Block, Cylinder, Part, Plate


def lone(geometry, point, force):
    root = support((0, -25, 0), (0, 25, 10))
    return model(Part(id="bar", label="Shelf", geometry=geometry, measured_volume=1e-6), root, load(point, force))


@pytest.mark.parametrize("code", ["allowable", "ec3"])
def test_service_deflection_is_set_against_the_reach(code):
    found = checks(cantilever("SHS 60x60x4", 3000, (0, 0, -200), code=code))["deflection"]
    assert (found.demand, found.limit) == approx((200 * 3000**3 / (3 * E * properties("SHS 60x60x4").Iy), 20), rel=2e-3)


def test_a_load_may_have_its_own_limit():
    found = checks(model(bar("SHS 60x60x4", 3000), support(), load((3000, 0, 0), (0, 0, -200), deflection_limit=5)))
    assert (found["deflection"].limit, found["deflection"].status, found["deflection"].overridden) == (5, "fail", True)


def test_an_overhang_far_from_the_load_is_not_forgotten():
    found = checks(model(bar("SHS 40x40x3", 6000, heavy=True), support(), load((10, 0, 0), (0, 0, -10))))
    assert (found["deflection"].status, found["greatest deflection"].status) == ("pass", "fail")


@pytest.mark.parametrize(("force", "mass", "tip"), [(-1, 7.85e-6, 88.0), (-400, 0, 16.6), (-200, 0, 0)])
def test_a_plate_that_overhangs_its_load_is_not_forgotten(force, mass, tip):
    """Its tip moves q·L⁴/(8·E·I) under its weight, and F·a²·(3·L − a)/(6·E·I) under the load, with 13.3 mm allowed."""
    strip = Plate(Frame(), 10.0, outline.rectangle(2000, 50, centre=(1000, 0)))
    part = Part(id="bar", label="Strip", geometry=strip, measured_volume=strip.volume if mass else 1e-6)
    found = checks(model(part, support((0, -25, 0), (0, 25, 10)), load((195, 0, 5), (0, 0, force))))
    assert found["deflection"].status == "pass"
    if tip:
        assert found["greatest deflection"].needs_fem
        assert float(found["greatest deflection"].reason.split()[7]) == approx(tip, rel=0.05)
    else:
        assert "greatest deflection" not in found


def test_a_long_plate_bends_like_the_cantilever_that_it_is():
    shelf = Plate(Frame(), 10.0, outline.rectangle(500, 50, centre=(250, 0)))
    assert checks(lone(shelf, (500, 0, 5), (0, 0, -50)))["deflection"].demand == approx(4.762 / 2, rel=0.01)
    found = checks(lone(shelf, (500, 0, 5), (0, 0, -100)))["deflection"]
    assert (found.status, found.needs_fem) == ("not_checked", True)
    assert "Shelf" in found.reason


@pytest.mark.parametrize(("thickness", "status"), [(20.0, "pass"), (4.0, "not_checked")])
def test_a_thin_base_plate_cannot_pass_as_rigid(thickness, status):
    weldment = wall_bracket(thickness)
    assert checks(weldment)["deflection"].status == status
    warned = any(isinstance(finding, Remark) and finding.object == "plate" for finding in findings(weldment))
    assert warned == (status != "pass")


@pytest.mark.parametrize(
    ("geometry", "status"),
    [
        (Cylinder(Frame(), 1000, 980, 500), "not_checked"),
        (Cylinder(Frame(), 60, 36, 65), "pass"),
        (Block(Frame(), (300, 300, 300), 2e6, ZERO), "not_checked"),
        (Block(Frame(), (100, 80, 60), 4.5e5, ZERO), "pass"),
    ],
)
def test_drums_and_lean_solids_are_left_to_fem(geometry, status):
    assert checks(lone(geometry, (30, 0, 50), (0, 0, -100)))["deflection"].status == status


def test_an_existing_plate_is_taken_as_rigid():
    weldment = wall_bracket(4.0)
    items = (replace(item, supply="existing") if item.id == "plate" else item for item in weldment.items)
    assert checks(replace(weldment, items=tuple(items)))["deflection"].status == "pass"


@pytest.mark.parametrize(("thickness", "turn"), [(6.0, 3.605e-3), (12.0, 5.852e-4), (20.0, 1.752e-4)])
def test_a_base_plates_estimate_lies_a_little_above_a_solid_mesh(thickness, turn):
    """The turn under 1 kN·m is CalculiX's, with 5 mm bricks, a rigid tube, and the plate held only at its bolts."""
    estimate = solved(wall_bracket(thickness)).plate_compliances["plate"]["bolts"][4, 4] * 1e6
    assert turn < estimate < 1.5 * turn
