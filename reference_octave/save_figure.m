function save_figure(name, solver, inches)
    % SAVE_FIGURE  Save the current figure as a PNG in the current folder.
    if ~strcmp(solver, 'converged')
        name = [name, '-', solver];
    end
    set(gcf, 'PaperUnits', 'inches', 'PaperPosition', [0, 0, inches]);
    print(gcf, [name, '-reference.png'], '-dpng', '-r150');
end
