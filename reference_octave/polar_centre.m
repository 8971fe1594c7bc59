function [e_star, period] = polar_centre(k)
    % POLAR_CENTRE  The centres' eccentricity in system (11), and the period of small oscillations.
    e_star = sqrt(1 - (5 * k / 2)^(2 / 5));
    period = 2 * pi / (e_star * sqrt(2));
end
