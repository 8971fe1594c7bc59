function [result, failure] = reproduce_call(name, varargin)
    % REPRODUCE_CALL  The first output of a function, or else Octave's error and where it arose.
    %   oct2py would take a script for a function with no output, and hide the cause.
    result = [];
    failure = '';
    try
        result = feval(name, varargin{:});
    catch problem
        failure = problem.message;
        for frame = problem.stack(:)'
            failure = sprintf('%s\n@%d %s', failure, frame.line, frame.file);
        end
    end
end
