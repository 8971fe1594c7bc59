// Every computed number comes from results.json, which the build writes beside this file.
#import "layout.typ": *
#import "sources.typ": source, sources
#show: article.with[[Re] The orbital motion of a high Earth satellite perturbed by the Moon]

#let (constants, artefact, orbits, nodes, parity, sky, loose) = (
  "constants", "artefact", "orbits", "nodes", "parity", "sky", "loose",
).map(name => results.at(name))
#let node-ratios(model) = nodes.map(n => n.at(model).node_deg_per_year / n.direct.node_deg_per_year)
#let span(values, digits) = [#fixed(calc.min(..values), digits) to #fixed(calc.max(..values), digits)]

#pad(x: 1cm, text(9.5pt)[
  *Abstract.* Meshkova and Shatina #source("paper") average the circular restricted three-body problem for a
  high Earth satellite and study the resulting equations, which have one parameter, $k$. We
  replicate their work in Python and in GNU Octave from the text alone. Of #results.counts.values().sum()
  formulas, numbers and statements, #count("reproduced") are reproduced, #count("holds in part") hold
  only over part of their range, #count("misprint") are misprints in our copy, #count("solver artefact") hold only with a
  loosely set solver, and
  #if count("not reproduced") == 0 [none is] else [#count("not reproduced") are] left unexplained. The algebra is sound. The model, however, departs from
  direct integration of the problem that it describes: an orbit that it places at a stable centre hits
  the Earth after #fixed(orbits.centre.direct.impact_years, 1) years. We trace this to the term in
  $k$, which the direct runs do not show. The same equations, with $k$ taken from the Earth's
  oblateness, follow those runs, and for an idealised Earth and Moon put the published portraits near
  the geostationary radius. With the Sun and the tilted equator, the polar centre there is no centre:
  $e$, which starts at #fixed(sky.e0, 2), reaches #span(sky.equator.e_max + sky.ecliptic.e_max, 2), depending on the orbit's plane.
])

= Introduction

The original paper #source("paper") derives a doubly averaged Hamiltonian for a satellite perturbed by the Moon,
reduces the motion to four equations, and explores them in seven computed figures. We ask four
questions of it. Can the figures be recovered from the text? Is each printed formula and statement
right? Does the averaged model describe the three-body problem from which it starts? And do
its portraits hold under the real sky? The cycles of eccentricity and inclination that a distant body
drives were described by Lidov #source("lidov") for satellites and by Kozai #source("kozai") for asteroids. The paper's
equations are theirs with one more term.

We had a text extraction of the paper, with neither its images nor the authors' scripts. Our figures
are therefore reconstructions, matched to the prose and never to the original pictures, and any
misprint that we report may belong to that copy and not to the publication. Equations and
Figures 1–9 keep the numbers that they have in the original.

= The problem and the equations

The Earth $M_1$ and the Moon $M_2$, of masses $m_1$ and $m_2$, circle their barycentre $O$ at a
distance $b$ from each other, with angular speed $n_0$ (@frames). The satellite $M$, of mass $m$, does
not disturb them. Its unperturbed orbit is an ellipse about the whole mass placed at $O$, with
semi-major axis $a$, eccentricity $e$, inclination $i$ to the Moon's orbit, argument of perigee $g$
and node $h$ (@elements).

#grid(columns: 2, gutter: 1em,
  [#picture("fig1", 85%)[The inertial frame $O xi eta zeta$ and the rotating frame $O x y z$. The
    offset of the Earth from $O$ is exaggerated.] <frames>],
  [#picture("fig2", 85%)[The elements of the orbit. $O X_1$ points to the ascending node, and
    $theta.alt$ is the true anomaly.] <elements>],
)

With $f$ the gravitational constant, the perturbing potential is
#numbered(2, $Pi_1 = (f m (m_1 + m_2)) / R - (f m m_1) / abs(bold(R) - bold(R)_1)
  - (f m m_2) / abs(bold(R) - bold(R)_2).$)
Put $mu = m_2 slash (m_1 + m_2)$ and $a_0 = a slash b$. The Earth's term is expanded to second order in
$mu b slash R$, and the Moon's in $R slash ((1 - mu) b)$. With $P_2 = (3 cos^2 psi - 1) slash 2$ and $r_2 = (1 - mu) b$,
#numbered(6, $cal(H)_1 = (f m m_2) / R
  + (f m m_1) / R ((mu b) / R cos psi - (mu^2 b^2) / R^2 P_2)
  - (f m m_2) / r_2 (1 + R / r_2 cos psi + R^2 / r_2^2 P_2).$)
Let $f_0 = f (m_1 + m_2)$, and take Delaunay's momenta $L = m sqrt(f_0 a)$, $G = L sqrt(1 - e^2)$ and
$H = G cos i$. The average of (6) over the Moon's longitude and the satellite's mean anomaly is
#numbered(7, $
  macron(cal(H))_1 = & (f f_0 m^3 m_2) / L^2 - (f m m_2) / r_2
    + (f f_0^3 m^7 m_1 mu^2 b^2) / (8 G^3 L^3) (1 - (3 H^2) / G^2) \
  & + (f m_2 L^2) / (16 f_0^2 m^3 r_2^3) [(5 L^2 - 3 G^2) (1 - (3 H^2) / G^2)
    - 15 (L^2 - G^2) (1 - H^2 / G^2) cos 2g].
$)
Its canonical equations are the paper's (8). In them $a$ is constant, and the substitutions
#numbered(9, $tau_1 = (15 mu a_0^(3 slash 2)) / (4 (1 - mu)^3) n_0 t, quad
  k = (mu (1 - mu)^4) / (10 a_0^5)$)
leave one parameter. With $q = 1 - e^2$, and a prime for the derivative in $tau_1$,
#numbered(10, $
  e' &= 1/2 e sqrt(q) sin^2 i sin 2g, quad
  & g' &= -(k (1 - 5 cos^2 i)) / q^2 + (2 q slash 5 + (e^2 - sin^2 i) sin^2 g) / sqrt(q), \
  i' &= -(e^2 sin i cos i sin 2g) / (2 sqrt(q)), quad
  & h' &= -(2 k cos i) / q^2 - ((q slash 5 + e^2 sin^2 g) cos i) / sqrt(q).
$)
This is the system as we derive it. Our copy prints $sin^2 g$ for $sin 2g$ in $e'$ and $i'$, which
would forbid $e$ ever to fall, and $k$ for $2k$ in $h'$. The paper's own (8) gives the form above.
One unit of $tau_1$ is #fixed(constants.years_geostationary, 2) years at the geostationary radius, and
#fixed(constants.years_far, 2) years at $k = 0.3$, where $a$ = #fixed(constants.a_paper_km, 0) km.

The paper names one first integral, $c = q cos^2 i$. Its Hamiltonian (7), rescaled, is a second:
$ W = (k (1 - 3 cos^2 i)) / (3 q^(3 slash 2))
  + ((2 + 3 e^2)(1 - 3 cos^2 i) - 15 e^2 sin^2 i cos 2g) / 60. $
So the motion has one degree of freedom. Off the separatrices $e$ is periodic, and $g$ either
circulates or librates. Polar orbits stay polar, and obey
#numbered(11, $e' = 1/2 e sqrt(q) sin 2g, quad g' = -k / q^2 + sqrt(q) (2/5 - sin^2 g).$)
For $k < 2 slash 5$ this has centres at $g = 0$ and $pi$, with $e_* = sqrt(1 - (5k slash 2)^(2 slash 5))$,
about which small oscillations have the frequency $e_* sqrt(2)$.

= Methods

*Derivation.* SymPy repeats every step from (2) to (11), and finds $e_*$ and the frequency. Each
printed formula is compared with its derived counterpart as an exact identity. The functions that our
programs run are then evaluated on symbols and checked against the same results, as are both integrals; the
solver is checked against an integration of the derived rates.

*Solution.* Our converged curves use the integrals. The turning points of $e$ are roots of
polynomials in $sqrt(q)$; quadrature between them gives $tau_1$ and $h$ over half a cycle, and symmetry
gives the rest. The project's tests check this against quadruple-precision integration. A second solver
takes the steps of `ode45`, the Runge–Kutta pair of Dormand and Prince #source("dormand"), by Octave's
rules or by MATLAB's. We never ran MATLAB: its rules are checked against output that its users have published.

*Assumptions.* @assumed lists what the text leaves open. The paper gives no gravitational constant;
we take $f$ = #sci(constants.f, digits: 4) in SI units. Its geostationary value,
$k$ = #claim("k-geostationary").printed, follows from the rounded $mu$ and $a_0$ that it prints; unrounded,
they give #fixed(constants.k_unrounded, 3). Figure 3 uses the printed value.

#figure(kind: table, caption: [What the paper states for each figure, and what we chose.], ruled(
  (auto, 1fr, 1.15fr), left, ([Fig.], [Stated], [Assumed]), (
    ([3], [$k$, $e_0$, $g_0$, $h_0$, both $i_0$, the span], [Sampling, the enlargements, a band for the faster curves]),
    ([4], [Three $k$; a violet dashed line where $g' = 0$; black centres], [Every starting point; the range of $g$]),
    ([5], [Three $k$; a light-blue curve round the oscillations], [That this is the separatrix; starting points; axes]),
    ([6], [$k = 0.3$; starts near the centre], [The three starts; three periods; the linear solution]),
    ([7], [$k$, $e_0$, $g_0$, $h_0$, three $i_0$], [A panel for each element; the span]),
    ([8], [$k$, $e_0$, $h_0$, $i_0 = 75°$, three $g_0$], [The span]),
    ([9], [Three $g_0$], [$i_0 = 25°$, from the sentence before it; 45° and 60°, for the “medium” inclinations of the sentence after; the span]),
  ),
)) <assumed>

= The figures

At the geostationary radius $k$ is large and the perigee turns quickly, so $e$ and $i$ barely move
(@geostationary). They do so in opposition, as the conservation of $c$ requires. The paper reads a fall
of $i$ from #claim("fig3-i-high").printed to #claim("fig3-i-low").printed\; we find
#fixed(claim("fig3-i-high").computed, 7) to #fixed(claim("fig3-i-low").computed, 7). Rounded, both are
1.04720, and truncated, both are 1.04719, so the converged curve does not show that fall (@artefact).

#picture("fig3", 66%)[$e$ and $i$ at $k$ = #claim("k-geostationary").printed, $e_0 = 0.01$. The curves hold
    #artefact.fig3.map(x => fixed(x.oscillations, 0)).join(" and ") oscillations; the second pair
    is drawn as the band that it fills.] <geostationary>
#picture("fig4", 63%)[Phase portraits of polar orbits. Curves cross the dashed line
    vertically, and its summits are the centres.] <portraits>

The polar portraits (@portraits and @zones) are as the paper describes them. The centres lie at
$e_*$ = #("0.22", "0.3", "0.39").map(k => fixed(claim("e-star-" + k).computed, 6)).join(", ", last: " and ").
The libration zone is bounded by the level of $W$ through $e = 0$, and its half-width in $g$ shrinks from
#fixed(claim("half-width-0.22").computed, 3) to #fixed(claim("half-width-0.39").computed, 3) radians over
these $k$. Near the centre the motion is harmonic, with the period #fixed(claim("period").computed, 4) at
$k = 0.3$ (@harmonic).

#picture("fig5", 84%)[The portraits near the centre $(0, e_*)$, each scaled to its own zone.] <zones>
#picture("fig6", 76%)[Three polar orbits near the centre at $k = 0.3$, with the linear solution.] <harmonic>

Over the paper's three inclined orbits the swing of $e$ grows with the inclination (@inclined), but it
peaks at #fixed(loose.swing_peak_deg, 1)° and vanishes at the pole. At $i_0 = 75°$ the paper reports that $g$
oscillates for $g_0 >= 35°$. Two of its three orbits do, but the one at 35° circulates (@perigees), as
does every orbit with $g_0$ between #artefact.g0_circulating.map(x => fixed(x, 1) + "°").join(" and ").
@artefact returns to this. At $i_0 = 25°$ the perigee circulates for every $g_0$, and so it does at
45°, which the paper calls medium (@medium). Both regimes occur only higher up, as at the 60° that we
added: with $g_0 = 90°$, the perigee librates for $i_0$ between
#artefact.i0_librating.map(x => fixed(x, 1) + "°").join(" and ").

#picture("fig7", 76%)[Orbits with $k = 0.3$, $e_0 = 0.3297$ and $g_0 = 0$. The inset enlarges $g$ at
  $i_0 = 75°$.] <inclined>
#picture("fig8", 76%)[$g$ at $i_0 = 75°$, with the same $k$ and $e_0$.] <perigees>
#picture("fig9", 76%)[$g$ for the same $g_0$ at low and medium inclinations.] <medium>

= Parity with Octave

Each computed figure has a second script, written for Octave, with its own equations and starting
values. We compare the two on every variable of every curve. Converged, with Octave's relative
tolerance at $10^(-12)$, they must agree to a millionth of that variable's range. At the default
tolerances they must take the same steps, and agree to $10^(-6)$ at each.

#if parity == none [
  *Parity was not run for this build*, because Octave or oct2py was not available. Nothing in this copy
  of the article rests on a live Octave; the `ode45` results below come from our Python solver.
] else [
  With Octave #parity.octave, #if parity.passed [all #parity.plotted comparisons of plotted variables pass, as do the
  checks of inputs and constants] else [*the
  comparison fails*] (@parity-table). Figure 3 at the default tolerances magnifies rounding, so only its
  first #parity.sensitive.first().compared steps are judged. A change in the last bits of $i_0$ makes our
  solver depart from its own first run at steps #parity.sensitive.map(s => if s.from_nudged == none [none] else [#s.from_nudged]).join(" and ")
  of its two curves, and two correct programs can be expected to do no better.

  #figure(kind: table, caption: [Python against Octave: the largest difference in a plotted variable.], ruled(
    7, (left, right, right, right, right, right, left),
    ([Fig.], [Curves], [Converged], [Limit], [Step for step], [Limit], [Verdict]),
    parity.figures.map(x => (
      x.figure.slice(3), [#x.curves], sci(x.plotted_converged.difference), sci(x.plotted_converged.limit),
      sci(x.plotted_ode45.difference), sci(x.plotted_ode45.limit), if x.failed == 0 [pass] else [*fail*],
    )),
  )) <parity-table>
]

= The paper's claims

@claims-table gives a verdict on everything in the paper that we could check. The verdicts are
computed, in this order. #for (verdict, meaning) in results.rule [_#upper(verdict.first())#verdict.slice(1)_: #meaning. ]
Two numbers in one statement must agree by the same rounding. We take the masses and the Moon's distance as inputs, and read the “harmonic” oscillations of Figure 8
as bounded ones.

#let is-formula(c) = c.about.starts-with("formula")
#let right-formulas = results.claims.filter(c => is-formula(c) and c.verdict == "reproduced")
#[
  #show figure: set block(breakable: true)
  #figure(kind: table, caption: [The paper's claims. Angles without a unit are radians.], ruled(
    (auto, 1.25fr, 0.95fr, 2.3fr, 0.95fr), left, ([Where], [What], [Printed], [Computed], [Verdict]), size: 8pt,
    (([formulas], table.cell(colspan: 2)[#right-formulas.len() in #right-formulas.map(c => c.where).dedup().filter(w => w != "text").join(", ") and the text], [identical], [reproduced]),)
    + results.claims.filter(c => c not in right-formulas).map(c => (
      c.where, c.about, ..c.shown.map(x => if is-formula(c) { formula(x) } else { x }),
      if c.verdict == "reproduced" { c.verdict } else { strong(c.verdict_shown) },
    )),
  )) <claims-table>
]

= Two solver artefacts <artefact>

Two statements fail for the converged solution, and appear when the equations are integrated at the
default tolerances of common programs. In Figure 3 a step then spans whole oscillations, and $e$ and $i$
drift in opposition. By MATLAB's rules $i$ falls to #fixed(loose.fig3_i.matlab.first(), 7), as the paper has it; by Octave's it
climbs to #fixed(loose.fig3_i.octave.last(), 7). In Figure 8 it is $W$ that drifts, by Octave's rules from
#artefact.w.map(x => fixed(x, 4)).join(" to "). That carries the orbit with $g_0 = 35°$ across the separatrix, at
$tau_1$ = #fixed(artefact.captured_at, 1), and $g$ begins to oscillate.

The paper names no software, though it cites an introduction to Octave, and it gives no span for Figure 8.
Nor do we know how its script had $h'$, which feeds no other rate but enters the control of the step.
@loose-table tries every combination. The runs magnify rounding, so each is made #loose.runs times, with $i_0$ changed in
its last bits. An orbit counts as oscillating if it spends most of its last #fixed(loose.window, 0) units of $tau_1$
inside the separatrix.

#let programs = (octave: "Octave", matlab: "MATLAB", scipy: "SciPy")
#let mostly(runs) = runs > loose.runs / 2
#let captures(t) = t.fig8.any(mostly)
#let named(tallies) = tallies.map(t => programs.at(t.program)).dedup().join(", ", last: " and ")
#let in-octave = loose.tallies.filter(t => t.program == "octave").map(t => t.fig3).sum()
#let fitting = loose.tallies.filter(t => mostly(t.fig3) and captures(t))

#figure(kind: table, caption: [Of #loose.runs runs at the default tolerances, how many show each statement.], ruled(
  5, (left, left, center, center, center),
  ([Rules], [$h'$], [Fig. 3: $i$ falls to #claim("fig3-i-low").printed],
    [Fig. 8: all oscillate, span #loose.spans.first()], [span #loose.spans.last()]),
  loose.tallies.map(t => (programs.at(t.program), t.form, [#t.fig3], ..t.fig8.map(n => [#n]))),
)) <loose-table>

Figure 8's capture comes at some span under #named(loose.tallies.filter(captures)) alike, it hangs on the form of
$h'$, and it need not last. So it points to no one program. Figure 3's fall comes under
#named(loose.tallies.filter(t => mostly(t.fig3))), and in #if in-octave == 0 [none] else [#in-octave] of Octave's runs. That speaks
only against Octave's defaults: with a first step of #loose.first_step.size, its rules take $i$ down to
#fixed(loose.first_step.i_min, 7). Of the #loose.tallies.len() settings, #fitting.len() fit
both statements at one span or the other. @loose-figure shows one, with the paper's own $h'$. It also has $e$ and
$i$ move oppositely over the whole span at 30°, as the paper describes. Against it, the orbit at 35° circulates for
half the span before its capture, of which the paper says nothing. We conclude that the authors' solver was
probably set loosely, and that the text does not show which it was. None of us has seen their figures, which
might.

#picture("loose", 100%)[Figures 3 and 8 by one setting that fits both statements, beside the converged
  solution.] <loose-figure>

= The model against the three-body problem

We integrate the unaveraged Earth–Moon–satellite problem with IAS15 #source("ias15") in REBOUND #source("rebound"), adding the Earth's
oblateness $J_2$ in some runs through REBOUNDx #source("reboundx"). Each starts at perigee with $g_0 = h_0 = 0$ and the
Moon on the $xi$ axis, and stops at impact. The Jacobi constant is conserved to
#sci(calc.max(..(orbits.values() + nodes).map(x => x.direct.jacobi_drift)), digits: 0) or better. Beside the
paper's model we set a _geocentric model_: system (10) for elements about the Earth, of radius $R_E$, with
$ k = (J_2 (R_E slash b)^2 (1 - mu)) / (5 mu a_0^5), quad
  tau_1 = (15 mu a_0^(3 slash 2)) / (4 sqrt(1 - mu)) n_0 t. $
For a point-mass Earth $k = 0$, and these are the Lidov–Kozai equations. Otherwise we take
$J_2$ = #sci(constants.j2, digits: 5) and $R_E$ = #constants.radius_km km.

#figure(kind: table, caption: [The largest $e$ in direct runs and in both models, over the same years.], ruled(
  9, (right, right, right, left, left, right, right, right, right),
  ([$a$, km], [$e_0$], [$i_0$], [$J_2$], [Start], [Years], [Direct], [Paper], [Geocentric]),
  orbits.values().map(x => (
    fixed(x.a_km, 0), [#x.e0], fixed(x.i0_deg, 0) + "°", if x.j2 [yes] else [no], x.frame,
    (if x.direct.outcome != "completed" [#x.direct.outcome at ]) + fixed(x.direct.years, 2),
    ..("direct", "paper", "geocentric").map(m => fixed(x.at(m).e_max, 4)),
  )),
)) <direct-table>

#picture("direct", 94%)[Direct integration follows the geocentric model and not the paper's.] <direct>

The paper's model fails this test (@direct-table, @direct). For the first orbit of Figure 3 it lets $e$
rise only to #fixed(orbits.geostationary.paper.e_max, 4), while the direct run reaches
#fixed(orbits.geostationary.direct.e_max, 3) and the geocentric model
#fixed(orbits.geostationary.geocentric.e_max, 3). The orbit at the stable centre of Figures 4–6 hits the
Earth after #fixed(orbits.centre.direct.impact_years, 2) years.

The term in $k$ has the form of an oblateness, with $J_2$ = #fixed(constants.j2_of_k_term, 2), or
#fixed(constants.j2_of_k_term / constants.j2, 0) times the Earth's. It comes from the $mu^2 b^2$ term of (6), when the Earth's monthly
circle round the barycentre, of radius #fixed(constants.swing_km, 0) km, is averaged into a ring while the
satellite's ellipse is held fixed about $O$. But a satellite with a period of days travels with the
Earth, and sees no ring. If this explanation is right, the real node should turn at the tidal rate,
which rises as $a^(3 slash 2)$, with no trace of the $k$ term, which falls as $a^(-7 slash 2)$.

That is what we find (@nodes-figure). Over #nodes.len() runs, the geocentric model gives
#span(node-ratios("geocentric"), 2) times the direct rate, and the paper's model
#span(node-ratios("paper"), 0) times. Half of these runs start from barycentric elements, which are the
paper's own variables, so the finding does not rest on a choice of frame. Started in that way, the
centre orbit hits the Earth after #fixed(orbits.centre-barycentric.direct.impact_years, 2) years.

#picture("nodes", 84%)[The regression of the node, fitted over #fixed(nodes.first().direct.years, 0) years,
  for $e_0$ = #nodes.first().e0 and $i_0$ = #fixed(nodes.first().i0_deg, 0)°. On the right, the geocentric
  model starts from the same position and velocity, converted to its own elements.] <nodes-figure>

The paper's analysis of (10) keeps its value, because the true $J_2$ supplies a term of the same form.
It gives $k$ = #fixed(constants.k_geocentric, 3) at the geostationary radius. For this idealised Earth and
Moon, the portraits for $k = 0.3$ thus belong at #fixed(constants.a_geocentric_km, 0) km and not at #fixed(constants.a_paper_km, 0) km, and
there the direct polar run does stay at the centre, with $e$ at most
#fixed(orbits.centre-j2.direct.e_max, 4).

= The real sky

The real Moon does not circle in the equator, and the Sun's tide is nearly half of the Moon's. We keep
the paper's idea of averaging over the satellite's revolution, and drop the rest. The vectors of angular
momentum and eccentricity move under the exact tides of the two bodies, whose places come from ERFA
#source("erfa"), and under $J_2$, $J_3$, $J_4$ and Brouwer's $J_2^2$ #source("brouwer") about the true pole. This is the
project's `forecast`. It can start from a real satellite's published elements, read through SGP4
#source("sgp4"), and the project's manual scores it against observed orbits.

@sky-figure takes one orbit through each model in turn: $a$ = #fixed(sky.a_km, 0) km, $e_0$ = #sky.e0,
$i_0 = 90°$ and $g_0 = 0$, for #sky.years years. In the paper's model $k$ is large here, and $e$ moves by
#fixed(sky.swing.paper, 3). In the geocentric model the orbit lies beside the centre, and $e$ moves by
#fixed(sky.swing.geocentric, 3). Under the real sky we start it in #sky.epoch at #sky.nodes evenly spaced nodes.
If it is polar to the equator, $e$ reaches #span(sky.equator.e_max, 2). If it is polar to the ecliptic, near which the
Moon moves, $e$ reaches #span(sky.ecliptic.e_max, 2), and #sky.ecliptic.reentries of the #sky.nodes orbits re-enter.
System (10) rests on one plane of symmetry for the bulge and the tide together, and the real sky has none.

#picture("sky", 94%)[One orbit in three models. The polar centre of the idealised problem does not
  survive the Sun and the tilted equator.] <sky-figure>

= Limits and conclusions

*Limits.* The paper's model and the geocentric one keep only the Moon's quadrupole, put the Moon on a fixed circle and omit
the Sun. The geocentric model also lays the Earth's equator in the Moon's plane, and our direct runs
share these last idealisations. Averaging weakens far out: at #fixed(constants.a0_paper, 2) of the Moon's
distance and $i_0$ = #fixed(orbits.far.i0_deg, 0)°, the largest $e$ is #fixed(orbits.far.direct.e_max, 3)
directly and #fixed(orbits.far.geocentric.e_max, 3) in the geocentric model. Neither predicts the
path of a real satellite. The runs under the real sky leave out drag and light pressure.

*Proved*, by symbolic identity: the steps from (2) to (11) are right as an expansion and an average,
apart from the misprints in @claims-table; $c$ and $W$ are conserved; the polar stationary points are
centres with the stated frequency.

*Computed:* the paper's numbers and its description of the figures hold, except for the fall of $i$ in
Figure 3 and one orbit of Figure 8, both of which a solver at its default tolerances can produce;
#count("holds in part") general statements hold only over part of their range; for the orbits that we tried, direct integration of an Earth and a Moon alone follows the
geocentric model and not the paper's; and under the real sky the polar centre is lost.

*Inferred:* that the authors' solver was loosely set, though not which it was; that the averaged swing of the Earth is why
their model departs from the direct runs; and what their figures looked like, wherever the text is silent.

We thank the authors for a derivation set out fully enough to be checked line by line.

#heading(numbering: none)[References and software]
#set text(9pt)

#enum(numbering: "[1]", ..sources.values())

The command `python -m reproduce paper` computed every result and picture here, with
#results.versions.pairs().map(((name, number)) => [#name #number]).join(", ", last: " and "). This
article was written by language models, and has not been peer reviewed.
