function draw_portrait(curves, limits)
    % DRAW_PORTRAIT  The curves of one k in the plane (g, e), on the current axes.
    hold on;
    for c = curves
        switch strtok(c.curve)
            case 'centre'
                plot(c.g, c.e, 'k.', 'MarkerSize', 16);
            case 'nullcline'
                plot(c.g, c.e, '--', 'Color', [0.58, 0, 0.83], 'LineWidth', 1.5);
            case 'separatrix'
                plot(c.g, c.e, 'Color', [0.34, 0.71, 0.91], 'LineWidth', 2);
            otherwise
                plot(c.g, c.e, 'Color', [0.4, 0.4, 0.4]);
        end
    end
    axis(limits);
    box on;
    xlabel('g, rad');
    ylabel('e');
    title(sprintf('k = %g', curves(1).k));
end
