function c = trajectory(name, k, y0, tau, solver)
    % TRAJECTORY  Integrate system (10) from y0 = [e0, i0, g0, h0], in radians.
    %   solver = 'converged' returns the solution at the times tau.
    %   solver = 'ode45' keeps the default tolerances and returns the solver's own steps.
    f = @(t, y) rates(y, k);
    switch solver
        case 'converged'
            [t, y] = ode45(f, tau, y0, odeset('RelTol', 1e-12, 'AbsTol', 1e-14));
        case 'ode45'
            % MATLAB, and Octave from version 8, would add three interpolated rows to each step.
            [t, y] = ode45(f, [tau(1), tau(end)], y0, odeset('Refine', 1));
        otherwise
            error('solver must be ''converged'' or ''ode45'', not ''%s''', solver);
    end
    c = make_curve(name, k, t, y(:, 1), y(:, 2), y(:, 3), y(:, 4));
end
