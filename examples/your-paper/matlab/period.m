% The period of a pendulum against its amplitude, by the first terms of its series.
amplitude = linspace(0, 60, 31);
k2 = sind(amplitude / 2) .^ 2;
ratio = 1 + k2 / 4 + 9 * k2 .^ 2 / 64 + 25 * k2 .^ 3 / 256;
plot(amplitude, ratio, 'DisplayName', 'period');
