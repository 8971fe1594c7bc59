function done = reproduce_script(scratch)
    % REPRODUCE_SCRIPT  Run a user's script in its folder, and save its variables in workspace.mat.
    %   The scratch folder holds our copy of the script, its local functions, and the stand-ins
    %   for functions that would wait or draw.
    warning('off', 'Octave:shadowed-function');
    for folder = strsplit(path, pathsep)
        if exist(fullfile(folder{1}, '@pause'), 'dir')
            rmpath(folder{1});  % oct2py's own stand-ins, which would come first and do wait
        end
    end
    addpath(scratch, fullfile(scratch, 'script'), fullfile(scratch, 'local'), ...
            fullfile(scratch, 'replaced'));
    addpath(fullfile(scratch, 'missing'), '-end');
    % Figures are built as usual, for a gnuplot that is never started and need not be installed.
    set(0, 'DefaultFigureVisible', 'off');
    gnuplot_binary(fullfile(scratch, 'script', 'reproduce_copy.m'));
    try
        __init_gnuplot__();
        set(0, 'DefaultFigure__graphics_toolkit__', 'gnuplot');
    catch
        % This Octave was built without it, and its own toolkit serves.
    end

    cd(fileparts(getenv('REPRODUCE_SCRIPT')));
    try
        evalc('evalin(''base'', ''reproduce_copy'')');
    catch problem
        if ~strcmp(problem.identifier, 'reproduce:exit')
            rethrow(problem);
        end
    end
    cd(scratch);

    variables = struct();
    for name = evalin('base', 'who')'
        variables.(name{1}) = plain(evalin('base', name{1}));
    end
    save('-v6', fullfile(scratch, 'workspace.mat'), 'variables');
    done = 1;
end

function value = plain(value)
    % Numbers and single structures stay. Anything else becomes text, which is not compared.
    if issparse(value)
        value = value + sparse(0);  % as doubles: SciPy cannot read Octave's sparse logicals
    elseif isnumeric(value) || islogical(value)
        value = full(double(value));
    elseif isstruct(value) && isscalar(value)
        value = structfun(@plain, value, 'UniformOutput', false);
    else
        value = class(value);
    end
end
