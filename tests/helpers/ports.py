"""Ten scripts in the habits of real ones, each with its port and a slip to plant in the port."""

from typing import NamedTuple

IMPORTS = "import numpy as np\nimport matplotlib.pyplot as plt\nfrom reproduce import ode45\n"


class Port(NamedTuple):
    octave: str
    python: str
    slip: tuple[str, str]
    caught: str  # a variable that the slip spoils
    encoding: str = "utf-8"
    beside: tuple[tuple[str, str], ...] = ()  # other files in the folder
    only: str | None = None


PORTS = {
    "two-body orbit": Port(
        """clear all; close all; clc
mu = 398600; T = linspace(0, 6000, 61)';
[t, y] = ode45(@gravity, T, [7000 0 0 7.9], odeset('RelTol', 1e-8, 'AbsTol', 1e-8));
r = sqrt(sum(y(:, 1:2).^2, 2))';
figure(1); plot(y(:,1), y(:,2)); axis equal; grid on; title('it''s the end'); pause
function dy = gravity(t, y)
  dy = [y(3:end); -398600 * y(1:2) / norm(y(1:2))^3];
end
""",
        """mu = 398600
def gravity(t, y):
    return [*y[2:], *(-398600 * y[:2] / np.linalg.norm(y[:2]) ** 3)]
t, y = ode45(gravity, np.linspace(0, 6000, 61), [7000, 0, 0, 7.9], rtol=1e-8, atol=1e-8)
r = np.hypot(y[:, 0], y[:, 1])
plt.plot(y[:, 0], y[:, 1]); plt.show()
""",
        ("-398600 *", "-398600.44 *"),
        "r",
        beside=(("gravity.m", "function dy = gravity(t, y)\ndy = 0 * y;\nend\n"),),
    ),
    "Маятник 2": Port(
        "% Маятник с трением\r\nclear; clc\r\nglobal b\r\nb = 0.1;\r\n"
        "[t, x] = ode45('swing', 0:0.25:10, [1; 0]);\r\n"
        "subplot(2,1,1); plot(t, x); xlabel('время'); legend('угол', 'скорость');\r\n"
        "input('Нажмите Enter');\r\n"
        "function d = swing(t, x) % правая часть\r\nglobal b\r\n"
        "d = [x(2); -sin(x(1)) - b * x(2)];\r\nend",
        """# Маятник с трением
b = 0.1
t, x = ode45(lambda t, x: [x[1], -np.sin(x[0]) - b * x[1]], np.arange(41) / 4, [1, 0])
input("Нажмите Enter")
""",
        ("-np.sin(x[0])", "-x[0]"),
        "x",
        encoding="cp1251",
    ),
    "01_van.der.pol": Port(
        """1;
function d = vdp(t, y, m)
  if m > 0, d = [y(2); m * (1 - y(1)^2) * y(2) - y(1)]; else d = y; endif
endfunction
m = 1.5;  # Octave's own style
[t, y] = ode45(@(t, y) vdp(t, y, m), [0 12], [2 0], odeset("Refine", 1));
printf("%d rows\\n", rows(t)); y
h = figure("visible", "on"); plot(t, y); drawnow; print -dpng picture.png; waitforbuttonpress;
""",
        """m = 1.5
t, y = ode45(lambda t, y, m: [y[1], m * (1 - y[0] ** 2) * y[1] - y[0]], [0, 12], [2, 0], args=(m,))
""",
        ("args=(m,)", "args=(m,), refine=4"),
        "y",
        only="variables",  # the port draws nothing, so a y of another size cannot fail it otherwise
    ),
    "kepler's equation": Port(
        """clearvars; format long
%{
function this_is_a_comment
%}
e = 0.7; M = (0:0.5:6)'; E = arrayfun(@(m) newton(m, e), M);
xline(3); sgtitle('Kepler'); keyboard
function E = newton(M, e)
  E = pi; s.end = 0;
  while true
    step = residual(E, M, e) / (1 - e * cos(E));  % if it is small, end
    E = E - step;
    if abs(step) < 1e-14, break, end
  end
end
function r = residual(E, M, e)
  r = E - e * sin(E) ... for the sign, see above
      - M;
end
""",
        """from scipy.optimize import brentq
e, M = 0.7, [n / 2 for n in range(13)]
E = [brentq(lambda E: E - e * np.sin(E) - m, -1, 7, xtol=1e-15) for m in M]
""",
        ("E - e *", "E + e *"),
        "E",
    ),
    "fit-data": Port(
        """close all
here = fileparts(mfilename('fullpath'));
data = load(fullfile(here, 'data.txt')); again = load('data.txt');
p = polyfit(data(:,1), data(:,2), 2); value = evaluate(p, 2.5);
exit
""",
        """import sys
from helper import evaluate
data = np.loadtxt("data.txt")
p = np.polyfit(data[:, 0], data[:, 1], 2)
value = evaluate(p, 2.5)
sys.exit()
""",
        ("evaluate(p,", "evaluate(p[::-1],"),
        "value",
        beside=(
            ("data.txt", "0 1\n1 2.2\n2 4.9\n3 10.1\n"),
            ("evaluate.m", "function y = evaluate(p, x)\ny = polyval(p, x);\nend\n"),
            ("helper.py", "from numpy import polyval as evaluate\n"),
        ),
    ),
    "rotation": Port(
        """clear all
a = 0.4; R = [cos(a) -sin(a) 0; sin(a) cos(a) 0; 0 0 1]; I = eye(3); S = sparse(R);
v = R * [1 2 3]'; big = v > 1; n = int32(7); cube = reshape(1:24, 2, 3, 4);
""",
        """a = 0.4
R = np.array([[np.cos(a), -np.sin(a), 0], [np.sin(a), np.cos(a), 0], [0, 0, 1]])
I, S, v, n = np.eye(3), R, R @ [1, 2, 3], 7
big, cube = v > 1, np.arange(1, 25).reshape(2, 3, 4, order="F")
""",
        (', order="F"', ""),
        "cube",
    ),
    "spectrum": Port(
        """clc; N = 64; x = exp(-(0:N-1) / 9) .* cos(0:N-1); X = fft(x); gap = [1 NaN Inf];
stem(abs(X)); hold on; pause(1000);
""",
        """import matplotlib
matplotlib.use("TkAgg")
N = 64
x = np.exp(-np.arange(N) / 9) * np.cos(np.arange(N))
X, gap = np.fft.fft(x), [1, np.nan, np.inf]
plt.stem(abs(X)); plt.pause(1000); plt.waitforbuttonpress()
""",
        ("np.fft.fft(x)", "np.fft.fft(x, norm='ortho')"),
        "X",
    ),
    "constants": Port(
        """clear all
earth.G = 6.674e-11; earth.M = 5.972e24; earth.name = 'Earth'; notes = {1, 'a'};
period = 2 * pi * sqrt(7e6^3 / (earth.G * earth.M));
if period > 0, return, end
period = 0;
""",
        """if __name__ == "__main__":
    earth = {"G": 6.674e-11, "M": 5.972e24, "name": "Earth"}
    period = 2 * np.pi * np.sqrt(7e6**3 / (earth["G"] * earth["M"]))
""",
        ("6.674e-11", "6.6743e-11"),
        "earth.G",
    ),
    "ball": Port(
        """clear all; close all
opts = odeset('Events', @ground, 'MaxStep', 0.01, 'InitialStep', 1e-3);
[times, states, te] = ode45(@(t, y) [y(2); -9.8 - 0.01 * y(2) * abs(y(2))], [0 Inf], [0 20], opts);
landing = round(1000 * te(end)) / 1000;
function [value, stop, way] = ground(t, y)
    value = y(1); stop = 1; way = -1;
end
""",
        """def air(t, y):
    return [y[1], -9.8 - 0.01 * y[1] * abs(y[1])]
run = ode45(air, [0, np.inf], [0, 20], max_step=0.01, events=lambda t, y: (y[0] < 0, 1, 1))
landing = round(run.te[-1], 3)
""",
        ("abs(y[1])", "y[1]"),
        "landing",
    ),
    "heat": Port(
        """\ufeffclear all; close all; clc;
u = sin(pi * linspace(0, 1, 21)); U = u;
for step = 1:40
    u(2:end-1) = u(2:end-1) + 0.4 * diff(u, 2); U(end+1, :) = u;
end
surf(U); shading interp; colorbar; view(30, 20); levels = hist(u, 4); saveas(gcf, 'heat.png');
""",
        """u = np.sin(np.pi * np.linspace(0, 1, 21))
U = [u.copy()]
for step in range(1, 41):
    u[1:-1] += 0.4 * np.diff(u, 2)
    U.append(u.copy())
levels = np.histogram(u, 4)[0]
""",
        ("U.append(u.copy())", "U.append(u)"),
        "U",
    ),
}
