function draw_history(curves, element)
    % DRAW_HISTORY  One of 'e', 'i', 'g' and 'h' against tau1, on the current axes.
    scale = 1;
    label = element;
    if ~strcmp(element, 'e')
        scale = 180 / pi;
        label = [element, ', deg'];
    end
    hold on;
    for c = curves
        plot(c.tau1, scale * c.(element));
    end
    xlim([0, curves(1).tau1(end)]);
    box on;
    xlabel('\tau_1');
    ylabel(label);
    legend({curves.curve}, 'Location', 'eastoutside');
end
