% A ball is thrown at 20 m/s. throw.py is a port of this, with one slip.
g = 9.81;
speed = 20;
angle = 35;
up = speed * sind(angle);
flight = 2 * up / g;
t = linspace(0, flight, 50);
plot(t, up * t - g * t .^ 2 / 2, 'DisplayName', 'height');
fprintf('Time of flight: %.3f s\n', flight);
