"""What a beam's rigid section would hide: dents, bent flanges and webs, and racking. Under Eurocode, in S235."""

import math

import Part
import pytest
from FreeCAD import Vector
from own_models import box, edges, faces, feature, names
from pytest import approx

from bracketwb import api

ACROSS = "bending across the section"


def slab(length, width, depth, y=0.0, z=0.0, x=0.0):
    """Along X, and centred on `y` and `z`."""
    return Part.makeBox(length, width, depth, Vector(x, y - width / 2, z - depth / 2))


def tube(length, width, depth, wall):
    return slab(length, width, depth).cut(slab(length, width - 2 * wall, depth - 2 * wall))


def i_beam(length, depth, width, web, flange):
    return slab(length, width, depth).cut(
        [slab(length, width, depth - 2 * flange, side * (width + web) / 2) for side in (-1, 1)]
    )


def bore(part):
    walls = (name for name in names(part, "Face") if isinstance(part.Shape.getElement(name).Surface, Part.Cylinder))
    return [(part, list(walls))]


def lug(doc, x, y, top, thickness=10):
    """80 long, and hanging from `top`."""
    hole = Part.makeCylinder(10.5, 40, Vector(x, y - 20, top - 40), Vector(0, 1, 0))
    return feature(doc, "Lug", slab(80, thickness, 80, y, top - 40, x - 40).cut(hole))


def found(doc, name):
    return [check for check in api.check(doc, "ec3").checks if check.name == name]


def estimate(check):
    assert check.needs_fem
    return float(check.reason.removesuffix(". Run FEM.").split()[-1])


def face_holds(length, width, face, wall, ends=2):
    """The yield lines of EN 1993-1-8 Table 7.13, which reach beyond the patch at this many ends."""
    eta, beta = length / face, width / face
    return 235 * wall**2 * (2 * eta + 2 * ends * math.sqrt(1 - beta)) / (1 - beta)


def cantilever(doc, shape):
    part = feature(doc, "Beam", shape)
    api.add_support(doc, faces(part, x=0))
    return part


def test_two_lugs_side_by_side_dent_a_tube_as_one(doc):
    beam = cantilever(doc, tube(700, 150, 150, 5))
    for each in [lug(doc, 300, y, -75) for y in (-17, 17)]:
        api.add_weld(doc, [each, beam], throat=3)
        api.add_load(doc, bore(each), force=(0, 0, -20000), pin_diameter=20)
    assert [check.status for check in found(doc, "tube face")] == ["pass"] * 2
    (both,) = found(doc, "shared tube face")
    assert both.utilisation == approx(60000 / face_holds(86, 50, 150, 5), rel=0.01)


def test_a_lugs_two_fillets_dent_a_tube_as_one_though_they_are_two_welds(doc):
    cantilever(doc, tube(700, 150, 150, 5))
    each = lug(doc, 300, 0, -75, 15)
    for y in (-7.5, 7.5):
        api.add_weld(doc, edges(each, y=y, z=-75), throat=4)
    api.add_load(doc, bore(each), force=(0, 0, -38000), pin_diameter=20)
    (both,) = found(doc, "shared tube face")
    assert both.utilisation == approx(57000 / face_holds(72, 23, 150, 5), rel=0.02)


@pytest.mark.parametrize(("capped", "ends"), [(False, 1), (True, 2)])
def test_a_lug_at_a_tubes_open_end_has_fewer_yield_lines(doc, capped, ends):
    beam, each = cantilever(doc, tube(500, 150, 150, 5)), lug(doc, 457, 0, -75)
    api.add_weld(doc, [each, beam], throat=3)
    if capped:
        api.add_weld(doc, [beam, feature(doc, "Cap", slab(6, 170, 170, x=500))], throat=3)
    api.add_load(doc, bore(each), force=(0, 0, -10000), pin_diameter=20)
    (check,) = found(doc, "tube face")
    assert check.utilisation == approx(15000 / face_holds(86, 16, 150, 5, ends), rel=0.05)


def test_an_eye_bolt_pulls_one_wall_of_a_tube(doc):
    beam = cantilever(doc, tube(600, 150, 150, 4).cut(Part.makeCylinder(11, 10, Vector(300, 0, -78))))
    api.add_load(doc, bore(beam), force=(0, 0, -18000), pin_diameter=20)
    (check,) = found(doc, "tube face")
    assert check.utilisation == approx(27000 / face_holds(22, 22, 150, 4), rel=0.01)


@pytest.mark.parametrize(("force", "holds"), [(11000, False), (5000, True)])
def test_a_trolleys_wheel_bends_the_flange(doc, force, holds):
    """EN 1993-6 §6.7 gives 11.8 kN here, at the beam's end."""
    beam = cantilever(doc, i_beam(1000, 152, 160, 6, 9))
    api.add_load(doc, faces(beam, z=-67, y=41.5), at=(980, 65, -67), radius=10, force=(0, 0, -force))
    (check,) = found(doc, "flange and web")
    assert (check.utilisation if holds else estimate(check)) == approx(1.5 * force / 11800, rel=0.2)


def test_hangers_in_a_flanges_holes_bend_it(doc):
    holes = [Part.makeCylinder(9, 12, Vector(300, y, -102)) for y in (-70, 70)]
    beam = cantilever(doc, i_beam(600, 200, 200, 6, 7).cut(holes))
    api.add_load(doc, bore(beam), force=(0, 0, -40000), pin_diameter=16)
    t_stub = (4 * 67 + 1.25 * 30) * 7**2 * 235 / 4 / 67
    assert estimate(*found(doc, "flange and web")) == approx(30000 / t_stub, rel=0.05)


@pytest.mark.parametrize("width", [200, 220])
def test_a_lug_dents_the_flange_of_a_built_up_box(doc, width):
    flanges = [feature(doc, "Flange", slab(900, width, 5, z=z)) for z in (-77.5, 77.5)]
    webs = {y: feature(doc, "Web", slab(900, 5, 150, y * 0.975)) for y in (-100, 100)}
    for y, web in webs.items():
        for z in (-75, 75):
            api.add_weld(doc, edges(web, y=y, z=z), throat=4)
    api.add_girder(doc, [*flanges, *webs.values()])
    api.add_support(doc, faces(flanges[0], x=0))
    each = lug(doc, 500, 0, -80)
    api.add_weld(doc, [each, flanges[0]], throat=3)
    api.add_load(doc, bore(each), force=(0, 0, -30000), pin_diameter=20)
    (check,) = found(doc, "tube face")
    assert check.utilisation == approx(45000 / face_holds(86, 16, width, 5), rel=0.01)
    assert all(check.status == "pass" for check in found(doc, "stress"))


@pytest.mark.parametrize(
    ("shape", "force", "walls"),
    [(i_beam(400, 200, 100, 5.6, 8.5), 5000, 5.6**2), (tube(400, 100, 200, 4), 12000, 4 * 4**2)],
    ids=["I", "RHS"],
)
def test_a_side_load_racks_a_stub_that_lies_on_its_side(doc, shape, force, walls):
    stub = feature(doc, "Stub", shape)
    api.add_support(doc, faces(stub, z=-100))
    api.add_load(doc, faces(stub, z=100), force=(0, force, -10000))
    assert estimate(*found(doc, ACROSS)) == approx(1.5 * force * 200 / (400 * 235 * walls / 4), rel=0.03)


@pytest.mark.parametrize(("force", "verdict"), [(12000, "incomplete"), (4000, "pass")])
def test_a_shelf_that_is_read_as_a_flat_bar_bends_across(doc, force, verdict):
    shelf = box(doc, "Shelf", (700, 150, 5))
    api.add_support(doc, faces(shelf, y=0))
    api.add_load(doc, faces(shelf, z=5), force=(0, 0, -force))
    (check,) = found(doc, ACROSS)
    assert api.check(doc, "ec3").verdict == verdict
    assert (check.utilisation or estimate(check)) == approx(1.5 * force * 75 / (700 * 235 * 5**2 / 4), rel=0.02)


def test_a_sliding_support_that_pulls_gets_a_warning(doc):
    beam, pad = cantilever(doc, slab(800, 20, 50)), box(doc, "Pad", (60, 60, 10), (730, -30, -35))
    api.add_weld(doc, [beam, pad], throat=4)
    api.add_support(doc, faces(pad, z=-35), kind="sliding", label="Foot")
    load = api.add_load(doc, faces(beam, z=25), force=(0, 0, -5000))

    def warned():
        return any("Foot pulls" in remark.text for remark in api.check(doc).remarks)

    assert not warned()
    doc.removeObject(load.Name)
    api.add_load(doc, faces(beam, z=25), force=(0, 0, 5000))
    assert warned()
