% One of each kind of drawing. In gallery.py, S is the slip that each must show.
x = linspace(0.1, 2, 40); n = 1:6; [X, Y] = meshgrid(0:0.1:1, 0:0.2:3); t = linspace(0, 5, 400);
figure; tiledlayout(2, 2);
nexttile; plot(x, [sin(x); cos(x)]); legend('sine', 'cosine');
nexttile; plot(x .^ 3, 'DisplayName', 'counted');
nexttile; plot(exp(1i * x) .* x, 'DisplayName', 'complex');
nexttile; plot3(cos(t), sin(t), t, 'DisplayName', 'helix');
figure; plot(cos(t) .* (1 + t), sin(t) .* (1 + t), DisplayName="spiral");
figure; bar([n .^ 2; 7 - n]'); legend({'bars', 'more bars'});
figure; barh(2000 + n, sqrt(n), 0.5, 'DisplayName', 'years');
figure; errorbar(n, log(n), 0.1 * n, 'o-', 'DisplayName', 'measured');
figure; stairs(n, 1 ./ n, 'DisplayName', 'stairs');
figure; polarplot(t, 2 + cos(3 * t), 'DisplayName', 'rose');
figure; scatter3(n, n .^ 2, n .^ 3, 20, 'filled', 'DisplayName', 'cloud');
figure; hist(mod((1:90) .^ 2, 7), 0:6); legend('counts');
figure; fill([x, fliplr(x)], [tanh(x), fliplr(0 * x)], 'b', 'FaceAlpha', 0.2, 'DisplayName', 'shade');
figure; surf(X, Y, X .* Y .^ 2, 'DisplayName', 'surface'); shading interp
figure; contour(X, Y, sin(X + Y), 'DisplayName', 'other grid');
figure; imagesc(magic(5), 'DisplayName', 'image');
figure; imagesc([0 1], [0 3], cos(X - Y), 'DisplayName', 'placed image'); axis xy
figure; quiver(X, Y, -Y, X, 0.5, 'DisplayName', 'arrows');
figure; yyaxis left; plot(x, 1 ./ x, 'DisplayName', 'left axis');
yyaxis right; plot(x, exp(-9 * x), 'DisplayName', 'log axis'); set(gca, 'YScale', 'log');
figure; line('XData', x, 'YData', atan(x), 'DisplayName', 'low level');
figure; fplot(@(s) s .* exp(-s), [0 4]); legend('function');
figure; hold on
for k = 1:6
    plot([k - 1, k], [(k - 1) ^ 1.5, k ^ 1.5], 'k', 'DisplayName', 'segments');
end
yline(3); plot([0 6], [0 9], 'k:');
figure; hold on
plot(n(1:3), cos(n(1:3)), 'ro', 'DisplayName', 'marks'); plot(n(4:6), cos(n(4:6)), 'bs', 'DisplayName', 'marks');
figure; trace_ = animatedline('DisplayName', 'trace');
for k = 1:40
    addpoints(trace_, x(k), x(k) ^ 0.3); drawnow limitrate
end
figure; wave = plot(x, x, 'DisplayName', 'wave'); drawnow
for k = 1:3
    wave.YData = sin(k * x + 1); drawnow
end
