function pi_ticks(name, step)
    % PI_TICKS  Tick the current 'X' or 'Y' axis, which is in radians, at multiples of step * pi.
    limits = get(gca, [name, 'Lim']) / (step * pi);
    multiples = step * (ceil(limits(1) - 1e-9):floor(limits(2) + 1e-9));
    labels = arrayfun(@(m) sprintf('%g\\pi', m), multiples, 'UniformOutput', false);
    labels = regexprep(labels, {'^-?0\\pi$', '^(-?)1(\\pi)$'}, {'0', '$1$2'});
    set(gca, [name, 'Tick'], pi * multiples, [name, 'TickLabel'], labels);
end
