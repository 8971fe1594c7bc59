function result = fig5(solver)
    % FIG5  The polar portraits near the centre (0, e*), with the separatrix.
    %   fig5 draws the figure and saves it; curves = fig5 returns its curves instead.
    %   fig5('ode45') uses ode45 at its default tolerances.
    %   A reconstruction: this is not the authors' script.
    if nargin < 1
        solver = 'converged';
    end

    curves = [];
    k_values = [0.22, 0.3, 0.39];
    edges = 1.5 * asin(sqrt(2 / 5 - k_values));
    parts = [0.2, 0.5, 0.8, 1.1];
    spans = [1.3, 0.8, 0.5, 0.32];
    for m = 1:3
        k = k_values(m);
        [e_star, period] = polar_centre(k);
        for part = [0.15, 0.4, 0.6, 0.8]
            name = sprintf('libration k=%g part=%g', k, part);
            y0 = [part * e_star, pi / 2, 0, 0];
            curves = [curves, trajectory(name, k, y0, linspace(0, 1.85 * period, 601), solver)];
        end
        for n = 1:numel(parts)
            name = sprintf('circulation k=%g part=%g', k, parts(n));
            y0 = [parts(n) * e_star, pi / 2, edges(m), 0];
            curves = [curves, trajectory(name, k, y0, linspace(0, spans(n) * period, 301), solver)];
        end
        for kind = {'separatrix', 'nullcline', 'centre'}
            curves = [curves, polar_geometry(kind{1}, k, 0)];
        end
    end
    if nargout > 0
        result = curves;
        return
    end

    new_figure();
    for m = 1:3
        subplot(1, 3, m);
        top = 1.9 * polar_centre(k_values(m));
        draw_portrait(curves([curves.k] == k_values(m)), [-edges(m), edges(m), 0, top]);
        set(gca, 'XTick', [-1, 0, 1] * round(10 * edges(m) / 1.5) / 10);
    end
    save_figure('fig5', solver, [13, 5]);
end
