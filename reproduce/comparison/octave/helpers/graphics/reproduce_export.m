function [drawn, dropped, failures] = reproduce_export()
    % REPRODUCE_EXPORT  All that was drawn and kept, as structures for the Python side.
    %   `dropped` lists call sites, once for each drawing that met the cap.
    failures = {};
    try
        reproduce_queue();
    catch
        % The script has failed already, or these calls would not still be waiting.
    end
    skipped = reproduce_queue();
    reproduce_store('prune');
    for handle = reproduce_store('on', [])'
        try
            reproduce_expand(handle);
        catch problem;
            call = reproduce_store('get', handle);
            if strcmp(problem.identifier, 'reproduce:sizes') && isempty(failures)
                words = [call.name, ': ', problem.message];
                failures = {struct('words', words, 'stack', call.stack)};
            end
        end
    end

    kept = {'type', 'name', 'site', 'order', 'frame', 'counted', 'values_in', ...
            'xdata', 'ydata', 'zdata', 'cdata', 'udata', 'vdata', 'wdata', ...
            'ynegativedelta', 'ypositivedelta', 'xnegativedelta', 'xpositivedelta', ...
            'linestyle', 'marker', 'markerindices', 'displayname', 'handlevisibility', ...
            'value', 'basevalue', 'below', 'sizedata', 'one_colour', ...
            'xscale', 'yscale', 'zscale', 'xlim', 'ylim', 'zlim', 'panel', 'labels', 'goes_with'};
    dropped = [skipped; reproduce_store('prune')];
    handles = reproduce_store('on', []);
    drawn = cell(size(handles));
    for n = 1:numel(handles)
        part = reproduce_store('get', handles(n));
        sheet = reproduce_store('sheet', handles(n));
        axes_ = reproduce_store('get', sheet);
        one = struct('sheet', sheet, 'erased', ~isempty(axes_), 'files', {{part.stack.file}}, ...
                     'lines', [part.stack.line]);
        if isempty(axes_)
            axes_ = reproduce_store('get', part.parent);
        end
        one.figure = reproduce_store('get', axes_.parent).number;
        for name = kept(isfield(axes_, kept))
            one.(name{1}) = axes_.(name{1});
        end
        for name = {'title', 'xlabel', 'ylabel', 'zlabel'}
            one.(name{1}) = words_of(axes_, name{1});
        end
        one.x_named = isfield(axes_, 'xticklabel') && ~isempty(axes_.xticklabel);
        one.y_named = isfield(axes_, 'yticklabel') && ~isempty(axes_.yticklabel);
        one.xlims_read = reproduce_current().xlim;
        one.ylims_read = reproduce_current().ylim;
        for name = kept(isfield(part, kept))
            value = part.(name{1});
            if ischar(value) || isnumeric(value) || islogical(value)
                one.(name{1}) = merge(ischar(value), {value}, {full(double(value))}){1};
            end
        end
        drawn{n} = one;
    end
end

function words = words_of(axes_, name)
    words = '';
    if isfield(axes_, name)
        words = axes_.(name);
    end
    if reproduce_is_handle(words)
        words = reproduce_store('get', words).string;
    end
    if iscellstr(words)
        words = sprintf('%s ', words{:});
    elseif ~ischar(words)
        words = '';
    end
    words = words'(:)';
end
