function new_figure()
    % NEW_FIGURE  Open a figure, hidden if there is no display: gnuplot would draw it in text.
    if isunix && ~ismac && isempty(getenv('DISPLAY'))
        figure('Visible', 'off');
    else
        figure;
    end
end
