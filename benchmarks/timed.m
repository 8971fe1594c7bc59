function run = timed(method, k, y0, last, samples)
    % TIMED  One orbit by 'ode45' or 'lsode' at a relative tolerance of 1e-12, and the time taken.
    tau = linspace(0, last, samples);
    lsode_options('relative tolerance', 1e-12);
    lsode_options('absolute tolerance', 1e-14);
    lsode_options('integration method', 'non-stiff');
    tic;
    if strcmp(method, 'lsode')
        y = lsode(@(y, t) rates(y, k), y0, tau);
    else
        [~, y] = ode45(@(t, y) rates(y, k), tau, y0, odeset('RelTol', 1e-12, 'AbsTol', 1e-14));
    end
    run = struct('seconds', toc, 'e', y(:, 1));
end
