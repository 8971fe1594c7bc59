function rates = pendulum(~, y)
    rates = [y(2); -sin(y(1)) - 0.1 * y(2)];
end
