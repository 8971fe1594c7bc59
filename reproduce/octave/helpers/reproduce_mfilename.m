function name = reproduce_mfilename(option)
    % REPRODUCE_MFILENAME  What mfilename would give in the user's script, of which we run a copy.
    file = getenv('REPRODUCE_SCRIPT');
    [folder, name] = fileparts(file);
    if nargin > 0 && strcmp(option, 'fullpath')
        name = fullfile(folder, name);
    elseif nargin > 0 && strcmp(option, 'fullpathext')
        name = file;
    end
end
