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
    for n = 1:2
        c = curves(n);
        subplot(2, 2, n);
        plot(c.tau1, 1e6 * (c.e - c.e(1)));
        ylabel('(e - e_0) / 10^{-6}');
        title(c.curve);
        subplot(2, 2, n + 2);
        plot(c.tau1, 1e6 * (c.i - c.i(1)) * 180 / pi);
        ylabel('(i - i_0) / 10^{-6} deg');
        xlabel('\tau_1');
    end
    save_figure('fig3', solver, [14, 7]);
end
