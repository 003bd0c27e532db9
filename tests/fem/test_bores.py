"""A load in a hole presses on the side that it pushes."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from own_models import edges, faces, feature
from pytest import approx

from bracketwb import api
from bracketwb.fem import job
from scripts.workbench_solver import solve_natively

CENTRE, FORCE = np.array((0, 0, 50.0)), 24000.0


def lug(doc, pick=None, **load):
    """60 x 10 on a foot, in one solid, with 6 mm of steel above a hole of 30."""
    eye = Part.makeBox(60, 10, 71, Vector(-30, -5, 0)).cut(
        Part.makeCylinder(15, 10, Vector(0, -5, 50), Vector(0, 1, 0))
    )
    part = feature(doc, "Lug", eye.fuse(Part.makeBox(90, 60, 15, Vector(-45, -30, -15))).removeSplitter())
    api.adopt(doc, material="S235")
    api.add_support(doc, faces(part, z=-15))
    api.add_load(doc, pick(part) if pick else faces(part, z=50, size=math.pi * 300), **{"force": (0, 0, FORCE), **load})


def first_mesh(doc):
    return job.solve(job.prepare(doc, node_budget=100, self_weight=False)).solved.level


def nodal(level, row=0):
    """The loaded nodes' places from the hole's centre, and their forces."""
    forces = level.model.loading.nodal(level.model.problem.service[row])
    loaded = np.abs(forces).max(1) > 0
    return level.model.mesh.points[loaded] - CENTRE, forces[loaded]


@pytest.mark.parametrize(("pin", "half"), [(0, math.pi / 2 - 1e-6), (20, math.asin(20 / 30))])
def test_the_pressure_is_a_cosine_as_wide_as_the_pin(doc, pin, half):
    lug(doc, pin_diameter=pin)
    places, forces = nodal(first_mesh(doc))
    assert forces.sum(0) == approx((0, 0, FORCE), abs=1e-6)
    assert np.cross(places, forces).sum(0) == approx(0, abs=0.04 * FORCE)
    # With p = cos(k·θ): ∫p = 2/k, and ∫p·cos θ = 2·k·cos α/(k² − 1). For a pin that fits, their ratio is 4/π.
    k, radial = math.pi / 2 / half, places * (1, 0, 1) / 15
    assert (forces * radial).sum() == approx(FORCE * (k * k - 1) / (k * k * math.cos(half)), rel=0.01)
    assert np.abs(forces[places[:, 2] < -8]).sum() < 0.002 * FORCE


def test_a_skew_force_keeps_its_line_and_its_part_along_the_axis(doc):
    lug(doc, force=(3000, 2000, 4000), moment=(5000, 0, 0))
    places, forces = nodal(first_mesh(doc))
    assert forces.sum(0) == approx((3000, 2000, 4000))
    assert np.cross(places, forces).sum(0) == approx((5000, 0, 0), abs=1)


def test_a_load_on_the_edge_of_a_hole_bears_in_it(doc):
    lug(doc, lambda part: edges(part, z=50, size=math.pi * 30))
    places, forces = nodal(first_mesh(doc))
    assert forces[places[:, 2] > -1, 2].sum() == approx(FORCE, rel=0.02)


def test_a_load_on_a_round_spot_of_a_bore_stays_there(doc):
    lug(doc, at=(0, 0, 35), radius=4)
    places, forces = nodal(first_mesh(doc))
    assert forces[places[:, 2] < -14, 2].sum() == approx(FORCE)


def test_reversed_wind_bears_on_the_other_side(doc):
    lug(doc, action="wind", pin_diameter=20)
    level = first_mesh(doc)
    for row, sense in ((1, 1), (2, -1)):
        places, forces = nodal(level, row)
        assert forces[sense * places[:, 2] > 0, 2].sum() == approx(sense * FORCE, rel=0.002)
        assert level.model.loading.applied(level.model.problem.service[row]) == approx((0, 0, sense * FORCE))
    up, down = (level.readings[each.name].stress for each in level.model.problem.service[1:3])
    assert up > 1.5 * down


def test_thin_steel_above_the_pin_fails_and_the_native_analysis_agrees(doc, tmp_path):
    lug(doc, pin_diameter=20)
    results = api.fem(doc, node_budget=20000)
    (stress,) = (check for check in results.checks if check.name == "FEM stress")
    # Shear alone, on two planes of 6 x 10.
    assert stress.status == "fail" and stress.demand > math.sqrt(3) * FORCE / (2 * 6 * 10)
    native = max(solve_natively(doc, tmp_path).DisplacementLengths)
    assert native == approx(results.cases[0].max_displacement, rel=0.05)
