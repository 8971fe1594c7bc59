"""System (10) solved by its two first integrals, with no time steps. docs/model.md has a picture.

With the Delaunay momentum G = √(1 − e²) and c fixed, W = A(G) + B(G) sin²g, where
B = e² sin²i / 2. So along one orbit

    P = B sin²g = W − A,      Q = B cos²g = A + B − W,      (dG/dτ1)² = 4 P Q

are functions of G alone, and e oscillates between the nearest zeros of P or Q.

The words and letters that these modules share:

    turning point  e_min or e_max. It lies on g = 0 (mod π) if P vanishes there, on π/2 if Q does.
    half cycle     The motion from e_min to e_max. The return is its mirror image.
    breakpoint     A turning point, or the G of a saddle that the orbit passes. The motion is
                   slowest there, so the quadrature is split there.
    arc            The part of a half cycle from a breakpoint to halfway to the next.
    panel          A part of an arc, short enough for one Gauss–Legendre rule.
    direction      +1 towards greater e, and −1 towards lesser.
    z              ln(G0/G): 0 at the start, and rising with e.
    t              exp|Δz| − 1 ≥ 0, the distance from the point about which P and Q are expanded.
    s              0 to 1 along an arc.

`turning_points` finds the breakpoints and `quadrature` the time between them. `cycles` needs no
more; `trajectories` tabulates a `half_cycle`, and on a separatrix falls back on `stepwise`.
"""
