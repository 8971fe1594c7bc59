function result = fig3(solver)
    % FIG3  e and i of a geostationary orbit, for two inclinations.
    %   fig3 draws the figure and saves it; curves = fig3 returns its curves instead.
    %   fig3('ode45') uses ode45 at its default tolerances.
    %   A reconstruction: this is not the authors' script.
    if nargin < 1
        solver = 'converged';
    end

    curves = [];
    inclinations = [60, 30];
    samples = [4001, 20001];
    for n = 1:2
        i0 = inclinations(n);
        tau = linspace(0, 10, samples(n));
        y0 = [0.01, i0 * pi / 180, 0, 0];
        curves = [curves, trajectory(sprintf('i0=%g', i0), 72.847, y0, tau, solver)];
    end
    if nargout > 0
        result = curves;
        return
    end

    new_figure();
    elements = 'ei';
    labels = {'e', 'i, rad'};
    zooms = [0.5, 0.05];
    for n = 1:2
        c = curves(n);
        early = 1:find(c.tau1 >= zooms(n) - 1e-12, 1);
        for m = 1:2
            y = c.(elements(m));
            bottom = 1.05 - 0.245 * (2 * n + m - 2);
            axes('Position', [0.12, bottom, 0.54, 0.14]);
            draw_oscillation(c.tau1, y, zooms(n));
            ylabel(labels{m});
            title(c.curve);
            xlabel('\tau_1');
            axes('Position', [0.77, bottom, 0.2, 0.14]);
            draw_oscillation(c.tau1(early), y(early));
            title('the frame, enlarged');
            xlabel('\tau_1');
        end
    end
    save_figure('fig3', solver, [11, 10]);
end
