function result = fig6(solver)
    % FIG6  e and g near the centre at k = 0.3, against the linear solution.
    %   fig6 draws the figure and saves it; curves = fig6 returns its curves instead.
    %   fig6('ode45') uses ode45 at its default tolerances.
    %   A reconstruction: this is not the authors' script.
    if nargin < 1
        solver = 'converged';
    end

    curves = [];
    k = 0.3;
    [e_star, period] = polar_centre(k);
    tau = linspace(0, 3 * period, 601);
    phase = 2 * pi * tau / period;
    for offset = [0.002, 0.005, 0.01]
        name = sprintf('e0=e*+%g', offset);
        curves = [curves, trajectory(name, k, [e_star + offset, pi / 2, 0, 0], tau, solver)];
        e = e_star + offset * cos(phase);
        g = -offset * sqrt(2 / (1 - e_star^2)) * sin(phase);
        curves = [curves, make_curve(['linear ', name], k, tau, e, pi / 2 + 0 * e, g, [])];
    end
    if nargout > 0
        result = curves;
        return
    end

    new_figure();
    subplot(2, 1, 1);
    draw_history(curves, 'e', '');
    subplot(2, 1, 2);
    draw_history(curves, 'g', 'rad');
    save_figure('fig6', solver, [11, 7]);
end
