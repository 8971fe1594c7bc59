// The article's references, in the order in which it cites them.

#let doi(name) = link("https://doi.org/" + name)[doi:#name]

#let sources = (
  paper: [O. V. Meshkova and A. V. Shatina, “Mathematical modeling of the orbital motion of an
    artificial satellite of the Earth, taking into account the disturbance from an external celestial
    body”, MIREA – Russian Technological University. In Russian.],
  lidov: [M. L. Lidov, “The evolution of orbits of artificial satellites of planets under the action of
    gravitational perturbations of external bodies”, _Planetary and Space Science_ 9, 719–759 (1962).
    #doi("10.1016/0032-0633(62)90129-0")],
  kozai: [Y. Kozai, “Secular perturbations of asteroids with high inclination and eccentricity”,
    _Astronomical Journal_ 67, 591–598 (1962). #doi("10.1086/108790")],
  yarskaya: [Lidov and Yarskaya, _Cosmic Research_ 12, 139–152 (1974). We have seen only its
    citation.],
  balanced: [“Equilibria bifurcations of satellite orbits” (1997), which we believe to be by Kudielka.
    #doi("10.1007/978-94-011-5510-6_17"). We have seen only its abstract.],
  tremaine: [S. Tremaine, J. Touma and F. Namouni, “Satellite dynamics on the Laplace surface”,
    _Astronomical Journal_ 137, 3706–3717 (2009). #doi("10.1088/0004-6256/137/3/3706")],
  dormand: [J. R. Dormand and P. J. Prince, “A family of embedded Runge-Kutta formulae”, _Journal of
    Computational and Applied Mathematics_ 6, 19–26 (1980). #doi("10.1016/0771-050X(80)90013-3")],
  ias15: [H. Rein and D. S. Spiegel, “IAS15: a fast, adaptive, high-order integrator for gravitational
    dynamics, accurate to machine precision over a billion orbits”, _Monthly Notices of the Royal
    Astronomical Society_ 446, 1424–1437 (2015).],
  rebound: [H. Rein and S.-F. Liu, “REBOUND: an open-source multi-purpose N-body code for collisional
    dynamics”, _Astronomy & Astrophysics_ 537, A128 (2012).],
  reboundx: [D. Tamayo, H. Rein, P. Shi and D. M. Hernandez, “REBOUNDx: a library for adding
    conservative and dissipative forces to otherwise symplectic N-body integrations”, _Monthly Notices of
    the Royal Astronomical Society_ 491, 2885–2901 (2020).],
  erfa: [ERFA, Essential Routines for Fundamental Astronomy, which is derived from the SOFA library of the
    International Astronomical Union; used through PyERFA. #doi("10.5281/zenodo.3940699")],
  brouwer: [D. Brouwer, “Solution of the problem of artificial satellite theory without drag”,
    _Astronomical Journal_ 64, 378 (1959). #doi("10.1086/107958")],
  sgp4: [D. A. Vallado, P. Crawford, R. Hujsak and T. S. Kelso, “Revisiting Spacetrack Report \#3”,
    AIAA/AAS Astrodynamics Specialist Conference, AIAA 2006-6753 (2006). #doi("10.2514/6.2006-6753")],
)

#let source(name) = "[" + str(sources.keys().position(key => key == name) + 1) + "]"
