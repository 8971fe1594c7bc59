function draw_history(curves, element, unit)
    % DRAW_HISTORY  One of 'e', 'i', 'g' and 'h' against tau1, on the current axes.
    %   unit is '' for e, and 'deg', 'rad' or 'pi' (radians, ticked at multiples of pi) for angles.
    scale = 1;
    if strcmp(unit, 'deg')
        scale = 180 / pi;
    end
    % Each curve has marks of its own shape and in places of its own, so that none hides another.
    shapes = 'os^';
    hold on;
    keys = zeros(size(curves));
    for n = 1:numel(curves)
        c = curves(n);
        y = scale * c.(element);
        trace = plot(c.tau1, y);
        turn = mod(n - 1, 3);
        places = c.tau1(end) * ((0:4) + (turn + 0.5) / 3) / 5;
        keys(n) = line(places, interp1(c.tau1, y, places), 'LineStyle', 'none', ...
                       'Marker', shapes(turn + 1), 'Color', get(trace, 'Color'));
    end
    xlim([0, curves(1).tau1(end)]);
    box on;
    xlabel('\tau_1');
    if any(strcmp(unit, {'deg', 'rad'}))
        ylabel([element, ', ', unit]);
    else
        ylabel(element);
    end
    if strcmp(unit, 'pi')
        angles = vertcat(curves.(element));
        ylim([floor(min(angles) / pi), ceil(max(angles) / pi)] * pi);
        pi_ticks('Y', 2^max(0, ceil(log2(diff(ylim) / pi / 7))));
    end
    legend(keys, {curves.curve}, 'Location', 'eastoutside');
end
