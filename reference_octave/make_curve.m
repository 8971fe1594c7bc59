function c = make_curve(name, k, tau1, e, i, g, h)
    % MAKE_CURVE  One curve of a figure. Geometry leaves h empty, and tau1 if it has no time.
    c = struct('curve', name, 'k', k, 'tau1', tau1(:), 'e', e(:), 'i', i(:), 'g', g(:), 'h', h(:));
end
