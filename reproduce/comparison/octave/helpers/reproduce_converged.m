function [solver, args] = reproduce_converged(name, args)
    % REPRODUCE_CONVERGED  Octave's own solver, and a call's arguments with tight tolerances.
    %   The first call has no arguments, and must come before the stand-ins hide the solvers.
    mlock();
    persistent solvers = struct('ode45', @ode45, 'ode23', @ode23, 'ode23s', @ode23s, ...
                                'ode15s', @ode15s, 'ode15i', @ode15i)
    if nargin == 0
        return
    end
    tight = sscanf(getenv('REPRODUCE_TOLERANCES'), '%f');
    if strcmp(name, 'lsode')
        solver = @(varargin) builtin('lsode', varargin{:});
        lsode_options('relative tolerance', min(lsode_options('relative tolerance'), tight(1)));
        lsode_options('absolute tolerance', min(lsode_options('absolute tolerance'), tight(2)));
        return
    end
    solver = solvers.(name);
    at = 4 + strcmp(name, 'ode15i');
    if numel(args) < at || ~(isstruct(args{at}) || isempty(args{at}))
        args = [args(1:at - 1), {[]}, args(at:end)];  % what stands there is for the function
    end
    options = args{at};
    options.RelTol = min([given(options, 'RelTol'); tight(1)]);
    options.AbsTol = min([given(options, 'AbsTol'); tight(2)]);
    if strcmp(name, 'ode15s') && isempty([given(options, 'InitialSlope'); given(options, 'Mass')])
        % From Octave's default of zero, the first step cannot meet the tolerances.
        options.InitialSlope = feval(args{1}, args{2}(1), args{3}(:));
    end
    args{at} = options;
end

function value = given(options, name)
    value = [];
    if isfield(options, name)
        value = options.(name);
        value = merge(isnumeric(value), {value}, {1});
        value = value{1}(:);
    end
end
