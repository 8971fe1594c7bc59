function draw_oscillation(tau, y, enlarged)
    % DRAW_OSCILLATION  A fast, slight oscillation on the current axes, with ticks in full.
    %   Over a hundred oscillations are drawn as the band that they fill. If enlarged is given, a
    %   frame marks the stretch from 0 to there.
    blue = [0, 0.45, 0.7];
    low = min(y);
    high = max(y);
    count = ceil(nnz(diff(y > (low + high) / 2)) / 2);
    % Drawn as a part of its range: some graphics toolkits keep too few digits for y itself.
    hold on;
    if count > 100
        fill(tau([1, end, end, 1]), [0; 0; 1; 1], [0.82, 0.9, 0.95], 'EdgeColor', blue);
        text(tau(end) / 2, 0.5, sprintf('%d oscillations fill this band', count), ...
             'HorizontalAlignment', 'center');
    else
        plot(tau, (y - low) / (high - low), 'Color', blue);
    end
    if nargin > 2
        plot([0, enlarged, enlarged, 0, 0], [-0.05, -0.05, 1.05, 1.05, -0.05], 'k', 'LineWidth', 1);
    end
    axis([0, tau(end), -0.1, 1.1]);
    digits = 2 - ceil(log10(high - low));
    labels = arrayfun(@(x) sprintf('%.*f', digits, x), [low, high], 'UniformOutput', false);
    set(gca, 'YTick', [0, 1], 'YTickLabel', labels);
    box on;
end
