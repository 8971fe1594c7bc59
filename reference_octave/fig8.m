function result = fig8(solver)
    % FIG8  g at i0 = 75 degrees, for three values of g0.
    %   fig8 draws the figure and saves it; curves = fig8 returns its curves instead.
    %   fig8('ode45') uses ode45 at its default tolerances.
    %   A reconstruction: this is not the authors' script.
    if nargin < 1
        solver = 'converged';
    end

    curves = [];
    tau = linspace(0, 50, 2001);
    for g0 = [35, 75, 90]
        y0 = [0.3297, 75 * pi / 180, g0 * pi / 180, 0];
        curves = [curves, trajectory(sprintf('g0=%g', g0), 0.3, y0, tau, solver)];
    end
    if nargout > 0
        result = curves;
        return
    end

    new_figure();
    draw_history(curves, 'g', 'pi');
    save_figure('fig8', solver, [9, 5]);
end
