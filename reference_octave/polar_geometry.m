function c = polar_geometry(kind, k, g_deg)
    % POLAR_GEOMETRY  The 'centre', 'nullcline' or 'separatrix' of system (11) about g = g_deg.
    e_star = polar_centre(k);
    side = [-ones(1, 100), 0, ones(1, 100)];
    rise = sin(linspace(0, pi, 201));
    switch kind
        case 'centre'
            e = e_star;
            g = 0;
        case 'nullcline'
            e = e_star * rise;
            g = side .* asin(sqrt(max(2 / 5 - k ./ (1 - e.^2).^(5 / 2), 0)));
        case 'separatrix'
            % sin^2 g on the level of W through e = 0, as a function of r = sqrt(1 - e^2).
            level = @(r) 2 / 5 - 2 * k / 3 * (1 + r + r.^2) ./ (r.^3 + r.^4);
            r_top = fzero(level, [0.01, 1], optimset('TolX', 1e-16));
            e = sqrt(1 - r_top^2) * rise;
            g = side .* asin(sqrt(max(level(sqrt(1 - e.^2)), 0)));
    end
    name = sprintf('%s k=%g g=%g', kind, k, g_deg);
    c = make_curve(name, k, [], e, pi / 2 + 0 * e, g + g_deg * pi / 180, []);
end
