function result = fig7(solver)
    % FIG7  e, i, g and h of orbits that are not polar.
    %   fig7 draws the figure and saves it; curves = fig7 returns its curves instead.
    %   fig7('ode45') uses ode45 at its default tolerances.
    %   A reconstruction: this is not the authors' script.
    if nargin < 1
        solver = 'converged';
    end

    curves = [];
    tau = linspace(0, 50, 2001);
    for i0 = [25, 45, 75]
        y0 = [0.3297, i0 * pi / 180, 0, 0];
        curves = [curves, trajectory(sprintf('i0=%g', i0), 0.3, y0, tau, solver)];
    end
    if nargout > 0
        result = curves;
        return
    end

    new_figure();
    elements = 'eigh';
    units = {'', 'deg', 'pi', 'pi'};
    for n = 1:4
        subplot(4, 1, n);
        draw_history(curves, elements(n), units{n});
    end
    save_figure('fig7', solver, [10, 11]);
end
