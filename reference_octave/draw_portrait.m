function draw_portrait(curves, limits)
    % DRAW_PORTRAIT  The curves of one k in the plane (g, e), on the current axes.
    hold on;
    for c = curves
        g = c.g * 180 / pi;
        switch strtok(c.curve)
            case 'centre'
                plot(g, c.e, 'k.', 'MarkerSize', 16);
            case 'nullcline'
                plot(g, c.e, '--', 'Color', [0.58, 0, 0.83], 'LineWidth', 1.5);
            case 'separatrix'
                plot(g, c.e, 'Color', [0.34, 0.71, 0.91], 'LineWidth', 2);
            otherwise
                plot(g, c.e, 'Color', [0.4, 0.4, 0.4]);
        end
    end
    axis(limits);
    box on;
    xlabel('g, deg');
    ylabel('e');
    title(sprintf('k = %g', curves(1).k));
end
