"""The wall that limits what a weld or a bolt can put on a part."""

from bracketwb.weldment.geometry import Bar, Block, Geometry
from bracketwb.weldment.parts import Part


def thinnest_wall(geometry: Geometry) -> float:
    if isinstance(geometry, Block) and geometry.wall:
        return min(geometry.wall, geometry.thickness)
    return geometry.section.walls[0] if isinstance(geometry, Bar) else geometry.thickness


def wall_of(part: Part) -> float:
    return thinnest_wall(part.geometry)
