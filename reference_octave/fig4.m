function result = fig4(solver)
    % FIG4  Phase portraits (g, e) of polar orbits.
    %   fig4 draws the figure and saves it; curves = fig4 returns its curves instead.
    %   fig4('ode45') uses ode45 at its default tolerances.
    %   A reconstruction: this is not the authors' script.
    if nargin < 1
        solver = 'converged';
    end

    curves = [];
    k_values = [0.22, 0.3, 0.39];
    starts = [0.05, 0.15, 0.3, 0.45, 0.6];
    spans = [31, 19, 12, 8.5, 5.5];
    for k = k_values
        [e_star, period] = polar_centre(k);
        for g0 = [0, 180]
            for part = [0.25, 0.6]
                name = sprintf('libration k=%g g=%g part=%g', k, g0, part);
                y0 = [part * e_star, pi / 2, g0 * pi / 180, 0];
                curves = [curves, trajectory(name, k, y0, linspace(0, 1.6 * period, 401), solver)];
            end
            curves = [curves, polar_geometry('nullcline', k, g0), polar_geometry('centre', k, g0)];
        end
        for n = 1:numel(starts)
            name = sprintf('circulation k=%g e0=%g', k, starts(n));
            y0 = [starts(n), pi / 2, 3 * pi / 2, 0];
            curves = [curves, trajectory(name, k, y0, linspace(0, spans(n), 601), solver)];
        end
    end
    if nargout > 0
        result = curves;
        return
    end

    new_figure();
    for n = 1:3
        subplot(3, 1, n);
        draw_portrait(curves([curves.k] == k_values(n)), [-pi / 2, 3 * pi / 2, 0, 0.87]);
        pi_ticks('X', 0.5);
    end
    save_figure('fig4', solver, [8, 10]);
end
