"""The lateral and section benchmarks, beside OpenSeesPy and openpile."""

import contextlib
import io
import math
import os
from collections.abc import Callable

import harness
import numpy as np
import openseespy.opensees as ops
from opensees_models import analyse, load, multilinear, start

Spring = Callable[[float], list[tuple[float, float]]]

# Thirty points, close together where the curves bend most.
TANH = [(x, math.tanh(x)) for x in (5 * (step / 30) ** 2 for step in range(1, 31))]
ROOT = [(8 * (step / 29) ** 3, step / 29) for step in range(1, 30)] + [(100.0, 1.0001)]
ANCHORS = 10_000


def beam_on_springs(length: float, count: int, spring: Spring, element: Callable[[int], None]) -> None:
    """Nodes 1 to count + 1 down the pile, each on the spring of its own length of soil."""
    size = length / count
    ops.geomTransf("Linear", 1)
    for node in range(1, count + 2):
        depth = (node - 1) * size
        ops.node(node, 0.0, -depth)
        ops.node(ANCHORS + node, 0.0, -depth)
        ops.fix(ANCHORS + node, 1, 1, 1)
        share = size / 2 if node in (1, count + 1) else size
        multilinear(ANCHORS + node, ((y, share * p) for y, p in spring(max(depth, size / 4))))
        ops.element("zeroLength", ANCHORS + node, ANCHORS + node, node, "-mat", ANCHORS + node, "-dir", 1)
        if node > 1:
            element(node)
    ops.fix(count + 1, 0, 1, 0)


def sand_spring(friction_angle: float) -> Spring:
    phi = math.radians(friction_angle)
    beta, half = math.pi / 4 + phi / 2, phi / 2
    passive = math.tan(beta) ** 2
    sides = 0.4 * math.tan(beta) * (math.tan(phi) * math.sin(beta) * (1 + 1 / math.cos(half)) - math.tan(half))
    first, second = passive * math.tan(beta) * math.tan(half) + sides, passive - 1 / passive
    third = (passive**4 - 1) / passive + 0.4 * math.tan(phi) * passive**2

    def spring(depth: float) -> list[tuple[float, float]]:
        limit = max(0.9, 3 - 0.8 * depth) * min(first * depth + second, third) * 10 * depth
        return [(x * limit / (22e3 * depth), share * limit) for x, share in TANH]

    return spring


def sand(count: int, friction_angle: float = 35) -> float:
    """Head deflection of the steel tube under 500 kN, mm."""
    start(2, 3)
    area, inertia = math.pi / 4 * (1 - 0.95**2), math.pi / 64 * (1 - 0.95**4)

    def element(node: int) -> None:
        ops.element("elasticBeamColumn", node, node - 1, node, area, 210e6, inertia, 1)

    beam_on_springs(25, count, sand_spring(friction_angle), element)
    load(1, 500.0, 0.0, 0.0)
    return 1e3 * float(ops.nodeDisp(1, 1)) if analyse() else math.nan


def openpile_sand(count: int) -> float:
    from openpile.construct import CircularPileSection, Layer, Model, Pile, SoilProfile
    from openpile.materials import PileMaterial
    from openpile.soilmodels import API_sand
    from openpile.winkler import winkler

    steel = PileMaterial.custom(unitweight=78, young_modulus=210e6, poisson_ratio=0.3)
    tube = CircularPileSection(top=0, bottom=-25, diameter=1, thickness=0.025)
    curve = API_sand(phi=35, kind="static", initial_subgrade_modulus=22e3)
    layers = [Layer(name="sand", top=0, bottom=-30, weight=20, lateral_model=curve)]
    model = Model(
        name="sand",
        pile=Pile(name="tube", material=steel, sections=[tube]),
        soil=SoilProfile(name="sand", top_elevation=0, water_line=0, layers=layers),
        element_type="EulerBernoulli",
        coarseness=25 / count,
    )
    model.set_support(elevation=-25, Tz=True)
    model.set_pointload(elevation=0, Py=500)
    with contextlib.redirect_stdout(io.StringIO()):
        return 1e3 * float(winkler(model).deflection["Deflection [m]"].iloc[0])


def concrete(tag: int, strength: float, tension: float, modulus: float, shape: tuple[float, float, float]) -> None:
    """The paper's law, with compression negative. `shape` is the exponent, ε0 and εcu."""
    exponent, peak, ultimate = shape
    rising = [(-peak * x, -strength * (1 - (1 - x) ** exponent)) for x in np.linspace(1, 0, 13)]
    cracking = tension / modulus
    points = [(-ultimate, -0.85 * strength), *rising, (cracking, tension), (1.02 * cracking, 0.0), (1.0, 0.0)]
    strains, stresses = zip(*points, strict=True)
    ops.uniaxialMaterial("ElasticMultiLinear", tag, "-strain", *strains, "-stress", *stresses)


def fibre_section(strips: int) -> None:
    """Section 1: the pipe and its grout in horizontal strips, which is the cheapest layout for plane bending."""
    prestrain = 0.00215 * (1 - (1 - 6 / 73.6) ** (1 / 1.5))
    bar = math.pi / 4 * 0.0126**2
    concrete(1, 73.6e3, 3.11e3, 38e6, (1.5, 0.00215, 0.003))
    concrete(2, 36e3, 2.51e3, 33.5e6, (2, 0.002, 0.0033))
    ops.uniaxialMaterial("InitStrainMaterial", 3, 1, -prestrain)
    ops.uniaxialMaterial("ElasticPP", 4, 210e6, 1340 / 210e3)
    ops.uniaxialMaterial("InitStrainMaterial", 5, 4, 6e3 * math.pi / 4 * (0.8**2 - 0.54**2) / (15 * bar * 210e6))
    ops.section("Fiber", 1, "-noCentroid")
    edges = np.linspace(-0.5, 0.5, strips + 1)

    def areas(radius: float) -> np.ndarray:
        place = np.clip(edges / radius, -1, 1)
        return np.diff(radius**2 * (np.arcsin(place) + place * np.sqrt(1 - place**2)))

    for material, ring in ((3, areas(0.4) - areas(0.27)), (2, areas(0.5) - areas(0.4))):
        for y, area in zip((edges[1:] + edges[:-1]) / 2, ring, strict=True):
            if area > 0:
                ops.fiber(float(y), 0.0, float(area), material)
    for index in range(15):
        ops.fiber(-0.345 * math.cos(2 * math.pi * index / 15), 0.0, bar, 5)


def section(strips: int) -> float:
    """Peak moment, kN·m, from 100 steps of curvature that grow, so that the two crackings show."""
    start(2, 3)
    fibre_section(strips)
    for node in (1, 2):
        ops.node(node, 0.0, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 0)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    load(2, 0.0, 0.0, 1e-3)
    analyse(system="BandGeneral")
    peak = 0.0
    for step in np.diff(np.geomspace(5e-5, 0.0205, 100), prepend=0):
        ops.integrator("DisplacementControl", 2, 3, float(step))
        for algorithm in ("Newton", "KrylovNewton", "NewtonLineSearch"):
            ops.algorithm(algorithm)
            if ops.analyze(1) == 0:
                break
        peak = max(peak, 1e-3 * float(ops.getLoadFactor(1)))
    return peak


def cracked(count: int) -> float:
    """Ground deflection of the pipe pile under 420 kN, mm."""
    start(2, 3)
    fibre_section(40)
    ops.beamIntegration("Legendre", 1, 1, 2)

    def spring(depth: float) -> list[tuple[float, float]]:
        # A node on the boundary stands for both layers.
        upper = min(max(0.5 + (4 - depth) * count / 13.5, 0), 1)
        y50 = 2.5 * (0.015 + 0.006 * upper)
        return [(x * y50, 9 * (20 + 10 * upper) * share) for x, share in ROOT]

    def element(node: int) -> None:
        ops.element("dispBeamColumn", node, node - 1, node, 1, 1)

    beam_on_springs(13.5, count, spring, element)
    load(1, 420.0, 0.0, 0.0)
    converged = analyse(10, "BandGeneral", "KrylovNewton", 1e-6)
    return 1e3 * float(ops.nodeDisp(1, 1)) if converged else math.nan


if __name__ == "__main__":
    ops.logFile(os.devnull, "-noEcho")
    harness.compare("sand", "OpenSeesPy", sand, [*range(20, 200, 5), 800], 0.002)
    harness.compare("sand", "openpile", openpile_sand, [12, 25, 50, 100, 200], 0.002)
    harness.compare("section", "OpenSeesPy", section, [20, 30, 40, 60, 80, 120, 200, 800], 0.002)
    harness.compare("cracked", "OpenSeesPy", cracked, [14, 20, 27, 40, 54, 108], 0.01)
