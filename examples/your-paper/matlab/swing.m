% A damped pendulum, let go at 120 degrees.
[t, y] = ode45(@pendulum, 0:0.1:20, [2 * pi / 3; 0]);
plot(t, y(:, 1) * 180 / pi, 'DisplayName', 'angle');
xlabel('time');
ylabel('degrees');
