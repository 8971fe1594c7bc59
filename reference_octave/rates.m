function dy = rates(y, k)
    % RATES  System (10), corrected: the derivative of y = [e; i; g; h] with respect to tau1.
    %   The text we had prints sin^2 g for sin 2g in de and di, and k for 2k in dh.
    e = y(1);
    si = sin(y(2));
    ci = cos(y(2));
    sg2 = sin(y(3))^2;
    s2g = sin(2 * y(3));
    q = 1 - e^2;
    r = sqrt(q);

    de = e * r * si^2 * s2g / 2;
    di = -e^2 * si * ci * s2g / (2 * r);
    dg = -k * (1 - 5 * ci^2) / q^2 + (2 * q / 5 + sg2 * (e^2 - si^2)) / r;
    dh = -2 * k * ci / q^2 - ci * (q / 5 + e^2 * sg2) / r;
    dy = [de; di; dg; dh];
end
