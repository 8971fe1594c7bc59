"""Vectors as tuples, which compiled code keeps in registers."""

from reproduce.satellites.motion.compiling import compiled

Vector = tuple[float, float, float]


@compiled
def dot(u: Vector, v: Vector) -> float:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


@compiled
def cross(u: Vector, v: Vector) -> Vector:
    return u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]


@compiled
def times(x: float, u: Vector) -> Vector:
    return x * u[0], x * u[1], x * u[2]


@compiled
def plus(u: Vector, x: float, v: Vector) -> Vector:
    """u + x v."""
    return u[0] + x * v[0], u[1] + x * v[1], u[2] + x * v[2]
